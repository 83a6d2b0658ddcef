/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of device: which controller, on which wires. kind_table.h lists them. */

#ifndef _LCDTERM_KINDS_H
#define _LCDTERM_KINDS_H

#include <linux/mod_devicetable.h>

#include "model.h"

/* What a device on GPIO lines is, unless it says otherwise. */
#define LCDTERM_USUAL_KIND	"lcdterm-hd44780"

/**
 * struct lcdterm_kind - a kind of device
 * @name: of the platform device or I2C client
 * @bus: its wires
 * @model: its controllers
 * @number: LCDTERM_KIND_*, for LCDTERM_ATTACH
 * @flag: the LCDTERM_ATTACH_* flag that tells it from the first kind with that number, or 0
 */
struct lcdterm_kind {
	const char *name;
	const struct lcdterm_bus_ops *bus;
	const struct lcdterm_model *model;
	u32 number;
	u32 flag;
};

static inline bool lcdterm_kind_is_on_i2c(const struct lcdterm_kind *kind)
{
	return kind->number != LCDTERM_KIND_GPIO;
}

/* These return NULL if there is none. */
const struct lcdterm_kind *lcdterm_kind_named(const char *name);
const struct lcdterm_kind *lcdterm_kind_numbered(u32 number, u32 flags);

/* For the driver core. The data of a compatible is its kind's name. */
extern const struct platform_device_id lcdterm_platform_ids[];
extern const struct of_device_id lcdterm_platform_of_match[];
extern const struct i2c_device_id lcdterm_i2c_ids[];
extern const struct of_device_id lcdterm_i2c_of_match[];

#endif
