/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a device's properties. Each refusal is one line that says what should be there. */

#ifndef _LCDTERM_PROPERTIES_H
#define _LCDTERM_PROPERTIES_H

#include <linux/device.h>
#include <linux/property.h>

#include "uapi/lcdterm.h"

/**
 * struct lcdterm_attempt - a call of LCDTERM_ATTACH, lent to its device as platform data
 * @request: what was asked for, and the answer
 * @kind: of the device, once the request is checked
 * @probed: the probe has run...
 * @error: ...with this result
 */
struct lcdterm_attempt {
	struct lcdterm_attach request;
	const struct lcdterm_kind *kind;
	bool probed;
	int error;
};

/* The call that is waiting for @dev's probe, or NULL. */
static inline struct lcdterm_attempt *lcdterm_attempt_of(struct device *dev)
{
	return dev_get_platdata(dev);
}

/* As dev_err_probe(), and whoever is attaching @dev is told too. */
__printf(3, 4) int lcdterm_refuse(struct device *dev, int error, const char *format, ...);

/* @context ends the message that refuses a missing or wrong number. */
int lcdterm_read_number(struct device *dev, const char *name, u32 min, u32 max,
			const char *context, u32 *value);

/* Leaves @value alone if the property is absent. */
int lcdterm_read_optional_number(struct device *dev, const char *name, u32 min, u32 max,
				 u32 *value);

#endif
