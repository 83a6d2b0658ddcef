// SPDX-License-Identifier: GPL-2.0
/* Updating a screen, and what follows from that for its readers and the light. */

#include <linux/poll.h>
#include <linux/string.h>

#include "../term/vt.h"
#include "view.h"

/* The backlight stays: a boot script may have dimmed it through sysfs. */
static void lcdterm_view_wipe(struct lcdterm_views *views)
{
	struct lcdterm_screen *screen = &views->shared.screen;
	unsigned int backlight = screen->switches.backlight;
	u32 color = screen->switches.color;

	lcdterm_screen_reset(screen);
	lcdterm_screen_set_backlight(screen, backlight);
	screen->switches.color = color;
	screen->events = 0;
	views->showing_boot_message = false;
}

struct lcdterm_screen *lcdterm_view_edit(struct lcdterm_views *views, struct lcdterm_view *view)
{
	if (view == &views->shared && views->showing_boot_message)
		lcdterm_view_wipe(views);

	return &view->screen;
}

void lcdterm_view_put_message(struct lcdterm_views *views, const char *text)
{
	struct lcdterm_screen *screen = &views->shared.screen;
	struct lcdterm_vt vt = {};

	lcdterm_view_wipe(views);
	lcdterm_vt_write(&vt, screen, text, strlen(text));
	lcdterm_vt_finish(&vt, screen);
	/* Programs that ask are told where their first character will go. */
	lcdterm_screen_set_cursor(screen, 0, 0);
}

static void lcdterm_view_announce(struct lcdterm_views *views, struct lcdterm_view *view,
				  bool quiet)
{
	view->text_stamp = ++views->text_changes;
	wake_up_interruptible_poll(&views->text_changed, EPOLLPRI);
	views->lighting.stirred |= !quiet && view == &views->shared;
}

/* True if the light has to be looked at, though the screen may be as it was. */
static bool lcdterm_pass_on_events(struct lcdterm_views *views, const struct lcdterm_view *view)
{
	struct lcdterm_lighting *lighting = &views->lighting;
	unsigned int events = view->screen.events;
	bool was_idle = lighting->idle;

	if (events & LCDTERM_EVENT_LEVEL_SET && view == &views->shared)
		lcdterm_lighting_wake(lighting);
	if (events & LCDTERM_EVENT_FLASH)
		lcdterm_lighting_flash(lighting);

	return events & LCDTERM_EVENT_FLASH || was_idle != lighting->idle;
}

unsigned int lcdterm_view_commit(struct lcdterm_views *views, struct lcdterm_view *view,
				 bool quiet)
{
	struct lcdterm_screen *now = &view->screen, *before = &view->committed;
	unsigned int events = now->events, outcome = LCDTERM_COMMIT_CHANGED;
	bool relight = lcdterm_pass_on_events(views, view);
	bool resized = now->columns != before->columns;

	/* Status programs write the same screen again and again. That wakes nobody. */
	now->events = 0;
	if (!relight && !memcmp(now, before, sizeof(*now)))
		return 0;

	if (resized || memcmp(now->cells, before->cells, sizeof(now->cells)))
		lcdterm_view_announce(views, view, quiet);
	memcpy(before, now, sizeof(*now));

	if (resized && view == &views->shared)
		outcome |= LCDTERM_COMMIT_RESIZED;
	if (events & LCDTERM_EVENT_CLEARED && view == lcdterm_view_shown(views))
		outcome |= LCDTERM_COMMIT_CLEARED;

	return outcome;
}
