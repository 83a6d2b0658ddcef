/* SPDX-License-Identifier: GPL-2.0 */
/* Where on an I2C bus panels are. */

#ifndef LCDCTL_ADDRESS_H
#define LCDCTL_ADDRESS_H

#include <stdbool.h>

/* A PCF8574 has eight addresses from the first, and a PCF8574A from the second. */
#define PCF8574_BASE		0x20
#define PCF8574A_BASE		0x38
#define BACKPACK_ADDRESSES	8

/* A controller that speaks I2C itself has this one of them. */
#define CONTROLLER_ADDRESS	0x3e

static inline bool is_panel_address(unsigned int address)
{
	unsigned int base = address - address % BACKPACK_ADDRESSES;

	return base == PCF8574_BASE || base == PCF8574A_BASE;
}

/* i2cdetect prints hex without the 0x. Returns the panel's address that it was for, or 0. */
static inline unsigned int address_meant(unsigned int decimal)
{
	unsigned int hex = decimal / 10 * 16 + decimal % 10;

	return decimal < 100 && is_panel_address(hex) ? hex : 0;
}

#endif
