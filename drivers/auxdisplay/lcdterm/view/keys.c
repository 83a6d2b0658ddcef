// SPDX-License-Identifier: GPL-2.0
/* What a key does: it wakes the light, goes to one listener, or turns the screens. */

#include <linux/poll.h>
#include <linux/string.h>

#include "view.h"

/* In place of a listener's id. */
#define LCDTERM_FOR_NOBODY	0
#define LCDTERM_FOR_TURNING	U64_MAX

static struct lcdterm_listener *lcdterm_listener_on(const struct lcdterm_views *views,
						    const struct lcdterm_view *view, u8 code)
{
	struct lcdterm_listener *listener;

	list_for_each_entry(listener, &views->listeners.list, node)
		if (listener->view == view && listener->wanted & LCDTERM_KEY_BIT(code))
			return listener;

	return NULL;
}

static void lcdterm_key_deliver(struct lcdterm_views *views, struct lcdterm_listener *listener,
				struct lcdterm_stroke key, ktime_t now)
{
	if (listener->view == lcdterm_view_shown(views) && !lcdterm_view_is_cover(listener->view))
		lcdterm_turn_hold(views, views->turn.view, now);

	if (listener->count < ARRAY_SIZE(listener->queue))
		listener->queue[listener->count++] = key;
	wake_up_interruptible_poll(&views->pollers, EPOLLIN | EPOLLRDNORM);
}

bool lcdterm_key_take(struct lcdterm_listener *listener, struct lcdterm_stroke *key)
{
	if (!listener->count)
		return false;

	*key = listener->queue[0];
	memmove(listener->queue, listener->queue + 1, --listener->count * sizeof(*key));
	return true;
}

static void lcdterm_key_turn(struct lcdterm_views *views, u8 code, ktime_t now)
{
	bool forward = code != LCDTERM_KEY_UP && code != LCDTERM_KEY_LEFT;
	struct lcdterm_view *neighbour = lcdterm_turn_neighbour(views, forward, now);

	if (code == LCDTERM_KEY_BACK)
		lcdterm_turn_release(views, now);
	else if (neighbour)
		lcdterm_turn_hold(views, neighbour, now);
}

/*
 * A key that is held too long must not answer the next menu as well, nor spin the
 * screens once it has woken the light or ended an alert.
 */
static bool lcdterm_key_may_go(struct lcdterm_listeners *listeners, struct lcdterm_stroke key,
			       u64 receiver)
{
	if (!(key.flags & LCDTERM_FROM_REPEAT))
		listeners->pressed_for[key.code] = receiver;

	return receiver != LCDTERM_FOR_NOBODY && receiver == listeners->pressed_for[key.code];
}

static void lcdterm_key_route(struct lcdterm_views *views, struct lcdterm_stroke key, bool dark,
			      ktime_t now)
{
	const struct lcdterm_view *shown = lcdterm_view_shown(views);
	struct lcdterm_listener *listener = lcdterm_listener_on(views, shown, key.code);
	u64 receiver = LCDTERM_FOR_NOBODY;

	if (!listener && !lcdterm_view_is_cover(shown)) {
		listener = lcdterm_listener_on(views, &views->shared, key.code);
		receiver = LCDTERM_FOR_TURNING;
	}
	if (listener)
		receiver = listener->id;

	if (!lcdterm_key_may_go(&views->listeners, key, dark ? LCDTERM_FOR_NOBODY : receiver))
		return;

	if (listener)
		lcdterm_key_deliver(views, listener, key, now);
	else
		lcdterm_key_turn(views, key.code, now);
}

unsigned int lcdterm_key_press(struct lcdterm_views *views, struct lcdterm_stroke key, ktime_t now)
{
	const struct lcdterm_switches *switches = &views->shared.screen.switches;
	bool covered = lcdterm_view_is_cover(lcdterm_view_shown(views));
	struct lcdterm_lighting *lighting = &views->lighting;
	bool was_idle = lighting->idle;
	/* A light that its owner has switched off is not the timer's to wake. */
	bool dark = switches->backlight && !lcdterm_lighting_level(lighting, switches, covered);

	lcdterm_key_route(views, key, dark, now);
	lcdterm_lighting_wake(lighting);

	return was_idle ? LCDTERM_OUTCOME_REPAINT : 0;
}
