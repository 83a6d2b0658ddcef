// SPDX-License-Identifier: GPL-2.0
/*
 * The port as an I2C bus with a PCF8574 backpack on it: RS on P0, RW on P1,
 * E on P2, the backlight on P3 and DB4-DB7 on P4-P7.
 */

#include <linux/i2c.h>
#include <linux/module.h>

#include "sim.h"

#define BACKPACK_ADDRESS	0x27
#define BACKPACK_CONTROL	(SIM_RS | SIM_RW | SIM_E(0) | SIM_BACKLIGHT)
#define BACKPACK_LINES		(BACKPACK_CONTROL | SIM_DB_HIGH)

static const u16 sim_backpack_wiring[] = {
	SIM_RS, SIM_RW, SIM_E(0), SIM_BACKLIGHT, BIT(4), BIT(5), BIT(6), BIT(7),
};

/* A high pin is only pulled up, so the panel may drive it. */
static struct sim_outputs sim_backpack_outputs(u8 byte)
{
	struct sim_outputs outputs = { };
	unsigned int pin;

	for (pin = 0; pin < ARRAY_SIZE(sim_backpack_wiring); pin++)
		if (byte & BIT(pin))
			outputs.levels |= sim_backpack_wiring[pin];
	outputs.driven = BACKPACK_CONTROL | (SIM_DB_HIGH & ~outputs.levels);

	return outputs;
}

static int sim_backpack_write(struct sim_panel *panel, u8 byte)
{
	struct sim_outputs outputs = sim_backpack_outputs(byte);

	return sim_port_write(panel, BACKPACK_LINES, outputs.levels, outputs.driven);
}

static int sim_backpack_read(struct sim_panel *panel, u8 *byte)
{
	int levels = sim_port_read(panel, BACKPACK_LINES);
	unsigned int pin;

	if (levels < 0)
		return levels;

	*byte = 0;
	for (pin = 0; pin < ARRAY_SIZE(sim_backpack_wiring); pin++)
		if (levels & sim_backpack_wiring[pin])
			*byte |= BIT(pin);

	return 0;
}

/* Every failure looks to the master like an address that nobody acknowledges. */
static int sim_backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);
	struct i2c_msg *msg;
	u8 *byte;

	for (msg = msgs; msg < msgs + count; msg++) {
		if (msg->addr != BACKPACK_ADDRESS)
			return -ENXIO;

		for (byte = msg->buf; byte < msg->buf + msg->len; byte++)
			if (msg->flags & I2C_M_RD ? sim_backpack_read(panel, byte) :
						    sim_backpack_write(panel, *byte))
				return -ENXIO;
	}

	return count;
}

static u32 sim_backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm sim_backpack_algorithm = {
	.master_xfer = sim_backpack_transfer,
	.functionality = sim_backpack_functionality,
};

int sim_backpack_add(struct device *dev, struct sim_panel *panel)
{
	struct i2c_adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	panel->port.sleeps = true;
	panel->port.pulls_up = true;
	panel->port.on_panel = true;
	panel->port.at_reset = sim_backpack_outputs(0xff);
	sim_port_power_up(panel);

	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_backpack_algorithm;
	adapter->dev.parent = dev;
	adapter->dev.of_node = dev->of_node;
	i2c_set_adapdata(adapter, panel);

	return devm_i2c_add_adapter(dev, adapter);
}
