// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 on the panel's supply. A byte sets its eight pins, and a high one is only pulled up. */

#include "i2c.h"

/* Of the lines, the panel can move only the data. */
static struct sim_outputs sim_pcf8574_outputs(const struct sim_panel *panel, u8 byte)
{
	u16 levels = sim_backpack_lines(panel, byte);

	return (struct sim_outputs) {
		.levels = levels,
		.driven = sim_backpack_lines(panel, 0xff) & ~(levels & SIM_DB),
	};
}

static void sim_pcf8574_reset(struct sim_panel *panel)
{
	panel->backpack.latch = 0xff;
	panel->port.pulls_up = true;
	panel->port.outputs = sim_pcf8574_outputs(panel, 0xff);
}

static void sim_pcf8574_write(struct sim_panel *panel, u8 byte, u64 now)
{
	panel->backpack.latch = byte;
	panel->port.outputs = sim_pcf8574_outputs(panel, byte);
	sim_port_arrive(panel, panel->port.outputs, now);
}

static u8 sim_pcf8574_read(struct sim_panel *panel, u64 now)
{
	return sim_backpack_sample(panel, panel->backpack.latch, panel->backpack.latch, now);
}

const struct sim_i2c_chip sim_pcf8574_chip = {
	.reset = sim_pcf8574_reset,
	.write = sim_pcf8574_write,
	.read = sim_pcf8574_read,
};
