/* SPDX-License-Identifier: GPL-2.0 */
/* Switching a panel's light, whatever its kind. Only whoever owns the bus may do that. */

#ifndef _LCDTERM_LIGHT_H
#define _LCDTERM_LIGHT_H

#include <linux/minmax.h>

#include "../bus/bus.h"

#define LCDTERM_MAX_LIGHT_LINES	8
/* A backpack's pin and GPIO lines can serve together. */
#define LCDTERM_MAX_LIGHT_KINDS	2

struct lcdterm_light;
struct lcdterm_light_chip;

/**
 * struct lcdterm_light_ops - one kind of light
 * @property: what describes it
 * @dims: it has levels between off and on, and so cannot serve beside another kind
 * @forgets: it can lose power by itself, and so is set again in each round of healing
 * @is_described: whether the panel on @bus has one
 * @acquire: take it for as long as the device is bound, and log what is wrong.
 *	If it has colours, this says so
 * @set: give it a level, which is 0 or 1 unless it @dims, and a colour. Returns 0 or an error
 * @panic: optional: switch it on, if that can be done without sleeping
 */
struct lcdterm_light_ops {
	const char *property;
	bool dims;
	bool forgets;
	bool (*is_described)(const struct lcdterm_bus *bus);
	int (*acquire)(struct lcdterm_light *light);
	int (*set)(struct lcdterm_light *light, unsigned int level, u32 color);
	void (*panic)(struct lcdterm_light *light);
};

/**
 * struct lcdterm_light - the hardware; constant but for what follows @chip
 * @bus: the panel's
 * @kinds: what switches it
 * @num_kinds: 0 if nothing does
 * @dims: it has levels between off and on
 * @has_colors: it has a red, a green and a blue part
 * @lines: GPIOs that switch together, or those three parts
 * @num_lines: how many
 * @dimmer: a backlight device, or NULL
 * @chip: a chip of its own, or NULL
 * @level: what it was last set to...
 * @color: ...and in which colour...
 * @level_is_known: ...if that worked
 * @lit: it gave light after the last setting that worked; anybody may read this
 */
struct lcdterm_light {
	struct lcdterm_bus *bus;
	const struct lcdterm_light_ops *kinds[LCDTERM_MAX_LIGHT_KINDS];
	unsigned int num_kinds;
	bool dims;
	bool has_colors;
	struct gpio_desc *lines[LCDTERM_MAX_LIGHT_LINES];
	unsigned int num_lines;
	struct backlight_device *dimmer;
	struct lcdterm_light_chip *chip;
	unsigned int level;
	u32 color;
	bool level_is_known;
	bool lit;
};

extern const struct lcdterm_light_ops lcdterm_light_dimmer;
extern const struct lcdterm_light_ops lcdterm_light_chip;
extern const struct lcdterm_light_ops lcdterm_light_lines;
extern const struct lcdterm_light_ops lcdterm_light_bus_pin;

static inline bool lcdterm_light_is_present(const struct lcdterm_light *light)
{
	return light->num_kinds;
}

/* Of @color, 0 to 255. */
static inline unsigned int lcdterm_color_part(u32 color, enum lcdterm_part part)
{
	return color >> (BITS_PER_BYTE * (LCDTERM_PART_BLUE - part)) & 0xff;
}

/* For on/off lines: a bit for each part that is at least half of the strongest. */
static inline unsigned int lcdterm_lit_parts(unsigned int level, u32 color)
{
	unsigned int strongest = 0, parts = 0;
	enum lcdterm_part part;

	for (part = 0; part < LCDTERM_NUM_PARTS; part++)
		strongest = max(strongest, lcdterm_color_part(color, part));
	for (part = 0; part < LCDTERM_NUM_PARTS; part++)
		if (2 * lcdterm_color_part(color, part) >= strongest)
			parts |= BIT(part);

	return level && strongest ? parts : 0;
}

/* Take whatever light the panel on @bus is described to have. Logs what is wrong. */
int lcdterm_light_acquire(struct lcdterm_light *light, struct lcdterm_bus *bus);

/*
 * With @afresh, the light is set even if it should be so already. Returns 0 or an
 * error, which is a failure of the bus too only if the light is on one of its pins.
 */
int lcdterm_light_set(struct lcdterm_light *light, unsigned int level, u32 color, bool afresh);

/* A round of healing begins: a light that may have lost power is sent the next setting whole. */
void lcdterm_light_doubt(struct lcdterm_light *light);

/* Switch the light on, if that can be done without sleeping. */
void lcdterm_light_panic(struct lcdterm_light *light);

#endif
