// SPDX-License-Identifier: GPL-2.0
/* Which screen shows. */

#include <linux/poll.h>
#include <linux/slab.h>

#include "view.h"

void lcdterm_views_init(struct lcdterm_views *views, const struct lcdterm_screen_shape *shape)
{
	init_waitqueue_head(&views->text_changed);
	INIT_LIST_HEAD(&views->covers);
	lcdterm_screen_init(&views->shared.screen, shape);
}

void lcdterm_views_close(struct lcdterm_views *views)
{
	views->closed = true;
	wake_up_all(&views->text_changed);
}

/* A cover must not be what stays on the glass, as its owner could no longer lift it. */
struct lcdterm_view *lcdterm_view_shown(struct lcdterm_views *views)
{
	if (views->closed || list_empty(&views->covers))
		return &views->shared;

	return list_first_entry(&views->covers, struct lcdterm_view, node);
}

/* A cover is there to be read, and so is what is left on the glass at the end. */
unsigned int lcdterm_view_light_level(struct lcdterm_views *views)
{
	const struct lcdterm_switches *switches = &lcdterm_view_shown(views)->screen.switches;
	struct lcdterm_lighting *lighting = &views->lighting;
	unsigned int level;

	lcdterm_lighting_advance(lighting, &views->shared.screen);
	level = lcdterm_lighting_level(lighting, switches,
				       views->closed || !list_empty(&views->covers));

	return views->closed ? level : lcdterm_lighting_inverted(lighting, switches, level);
}

struct lcdterm_view *lcdterm_view_cover(struct lcdterm_views *views)
{
	struct lcdterm_view *cover = kzalloc(sizeof(*cover), GFP_KERNEL_ACCOUNT);
	const struct lcdterm_screen *shared = &views->shared.screen;

	if (!cover)
		return NULL;

	lcdterm_screen_init(&cover->screen, &shared->shape);
	cover->screen.glyphs = shared->glyphs;
	cover->screen.switches = shared->switches;
	cover->screen.switches.display_on = true;
	list_add(&cover->node, &views->covers);

	return cover;
}

void lcdterm_view_uncover(struct lcdterm_views *views, struct lcdterm_view *cover, bool quiet)
{
	list_del(&cover->node);
	kfree(cover);
	if (!quiet)
		lcdterm_lighting_wake(&views->lighting);
	wake_up_interruptible_poll(&views->text_changed, EPOLLPRI);
}
