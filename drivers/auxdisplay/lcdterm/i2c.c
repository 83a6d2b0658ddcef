// SPDX-License-Identifier: GPL-2.0
/* Panels on an I2C bus: behind a PCF8574, or with a controller that speaks it. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "lcdterm.h"

/* By &i2c_device_id.driver_data. */
static const struct {
	struct lcdterm_bus *(*describe)(struct device *dev);
	enum lcdterm_model_id model;
} lcdterm_i2c_kinds[] = {
	{ lcdterm_pcf8574_describe, LCDTERM_MODEL_HD44780 },
	{ lcdterm_pcf8574_describe, LCDTERM_MODEL_WS0010 },
	{ lcdterm_onchip_describe, LCDTERM_MODEL_AIP31068 },
	{ lcdterm_onchip_describe, LCDTERM_MODEL_ST7032 },
};

static const struct i2c_device_id lcdterm_i2c_ids[] = {
	{ .name = "pcf8574-hd44780", .driver_data = 0 },
	{ .name = "pcf8574-ws0010", .driver_data = 1 },
	{ .name = "aip31068", .driver_data = 2 },
	{ .name = "st7032", .driver_data = 3 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdterm_i2c_ids);

static const struct of_device_id lcdterm_i2c_of_match[] = {
	{ .compatible = "lcdterm,pcf8574-hd44780", .data = &lcdterm_i2c_ids[0] },
	{ .compatible = "lcdterm,pcf8574-ws0010", .data = &lcdterm_i2c_ids[1] },
	{ .compatible = "wuxi-icore,aip31068", .data = &lcdterm_i2c_ids[2] },
	{ .compatible = "sitronix,st7032", .data = &lcdterm_i2c_ids[3] },
	{ }
};

/*
 * Not MODULE_DEVICE_TABLE(): the modpost of Debian's 64-bit hosts has the wrong
 * size for a 32-bit of_device_id, which would stop a cross build for ARM.
 */
MODULE_ALIAS("of:N*T*Clcdterm,pcf8574-hd44780");
MODULE_ALIAS("of:N*T*Clcdterm,pcf8574-hd44780C*");
MODULE_ALIAS("of:N*T*Clcdterm,pcf8574-ws0010");
MODULE_ALIAS("of:N*T*Clcdterm,pcf8574-ws0010C*");
MODULE_ALIAS("of:N*T*Cwuxi-icore,aip31068");
MODULE_ALIAS("of:N*T*Cwuxi-icore,aip31068C*");
MODULE_ALIAS("of:N*T*Csitronix,st7032");
MODULE_ALIAS("of:N*T*Csitronix,st7032C*");

static int lcdterm_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	const struct i2c_device_id *id;

	id = device_get_match_data(dev) ?: i2c_match_id(lcdterm_i2c_ids, client);
	if (!id)
		return -ENODEV;

	return lcdterm_probe(dev, lcdterm_i2c_kinds[id->driver_data].describe(dev),
			     lcdterm_i2c_kinds[id->driver_data].model);
}

static void lcdterm_i2c_shutdown(struct i2c_client *client)
{
	lcdterm_power_shutdown(i2c_get_clientdata(client));
}

static struct i2c_driver lcdterm_i2c_driver = {
	.LCDTERM_I2C_PROBE = lcdterm_i2c_probe,
	.shutdown = lcdterm_i2c_shutdown,
	.id_table = lcdterm_i2c_ids,
	.driver = {
		.name = "lcdterm",
		.of_match_table = lcdterm_i2c_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
		/* LCDTERM_ATTACH returns the result of the probe. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
};

int lcdterm_i2c_register(void)
{
	return i2c_add_driver(&lcdterm_i2c_driver);
}

void lcdterm_i2c_unregister(void)
{
	i2c_del_driver(&lcdterm_i2c_driver);
}
