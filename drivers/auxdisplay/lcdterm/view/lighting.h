/* SPDX-License-Identifier: GPL-2.0 */
/* How bright the light should be. A change takes effect at the painter's next pass. */

#ifndef _LCDTERM_LIGHTING_H
#define _LCDTERM_LIGHTING_H

#include "../term/screen.h"

/**
 * struct lcdterm_lighting - what overrules the screen's level
 * @flashing: the light is on for a flash...
 * @flash_ends: ...until this time, in jiffies
 * @idle_s: the light goes off when nothing has happened for so long; 0 for never
 * @idle_begins: when that will be, in jiffies
 * @idle: it has
 * @stirred: a change of the text that counts has been made since the last pass
 * @cells: the text of the last pass. A program that clears the screen and
 *	writes the same again has changed nothing
 */
struct lcdterm_lighting {
	bool flashing;
	unsigned long flash_ends;
	unsigned int idle_s;
	unsigned long idle_begins;
	bool idle;
	bool stirred;
	u32 cells[LCDTERM_MAX_CELLS];
};

void lcdterm_lighting_flash(struct lcdterm_lighting *lighting);

/* Switch an idle light on, and count its time anew. */
void lcdterm_lighting_wake(struct lcdterm_lighting *lighting);

void lcdterm_lighting_set_idle(struct lcdterm_lighting *lighting, unsigned int seconds);

/* The level that goes with @screen, which is about to be painted. */
unsigned int lcdterm_lighting_level(struct lcdterm_lighting *lighting,
				    const struct lcdterm_screen *screen);

/* Jiffies until that level should be asked for again, or LONG_MAX. */
long lcdterm_lighting_stays_for(const struct lcdterm_lighting *lighting);

#endif
