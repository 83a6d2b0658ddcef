// SPDX-License-Identifier: GPL-2.0
/* How bright the backlight should be: the screen's level, a flash, or off while idle. */

#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "lighting.h"

/* As long as the in-tree driver's flash. */
#define LCDTERM_FLASH_MS	4000

void lcdterm_lighting_flash(struct lcdterm_lighting *lighting)
{
	lighting->flashing = true;
	lighting->flash_ends = jiffies + msecs_to_jiffies(LCDTERM_FLASH_MS);
}

void lcdterm_lighting_wake(struct lcdterm_lighting *lighting)
{
	lighting->idle = false;
	lighting->stirred = false;
	lighting->idle_begins = jiffies + lighting->idle_s * HZ;
}

void lcdterm_lighting_stir(struct lcdterm_lighting *lighting)
{
	lighting->stirred = true;
	lighting->stirred_at = jiffies;
}

void lcdterm_lighting_set_idle(struct lcdterm_lighting *lighting, unsigned int seconds)
{
	lighting->idle_s = seconds;
	lcdterm_lighting_wake(lighting);
}

void lcdterm_lighting_advance(struct lcdterm_lighting *lighting,
			      const struct lcdterm_screen *screen)
{
	if (lighting->stirred && memcmp(lighting->cells, screen->cells, sizeof(lighting->cells))) {
		lighting->idle = false;
		lighting->idle_begins = lighting->stirred_at + lighting->idle_s * HZ;
	}
	memcpy(lighting->cells, screen->cells, sizeof(lighting->cells));
	lighting->stirred = false;

	if (lighting->idle_s && time_after_eq(jiffies, lighting->idle_begins))
		lighting->idle = true;
	if (time_after_eq(jiffies, lighting->flash_ends))
		lighting->flashing = false;
}

unsigned int lcdterm_lighting_level(const struct lcdterm_lighting *lighting,
				    const struct lcdterm_switches *switches, bool to_be_read)
{
	if (lighting->flashing)
		return switches->backlight ?: LCDTERM_BACKLIGHT_FULL;

	return lighting->idle && !to_be_read ? 0 : switches->backlight;
}

unsigned int lcdterm_lighting_inverted(const struct lcdterm_lighting *lighting,
				       const struct lcdterm_switches *switches, unsigned int level)
{
	if (!lighting->inverters)
		return level;

	return level ? 0 : switches->lit_backlight;
}

long lcdterm_lighting_stays_for(const struct lcdterm_lighting *lighting)
{
	long delay = LONG_MAX;

	/* A timer can be an eighth late, so this one goes off early and is set again. */
	if (lighting->idle_s && !lighting->idle) {
		delay = lighting->idle_begins - jiffies;
		delay -= delay / 8;
	}

	return lighting->flashing ? min_t(long, delay, lighting->flash_ends - jiffies) : delay;
}
