/* SPDX-License-Identifier: GPL-2.0 */
/* A bus's number changes, and its name is not unique. Its place among the devices lasts. */

#ifndef LCDCTL_BUS_H
#define LCDCTL_BUS_H

#include <limits.h>
#include <stdbool.h>

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define MAX_BUSES	256

bool bus_exists(unsigned int number);

/* The N of each i2c-N, in order. Returns how many there are. */
unsigned int bus_list(unsigned int numbers[MAX_BUSES]);

/*
 * The path of the device that provides the bus, with /channel-K if that has several, and
 * a * for each number that the kernel hands out anew. False if there is no such bus.
 */
bool bus_path(unsigned int number, char path[PATH_MAX]);

/* How many buses @path stands for, with the last in *@number. Any path to that device will do. */
unsigned int bus_find(const char *path, unsigned int *number);

#endif
