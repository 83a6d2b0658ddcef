/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screens, which of them shows, and how it should be lit. Everything under
 * view/ decides, and touches no hardware; callers serialise access.
 */

#ifndef _LCDTERM_VIEW_H
#define _LCDTERM_VIEW_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/wait.h>

#include "lighting.h"
#include "listener.h"

/**
 * struct lcdterm_view - the shared screen, a named one, or a cover
 * @screen: what programs have made of it
 * @committed: @screen as of the last update, to tell whether one changes anything
 * @edited: an update has begun
 * @text_stamp: &lcdterm_views.text_changes as of the last change of what read() gives
 * @id: in the order of making; no other has had it
 * @name: empty for a cover
 * @users: files that have chosen it
 * @withdrawn: it was removed or lifted, and lasts only for its files
 * @priority: one of LCDTERM_PRIORITY_*
 * @turn_ms: how long it shows at a time
 * @expire_ms: how long it lasts after...
 * @written: ...this time; 0 for ever
 * @blank_from: when it counts as blank; KTIME_MAX while it has text
 * @stays_until: a cover that its file has given up is not lifted before this
 * @owner: the process that took a cover
 * @node: of a cover, in &lcdterm_views.covers
 */
struct lcdterm_view {
	struct lcdterm_screen screen;
	struct lcdterm_screen committed;
	bool edited;
	u64 text_stamp;
	u64 id;
	char name[LCDTERM_NAME_SIZE];
	unsigned int users;
	bool withdrawn;
	int priority;
	unsigned int turn_ms;
	unsigned int expire_ms;
	ktime_t written;
	ktime_t blank_from;
	ktime_t stays_until;
	struct pid *owner;
	struct list_head node;
};

/**
 * struct lcdterm_turn - a screen's time on the glass
 * @view: that screen
 * @began: when it came up
 * @stays_until: it asked not to be replaced before this
 * @by_hand: somebody chose it, so it is held
 */
struct lcdterm_turn {
	struct lcdterm_view *view;
	ktime_t began;
	ktime_t stays_until;
	bool by_hand;
};

/**
 * struct lcdterm_views - all that a panel could show
 * @shared: the screen that every file starts on. Its switches are the panel's
 * @screens: that one, and then the named ones in the order of their making
 * @count: how many those are
 * @covers: the screens that files have taken for themselves, newest first
 * @last_id: of the newest screen or cover
 * @turn: what shows when there is no cover
 * @places: for each priority from the lowest, the id of its last screen to lose the turn, or 0
 * @shown_id: what showed at the last lcdterm_views_advance()
 * @closed: what shows now is the last picture
 * @text_changes: counts changes of any screen's text
 * @pollers: woken whenever poll() may give a file another answer
 * @showing_boot_message: the next edit of @shared starts from a blank screen
 * @lighting: flashes and the idle timer
 * @listeners: the files that have asked for keys
 */
struct lcdterm_views {
	struct lcdterm_view shared;
	struct lcdterm_view *screens[1 + LCDTERM_MAX_SCREENS];
	unsigned int count;
	struct list_head covers;
	u64 last_id;
	struct lcdterm_turn turn;
	u64 places[LCDTERM_PRIORITY_HIGH - LCDTERM_PRIORITY_LOW + 1];
	u64 shown_id;
	bool closed;
	u64 text_changes;
	wait_queue_head_t pollers;
	bool showing_boot_message;
	struct lcdterm_lighting lighting;
	struct lcdterm_listeners listeners;
};

static inline bool lcdterm_view_is_cover(const struct lcdterm_view *view)
{
	return !view->name[0];
}

static inline bool lcdterm_view_is_blank(const struct lcdterm_view *view, ktime_t now)
{
	return !ktime_before(now, view->blank_from);
}

/* shown.c */

/* What belongs on the glass. */
struct lcdterm_view *lcdterm_view_shown(const struct lcdterm_views *views);

/* The screen's text has changed. Returns whether that has brought it up. */
bool lcdterm_turn_note_text(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now);

/* The nearest screen that is not blank, @forward or back. The one that has the turn comes last. */
struct lcdterm_view *lcdterm_turn_neighbour(const struct lcdterm_views *views, bool forward,
					    ktime_t now);

/* Somebody has chosen @view by hand. */
void lcdterm_turn_hold(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now);
bool lcdterm_turn_is_held(const struct lcdterm_turn *turn, ktime_t now);

/* End any hold now. */
void lcdterm_turn_release(struct lcdterm_views *views, ktime_t now);

/* Apply valid @settings. */
void lcdterm_turn_configure(struct lcdterm_views *views, struct lcdterm_view *view,
			    const struct lcdterm_screen_settings *settings, ktime_t now);

/* When @view is to be blanked or lifted, or KTIME_MAX. */
ktime_t lcdterm_view_expires(const struct lcdterm_view *view);

/* Pass the turn on if it is over. */
void lcdterm_turn_advance(struct lcdterm_views *views, ktime_t now);

/* When a turn or an expiry will next change anything, or KTIME_MAX. */
ktime_t lcdterm_views_due(const struct lcdterm_views *views, ktime_t now);

/* screens.c. Whatever is made here must be committed next. */

void lcdterm_views_init(struct lcdterm_views *views, const struct lcdterm_screen_shape *shape);

/* Keep the picture that is to stay on the glass, and wake the readers. */
void lcdterm_views_close(struct lcdterm_views *views);

/* No file is left. This is also safe on zeroed memory. */
void lcdterm_views_free(struct lcdterm_views *views);

/* These two return NULL if there is none. The second takes covers too. */
struct lcdterm_view *lcdterm_view_named(const struct lcdterm_views *views, const char *name);
struct lcdterm_view *lcdterm_view_after(const struct lcdterm_views *views, u64 id);

/* A new, blank screen, or an error pointer with -ENOSPC or -ENOMEM. */
struct lcdterm_view *lcdterm_view_create(struct lcdterm_views *views, const char *name,
					 ktime_t now);

/* A new, blank cover with the glyphs of @below and one user, or NULL without memory. */
struct lcdterm_view *lcdterm_view_cover(struct lcdterm_views *views,
					const struct lcdterm_view *below);

/* Remove a named screen or lift a cover. It is freed when it has no users. */
void lcdterm_view_withdraw(struct lcdterm_views *views, struct lcdterm_view *view, ktime_t now);

/* In place of lcdterm_view_put() for a cover: it is lifted, unless it has asked to stay. */
void lcdterm_view_uncover(struct lcdterm_views *views, struct lcdterm_view *cover, ktime_t now);

static inline struct lcdterm_view *lcdterm_view_get(struct lcdterm_view *view)
{
	view->users++;
	return view;
}

void lcdterm_view_put(struct lcdterm_view *view);

/* edit.c */

/* The screen of @view, with any borrowed switches brought up to date. */
const struct lcdterm_screen *lcdterm_view_screen(struct lcdterm_views *views,
						 struct lcdterm_view *view);

/* The same, for a program to change. Call this only once nothing can fail. */
struct lcdterm_screen *lcdterm_view_edit(struct lcdterm_views *views, struct lcdterm_view *view);

/* Show @text on the shared screen, as if that were echoed after a reset. Commit it next. */
void lcdterm_view_put_message(struct lcdterm_views *views, const char *text);

/* The glass or the light may have to change. The last two bits come only with this. */
#define LCDTERM_OUTCOME_REPAINT	BIT(0)
/* The shared screen has another width. */
#define LCDTERM_OUTCOME_RESIZED	BIT(1)
/* The screen that shows was erased, so more is likely to follow. */
#define LCDTERM_OUTCOME_CLEARED	BIT(2)
/* Another screen or cover shows. */
#define LCDTERM_OUTCOME_TURNED	BIT(3)

/* End an update of @view; a @quiet one leaves an idle light off. Returns LCDTERM_OUTCOME_* bits. */
unsigned int lcdterm_view_commit(struct lcdterm_views *views, struct lcdterm_view *view,
				 bool quiet, ktime_t now);

/* Do what is due by @now, and what follows from any change above. Returns the same bits. */
unsigned int lcdterm_views_advance(struct lcdterm_views *views, ktime_t now);

/* The level of the light that goes with what shows. Ask once for each pass. */
unsigned int lcdterm_view_light_level(struct lcdterm_views *views);

/* keys.c */

/* Act on a valid @key. Returns LCDTERM_OUTCOME_* bits; call lcdterm_views_advance() next. */
unsigned int lcdterm_key_press(struct lcdterm_views *views, struct lcdterm_stroke key, ktime_t now);

/* The oldest key that is waiting for @listener. False if there is none. */
bool lcdterm_key_take(struct lcdterm_listener *listener, struct lcdterm_stroke *key);

#endif
