// SPDX-License-Identifier: GPL-2.0
/* Panels on an I2C bus: behind an expander, or with a controller that speaks it. */

#include <linux/i2c.h>
#include <linux/module.h>

#include "lcdterm.h"

static int lcdterm_i2c_probe(struct i2c_client *client)
{
	const char *name = device_get_match_data(&client->dev) ?: client->name;
	const struct lcdterm_kind *kind = lcdterm_kind_named(name);

	return kind && lcdterm_kind_is_on_i2c(kind) ? lcdterm_probe(&client->dev, kind) : -ENODEV;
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
