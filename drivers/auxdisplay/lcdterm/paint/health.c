// SPDX-License-Identifier: GPL-2.0
/* What the painter has seen of the panel, for sysfs and the log. */

#include "../lcdterm.h"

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

void lcdterm_health_note_pass(struct lcdterm *lcd, enum lcdterm_responding responding, bool healed)
{
	struct lcdterm_health *health = &lcd->painter.health;
	int error = lcd->panel.bus->error;

	if (lcdterm_panel_timed_out(&lcd->panel) || (error && lcd->panel.bus->readable))
		responding = LCDTERM_RESPONDING_NO;

	lcdterm_health_warn(lcd, responding);
	WRITE_ONCE(health->failing, error != 0);
	if (responding != LCDTERM_RESPONDING_UNKNOWN)
		WRITE_ONCE(health->responding, responding);

	if (error)
		health->bus_errors++;
	else if (healed)
		lcdterm_count_round(health, lcdterm_panel_was_damaged(&lcd->panel));
}
