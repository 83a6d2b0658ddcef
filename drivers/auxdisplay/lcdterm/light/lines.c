// SPDX-License-Identifier: GPL-2.0
/* A light on GPIO lines, which switch together. Exactly three are red, green and blue. */

#include "../bus/pins.h"
#include "../report.h"
#include "light.h"

static bool lcdterm_lines_are_described(const struct lcdterm_bus *bus)
{
	return lcdterm_pins_present(bus->dev, LCDTERM_PIN_BACKLIGHT);
}

static int lcdterm_lines_acquire(struct lcdterm_light *light)
{
	struct lcdterm_bus *bus = light->bus;
	/* A malformed property counts no lines, and taking its first says what is wrong. */
	unsigned int count = lcdterm_pins_count(bus->dev, LCDTERM_PIN_BACKLIGHT) ?: 1;

	if (count > ARRAY_SIZE(light->lines))
		return lcdterm_refuse(bus->dev, -EINVAL,
				      "backlight-gpios: has %u lines; should have at most %zu",
				      count, ARRAY_SIZE(light->lines));

	while (light->num_lines < count) {
		struct gpio_desc *line = lcdterm_pins_take(bus, LCDTERM_PIN_BACKLIGHT,
							   light->num_lines, true);

		if (IS_ERR(line))
			return PTR_ERR(line);
		light->lines[light->num_lines++] = line;
	}

	light->has_colors |= count == LCDTERM_NUM_PARTS;
	return 0;
}

static int lcdterm_lines_set(struct lcdterm_light *light, unsigned int on, u32 color)
{
	unsigned long values = lcdterm_lit_parts(on, color);
	unsigned int i;
	int ret = 0;

	if (values && light->num_lines != LCDTERM_NUM_PARTS)
		values = ~0UL;

	/* In one call where the chip can, so that no colour shows on the way. */
	if (light->num_lines > 1)
		ret = gpiod_set_array_value_cansleep(light->num_lines, light->lines, NULL, &values);

	/* Unlike setting a value, this reports a failure on every kernel. */
	for (i = 0; i < light->num_lines && !ret; i++)
		ret = gpiod_direction_output(light->lines[i], test_bit(i, &values));

	return ret;
}

static void lcdterm_lines_panic(struct lcdterm_light *light)
{
	unsigned int i;

	for (i = 0; i < light->num_lines; i++)
		if (!gpiod_cansleep(light->lines[i]))
			gpiod_set_value(light->lines[i], 1);
}

const struct lcdterm_light_ops lcdterm_light_lines = {
	.property = "backlight-gpios",
	.is_described = lcdterm_lines_are_described,
	.acquire = lcdterm_lines_acquire,
	.set = lcdterm_lines_set,
	.panic = lcdterm_lines_panic,
};
