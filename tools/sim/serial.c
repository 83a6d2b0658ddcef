// SPDX-License-Identifier: GPL-2.0
/* The I2C interface of an AiP31068 or ST7032: control bytes, and what they announce. */

#include "i2c.h"

#define CONTROL_ONE_BYTE	BIT(7)	/* another control byte follows the next byte */
#define CONTROL_RS		BIT(6)

static void sim_serial_start(struct sim_panel *panel)
{
	panel->i2c.has_control = false;
}

/* It never stretches the clock, and acknowledges even what it is too busy to take. */
static void sim_serial_write(struct sim_panel *panel, u8 byte, u64 now)
{
	struct sim_controller *ctl = &panel->controller[0];
	struct sim_i2c *i2c = &panel->i2c;

	if (!i2c->has_control) {
		i2c->control = byte;
		i2c->has_control = true;
		return;
	}

	i2c->has_control = !(i2c->control & CONTROL_ONE_BYTE);
	if (sim_controller_listens(ctl, now))
		sim_controller_execute(ctl, i2c->control & CONTROL_RS, byte, now);

	/* For "after", each byte stands for the pulse that would have carried it. */
	panel->count[SIM_E_PULSES]++;
	if (panel->armed_count)
		sim_commands_count_down(panel, 1, now);
}

const struct sim_i2c_chip sim_serial_chip = {
	.start = sim_serial_start,
	.write = sim_serial_write,
};
