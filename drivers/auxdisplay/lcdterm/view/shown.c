// SPDX-License-Identifier: GPL-2.0
/* Which screen shows, given the screens and the time. */

#include <linux/minmax.h>

#include "view.h"

#define LCDTERM_HOLD_MS		30000

/* Programs clear a screen just before they draw on it, and that must not cost them a turn. */
#define LCDTERM_GRACE_MS	1000

/* A cover must not be what stays on the glass, as its owner could no longer lift it. */
struct lcdterm_view *lcdterm_view_shown(const struct lcdterm_views *views)
{
	if (views->closed || list_empty(&views->covers))
		return views->turn.view;

	return list_first_entry(&views->covers, struct lcdterm_view, node);
}

static void lcdterm_turn_give(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now)
{
	const struct lcdterm_view *before = views->turn.view;

	views->places[before->priority - LCDTERM_PRIORITY_LOW] = before->id;
	views->turn = (struct lcdterm_turn){ .view = view, .began = now };
}

static ktime_t lcdterm_turn_ends(const struct lcdterm_turn *turn)
{
	unsigned int length = turn->by_hand ? LCDTERM_HOLD_MS : turn->view->turn_ms;
	ktime_t ends = max(ktime_add_ms(turn->began, length), turn->stays_until);

	return min(ends, turn->view->blank_from);
}

/* The nearest to the id @from that is not blank and has @priority or more, or NULL. */
static struct lcdterm_view *lcdterm_turn_search(const struct lcdterm_views *views, u64 from,
						bool forward, int priority, ktime_t now)
{
	unsigned int at = views->count - 1, left;

	while (at && from && views->screens[at]->id > from)
		at--;

	for (left = views->count; left; left--) {
		struct lcdterm_view *view;

		at = (at + (forward ? 1 : views->count - 1)) % views->count;
		view = views->screens[at];
		if (!lcdterm_view_is_blank(view, now) && view->priority >= priority)
			return view;
	}

	return NULL;
}

struct lcdterm_view *lcdterm_turn_neighbour(const struct lcdterm_views *views, bool forward,
					    ktime_t now)
{
	return lcdterm_turn_search(views, views->turn.view->id, forward, LCDTERM_PRIORITY_LOW, now);
}

/*
 * Who would get the turn at @time, if nothing were written until then. Each priority
 * goes on from where it was, or a frequent pop-up would starve the later screens.
 */
static struct lcdterm_view *lcdterm_turn_heir(const struct lcdterm_views *views, ktime_t time)
{
	const struct lcdterm_view *view = views->turn.view;
	struct lcdterm_view *heir = NULL;
	int rank;

	for (rank = LCDTERM_PRIORITY_HIGH; !heir && rank >= LCDTERM_PRIORITY_LOW; rank--) {
		u64 from = rank == view->priority ? view->id :
						    views->places[rank - LCDTERM_PRIORITY_LOW];

		heir = lcdterm_turn_search(views, from, true, rank, time);
	}

	return heir ?: views->screens[0];
}

void lcdterm_turn_advance(struct lcdterm_views *views, ktime_t now)
{
	struct lcdterm_view *heir;

	if (views->closed || ktime_before(now, lcdterm_turn_ends(&views->turn)))
		return;

	/* A screen without rivals is not given turn after turn, which would need a timer. */
	heir = lcdterm_turn_heir(views, now);
	if (heir != views->turn.view)
		lcdterm_turn_give(views, heir, now);
}

bool lcdterm_turn_note_text(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now)
{
	const struct lcdterm_view *rival = views->turn.view;
	bool was_blank = lcdterm_view_is_blank(view, now);
	bool outranked = !lcdterm_view_is_blank(rival, now) && rival->priority > view->priority;

	if (!lcdterm_screen_has_text(&view->screen)) {
		view->blank_from = min(view->blank_from, ktime_add_ms(now, LCDTERM_GRACE_MS));
		return false;
	}

	view->blank_from = KTIME_MAX;
	if (!was_blank || outranked || views->closed || view->withdrawn ||
	    lcdterm_view_is_cover(view))
		return false;

	lcdterm_turn_give(views, view, now);
	return true;
}

void lcdterm_turn_hold(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now)
{
	lcdterm_turn_give(views, view, now);
	views->turn.by_hand = true;
}

bool lcdterm_turn_is_held(const struct lcdterm_turn *turn, ktime_t now)
{
	return turn->by_hand && ktime_before(now, lcdterm_turn_ends(turn));
}

void lcdterm_turn_release(struct lcdterm_views *views, ktime_t now)
{
	if (lcdterm_turn_is_held(&views->turn, now))
		lcdterm_turn_give(views, lcdterm_turn_heir(views, now), now);
}

static void lcdterm_turn_set_priority(struct lcdterm_views *views, struct lcdterm_view *view,
				      int priority, ktime_t now)
{
	struct lcdterm_view *heir;

	if (view->priority == priority)
		return;

	view->priority = priority;
	heir = lcdterm_turn_heir(views, now);
	if (heir->priority > views->turn.view->priority && !lcdterm_turn_is_held(&views->turn, now))
		lcdterm_turn_give(views, heir, now);
}

void lcdterm_turn_configure(struct lcdterm_views *views, struct lcdterm_view *view,
			    const struct lcdterm_screen_settings *settings, ktime_t now)
{
	if (settings->flags & LCDTERM_SETTING_TURN)
		view->turn_ms = settings->turn_ms;
	if (settings->flags & LCDTERM_SETTING_PRIORITY)
		lcdterm_turn_set_priority(views, view, settings->priority, now);
	if (settings->flags & LCDTERM_SETTING_STAY && view == views->turn.view)
		views->turn.stays_until = ktime_add_ms(now, settings->stay_ms);
	if (settings->flags & LCDTERM_SETTING_STAY && lcdterm_view_is_cover(view))
		view->stays_until = ktime_add_ms(now, settings->stay_ms);

	/* A job that repeats its setting, and then fails to write, must not keep old text alive. */
	if (settings->flags & LCDTERM_SETTING_EXPIRE && settings->expire_ms != view->expire_ms) {
		view->expire_ms = settings->expire_ms;
		view->written = now;
	}
}

ktime_t lcdterm_view_expires(const struct lcdterm_view *view)
{
	bool lasts = lcdterm_view_is_cover(view) || view->blank_from == KTIME_MAX;

	if (lcdterm_view_is_cover(view) && !view->users)
		return view->stays_until;

	return view->expire_ms && lasts ? ktime_add_ms(view->written, view->expire_ms) : KTIME_MAX;
}

/* A screen that has no rival when its time is up gets none, unless it turns blank. */
static ktime_t lcdterm_turn_passes(const struct lcdterm_views *views, ktime_t now)
{
	const struct lcdterm_view *view = views->turn.view;
	ktime_t ends = max(lcdterm_turn_ends(&views->turn), now);

	if (lcdterm_turn_heir(views, ends) != view)
		return ends;

	ends = max(view->blank_from, now);
	return ends != KTIME_MAX && lcdterm_turn_heir(views, ends) != view ? ends : KTIME_MAX;
}

ktime_t lcdterm_views_due(const struct lcdterm_views *views, ktime_t now)
{
	const struct lcdterm_view *cover;
	unsigned int i;
	ktime_t due;

	if (views->closed)
		return KTIME_MAX;

	due = lcdterm_turn_passes(views, now);
	for (i = 0; i < views->count; i++)
		due = min(due, lcdterm_view_expires(views->screens[i]));
	list_for_each_entry(cover, &views->covers, node)
		due = min(due, lcdterm_view_expires(cover));

	return due;
}
