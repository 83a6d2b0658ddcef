// SPDX-License-Identifier: GPL-2.0
/*
 * An MCP takes a stream only while its pointer is told to stay on one register. One that
 * has lost power still acknowledges, and the stream then runs over all its registers.
 */

#include <linux/i2c.h>

#include "../properties.h"
#include "mcp.h"

/* The register's address, and one change of the pins. */
#define LCDTERM_MCP_LEAST	2

int lcdterm_mcp_init(struct lcdterm_mcp *mcp, struct device *dev,
		     const struct lcdterm_bus_ops *ops, u8 latch)
{
	struct i2c_adapter *adapter = to_i2c_client(dev)->adapter;

	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_BYTE_DATA))
		return lcdterm_refuse(dev, -EOPNOTSUPP, "i2c-%d cannot read and write registers",
				      adapter->nr);

	mutex_init(&mcp->lock);
	mcp->expander.stream.address = latch;
	return lcdterm_stream_init(&mcp->expander.stream, dev, ops, LCDTERM_MCP_LEAST);
}

void lcdterm_mcp_write(struct lcdterm_mcp *mcp, u8 address, u8 value)
{
	struct lcdterm_stream *stream = &mcp->expander.stream;

	if (!stream->bus.error)
		lcdterm_bus_check(&stream->bus,
				  i2c_smbus_write_byte_data(stream->client, address, value));
}

int lcdterm_mcp_expect(struct lcdterm_mcp *mcp, struct lcdterm_mcp_setting setting)
{
	int value = i2c_smbus_read_byte_data(mcp->expander.stream.client, setting.address);

	if (value < 0)
		return value;

	return value == setting.value ? 0 : -ECONNRESET;
}

/* IOCON alone would not do: a stream may have left anything there, the right value too. */
int lcdterm_mcp_compare(struct lcdterm_mcp *mcp)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < mcp->num_settings && !ret; i++)
		ret = lcdterm_mcp_expect(mcp, mcp->settings[i]);

	return ret;
}

void lcdterm_mcp_verify(struct lcdterm_bus *bus)
{
	lcdterm_bus_check(bus, lcdterm_mcp_compare(to_lcdterm_mcp(bus)));
}

/* The levels come first, since the settings make the pins outputs. */
void lcdterm_mcp_set_up(struct lcdterm_mcp *mcp)
{
	struct lcdterm_expander *chip = &mcp->expander;
	unsigned int i;

	lockdep_assert_held(&mcp->lock);

	lcdterm_stream_restart(&chip->stream);
	chip->levels &= chip->masks[LCDTERM_PIN_BACKLIGHT];
	lcdterm_mcp_write(mcp, chip->stream.address, chip->levels);
	for (i = 0; i < mcp->num_settings; i++)
		lcdterm_mcp_write(mcp, mcp->settings[i].address, mcp->settings[i].value);

	/* Another kind of chip must not be sent a stream. */
	lcdterm_bus_verify(&chip->stream.bus);
	lcdterm_expander_measure(chip);
}
