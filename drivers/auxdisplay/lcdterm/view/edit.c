// SPDX-License-Identifier: GPL-2.0
/* Changing a screen, by a program or by the clock, and what follows for readers and the light. */

#include <linux/poll.h>
#include <linux/string.h>

#include "../term/vt.h"
#include "view.h"

/* The backlight stays: a boot script may have dimmed it through sysfs. */
static void lcdterm_view_wipe(struct lcdterm_views *views)
{
	struct lcdterm_screen *screen = &views->shared.screen;
	const struct lcdterm_switches switches = screen->switches;

	lcdterm_screen_reset(screen);
	lcdterm_screen_set_backlight(screen, switches.backlight);
	screen->switches.color = switches.color;
	screen->events = 0;
	views->showing_boot_message = false;
}

const struct lcdterm_screen *lcdterm_view_screen(struct lcdterm_views *views,
						 struct lcdterm_view *view)
{
	if (view->screen.borrows_switches && !view->edited)
		view->screen.switches = views->shared.screen.switches;

	return &view->screen;
}

struct lcdterm_screen *lcdterm_view_edit(struct lcdterm_views *views, struct lcdterm_view *view)
{
	if (view == &views->shared && views->showing_boot_message)
		lcdterm_view_wipe(views);
	lcdterm_view_screen(views, view);
	view->edited = true;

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
	views->turn.view = &views->shared;
}

static void lcdterm_view_announce(struct lcdterm_views *views, struct lcdterm_view *view)
{
	view->text_stamp = ++views->text_changes;
	wake_up_interruptible_poll(&views->pollers, EPOLLPRI);
}

static unsigned int lcdterm_view_repaint(struct lcdterm_views *views, struct lcdterm_view *view)
{
	return view == lcdterm_view_shown(views) ? LCDTERM_OUTCOME_REPAINT : 0;
}

/* Unlike a screen that a program clears, it gives up its turn at once. */
static unsigned int lcdterm_view_blank(struct lcdterm_views *views, struct lcdterm_view *view,
				       ktime_t now)
{
	lcdterm_screen_clear(&view->screen);
	view->screen.events = 0;
	view->committed = view->screen;
	view->blank_from = now;
	lcdterm_view_announce(views, view);

	return lcdterm_view_repaint(views, view);
}

/*
 * A named screen's first text erases it. So does switching the display, which would
 * otherwise be undone by that erasing: a message may have switched it off until then.
 */
static unsigned int lcdterm_end_boot_message(struct lcdterm_views *views,
					     struct lcdterm_view *view, ktime_t now)
{
	struct lcdterm_screen *screen = &view->screen;

	if (!views->showing_boot_message || !screen->borrows_switches || !view->edited)
		return 0;

	if (screen->switches.display_on == views->shared.screen.switches.display_on) {
		if (view->withdrawn || !lcdterm_screen_has_text(screen))
			return 0;
		screen->switches.display_on = true;
	}
	lcdterm_view_wipe(views);

	return lcdterm_view_blank(views, &views->shared, now);
}

/* True if the light or the display has to be looked at, whichever screen shows. */
static bool lcdterm_pass_on_switches(struct lcdterm_views *views, const struct lcdterm_view *view)
{
	struct lcdterm_switches *before = &views->shared.committed.switches;
	struct lcdterm_switches *switches = &views->shared.screen.switches;
	struct lcdterm_lighting *lighting = &views->lighting;
	unsigned int events = view->screen.events;
	bool was_idle = lighting->idle, switched;

	if (view->edited && view->screen.borrows_switches)
		*switches = view->screen.switches;
	switched = memcmp(switches, before, sizeof(*before));
	*before = *switches;

	if (events & LCDTERM_EVENT_LEVEL_SET && !lcdterm_view_is_cover(view))
		lcdterm_lighting_wake(lighting);
	if (events & LCDTERM_EVENT_FLASH)
		lcdterm_lighting_flash(lighting);

	return switched || events & LCDTERM_EVENT_FLASH || was_idle != lighting->idle;
}

static void lcdterm_view_commit_text(struct lcdterm_views *views, struct lcdterm_view *view,
				     bool quiet, ktime_t now)
{
	bool brought_up = lcdterm_turn_note_text(views, view, now);

	lcdterm_view_announce(views, view);
	if (!quiet && brought_up)
		lcdterm_lighting_wake(&views->lighting);
	else if (!quiet && view == views->turn.view)
		lcdterm_lighting_stir(&views->lighting);
}

unsigned int lcdterm_view_commit(struct lcdterm_views *views, struct lcdterm_view *view,
				 bool quiet, ktime_t now)
{
	unsigned int outcome = lcdterm_end_boot_message(views, view, now);
	struct lcdterm_screen *screen = &view->screen, *before = &view->committed;
	bool cleared = screen->events & LCDTERM_EVENT_CLEARED;
	bool resized = screen->columns != before->columns;

	if (lcdterm_pass_on_switches(views, view))
		outcome |= LCDTERM_OUTCOME_REPAINT;
	if (view->edited)
		view->written = now;
	view->edited = false;
	screen->events = 0;

	/* Status programs write the same screen again and again. That wakes nobody. */
	if (!outcome && !memcmp(screen, before, sizeof(*screen)))
		return 0;

	if (resized || memcmp(screen->cells, before->cells, sizeof(screen->cells)))
		lcdterm_view_commit_text(views, view, quiet, now);
	memcpy(before, screen, sizeof(*screen));

	if (resized && view == &views->shared)
		outcome |= LCDTERM_OUTCOME_RESIZED;
	if (cleared && view == lcdterm_view_shown(views))
		outcome |= LCDTERM_OUTCOME_CLEARED;

	return outcome | lcdterm_view_repaint(views, view);
}

static unsigned int lcdterm_views_expire(struct lcdterm_views *views, ktime_t now)
{
	struct lcdterm_view *cover, *next;
	unsigned int i, outcome = 0;

	for (i = 0; i < views->count; i++)
		if (!ktime_before(now, lcdterm_view_expires(views->screens[i])))
			outcome |= lcdterm_view_blank(views, views->screens[i], now);
	list_for_each_entry_safe(cover, next, &views->covers, node)
		if (!ktime_before(now, lcdterm_view_expires(cover)))
			lcdterm_view_withdraw(views, cover, now);

	return outcome;
}

unsigned int lcdterm_views_advance(struct lcdterm_views *views, ktime_t now)
{
	unsigned int outcome = views->closed ? 0 : lcdterm_views_expire(views, now);
	u64 shown_before = views->shown_id;

	lcdterm_turn_advance(views, now);
	views->shown_id = lcdterm_view_shown(views)->id;
	if (views->shown_id == shown_before)
		return outcome;

	wake_up_interruptible_poll(&views->pollers, EPOLLPRI);
	return LCDTERM_OUTCOME_REPAINT | LCDTERM_OUTCOME_TURNED;
}

/* A cover is there to be read, and so is what is left on the glass at the end. */
unsigned int lcdterm_view_light_level(struct lcdterm_views *views)
{
	struct lcdterm_view *shown = lcdterm_view_shown(views);
	const struct lcdterm_switches *switches = &lcdterm_view_screen(views, shown)->switches;
	struct lcdterm_lighting *lighting = &views->lighting;
	unsigned int level;

	lcdterm_lighting_advance(lighting, &views->turn.view->screen);
	level = lcdterm_lighting_level(lighting, switches,
				       views->closed || lcdterm_view_is_cover(shown));

	return views->closed ? level : lcdterm_lighting_inverted(lighting, switches, level);
}
