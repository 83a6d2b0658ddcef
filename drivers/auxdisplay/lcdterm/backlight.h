/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: how it is switched. */

#ifndef _LCDTERM_BACKLIGHT_H
#define _LCDTERM_BACKLIGHT_H

#include "term/screen.h"

#define LCDTERM_MAX_BACKLIGHT_LINES	8

struct device;
struct lcdterm;

/**
 * struct lcdterm_backlight - the hardware; constant but for @level
 * @present: there are @lines, a @dimmer or a pin on the bus
 * @lines: GPIOs that switch together
 * @num_lines: how many
 * @dimmer: a backlight device, or NULL
 * @level: what it was last set to, or LCDTERM_UNKNOWN; owned as &lcdterm.panel is
 */
struct lcdterm_backlight {
	bool present;
	struct gpio_desc *lines[LCDTERM_MAX_BACKLIGHT_LINES];
	unsigned int num_lines;
	struct backlight_device *dimmer;
	int level;
};

int lcdterm_backlight_acquire(struct lcdterm *lcd, struct device *dev);

/* For the painter. With @afresh, the light is set even if it should have @level already. */
void lcdterm_backlight_apply(struct lcdterm *lcd, unsigned int level, bool afresh);

/* Switch the light on, if that can be done without sleeping. */
void lcdterm_backlight_panic(struct lcdterm *lcd);

#endif
