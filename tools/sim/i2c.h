/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C bus between the adapter and the chips. */
#ifndef SIM_I2C_H
#define SIM_I2C_H

#include "sim.h"

/**
 * struct sim_i2c_chip - what answers on the bus; all of these have the lock held
 * @own_supply: it is no part of the panel, and answers without it
 * @reset: optional: the panel's supply has come or gone
 * @start: optional: it has been addressed, for &sim_i2c.msg
 * @write: optional: takes a byte, at its acknowledge
 * @read: gives a byte; without this it does not acknowledge a read
 */
struct sim_i2c_chip {
	bool own_supply;
	void (*reset)(struct sim_panel *panel);
	void (*start)(struct sim_panel *panel);
	void (*write)(struct sim_panel *panel, u8 byte, u64 now);
	u8 (*read)(struct sim_panel *panel, u64 now);
};

extern const struct sim_i2c_chip sim_pcf8574_chip, sim_mcp_chip, sim_serial_chip;

/* To a chip with registers, this byte is the address of one. */
static inline bool sim_i2c_is_first_byte(const struct sim_panel *panel)
{
	return panel->i2c.done == 1;
}

/* Sleeps for as long as the wires are busy. Returns 0 or an error. */
int sim_i2c_transfer(struct sim_panel *panel, struct i2c_msg *msgs, int count);

/* These are for probe. The first puts all that the node describes on the bus. */
int sim_chips_describe(struct device *dev, struct sim_panel *panel);
int sim_backpack_describe(struct device *dev, struct sim_panel *panel, struct sim_i2c_device *chip);
int sim_light_describe(struct device *dev, struct sim_panel *panel, struct sim_i2c_device *chip);

/* backpack.c: from an expander's pins to the panel's lines, and back. */
u16 sim_backpack_lines(const struct sim_panel *panel, u16 pins);
u16 sim_backpack_pins(const struct sim_panel *panel, u16 lines);

/* What the pins read as while they would be at @levels, and only those in @weak can be moved. */
u16 sim_backpack_sample(struct sim_panel *panel, u16 levels, u16 weak, u64 now);

#endif /* SIM_I2C_H */
