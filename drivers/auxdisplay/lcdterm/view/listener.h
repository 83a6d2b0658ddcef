/* SPDX-License-Identifier: GPL-2.0 */
/* Those who have asked for keys. */

#ifndef _LCDTERM_LISTENER_H
#define _LCDTERM_LISTENER_H

#include <linux/list.h>

#include "../uapi/lcdterm.h"

/**
 * struct lcdterm_stroke - &struct lcdterm_key, small enough to queue
 * @code: one of LCDTERM_KEY_*
 * @flags: LCDTERM_FROM_* flags
 */
struct lcdterm_stroke {
	u8 code;
	u8 flags;
};

/**
 * struct lcdterm_listener - a file's keys
 * @view: the screen or cover that the file is on
 * @wanted: LCDTERM_KEY_BIT() of each key that it has asked for
 * @id: in the order of asking; no other has had it
 * @node: in &lcdterm_listeners.list, unless @wanted is 0
 * @count: how many keys are waiting...
 * @queue: ...here, the oldest first
 */
struct lcdterm_listener {
	const struct lcdterm_view *view;
	unsigned int wanted;
	u64 id;
	struct list_head node;
	unsigned int count;
	struct lcdterm_stroke queue[LCDTERM_KEY_QUEUE];
};

/**
 * struct lcdterm_listeners - all of a panel's
 * @list: the newest first
 * @last_id: of the newest
 * @pressed_for: for each key, who got its last press: a listener's id, or see keys.c
 */
struct lcdterm_listeners {
	struct list_head list;
	u64 last_id;
	u64 pressed_for[LCDTERM_NUM_KEYS];
};

/* Start again with an empty queue, as the newest listener or, with no key @wanted, as none. */
static inline void lcdterm_listen(struct lcdterm_listeners *listeners,
				  struct lcdterm_listener *listener, unsigned int wanted)
{
	if (listener->wanted)
		list_del(&listener->node);
	if (wanted)
		list_add(&listener->node, &listeners->list);
	listener->wanted = wanted;
	listener->id = ++listeners->last_id;
	listener->count = 0;
}

#endif
