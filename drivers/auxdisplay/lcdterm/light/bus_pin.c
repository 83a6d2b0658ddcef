// SPDX-License-Identifier: GPL-2.0
/* A light on pins of the panel's own backpack. */

#include "light.h"

static bool lcdterm_bus_pin_is_described(const struct lcdterm_bus *bus)
{
	return bus->has_backlight;
}

static int lcdterm_bus_pin_acquire(struct lcdterm_light *light)
{
	light->has_colors |= light->bus->has_colors;
	return 0;
}

static int lcdterm_bus_pin_set(struct lcdterm_light *light, unsigned int on, u32 color)
{
	light->bus->ops->set_backlight(light->bus, lcdterm_lit_parts(on, color));

	return light->bus->error;
}

const struct lcdterm_light_ops lcdterm_light_bus_pin = {
	.property = "backlight-pin",
	.is_described = lcdterm_bus_pin_is_described,
	.acquire = lcdterm_bus_pin_acquire,
	.set = lcdterm_bus_pin_set,
};
