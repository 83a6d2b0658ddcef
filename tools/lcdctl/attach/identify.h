/* SPDX-License-Identifier: GPL-2.0 */
/* Telling backpacks apart by reading them. This writes to the chip, and garbles the glass. */

#ifndef LCDCTL_IDENTIFY_H
#define LCDCTL_IDENTIFY_H

#include "i2c.h"
#include "wirings.h"

/**
 * struct identity - what a backpack is
 * @possible: a bit for each &enum wiring_name that it may have
 * @lit_when_low: if there is only one such: as far as its light's pin tells
 */
struct identity {
	unsigned int possible;
	bool lit_when_low;
};

/* Of the chip that @i2c has chosen. An MCP23017 is KIND_PLATE, and a stranger KIND_BACKPACK. */
enum kind identify_chip(struct i2c *i2c);

/* For a PCF8574 or an MCP23008. */
struct identity identify_wiring(struct i2c *i2c, enum kind kind);

#endif
