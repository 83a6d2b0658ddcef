/* SPDX-License-Identifier: GPL-2.0 */
/* How bright the light should be. A change takes effect at the painter's next pass. */

#ifndef _LCDTERM_LIGHTING_H
#define _LCDTERM_LIGHTING_H

#include "../term/screen.h"

/**
 * struct lcdterm_lighting - what overrules the screen's level
 * @flashing: the light is on for a flash...
 * @flash_ends: ...until this time, in jiffies
 * @inverters: while so many files ask for it, the light is the opposite of what it would be
 * @idle_s: the light goes off when nothing has happened for so long; 0 for never
 * @idle_begins: when that will be, in jiffies
 * @idle: it has
 * @stirred: the text that has the turn was changed since the last pass, in a way that counts...
 * @stirred_at: ...at this time, in jiffies. Under a cover, the next pass may be long in coming
 * @cells: that text at the last pass. A program that clears the screen and
 *	writes the same again has changed nothing
 */
struct lcdterm_lighting {
	bool flashing;
	unsigned long flash_ends;
	unsigned int inverters;
	unsigned int idle_s;
	unsigned long idle_begins;
	bool idle;
	bool stirred;
	unsigned long stirred_at;
	u32 cells[LCDTERM_MAX_CELLS];
};

void lcdterm_lighting_flash(struct lcdterm_lighting *lighting);

/* Switch an idle light on, and count its time anew. */
void lcdterm_lighting_wake(struct lcdterm_lighting *lighting);

/* The same at the next pass, if the text is not what it was at the last. */
void lcdterm_lighting_stir(struct lcdterm_lighting *lighting);

void lcdterm_lighting_set_idle(struct lcdterm_lighting *lighting, unsigned int seconds);

/* Bring the timers up to date, with the @screen that has the turn at the next pass. */
void lcdterm_lighting_advance(struct lcdterm_lighting *lighting,
			      const struct lcdterm_screen *screen);

/* The level that then goes with @switches. For a screen @to_be_read, being idle does not count. */
unsigned int lcdterm_lighting_level(const struct lcdterm_lighting *lighting,
				    const struct lcdterm_switches *switches, bool to_be_read);

/* The opposite of that @level, if any file asks for it. */
unsigned int lcdterm_lighting_inverted(const struct lcdterm_lighting *lighting,
				       const struct lcdterm_switches *switches, unsigned int level);

/* Jiffies until that level should be asked for again, or LONG_MAX. */
long lcdterm_lighting_stays_for(const struct lcdterm_lighting *lighting);

#endif
