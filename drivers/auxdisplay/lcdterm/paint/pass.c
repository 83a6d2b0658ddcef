// SPDX-License-Identifier: GPL-2.0
/*
 * One run of the painter. It takes a picture of the screen under the lock, lets
 * go, and paints it; updates that arrive meanwhile merge. Healing comes after
 * that, and stops for the next request.
 */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "../lcdterm.h"

/**
 * struct lcdterm_pass - one run of the worker
 * @ticket: the latest request that it serves
 * @jobs: LCDTERM_JOB_* bits
 * @backlight: the level to set
 * @color: and the colour
 * @light_error: why that could not be done, or 0
 * @frames: the picture to paint
 * @recovering: the pass before this one failed, or the bus has been reset since
 * @heals: it goes on to heal
 * @healed: it has finished a round
 * @responding: whether the panel answered, if it was asked
 */
struct lcdterm_pass {
	u64 ticket;
	unsigned int jobs;
	unsigned int backlight;
	u32 color;
	int light_error;
	struct lcdterm_frame frames[LCDTERM_MAX_CONTROLLERS];
	bool recovering;
	bool heals;
	bool healed;
	enum lcdterm_responding responding;
};

/*
 * Damage done just as one round begins must be gone within the interval. So the
 * next round starts early by the time that it takes, and by the eighth that a
 * timer can be late. However short the interval, healing leaves half the bus free.
 */
unsigned long lcdterm_heal_due(const struct lcdterm_painter *painter)
{
	long interval = msecs_to_jiffies(painter->heal_interval_ms);
	long took = painter->heal_took;

	return painter->heal_began + max(interval - interval / 8 - took, 2 * took + 1);
}

/* Starting and recovering send everything anyway, and so stand in for a round. */
static bool lcdterm_pass_restarts(const struct lcdterm_pass *pass)
{
	return pass->recovering || pass->jobs & LCDTERM_JOB_START;
}

static void lcdterm_pass_plan_healing(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	struct lcdterm_painter *painter = &lcd->painter;

	if (lcdterm_pass_restarts(pass)) {
		painter->heal_began = jiffies;
		return;
	}
	if (!painter->running)
		return;

	if (!lcdterm_panel_is_healing(&lcd->panel) && painter->heal_interval_ms &&
	    time_after_eq(jiffies, lcdterm_heal_due(painter))) {
		painter->heal_began = jiffies;
		lcdterm_panel_begin_healing(&lcd->panel);
		lcdterm_light_doubt(&lcd->light);
	}
	pass->heals = lcdterm_panel_is_healing(&lcd->panel);
}

static unsigned int lcdterm_pass_light_level(struct lcdterm *lcd)
{
	unsigned int level;

	/* After the last pass, nothing would end a flash. */
	if (!lcd->painter.running)
		lcd->views.lighting.flashing = false;
	level = lcdterm_view_light_level(&lcd->views);

	return lcd->painter.dark ? 0 : level;
}

static void lcdterm_pass_begin(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	struct lcdterm_view *shown = lcdterm_view_shown(&lcd->views);
	const struct lcdterm_screen *screen = lcdterm_view_screen(&lcd->views, shown);
	struct lcdterm_painter *painter = &lcd->painter;

	pass->ticket = painter->issued;
	painter->taken = painter->issued;
	WRITE_ONCE(painter->wanted, false);
	pass->jobs = painter->jobs;
	painter->jobs = 0;
	pass->recovering = painter->health.failing;
	lcdterm_pass_plan_healing(lcd, pass);

	lcd->panel.settings = lcd->settings;
	pass->backlight = lcdterm_pass_light_level(lcd);
	pass->color = screen->switches.color;
	lcdterm_render(lcd, screen, pass->frames);
}

static void lcdterm_pass_ask(struct lcdterm_panel *panel, struct lcdterm_pass *pass)
{
	if (!panel->bus->readable)
		return;

	pass->responding = lcdterm_panel_answers(panel) ? LCDTERM_RESPONDING_YES :
							  LCDTERM_RESPONDING_NO;
}

static void lcdterm_pass_inspect(struct lcdterm *lcd, const struct lcdterm_pass *pass,
				 unsigned int controller)
{
	struct lcdterm_controller reading;

	lcdterm_panel_inspect(&lcd->panel, controller, pass->frames[controller].cursor, &reading);
	lcdterm_panel_paint(&lcd->panel, pass->frames);
	if (lcd->panel.bus->error)
		return;

	guard(mutex)(&lcd->lock);
	lcd->painter.readings[controller] = reading;
}

static void lcdterm_pass_prepare(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	struct lcdterm_panel *panel = &lcd->panel;

	if (!lcdterm_pass_restarts(pass)) {
		lcdterm_bus_verify(panel->bus);
		pass->recovering = panel->bus->error == -ECONNRESET;
		if (!pass->recovering)
			return;
	}

	lcdterm_health_note_start(lcd, !(pass->jobs & LCDTERM_JOB_START));
	if (pass->jobs & LCDTERM_JOB_START)
		lcdterm_panel_start(panel);
	else
		lcdterm_panel_recover(panel);
	lcdterm_pass_ask(panel, pass);
}

static void lcdterm_pass_paint(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	struct lcdterm_panel *panel = &lcd->panel;
	unsigned int i;

	lcdterm_pass_prepare(lcd, pass);
	lcdterm_panel_paint(panel, pass->frames);
	pass->light_error = lcdterm_light_set(&lcd->light, pass->backlight, pass->color,
					      lcdterm_pass_restarts(pass));
	/* A chip that was reset meanwhile may have been left driving the wrong pins. */
	lcdterm_bus_verify(panel->bus);

	for (i = 0; i < panel->layout.controllers; i++)
		if (pass->jobs & LCDTERM_JOB_INSPECT(i))
			lcdterm_pass_inspect(lcd, pass, i);
}

/* One step at least, so that a flood of text cannot put healing off for ever. */
static void lcdterm_pass_heal(struct lcdterm *lcd, struct lcdterm_pass *pass)
{
	struct lcdterm_panel *panel = &lcd->panel;

	do {
		lcdterm_panel_heal(panel, pass->frames);
		pass->healed = !lcdterm_panel_is_healing(panel);
	} while (!pass->healed && !panel->bus->error && !READ_ONCE(lcd->painter.wanted));
	lcdterm_bus_verify(panel->bus);

	if (pass->healed && panel->bus->readable) {
		lcdterm_pass_ask(panel, pass);
		lcdterm_panel_paint(panel, pass->frames);
	}
}

static void lcdterm_pass_publish(struct lcdterm *lcd, const struct lcdterm_pass *pass)
{
	struct lcdterm_painter *painter = &lcd->painter;

	if (lcd->panel.bus->error)
		painter->jobs |= pass->jobs;
	else
		atomic64_set(&painter->painted, pass->ticket);

	/* Whoever sees this also sees whether the pass succeeded. */
	atomic64_set_release(&painter->attempted, pass->ticket);
	wake_up_all(&painter->done);
}

void lcdterm_pass(struct lcdterm *lcd)
{
	struct lcdterm_pass pass = {};

	lcdterm_pass_begin(lcd, &pass);
	mutex_unlock(&lcd->lock);
	lcdterm_pass_paint(lcd, &pass);
	mutex_lock(&lcd->lock);
	lcdterm_health_note_light(lcd, pass.light_error);

	if (pass.heals && !lcd->panel.bus->error) {
		lcdterm_pass_publish(lcd, &pass);
		mutex_unlock(&lcd->lock);
		lcdterm_pass_heal(lcd, &pass);
		mutex_lock(&lcd->lock);
	}

	if (pass.healed)
		lcd->painter.heal_took = jiffies - lcd->painter.heal_began;
	lcdterm_health_note_pass(lcd, pass.responding, pass.healed);
	lcdterm_pass_publish(lcd, &pass);
}
