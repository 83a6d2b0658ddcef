/* SPDX-License-Identifier: GPL-2.0 */
/* Acting on what view/ has decided, now and whenever time changes its decision. */

#ifndef _LCDTERM_ALARM_H
#define _LCDTERM_ALARM_H

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

struct lcdterm;

/**
 * struct lcdterm_alarm - wakes the driver for the next turn or expiry
 * @timer: queues...
 * @work: ...this, which takes the lock and catches up
 * @due: what @timer was last set to, or KTIME_MAX; under &lcdterm.lock
 */
struct lcdterm_alarm {
	struct hrtimer timer;
	struct work_struct work;
	ktime_t due;
};

void lcdterm_alarm_init(struct lcdterm_alarm *alarm);

/* Only once the views are closed, so that nothing sets it again. Not with the lock. */
void lcdterm_alarm_stop(struct lcdterm_alarm *alarm);

/*
 * Ends each change of the views: tells the painter and all others of its LCDTERM_OUTCOME_*
 * bits and of what is due, and sets the alarm. Needs the lock. Returns the ticket to wait for.
 */
u64 lcdterm_catch_up(struct lcdterm *lcd, unsigned int outcome, ktime_t now);

#endif
