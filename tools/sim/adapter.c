// SPDX-License-Identifier: GPL-2.0
/* The port as an I2C adapter, or as one that knows only SMBus. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c.h"

#define SMBUS_WITHOUT_BLOCKS	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | \
				 I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_WRITE_WORD_DATA)

/**
 * struct sim_adapter - the host's I2C controller
 * @i2c: as the I2C core knows it
 * @quirks: its limit on a message's length
 * @functionality: what it can do, as I2C_FUNC_*
 */
struct sim_adapter {
	struct i2c_adapter i2c;
	struct i2c_adapter_quirks quirks;
	u32 functionality;
};

static u32 sim_adapter_functionality(struct i2c_adapter *i2c)
{
	return container_of(i2c, struct sim_adapter, i2c)->functionality;
}

static int sim_adapter_transfer(struct i2c_adapter *i2c, struct i2c_msg *msgs, int count)
{
	return sim_i2c_transfer(i2c_get_adapdata(i2c), msgs, count) ?: count;
}

/* Put what follows the command of an SMBus write into @bytes. Returns how many, or an error. */
static int sim_smbus_payload(struct i2c_adapter *i2c, int size, const union i2c_smbus_data *data,
			     u8 *bytes)
{
	switch (size) {
	case I2C_SMBUS_BYTE:
		return 0;
	case I2C_SMBUS_BYTE_DATA:
		bytes[0] = data->byte;
		return 1;
	case I2C_SMBUS_WORD_DATA:
		bytes[0] = data->word & 0xff;
		bytes[1] = data->word >> 8;
		return 2;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (!i2c_check_functionality(i2c, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
			return -EOPNOTSUPP;
		if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
			return -EINVAL;
		memcpy(bytes, &data->block[1], data->block[0]);
		return data->block[0];
	default:
		return -EOPNOTSUPP;
	}
}

static int sim_smbus_read_register(struct i2c_adapter *i2c, u16 address, u8 command, u8 *byte)
{
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = 1, .buf = &command },
		{ .addr = address, .flags = I2C_M_RD, .len = 1, .buf = byte },
	};

	return sim_i2c_transfer(i2c_get_adapdata(i2c), msgs, ARRAY_SIZE(msgs));
}

static int sim_smbus_transfer(struct i2c_adapter *i2c, u16 address, unsigned short flags,
			      char direction, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = {
		.addr = address,
		.flags = direction == I2C_SMBUS_READ ? I2C_M_RD : 0,
		.buf = bytes,
	};
	int payload;

	if (size == I2C_SMBUS_QUICK) {
		msg.len = 0;
	} else if (direction == I2C_SMBUS_WRITE) {
		payload = sim_smbus_payload(i2c, size, data, &bytes[1]);
		if (payload < 0)
			return payload;
		msg.len = 1 + payload;
	} else if (size == I2C_SMBUS_BYTE) {
		msg.buf = &data->byte;
		msg.len = 1;
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		return sim_smbus_read_register(i2c, address, command, &data->byte);
	} else {
		return -EOPNOTSUPP;
	}

	return sim_i2c_transfer(i2c_get_adapdata(i2c), &msg, 1);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_adapter_transfer,
	.functionality = sim_adapter_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_adapter_functionality,
};

static void sim_adapter_describe(struct device *dev, struct sim_adapter *adapter)
{
	if (device_property_read_bool(dev, "smbus-only")) {
		adapter->i2c.algo = &sim_smbus_algorithm;
		adapter->functionality = SMBUS_WITHOUT_BLOCKS;
		if (device_property_read_bool(dev, "smbus-blocks"))
			adapter->functionality |= I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	} else {
		adapter->i2c.algo = &sim_i2c_algorithm;
		adapter->functionality = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}

	adapter->quirks.max_write_len = sim_property(dev, "max-write-length", 0);
	if (adapter->quirks.max_write_len)
		adapter->i2c.quirks = &adapter->quirks;
}

static int sim_adapter_describe_bus(struct device *dev, struct sim_panel *panel)
{
	struct sim_i2c *i2c = &panel->i2c;

	i2c->hz = sim_property(dev, "bus-hz", sim_property(dev, "clock-frequency", 100000));
	if (i2c->hz < SIM_MIN_BUS_HZ || i2c->hz > SIM_MAX_BUS_HZ)
		return dev_err_probe(dev, -EINVAL, "the bus must run at %u to %u Hz\n",
				     SIM_MIN_BUS_HZ, SIM_MAX_BUS_HZ);

	return sim_chips_describe(dev, panel);
}

int sim_adapter_add(struct device *dev, struct sim_panel *panel)
{
	struct sim_adapter *adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	int err;

	if (!adapter)
		return -ENOMEM;

	err = sim_adapter_describe_bus(dev, panel);
	if (err)
		return err;

	sim_adapter_describe(dev, adapter);
	sim_port_power_up(panel);

	snprintf(adapter->i2c.name, sizeof(adapter->i2c.name), "sim-%s", panel->glass.label);
	adapter->i2c.owner = THIS_MODULE;
	adapter->i2c.dev.parent = dev;
	if (dev->of_node)
		device_set_node(&adapter->i2c.dev, dev_fwnode(dev));
	i2c_set_adapdata(&adapter->i2c, panel);

	return devm_i2c_add_adapter(dev, &adapter->i2c);
}
