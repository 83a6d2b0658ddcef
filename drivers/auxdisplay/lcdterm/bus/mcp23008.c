// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 backpack. A pin that has no signal stays an input. */

#include <linux/i2c.h>

#include "../compat.h"
#include "mcp.h"

/**
 * struct lcdterm_mcp23008 - such a backpack
 * @mcp: the chip
 * @settings: its IOCON and IODIR
 */
struct lcdterm_mcp23008 {
	struct lcdterm_mcp mcp;
	struct lcdterm_mcp_setting settings[2];
};

static void lcdterm_mcp23008_recover(struct lcdterm_bus *bus)
{
	struct lcdterm_mcp *mcp = to_lcdterm_mcp(bus);

	guard(mutex)(&mcp->lock);

	/* An MCP23017 would take the settings too, but unlike this chip it keeps that bit. */
	lcdterm_mcp_write(mcp, MCP_IOCON, MCP_IOCON_BANK | MCP_IOCON_SEQOP);
	if (!bus->error)
		lcdterm_bus_check(bus, lcdterm_mcp_expect(mcp, mcp->settings[0]));

	lcdterm_mcp_set_up(mcp);
}

static void lcdterm_mcp23008_leave(struct lcdterm_bus *bus)
{
	i2c_smbus_write_byte_data(to_lcdterm_stream(bus)->client, MCP_IOCON, 0);
}

static struct lcdterm_bus *lcdterm_mcp23008_describe(struct device *dev)
{
	struct lcdterm_mcp23008 *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	unsigned int pin;
	u8 inputs = 0xff;
	int ret;

	if (!chip)
		return ERR_PTR(-ENOMEM);

	ret = lcdterm_mcp_init(&chip->mcp, dev, &lcdterm_bus_mcp23008, MCP_OLAT) ?:
	      lcdterm_expander_describe(&chip->mcp.expander);
	if (ret)
		return ERR_PTR(ret);

	for (pin = 0; pin < LCDTERM_NUM_PINS; pin++)
		inputs &= ~chip->mcp.expander.masks[pin];

	chip->settings[0] = (struct lcdterm_mcp_setting){ MCP_IOCON, MCP_IOCON_SEQOP };
	chip->settings[1] = (struct lcdterm_mcp_setting){ MCP_IODIR, inputs };
	chip->mcp.settings = chip->settings;
	chip->mcp.num_settings = ARRAY_SIZE(chip->settings);
	return &chip->mcp.expander.stream.bus;
}

const struct lcdterm_bus_ops lcdterm_bus_mcp23008 = {
	.name = "mcp23008",
	.signals = LCDTERM_EXPANDER_SIGNALS,
	.describe = lcdterm_mcp23008_describe,
	.acquire = lcdterm_expander_acquire,
	.write = lcdterm_expander_write,
	.flush = lcdterm_expander_flush,
	.recover = lcdterm_mcp23008_recover,
	.ground = lcdterm_expander_ground,
	.verify = lcdterm_mcp_verify,
	.leave = lcdterm_mcp23008_leave,
	.set_backlight = lcdterm_expander_set_backlight,
};
