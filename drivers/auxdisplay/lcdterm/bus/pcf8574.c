// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 backpack. The chip has no registers: each byte is its eight pins. */

#include <linux/device.h>

#include "expander.h"

/* The chip starts with all pins high, and so with the panel being read: E goes first. */
static void lcdterm_pcf8574_recover(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *chip = to_lcdterm_expander(bus);
	u8 enable = chip->masks[LCDTERM_PIN_E] | chip->masks[LCDTERM_PIN_E2];

	lcdterm_stream_restart(&chip->stream);
	lcdterm_expander_set(chip, ~chip->masks[LCDTERM_PIN_BACKLIGHT], ~enable);
	lcdterm_expander_measure(chip);
	lcdterm_expander_set(chip, chip->masks[LCDTERM_PIN_RS] | chip->masks[LCDTERM_PIN_RW], 0);
}

static struct lcdterm_bus *lcdterm_pcf8574_describe(struct device *dev)
{
	struct lcdterm_expander *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	int ret;

	if (!chip)
		return ERR_PTR(-ENOMEM);

	ret = lcdterm_stream_init(&chip->stream, dev, &lcdterm_bus_pcf8574, 1) ?:
	      lcdterm_expander_describe(chip);

	return ret ? ERR_PTR(ret) : &chip->stream.bus;
}

const struct lcdterm_bus_ops lcdterm_bus_pcf8574 = {
	.name = "pcf8574",
	.signals = LCDTERM_EXPANDER_SIGNALS,
	.describe = lcdterm_pcf8574_describe,
	.acquire = lcdterm_expander_acquire,
	.write = lcdterm_expander_write,
	.flush = lcdterm_expander_flush,
	.recover = lcdterm_pcf8574_recover,
	.ground = lcdterm_expander_ground,
	.set_backlight = lcdterm_expander_set_backlight,
};
