// SPDX-License-Identifier: GPL-2.0
/* Making screens and covers, finding them, and letting them go. */

#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/pid.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "view.h"

#define LCDTERM_TURN_MS		5000

static void lcdterm_view_init(struct lcdterm_views *views, struct lcdterm_view *view,
			      const struct lcdterm_screen_shape *shape)
{
	lcdterm_screen_init(&view->screen, shape);
	view->id = ++views->last_id;
}

static void lcdterm_view_enlist(struct lcdterm_views *views, struct lcdterm_view *view,
				const char *name)
{
	strscpy(view->name, name, sizeof(view->name));
	view->turn_ms = LCDTERM_TURN_MS;
	views->screens[views->count++] = view;
}

void lcdterm_views_init(struct lcdterm_views *views, const struct lcdterm_screen_shape *shape)
{
	init_waitqueue_head(&views->pollers);
	INIT_LIST_HEAD(&views->covers);
	INIT_LIST_HEAD(&views->listeners.list);
	lcdterm_view_init(views, &views->shared, shape);
	lcdterm_view_enlist(views, &views->shared, LCDTERM_SHARED_NAME);
	views->turn.view = &views->shared;
}

static void lcdterm_views_lift_ownerless(struct lcdterm_views *views)
{
	struct lcdterm_view *cover, *next;

	list_for_each_entry_safe(cover, next, &views->covers, node)
		if (!cover->users)
			lcdterm_view_withdraw(views, cover, 0);
}

void lcdterm_views_close(struct lcdterm_views *views)
{
	views->closed = true;
	lcdterm_views_lift_ownerless(views);
	wake_up_all(&views->pollers);
}

void lcdterm_views_free(struct lcdterm_views *views)
{
	while (views->count > 1)
		kfree(views->screens[--views->count]);
}

struct lcdterm_view *lcdterm_view_named(const struct lcdterm_views *views, const char *name)
{
	unsigned int i;

	for (i = 0; i < views->count; i++)
		if (!strcmp(views->screens[i]->name, name))
			return views->screens[i];

	return NULL;
}

struct lcdterm_view *lcdterm_view_after(const struct lcdterm_views *views, u64 id)
{
	struct lcdterm_view *cover, *found = NULL;
	unsigned int i;

	for (i = 0; i < views->count && !found; i++)
		if (views->screens[i]->id > id)
			found = views->screens[i];
	list_for_each_entry(cover, &views->covers, node)
		if (cover->id > id && (!found || cover->id < found->id))
			found = cover;

	return found;
}

static struct lcdterm_view *lcdterm_view_alloc(struct lcdterm_views *views,
					       const struct lcdterm_view *model)
{
	struct lcdterm_view *view = kzalloc(sizeof(*view), GFP_KERNEL_ACCOUNT);

	if (view) {
		lcdterm_view_init(views, view, &model->screen.shape);
		view->screen.glyphs = model->screen.glyphs;
	}

	return view;
}

/* The oldest named screen that nobody would miss, or NULL. */
static struct lcdterm_view *lcdterm_view_spare(const struct lcdterm_views *views, ktime_t now)
{
	unsigned int i;

	for (i = 1; i < views->count; i++)
		if (!views->screens[i]->users && lcdterm_view_is_blank(views->screens[i], now))
			return views->screens[i];

	return NULL;
}

struct lcdterm_view *lcdterm_view_create(struct lcdterm_views *views, const char *name,
					 ktime_t now)
{
	struct lcdterm_view *view, *spare = NULL;

	if (views->count == ARRAY_SIZE(views->screens)) {
		spare = lcdterm_view_spare(views, now);
		if (!spare)
			return ERR_PTR(-ENOSPC);
	}

	view = lcdterm_view_alloc(views, &views->shared);
	if (!view)
		return ERR_PTR(-ENOMEM);

	if (spare)
		lcdterm_view_withdraw(views, spare, now);
	view->screen.borrows_switches = true;
	view->screen.events = 0;
	lcdterm_view_enlist(views, view, name);

	return view;
}

struct lcdterm_view *lcdterm_view_cover(struct lcdterm_views *views,
					const struct lcdterm_view *below)
{
	struct lcdterm_view *cover = lcdterm_view_alloc(views, below);

	if (!cover)
		return NULL;

	cover->screen.switches = views->shared.screen.switches;
	cover->screen.switches.display_on = true;
	lcdterm_views_lift_ownerless(views);
	list_add(&cover->node, &views->covers);

	return lcdterm_view_get(cover);
}

static void lcdterm_view_delist(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now)
{
	unsigned int i, kept = 0;

	/* First pass its turn on, while it still has a place to count from. */
	view->blank_from = now;
	lcdterm_turn_advance(views, now);

	for (i = 0; i < views->count; i++)
		if (views->screens[i] != view)
			views->screens[kept++] = views->screens[i];
	views->count = kept;
}

void lcdterm_view_withdraw(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now)
{
	lcdterm_view_get(view);
	if (lcdterm_view_is_cover(view))
		list_del(&view->node);
	else
		lcdterm_view_delist(views, view, now);
	view->withdrawn = true;
	lcdterm_view_put(view);
}

void lcdterm_view_uncover(struct lcdterm_views *views, struct lcdterm_view *cover, ktime_t now)
{
	if (!cover->withdrawn && (views->closed || !ktime_before(now, cover->stays_until)))
		lcdterm_view_withdraw(views, cover, now);
	lcdterm_view_put(cover);
}

void lcdterm_view_put(struct lcdterm_view *view)
{
	if (--view->users || !view->withdrawn)
		return;

	put_pid(view->owner);
	kfree(view);
}
