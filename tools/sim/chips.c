// SPDX-License-Identifier: GPL-2.0
/* What is on a panel's I2C bus: its own chip, perhaps its light's, and perhaps a stranger. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "i2c.h"

#define SERIAL_ADDRESS	0x3e

/* Even a write without a byte can set a chip off. */
static void sim_bystander_start(struct sim_panel *panel)
{
	if (!(panel->i2c.msg->flags & I2C_M_RD))
		panel->count[SIM_BYSTANDER_WRITES]++;
}

static u8 sim_bystander_read(struct sim_panel *panel, u64 now)
{
	return 0xff;
}

/* A relay board, which cannot be told from a backpack without switching it. */
static const struct sim_i2c_chip sim_bystander_chip = {
	.own_supply = true,
	.start = sim_bystander_start,
	.read = sim_bystander_read,
};

int sim_chips_describe(struct device *dev, struct sim_panel *panel)
{
	struct sim_i2c_device *own = &panel->i2c.devices[0];
	struct sim_i2c_device *light = &panel->i2c.devices[1];
	struct sim_i2c_device *bystander = &panel->i2c.devices[2];
	int err = 0;

	panel->port.on_panel = true;
	if (panel->glass.model->speaks_i2c)
		*own = (struct sim_i2c_device) { &sim_serial_chip, SERIAL_ADDRESS };
	else
		err = sim_backpack_describe(dev, panel, own);
	own->address = sim_property(dev, "i2c-address", own->address);

	if (!device_property_read_u32(dev, "bystander", &bystander->address))
		bystander->chip = &sim_bystander_chip;

	return err ?: sim_light_describe(dev, panel, light);
}
