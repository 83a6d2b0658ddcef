// SPDX-License-Identifier: GPL-2.0
/*
 * The clock for turns and expiry. It is not the painter's, since a pass uses the
 * bus and a hidden screen's expiry must not; and the timer wheel would make a hold
 * seconds late, or need several wake-ups for it.
 */

#include <linux/sysfs.h>

#include "../lcdterm.h"

static void lcdterm_alarm_set(struct lcdterm_alarm *alarm, ktime_t due)
{
	if (due == alarm->due)
		return;

	alarm->due = due;
	if (due == KTIME_MAX)
		hrtimer_try_to_cancel(&alarm->timer);
	else
		hrtimer_start(&alarm->timer, due, HRTIMER_MODE_ABS);
}

u64 lcdterm_catch_up(struct lcdterm *lcd, unsigned int outcome, ktime_t now)
{
	lockdep_assert_held(&lcd->lock);

	outcome |= lcdterm_views_advance(&lcd->views, now);
	lcdterm_alarm_set(&lcd->alarm, lcdterm_views_due(&lcd->views, now));

	if (outcome & LCDTERM_OUTCOME_RESIZED && lcd->width_changed)
		lcd->width_changed(lcd);
	if (outcome & LCDTERM_OUTCOME_TURNED && lcd->showing)
		sysfs_notify_dirent(lcd->showing);
	if (outcome & LCDTERM_OUTCOME_CLEARED)
		lcdterm_painter_hold(lcd);
	if (outcome & LCDTERM_OUTCOME_REPAINT)
		lcdterm_painter_request(lcd, 0);

	return lcd->painter.issued;
}

static void lcdterm_alarm_work(struct work_struct *work)
{
	struct lcdterm *lcd = container_of(work, struct lcdterm, alarm.work);

	guard(mutex)(&lcd->lock);
	lcdterm_catch_up(lcd, 0, ktime_get());
}

static enum hrtimer_restart lcdterm_alarm_ring(struct hrtimer *timer)
{
	struct lcdterm_alarm *alarm = container_of(timer, struct lcdterm_alarm, timer);

	schedule_work(&alarm->work);
	return HRTIMER_NORESTART;
}

void lcdterm_alarm_init(struct lcdterm_alarm *alarm)
{
	lcdterm_hrtimer_setup(&alarm->timer, lcdterm_alarm_ring);
	INIT_WORK(&alarm->work, lcdterm_alarm_work);
	alarm->due = KTIME_MAX;
}

void lcdterm_alarm_stop(struct lcdterm_alarm *alarm)
{
	hrtimer_cancel(&alarm->timer);
	cancel_work_sync(&alarm->work);
}
