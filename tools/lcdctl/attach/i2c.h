/* SPDX-License-Identifier: GPL-2.0 */
/* Speaking to a chip that no driver holds, through /dev/i2c-N, in ways that any adapter has. */

#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include <linux/types.h>
#include <stdbool.h>

#include "address.h"

#define MAX_ANSWERS	(2 * BACKPACK_ADDRESSES)
#define BUS_NAME_SIZE	64

/**
 * struct i2c - an open bus
 * @fd: its node
 * @error: the errno of the first call that failed since i2c_choose(); later ones do nothing
 */
struct i2c {
	int fd;
	int error;
};

/* False if the bus is one of a PC's own or a monitor's, which are better left alone. */
bool i2c_may_have_panel(unsigned int bus, char name[BUS_NAME_SIZE]);

/* Loads i2c-dev if need be. Returns NULL or what is wrong. */
const char *i2c_open(struct i2c *i2c, unsigned int bus);

/* Turn to @address. False if a driver holds it. */
bool i2c_choose(struct i2c *i2c, unsigned int address);

/* Even an empty write can change a chip, so these two only read. The second returns a count. */
bool i2c_answers(struct i2c *i2c, unsigned int address);
unsigned int i2c_find_backpacks(struct i2c *i2c, unsigned int addresses[MAX_ANSWERS]);

u8 i2c_receive(struct i2c *i2c);
void i2c_send(struct i2c *i2c, u8 byte);
void i2c_send_pair(struct i2c *i2c, u8 first, u8 second);

#endif
