// SPDX-License-Identifier: GPL-2.0
/* Reading a device's properties, and saying what is wrong with them. */

#include "properties.h"

int lcdterm_read_number(struct device *dev, const char *name, u32 min, u32 max,
			const char *context, u32 *value)
{
	if (device_property_read_u32(dev, name, value))
		return lcdterm_refuse(dev, -EINVAL, "%s: missing; should be %u to %u%s",
				      name, min, max, context);
	if (*value < min || *value > max)
		return lcdterm_refuse(dev, -EINVAL, "%s: is %u; should be %u to %u%s",
				      name, *value, min, max, context);

	return 0;
}

int lcdterm_read_optional_number(struct device *dev, const char *name, u32 min, u32 max,
				 u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return lcdterm_read_number(dev, name, min, max, "", value);
}
