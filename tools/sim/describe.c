// SPDX-License-Identifier: GPL-2.0
/*
 * How a panel is built, from the properties of its node. Those of the panel:
 *
 * rows, columns	the size; above 20x4 there are two controllers
 * controller		hd44780 (the default), ws0010, aip31068 or st7032
 * oscillator-hz	by default the model's, see models.c
 * jitter-clocks	instructions end early by up to so many clocks
 * third-row-offset	as the driver's internal-buffer-width
 * contiguous-row, font-5x11, character-rom
 *			as the driver's
 * supply-mv		what an ST7032 runs on (3300)
 * glyph-slots		how its glass is strapped: 8, 6 or 0
 * eight-wires, low-data-grounded
 *			DB0 to DB3 are wired or grounded, instead of open
 * rw-wired		RW is not grounded
 * settle-ns		how long a line takes to reach its level; a shorter pulse is lost
 * switched-power	the supply follows the power line
 * always-lit, three-lights, lit-when-low
 *			the backlight has no line, three lines, or active-low ones
 * #pwm-cells		the node is also a PWM output
 * power-chip		the node is also a regulator and a backlight device
 * report-at-shutdown	the glass is logged at shutdown and in a panic
 *
 * Of the GPIO chip, whose lines are numbered in lines.h:
 *
 * call-ns, calls-sleep	what a call costs, and whether it sleeps
 * line-by-line		lines change one by one, as on a Raspberry Pi
 * posted-writes	writes wait, at most until a read, and arrive in a burst, as on a Pi 5
 * output-only		the pins cannot be read
 * driverless-parent	its parent device has no driver
 *
 * Of the I2C bus, which an AiP31068 or ST7032 always has:
 *
 * wiring		there is a backpack, by a name that backpack.c knows
 * i2c-backpack		the same as the wiring "usual"
 * i2c-address		another address
 * backpack-lines	the line on each pin, or 16 for none
 * rw-grounded		the backpack grounds RW
 * light-fet		its light's pin tells nothing when it is read
 * light, light-address	a light's chip, named as for the driver
 * bystander		the address of a device that must not be written to
 * clock-frequency	the bit rate (100000)
 * bus-hz		the true rate, if the driver is not to know it
 * smbus-only		the adapter knows only SMBus; with smbus-blocks, block writes too
 * max-write-length	it refuses longer messages
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "sim.h"

#define FOUR_ROW_COLUMNS	20	/* the most that one controller holds */
#define GLYPH_CODES		16	/* 8 to 15 repeat 0 to 7 */
#define POSTED_SPACING_NS	200
#define POSTED_HOLD_NS		10000

/* The property, or @value if the node lacks it. */
u32 sim_property(struct device *dev, const char *name, u32 value)
{
	device_property_read_u32(dev, name, &value);

	return value;
}

static int sim_describe_glass(struct device *dev, struct sim_glass *glass)
{
	const char *model = "hd44780";

	device_property_read_string(dev, "controller", &model);
	glass->model = sim_model_find(model);
	if (!glass->model)
		return dev_err_probe(dev, -EINVAL, "there is no controller \"%s\"\n", model);

	glass->rows = sim_property(dev, "rows", 0);
	glass->columns = sim_property(dev, "columns", 0);
	if (!glass->rows || glass->rows > SIM_MAX_ROWS || !glass->columns ||
	    glass->columns > SIM_MAX_COLUMNS / min(glass->rows, 2U))
		return dev_err_probe(dev, -EINVAL, "rows and columns must fit 80x1 or 40x4\n");

	glass->controllers = glass->rows > 2 && glass->columns > FOUR_ROW_COLUMNS ? 2 : 1;
	glass->label = dev_name(dev);
	device_property_read_string(dev, "label", &glass->label);
	glass->rom = glass->model->usual_rom ?: "a00";
	device_property_read_string(dev, "character-rom", &glass->rom);
	glass->third_row = sim_property(dev, "third-row-offset", glass->columns);
	glass->split = glass->rows == 1 && !device_property_read_bool(dev, "contiguous-row");
	glass->tall = device_property_read_bool(dev, "font-5x11");
	glass->has_pmic = device_property_read_bool(dev, "power-chip");
	glass->switched = glass->has_pmic || device_property_read_bool(dev, "switched-power");
	glass->lights = SIM_BACKLIGHT;
	if (device_property_read_bool(dev, "three-lights"))
		glass->lights |= SIM_GREEN_AND_BLUE;
	glass->always_lit = glass->model->speaks_i2c ||
			    device_property_read_bool(dev, "always-lit");
	glass->lit_when_low = device_property_read_bool(dev, "lit-when-low");
	glass->dimmed = glass->has_pmic || device_property_present(dev, "#pwm-cells");
	glass->glyph_codes = GLYPH_CODES;

	return glass->model->describe ? glass->model->describe(dev, glass) : 0;
}

static void sim_describe_wiring(struct device *dev, struct sim_panel *panel)
{
	struct sim_bus *bus = &panel->bus;

	if (!device_property_read_bool(dev, "eight-wires"))
		bus->unwired |= SIM_DB_LOW;
	if (device_property_read_bool(dev, "low-data-grounded"))
		bus->grounded |= SIM_DB_LOW;
	if (!device_property_read_bool(dev, "rw-wired"))
		bus->grounded |= SIM_RW;
	if (panel->glass.controllers == 1)
		bus->unwired |= SIM_E(1);
	bus->unwired |= bus->grounded;
}

static int sim_describe_clock(struct device *dev, struct sim_panel *panel)
{
	u32 oscillator_hz = sim_property(dev, "oscillator-hz", panel->glass.model->oscillator_hz);

	if (oscillator_hz < SIM_MIN_OSCILLATOR_HZ || oscillator_hz > SIM_MAX_OSCILLATOR_HZ)
		return dev_err_probe(dev, -EINVAL, "oscillator-hz must be %u to %u\n",
				     SIM_MIN_OSCILLATOR_HZ, SIM_MAX_OSCILLATOR_HZ);
	sim_timing_set(panel, oscillator_hz);

	panel->timing.jitter_clocks = sim_property(dev, "jitter-clocks", 0);
	if (panel->timing.jitter_clocks > SIM_MAX_JITTER_CLOCKS)
		return dev_err_probe(dev, -EINVAL, "jitter-clocks must be at most %u\n",
				     SIM_MAX_JITTER_CLOCKS);

	return 0;
}

static int sim_describe_speed(struct device *dev, struct sim_panel *panel)
{
	struct sim_port *port = &panel->port;

	panel->bus.settle_ns = sim_property(dev, "settle-ns", 0);
	if (panel->bus.settle_ns > SIM_MAX_SETTLE_NS)
		return dev_err_probe(dev, -EINVAL, "settle-ns must be at most %u\n",
				     SIM_MAX_SETTLE_NS);

	port->call_ns = sim_property(dev, "call-ns", 0);
	if (port->call_ns > SIM_MAX_CALL_NS)
		return dev_err_probe(dev, -EINVAL, "call-ns must be at most %u\n", SIM_MAX_CALL_NS);

	port->sleeps = device_property_read_bool(dev, "calls-sleep");
	if (device_property_read_bool(dev, "posted-writes")) {
		port->spacing_ns = POSTED_SPACING_NS;
		port->hold_ns = POSTED_HOLD_NS;
	}

	return 0;
}

int sim_describe(struct device *dev, struct sim_panel *panel)
{
	unsigned int i;
	int err;

	spin_lock_init(&panel->lock);
	for (i = 0; i < SIM_MAX_CONTROLLERS; i++)
		panel->controller[i].panel = panel;

	err = sim_describe_glass(dev, &panel->glass) ?: sim_describe_clock(dev, panel) ?:
	      sim_describe_speed(dev, panel);
	if (!err)
		sim_describe_wiring(dev, panel);

	return err;
}
