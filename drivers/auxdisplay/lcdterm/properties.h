/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a device's properties. Each refusal is one line that says what should be there. */

#ifndef _LCDTERM_PROPERTIES_H
#define _LCDTERM_PROPERTIES_H

#include <linux/device.h>
#include <linux/property.h>

#include "report.h"

/* The N of /dev/lcdN, for a software node, which can have no alias. */
#define LCDTERM_PROPERTY_NUMBER	"lcdterm,number"

/* @context ends the message that refuses a missing or wrong number. */
int lcdterm_read_number(struct device *dev, const char *name, u32 min, u32 max,
			const char *context, u32 *value);

/* Leaves @value alone if the property is absent. */
int lcdterm_read_optional_number(struct device *dev, const char *name, u32 min, u32 max,
				 u32 *value);

#endif
