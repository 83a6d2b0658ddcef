// SPDX-License-Identifier: GPL-2.0
/* The boards that put an expander on a panel: which pin leads where, and what else is on it. */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"

#define RS	SIM_LINE_RS
#define RW	SIM_LINE_RW
#define EN	SIM_LINE_E
#define BL	SIM_LINE_BACKLIGHT
#define NC	SIM_LINES

#define PCF8574_ADDRESS		0x27
#define MCP_ADDRESS		0x20

/* A contact that bounces changes about this often: 2^18 ns. */
#define CHATTER_SHIFT		18
#define CHATTER			0x9b4d2ca6U

enum sim_expander { PCF8574, MCP23008, MCP23017 };

/* The lines are in the order of the pins. */
static const struct sim_wiring {
	const char *name;
	enum sim_expander expander;
	bool lit_when_low;
	u32 lines[SIM_MAX_PINS];
} sim_wirings[] = {
	{ "usual",	PCF8574,	false,	{ RS, RW, EN, BL, 4, 5, 6, 7 } },
	{ "robot",	PCF8574,	true,	{ RS, RW, EN, BL, 4, 5, 6, 7 } },
	{ "mjkdz",	PCF8574,	true,	{ 4, 5, 6, 7, EN, RW, RS, BL } },
	{ "lcdxio",	PCF8574,	true,	{ 4, 5, 6, 7, RS, RW, EN, BL } },
	{ "adafruit",	MCP23008,	false,	{ NC, RS, EN, 4, 5, 6, 7, BL } },
	{ "widehk",	MCP23008,	false,	{ 4, 5, 6, 7, RS, RW, BL, EN } },
	{ "jeelabs",	MCP23008,	false,	{ 4, 5, 6, 7, RS, NC, EN, BL } },
	{ "elecfreaks",	MCP23008,	false,	{ NC, BL, 7, 6, 5, 4, EN, RS } },
	{ "mlt",	MCP23008,	false,	{ BL, RS, NC, EN, 4, 5, 6, 7 } },
	{ "plate",	MCP23017,	true,	{ NC, NC, NC, NC, NC, NC, BL, SIM_LINE_GREEN,
						  SIM_LINE_BLUE, 7, 6, 5, 4, EN, RW, RS } },
	/* Its pins 6 to 8 have an LED of their own, beside the glass. */
	{ "plate-clone", MCP23017,	true,	{ NC, NC, NC, NC, NC, BL, NC, NC,
						  NC, 7, 6, 5, 4, EN, RW, RS } },
};

u16 sim_backpack_lines(const struct sim_panel *panel, u16 pins)
{
	unsigned int pin;
	u16 lines = 0;

	for (pin = 0; pin < panel->backpack.pins; pin++)
		if (pins & BIT(pin) && panel->backpack.lines[pin] != NC)
			lines |= BIT(panel->backpack.lines[pin]);

	return lines;
}

u16 sim_backpack_pins(const struct sim_panel *panel, u16 lines)
{
	unsigned int pin;
	u16 pins = 0;

	for (pin = 0; pin < panel->backpack.pins; pin++)
		if (lines & sim_backpack_lines(panel, BIT(pin)))
			pins |= BIT(pin);

	return pins;
}

static u16 sim_closed_keys(const struct sim_press *press, u64 now)
{
	u64 edge = now < press->until ? press->from : press->until;
	bool closed = now < press->until;

	if (now < press->from)
		return 0;
	if (now < edge + press->bounce_ns)
		closed = CHATTER >> ((u32)(now >> CHATTER_SHIFT) % 32) & 1;

	return closed ? press->keys : 0;
}

u16 sim_backpack_sample(struct sim_panel *panel, u16 levels, u16 weak, u64 now)
{
	u16 lines = sim_backpack_lines(panel, weak) & (SIM_DB | SIM_RS | SIM_RW);
	u16 light = sim_backpack_pins(panel, panel->glass.lights) & weak;

	levels &= ~sim_backpack_pins(panel, lines);
	levels |= sim_backpack_pins(panel, sim_bus_sample(panel, lines, now));

	/* A bipolar transistor holds its base near its emitter. */
	if (!panel->backpack.has_fet)
		levels = panel->glass.lit_when_low ? levels | light : levels & ~light;

	return levels & ~(sim_closed_keys(&panel->press, now) & panel->backpack.keys & weak);
}

static const struct sim_wiring *sim_wiring_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_wirings); i++)
		if (!strcmp(name, sim_wirings[i].name))
			return &sim_wirings[i];

	return NULL;
}

static int sim_backpack_wire(struct device *dev, struct sim_panel *panel,
			     const struct sim_wiring *wiring)
{
	struct sim_backpack *backpack = &panel->backpack;
	unsigned int pin;

	backpack->pins = wiring->expander == MCP23017 ? SIM_MAX_PINS : SIM_BACKPACK_PINS;
	backpack->keys = wiring->expander == MCP23017 ? SIM_PLATE_KEYS : 0;
	backpack->has_fet = device_property_read_bool(dev, "light-fet");
	memcpy(backpack->lines, wiring->lines, sizeof(backpack->lines));
	device_property_read_u32_array(dev, "backpack-lines", backpack->lines, backpack->pins);

	for (pin = 0; pin < backpack->pins; pin++) {
		if (backpack->lines[pin] > NC)
			return dev_err_probe(dev, -EINVAL, "backpack-lines must be at most %u\n",
					     NC);
		if (backpack->lines[pin] == RW && device_property_read_bool(dev, "rw-grounded"))
			backpack->lines[pin] = NC;
	}

	return 0;
}

int sim_backpack_describe(struct device *dev, struct sim_panel *panel, struct sim_i2c_device *chip)
{
	const char *name = sim_wirings[0].name;
	const struct sim_wiring *wiring;
	u16 wired;
	int err;

	device_property_read_string(dev, "wiring", &name);
	wiring = sim_wiring_find(name);
	if (!wiring)
		return dev_err_probe(dev, -EINVAL, "there is no wiring \"%s\"\n", name);

	err = sim_backpack_wire(dev, panel, wiring);
	if (err)
		return err;

	wired = sim_backpack_lines(panel, 0xffff);
	panel->bus.grounded &= ~(wired & SIM_RW);
	panel->bus.unwired &= ~(wired & SIM_RW);
	panel->glass.lights |= wired & SIM_GREEN_AND_BLUE;
	panel->glass.lit_when_low |= wiring->lit_when_low;

	chip->chip = wiring->expander == PCF8574 ? &sim_pcf8574_chip : &sim_mcp_chip;
	chip->address = wiring->expander == PCF8574 ? PCF8574_ADDRESS : MCP_ADDRESS;
	return 0;
}
