// SPDX-License-Identifier: GPL-2.0
/*
 * The worker that owns the bus. A pass takes a picture of the screen under the
 * lock, lets go, and paints it; updates that arrive meanwhile merge.
 */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "lcdterm.h"

#define LCDTERM_HEAL_MS			10000
#define LCDTERM_HEAL_READABLE_MS	2000
#define LCDTERM_RETRY_MS		500
/* As long as the in-tree driver's flash. */
#define LCDTERM_FLASH_MS		4000

/**
 * struct lcdterm_pass - one run of the worker
 * @ticket: the latest request that it serves
 * @jobs: LCDTERM_JOB_* bits
 * @began: in jiffies
 * @backlight: the level to set
 * @frames: the picture to paint
 * @recovering: the pass before this one failed
 * @damaged: healing found a difference
 * @responding: whether the panel answered, if it was asked
 */
struct lcdterm_pass {
	u64 ticket;
	unsigned int jobs;
	unsigned long began;
	unsigned int backlight;
	struct lcdterm_frame frames[LCDTERM_MAX_CONTROLLERS];
	bool recovering;
	bool damaged;
	enum lcdterm_responding responding;
};

static struct workqueue_struct *lcdterm_queue;

int lcdterm_painter_create_queue(void)
{
	/* A frame is eighty short sleeps, and each would wait its turn on a busy CPU. */
	lcdterm_queue = alloc_workqueue("lcdterm", WQ_UNBOUND | WQ_HIGHPRI, 0);

	return lcdterm_queue ? 0 : -ENOMEM;
}

void lcdterm_painter_destroy_queue(void)
{
	destroy_workqueue(lcdterm_queue);
}

/*
 * Damage done just as one round begins must be gone within the interval. So the
 * next round starts early by the time that it takes, and by the eighth that a
 * timer can be late. However short the interval, healing leaves half the bus free.
 */
static unsigned long lcdterm_painter_heal_due(const struct lcdterm_painter *painter)
{
	long interval = msecs_to_jiffies(painter->heal_interval_ms);
	long took = painter->heal_took;

	return painter->heal_began + max(interval - interval / 8 - took, 2 * took + 1);
}

static unsigned int lcdterm_painter_backlight(struct lcdterm *lcd, const struct lcdterm_pass *pass)
{
	struct lcdterm_painter *painter = &lcd->painter;

	if (pass->jobs & LCDTERM_JOB_FLASH) {
		painter->flashing = true;
		painter->flash_ends = pass->began + msecs_to_jiffies(LCDTERM_FLASH_MS);
	} else if (time_after_eq(pass->began, painter->flash_ends) || !painter->running) {
		painter->flashing = false;
	}

	if (painter->dark)
		return 0;

	return lcd->screen.backlight ?: painter->flashing ? LCDTERM_BACKLIGHT_FULL : 0;
}

static void lcdterm_pass_begin(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	struct lcdterm_painter *painter = &lcd->painter;

	pass->ticket = painter->issued;
	pass->jobs = painter->jobs;
	painter->jobs = 0;

	pass->began = jiffies;
	if (painter->heal_interval_ms &&
	    time_after_eq(pass->began, lcdterm_painter_heal_due(painter)))
		pass->jobs |= LCDTERM_JOB_HEAL;

	pass->recovering = lcd->panel.bus.error;
	pass->backlight = lcdterm_painter_backlight(lcd, pass);
	lcdterm_render(lcd, pass->frames);
}

static void lcdterm_pass_restore(struct lcdterm_panel *panel, struct lcdterm_pass *pass)
{
	if (pass->recovering)
		lcdterm_panel_recover(panel);

	if (pass->jobs & LCDTERM_JOB_START)
		lcdterm_panel_start(panel);
	else if (pass->jobs & LCDTERM_JOB_HEAL)
		pass->damaged = lcdterm_panel_heal(panel);
	else if (!pass->recovering)
		return;

	if (panel->bus.readable)
		pass->responding = lcdterm_panel_answers(panel) ? LCDTERM_RESPONDING_YES :
								  LCDTERM_RESPONDING_NO;
}

static void lcdterm_pass_inspect(struct lcdterm *lcd, const struct lcdterm_pass *pass,
				 unsigned int controller)
{
	struct lcdterm_controller reading;

	lcdterm_panel_inspect(&lcd->panel, controller, pass->frames[controller].cursor, &reading);
	lcdterm_panel_paint(&lcd->panel, pass->frames);
	if (lcd->panel.bus.error)
		return;

	mutex_lock(&lcd->lock);
	lcd->painter.readings[controller] = reading;
	mutex_unlock(&lcd->lock);
}

static void lcdterm_pass_run(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	unsigned int i;

	lcdterm_pass_restore(&lcd->panel, pass);
	lcdterm_panel_paint(&lcd->panel, pass->frames);
	lcdterm_backlight_apply(lcd, pass->backlight, pass->jobs & LCDTERM_JOB_START);

	for (i = 0; i < lcd->panel.layout.controllers; i++)
		if (pass->jobs & LCDTERM_JOB_INSPECT(i))
			lcdterm_pass_inspect(lcd, pass, i);
}

/* Only a change is logged, and a loose lead can make many of those. */
static void lcdterm_pass_report(struct lcdterm *lcd, const struct lcdterm_pass *pass)
{
	static DEFINE_RATELIMIT_STATE(limit, 600 * HZ, 10);
	struct lcdterm_health *health = &lcd->painter.health;
	int error = lcd->panel.bus.error;

	if (error) {
		health->bus_errors++;
		if (lcd->panel.bus.readable)
			WRITE_ONCE(health->responding, LCDTERM_RESPONDING_NO);
		if (!pass->recovering && __ratelimit(&limit))
			dev_err(&lcd->dev, "the bus failed (%pe); retrying\n", ERR_PTR(error));
		return;
	}

	if (pass->responding == LCDTERM_RESPONDING_NO &&
	    health->responding != LCDTERM_RESPONDING_NO && __ratelimit(&limit))
		dev_warn(&lcd->dev, "the panel does not answer; check its power and wiring\n");

	if (pass->responding != LCDTERM_RESPONDING_UNKNOWN)
		WRITE_ONCE(health->responding, pass->responding);
	if (pass->jobs & LCDTERM_JOB_HEAL)
		health->heals++;
	if (pass->damaged && pass->responding == LCDTERM_RESPONDING_YES)
		health->repairs++;
}

static void lcdterm_pass_end(struct lcdterm *lcd, const struct lcdterm_pass *pass)
{
	struct lcdterm_painter *painter = &lcd->painter;

	lcdterm_pass_report(lcd, pass);

	if (pass->jobs & (LCDTERM_JOB_START | LCDTERM_JOB_HEAL)) {
		painter->heal_began = pass->began;
		painter->heal_took = jiffies - pass->began;
	}

	if (lcd->panel.bus.error)
		painter->jobs |= pass->jobs & ~LCDTERM_JOB_FLASH;
	else
		painter->painted = pass->ticket;

	atomic64_set(&painter->attempted, pass->ticket);
	wake_up_all(&painter->done);
}

/* With nothing due, no timer runs at all. */
static void lcdterm_painter_set_alarm(struct lcdterm *lcd)
{
	struct lcdterm_painter *painter = &lcd->painter;
	unsigned long now = jiffies;
	long delay = LONG_MAX;

	if (lcd->panel.bus.error)
		delay = msecs_to_jiffies(LCDTERM_RETRY_MS);
	else if (painter->heal_interval_ms)
		delay = lcdterm_painter_heal_due(painter) - now;
	if (painter->flashing)
		delay = min_t(long, delay, painter->flash_ends - now);

	/* If a request has queued the work already, this leaves it so. */
	if (painter->running && delay != LONG_MAX)
		queue_delayed_work(lcdterm_queue, &painter->work, max(delay, 0L));
}

static void lcdterm_painter_work(struct work_struct *work)
{
	struct lcdterm *lcd = container_of(work, struct lcdterm, painter.work.work);
	struct lcdterm_pass pass = {};

	mutex_lock(&lcd->lock);
	lcdterm_pass_begin(lcd, &pass);
	mutex_unlock(&lcd->lock);

	lcdterm_pass_run(lcd, &pass);

	mutex_lock(&lcd->lock);
	lcdterm_pass_end(lcd, &pass);
	lcdterm_painter_set_alarm(lcd);
	mutex_unlock(&lcd->lock);
}

void lcdterm_painter_init(struct lcdterm *lcd)
{
	struct lcdterm_painter *painter = &lcd->painter;

	INIT_DELAYED_WORK(&painter->work, lcdterm_painter_work);
	init_waitqueue_head(&painter->done);
	painter->heal_interval_ms = lcd->panel.bus.readable ? LCDTERM_HEAL_READABLE_MS :
							      LCDTERM_HEAL_MS;
}

u64 lcdterm_painter_request(struct lcdterm *lcd, unsigned int jobs)
{
	struct lcdterm_painter *painter = &lcd->painter;

	lockdep_assert_held(&lcd->lock);

	painter->jobs |= jobs;
	if (painter->running)
		mod_delayed_work(lcdterm_queue, &painter->work, 0);

	return ++painter->issued;
}

void lcdterm_painter_start(struct lcdterm *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->painter.running = true;
	lcd->painter.dark = false;
	lcd->painter.heal_began = jiffies;
	lcdterm_painter_request(lcd, LCDTERM_JOB_START);
	mutex_unlock(&lcd->lock);
}

void lcdterm_painter_stop(struct lcdterm *lcd, bool dark)
{
	struct lcdterm_painter *painter = &lcd->painter;

	mutex_lock(&lcd->lock);
	if (painter->running) {
		painter->dark = dark;
		lcdterm_painter_request(lcd, 0);
		painter->running = false;
	}
	mutex_unlock(&lcd->lock);

	flush_delayed_work(&painter->work);
}

int lcdterm_painter_wait(struct lcdterm *lcd, u64 ticket)
{
	struct lcdterm_painter *painter = &lcd->painter;
	u64 awaited = ticket;
	int ret;

	/*
	 * After a failed resume, no pass will come. After a failed pass, the bus
	 * may have come back, so try once more.
	 */
	mutex_lock(&lcd->lock);
	if (!painter->running)
		awaited = 0;
	else if (painter->painted < ticket && atomic64_read(&painter->attempted) >= ticket)
		awaited = lcdterm_painter_request(lcd, 0);
	mutex_unlock(&lcd->lock);

	if (wait_event_killable(painter->done, atomic64_read(&painter->attempted) >= awaited ||
				READ_ONCE(lcd->gone)))
		return -EINTR;

	mutex_lock(&lcd->lock);
	if (painter->painted >= ticket)
		ret = 0;
	else
		ret = lcd->gone ? -ENODEV : -EIO;
	mutex_unlock(&lcd->lock);

	return ret;
}
