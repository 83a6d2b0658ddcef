// SPDX-License-Identifier: GPL-2.0
/* What the painter has seen of the panel, for sysfs and the log. */

#include <linux/jiffies.h>

#include "../lcdterm.h"
#include "../trace.h"

/* Also into the trace, since Raspberry Pi OS's kernels have that but no dynamic debug. */
static __printf(2, 3) void lcdterm_health_log(struct lcdterm *lcd, const char *format, ...)
{
	char line[LCDTERM_TRACE_LINE_SIZE];
	va_list args;

	va_start(args, format);
	vscnprintf(line, sizeof(line), format, args);
	va_end(args);

	dev_dbg(&lcd->dev, "%s\n", line);
	trace_lcdterm_log(lcd->panel.bus, line);
}

void lcdterm_health_note_start(struct lcdterm *lcd, bool recovering)
{
	const struct lcdterm_panel *panel = &lcd->panel;

	lcdterm_health_log(lcd, "%s: %s on %s, %u bits, %u Hz, settling in %u ns",
			   recovering ? "recovery" : "start", panel->model->name,
			   panel->bus->ops->name, panel->bus->width, panel->settings.oscillator_hz,
			   panel->settings.settle_ns);
}

static const char *lcdterm_round_outcome(const struct lcdterm *lcd)
{
	if (!lcd->panel.bus->readable)
		return "sent again";
	if (lcd->painter.health.responding == LCDTERM_RESPONDING_NO)
		return "no answer";

	return lcdterm_panel_was_damaged(&lcd->panel) ? "damage repaired" : "no damage";
}

/*
 * A round in which the panel was silent for a while may have mended it all the
 * same, and leaves the next nothing to find. So damage waits to be counted.
 */
static void lcdterm_count_round(struct lcdterm_health *health, bool found_damage)
{
	health->heals++;
	health->damaged |= found_damage;
	if (health->damaged && health->responding == LCDTERM_RESPONDING_YES) {
		health->damaged = false;
		health->repairs++;
	}
}

/* Only a change is logged, and a loose lead can make many of those. */
static void lcdterm_health_warn(struct lcdterm *lcd, enum lcdterm_responding responding)
{
	struct lcdterm_health *health = &lcd->painter.health;
	int error = lcd->panel.bus->error;

	if (error && !health->failing && __ratelimit(&health->log_limit))
		dev_err(&lcd->dev, "the bus failed (%pe); retrying\n", ERR_PTR(error));
	if (!error && responding == LCDTERM_RESPONDING_NO &&
	    health->responding != LCDTERM_RESPONDING_NO && __ratelimit(&health->log_limit))
		dev_warn(&lcd->dev, "the panel does not answer; check its power and wiring\n");
}

void lcdterm_health_note_light(struct lcdterm *lcd, int error)
{
	struct lcdterm_health *health = &lcd->painter.health;

	/* Whatever has stopped the bus may have stopped the light as well. */
	if (lcd->panel.bus->error)
		return;

	if (error && !health->light_failing && __ratelimit(&health->log_limit))
		dev_err(&lcd->dev, "the backlight failed (%pe); retrying\n", ERR_PTR(error));
	WRITE_ONCE(health->light_failing, error != 0);
}

void lcdterm_health_note_pass(struct lcdterm *lcd, enum lcdterm_responding responding, bool healed)
{
	struct lcdterm_health *health = &lcd->painter.health;
	int error = lcd->panel.bus->error;

	if (lcdterm_panel_timed_out(&lcd->panel) || (error && lcd->panel.bus->readable))
		responding = LCDTERM_RESPONDING_NO;

	lcdterm_health_warn(lcd, responding);
	/* Not at every pass: with the console on this panel, each line would bring on the next. */
	if (responding != LCDTERM_RESPONDING_UNKNOWN && responding != health->responding)
		lcdterm_health_log(lcd, "the panel %s",
				   responding == LCDTERM_RESPONDING_YES ? "answers" : "is silent");

	WRITE_ONCE(health->failing, error != 0);
	if (responding != LCDTERM_RESPONDING_UNKNOWN)
		WRITE_ONCE(health->responding, responding);

	if (error) {
		health->bus_errors++;
		WRITE_ONCE(health->last_error, error);
		lcdterm_health_log(lcd, "failure %u: %pe", health->bus_errors, ERR_PTR(error));
	} else if (healed) {
		lcdterm_count_round(health, lcdterm_panel_was_damaged(&lcd->panel));
		lcdterm_health_log(lcd, "healing round %u: %s, in %u ms", health->heals,
				   lcdterm_round_outcome(lcd),
				   jiffies_to_msecs(lcd->painter.heal_took));
	}
}
