// SPDX-License-Identifier: GPL-2.0
/* A light that is a backlight device, and so can dim. */

#include <linux/backlight.h>
#include <linux/math.h>

#include "../compat.h"
#include "../properties.h"
#include "../term/screen.h"
#include "light.h"

static bool lcdterm_dimmer_is_described(const struct lcdterm_bus *bus)
{
	return device_property_present(bus->dev, "backlight");
}

static int lcdterm_dimmer_acquire(struct lcdterm_light *light)
{
	struct device *dev = light->bus->dev;
	struct backlight_device *dimmer = devm_of_find_backlight(dev);

	if (IS_ERR(dimmer))
		return lcdterm_refuse(dev, PTR_ERR(dimmer), "backlight: waits for its device");
	if (!dimmer)
		return lcdterm_refuse(dev, -EINVAL,
				      "backlight: should be a phandle, in a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE");

	/* Our reference keeps the device, but not the operations of its driver. */
	if (!lcdterm_bus_depend_on(light->bus, dimmer->dev.parent))
		return lcdterm_refuse(dev, -EINVAL, "backlight: cannot depend on its device");

	light->dimmer = dimmer;
	return 0;
}

/* The core has no function for this that takes the lock. */
static int lcdterm_dimmer_switch(struct backlight_device *dimmer, bool on)
{
	guard(mutex)(&dimmer->ops_lock);

	if (!dimmer->ops)
		return -ENXIO;
	if (!on)
		return backlight_disable(dimmer);

	return backlight_is_blank(dimmer) ? backlight_enable(dimmer) : 0;
}

static int lcdterm_dimmer_set(struct lcdterm_light *light, unsigned int level, u32 color)
{
	struct backlight_device *dimmer = light->dimmer;
	int brightness = mult_frac(dimmer->props.max_brightness, level, LCDTERM_BACKLIGHT_FULL);

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !level)
		return lcdterm_dimmer_switch(dimmer, false);

	/* A device with few steps must not round a low level down to dark. */
	return backlight_device_set_brightness(dimmer, max(brightness, 1)) ?:
	       lcdterm_dimmer_switch(dimmer, true);
}

const struct lcdterm_light_ops lcdterm_light_dimmer = {
	.property = "backlight",
	.dims = true,
	.is_described = lcdterm_dimmer_is_described,
	.acquire = lcdterm_dimmer_acquire,
	.set = lcdterm_dimmer_set,
};
