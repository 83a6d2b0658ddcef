// SPDX-License-Identifier: GPL-2.0
/* The backlight: an on/off line, a backlight device that can dim, or none. */

#include <linux/backlight.h>
#include <linux/math.h>
#include <linux/property.h>

#include "lcdterm.h"

int lcdterm_backlight_acquire(struct lcdterm *lcd, struct device *dev)
{
	struct backlight_device *dimmer;

	if (!device_property_present(dev, "backlight"))
		return 0;
	if (lcdterm_bus_has_backlight(&lcd->panel.bus))
		return dev_err_probe(dev, -EINVAL,
				     "backlight: give this or backlight-gpios, not both\n");

	dimmer = devm_of_find_backlight(dev);
	if (IS_ERR(dimmer))
		return dev_err_probe(dev, PTR_ERR(dimmer), "backlight: waits for its device\n");
	if (!dimmer)
		return dev_err_probe(dev, -EINVAL,
				     "backlight: should be a phandle, in a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE\n");

	/* Our reference keeps the device, but not the operations of its driver. */
	if (dimmer->dev.parent &&
	    !device_link_add(dev, dimmer->dev.parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "backlight: cannot depend on its device\n");

	lcd->dimmer = dimmer;
	return 0;
}

bool lcdterm_has_backlight(const struct lcdterm *lcd)
{
	return lcd->dimmer || lcdterm_bus_has_backlight(&lcd->panel.bus);
}

static int lcdterm_dim(struct backlight_device *dimmer, unsigned int level)
{
	int brightness = mult_frac(dimmer->props.max_brightness, level, LCDTERM_BACKLIGHT_FULL);

	if (!level)
		return backlight_disable(dimmer);

	/* A device with few steps must not round a low level down to dark. */
	dimmer->props.brightness = max(brightness, 1);
	return backlight_enable(dimmer);
}

void lcdterm_backlight_apply(struct lcdterm *lcd, unsigned int level, bool afresh)
{
	struct lcdterm_bus *bus = &lcd->panel.bus;

	if (!lcd->dimmer) {
		lcdterm_bus_set_backlight(bus, level);
	} else if (!bus->error && (afresh || lcd->dimmer_level != level)) {
		/* To programs, a dimmer that fails is one more line of the bus. */
		bus->error = lcdterm_dim(lcd->dimmer, level);
		lcd->dimmer_level = bus->error ? LCDTERM_UNKNOWN : level;
	}
}
