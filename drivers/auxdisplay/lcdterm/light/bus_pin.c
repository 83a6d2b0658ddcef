// SPDX-License-Identifier: GPL-2.0
/* A light on a pin of the panel's own backpack. */

#include "light.h"

static bool lcdterm_bus_pin_is_described(const struct lcdterm_bus *bus)
{
	return bus->has_backlight;
}

static int lcdterm_bus_pin_set(struct lcdterm_light *light, unsigned int on)
{
	light->bus->ops->set_backlight(light->bus, on);

	return light->bus->error;
}

const struct lcdterm_light_ops lcdterm_light_bus_pin = {
	.property = "backlight-pin",
	.is_described = lcdterm_bus_pin_is_described,
	.set = lcdterm_bus_pin_set,
};
