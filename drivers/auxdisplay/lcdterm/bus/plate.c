// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's plate and its clones. Port B of their MCP23017 has the panel and the blue
 * light. Port A has five buttons to ground, and the other lights, which are lit when low.
 */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "../compat.h"
#include "mcp.h"
#include "pins.h"

#define MCP_PORT_B		0x10
/* Where two of the registers are without IOCON.BANK. */
#define MCP_PAIRED_IPOLA	0x02
#define MCP_PAIRED_IOCON	0x0a

#define PLATE_IOCON		(MCP_IOCON_BANK | MCP_IOCON_SEQOP)
#define PLATE_BUTTONS		(BIT(LCDTERM_NUM_BUTTONS) - 1)
/* A clone's backlight, whose colours are an LED beside the glass. Adafruit leaves it unused. */
#define PLATE_PIN_CLONE_LIGHT	5
#define PLATE_PIN_RED		6
#define PLATE_PIN_GREEN		7
#define PLATE_FIRST_PIN_OF_B	8

/* Longer than a spike, and short enough to leave most of a brief press for the polling. */
#define LCDTERM_DEBOUNCE_US	2000

/* The buttons are inverted, so that a chip that was reset reads as none. */
static const struct lcdterm_mcp_setting lcdterm_plate_settings[] = {
	{ MCP_IOCON, PLATE_IOCON },
	{ MCP_GPPU, PLATE_BUTTONS },
	{ MCP_IPOL, PLATE_BUTTONS },
	{ MCP_IODIR, PLATE_BUTTONS },
	{ MCP_PORT_B + MCP_IODIR, 0 },
};

/**
 * struct lcdterm_plate - a plate
 * @mcp: the chip
 * @lights: the levels on port A
 */
struct lcdterm_plate {
	struct lcdterm_mcp mcp;
	u8 lights;
};

static struct lcdterm_plate *to_lcdterm_plate(struct lcdterm_bus *bus)
{
	return container_of(to_lcdterm_mcp(bus), struct lcdterm_plate, mcp);
}

/* Whichever map is in force, the first write leads to the paired one, or does no harm in it. */
static void lcdterm_plate_recover(struct lcdterm_bus *bus)
{
	struct lcdterm_plate *plate = to_lcdterm_plate(bus);

	guard(mutex)(&plate->mcp.lock);
	lcdterm_mcp_write(&plate->mcp, MCP_IOCON, 0);
	lcdterm_mcp_write(&plate->mcp, MCP_PAIRED_IOCON, PLATE_IOCON);

	/* An MCP23008 at this address must not have its pins made outputs. */
	if (!bus->error)
		lcdterm_bus_check(bus, lcdterm_mcp_expect(&plate->mcp, lcdterm_plate_settings[0]));

	lcdterm_mcp_write(&plate->mcp, MCP_OLAT, plate->lights);
	lcdterm_mcp_set_up(&plate->mcp);
}

/* The chip keeps its power through a reboot, and other drivers know only the paired map. */
static void lcdterm_plate_leave(struct lcdterm_bus *bus)
{
	struct i2c_client *client = to_lcdterm_stream(bus)->client;

	guard(mutex)(&to_lcdterm_mcp(bus)->lock);
	if (!i2c_smbus_write_byte_data(client, MCP_IOCON, 0))
		i2c_smbus_write_byte_data(client, MCP_PAIRED_IPOLA, 0);
}

static void lcdterm_plate_set_backlight(struct lcdterm_bus *bus, unsigned int parts)
{
	struct lcdterm_plate *plate = to_lcdterm_plate(bus);

	plate->lights = (parts ? 0 : BIT(PLATE_PIN_CLONE_LIGHT)) |
			(parts & BIT(LCDTERM_PART_RED) ? 0 : BIT(PLATE_PIN_RED)) |
			(parts & BIT(LCDTERM_PART_GREEN) ? 0 : BIT(PLATE_PIN_GREEN));
	lcdterm_mcp_write(&plate->mcp, MCP_OLAT, plate->lights);
	lcdterm_expander_set_backlight(bus, parts & BIT(LCDTERM_PART_BLUE));
}

static int lcdterm_plate_sample(struct lcdterm_bus *bus)
{
	int port = i2c_smbus_read_byte_data(to_lcdterm_stream(bus)->client, MCP_GPIO);

	return port < 0 ? port : port & PLATE_BUTTONS;
}

/* A change counts if it lasts, and if the chip turns out to have been set up as it was read. */
static int lcdterm_plate_read_buttons(struct lcdterm_bus *bus, unsigned int before)
{
	struct lcdterm_mcp *mcp = to_lcdterm_mcp(bus);
	int first = lcdterm_plate_sample(bus), second;
	unsigned int changed;

	if (first < 0 || first == before)
		return first;

	usleep_range(LCDTERM_DEBOUNCE_US, LCDTERM_DEBOUNCE_US + LCDTERM_DEBOUNCE_US / 4);

	guard(mutex)(&mcp->lock);
	second = lcdterm_plate_sample(bus);
	if (second < 0)
		return second;

	changed = (before ^ first) & (before ^ second);
	return (changed ? lcdterm_mcp_compare(mcp) : 0) ?: before ^ changed;
}

static int lcdterm_plate_acquire(struct lcdterm_bus *bus)
{
	return lcdterm_pins_note(bus, LCDTERM_PIN_BACKLIGHT, dev_name(bus->dev), PLATE_PIN_RED) ?:
	       lcdterm_pins_note(bus, LCDTERM_PIN_BACKLIGHT, dev_name(bus->dev), PLATE_PIN_GREEN) ?:
	       lcdterm_expander_acquire(bus);
}

static const struct lcdterm_expander lcdterm_plate_port_b = {
	.stream.bus = {
		.width = LCDTERM_EXPANDER_WIDTH,
		.controllers = 1,
		.has_backlight = true,
		.has_colors = true,
	},
	.masks = {
		[LCDTERM_PIN_RS] = BIT(7),
		[LCDTERM_PIN_RW] = BIT(6),
		[LCDTERM_PIN_E] = BIT(5),
		[LCDTERM_PIN_DB(4)] = BIT(4),
		[LCDTERM_PIN_DB(5)] = BIT(3),
		[LCDTERM_PIN_DB(6)] = BIT(2),
		[LCDTERM_PIN_DB(7)] = BIT(1),
		[LCDTERM_PIN_BACKLIGHT] = BIT(0),
	},
	.first_pin = PLATE_FIRST_PIN_OF_B,
	.active_low = BIT(0),
};

static struct lcdterm_bus *lcdterm_plate_describe(struct device *dev)
{
	struct lcdterm_plate *plate = devm_kzalloc(dev, sizeof(*plate), GFP_KERNEL);
	int ret;

	if (!plate)
		return ERR_PTR(-ENOMEM);

	plate->mcp.expander = lcdterm_plate_port_b;
	plate->mcp.settings = lcdterm_plate_settings;
	plate->mcp.num_settings = ARRAY_SIZE(lcdterm_plate_settings);
	ret = lcdterm_mcp_init(&plate->mcp, dev, &lcdterm_bus_plate, MCP_PORT_B + MCP_OLAT);

	return ret ? ERR_PTR(ret) : &plate->mcp.expander.stream.bus;
}

const struct lcdterm_bus_ops lcdterm_bus_plate = {
	.name = "plate",
	.signals = LCDTERM_EXPANDER_SIGNALS,
	.prewired = true,
	.describe = lcdterm_plate_describe,
	.acquire = lcdterm_plate_acquire,
	.write = lcdterm_expander_write,
	.flush = lcdterm_expander_flush,
	.recover = lcdterm_plate_recover,
	.ground = lcdterm_expander_ground,
	.verify = lcdterm_mcp_verify,
	.leave = lcdterm_plate_leave,
	.set_backlight = lcdterm_plate_set_backlight,
	.read_buttons = lcdterm_plate_read_buttons,
};
