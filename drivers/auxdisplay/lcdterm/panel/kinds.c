// SPDX-License-Identifier: GPL-2.0
/* The table of kinds, in each form that the driver, the driver core and modprobe need. */

#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/string.h>

#include "kinds.h"

#define AS_KIND(id, of, wires, controller, ...) \
	{ id, &lcdterm_bus_##wires, &lcdterm_model_##controller, __VA_ARGS__ },
#define AS_ID(id, ...)			{ .name = id },
#define AS_COMPATIBLE(id, of, ...)	{ .compatible = of, .data = id },

static const struct lcdterm_kind lcdterm_kinds[] = {
#define GPIO_KIND AS_KIND
#define I2C_KIND AS_KIND
#include "kind_table.h"
};

const struct platform_device_id lcdterm_platform_ids[] = {
#define GPIO_KIND AS_ID
#include "kind_table.h"
	{ }
};

const struct of_device_id lcdterm_platform_of_match[] = {
#define GPIO_KIND AS_COMPATIBLE
#include "kind_table.h"
	{ .compatible = "hit,hd44780", .data = LCDTERM_USUAL_KIND },
	{ }
};

const struct i2c_device_id lcdterm_i2c_ids[] = {
#define I2C_KIND AS_ID
#include "kind_table.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdterm_i2c_ids);

const struct of_device_id lcdterm_i2c_of_match[] = {
#define I2C_KIND AS_COMPATIBLE
#include "kind_table.h"
	{ }
};

/*
 * Not MODULE_DEVICE_TABLE(). The module must not load by itself for hit,hd44780,
 * or installing it could take a working panel from the in-tree driver. And the
 * modpost of Debian's 64-bit hosts has the wrong size for a 32-bit of_device_id,
 * which would stop a cross build for ARM.
 */
#define AS_ALIASES(id, of, ...)	MODULE_ALIAS("of:N*T*C" of); MODULE_ALIAS("of:N*T*C" of "C*");
#define GPIO_KIND AS_ALIASES
#define I2C_KIND AS_ALIASES
#include "kind_table.h"

const struct lcdterm_kind *lcdterm_kind_named(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcdterm_kinds); i++)
		if (!strcmp(lcdterm_kinds[i].name, name))
			return &lcdterm_kinds[i];

	return NULL;
}

const struct lcdterm_kind *lcdterm_kind_numbered(u32 number, u32 flags)
{
	const struct lcdterm_kind *kind, *found = NULL;

	for (kind = lcdterm_kinds; kind < lcdterm_kinds + ARRAY_SIZE(lcdterm_kinds); kind++)
		if (kind->number == number && (!found || kind->flag & flags))
			found = kind;

	return found;
}
