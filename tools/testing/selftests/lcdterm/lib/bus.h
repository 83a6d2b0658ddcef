/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated panel's I2C bus through i2c-dev, with no driver. It is open as lcd->fd. */
#ifndef LCDTERM_TEST_BUS_H
#define LCDTERM_TEST_BUS_H

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "panel.h"

/* The bus of the platform device @device, once the panel's power has settled. */
static inline void bus_open_at(struct panel *lcd, const char *device, int address)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/%s",
		 file_find("/sys/bus/platform/devices/%s/i2c-*", device));
	lcd->fd = open(path, O_RDWR);
	if (lcd->fd < 0 || ioctl(lcd->fd, I2C_SLAVE, address))
		test_abort("cannot open %s: %m", path);
	sleep_ms(50);
}

static inline void bus_open(struct panel *lcd, const char *name, int address)
{
	char device[32];

	snprintf(device, sizeof(device), "sim-%s", name);
	panel_power_up(lcd, name);
	bus_open_at(lcd, device, address);
}

/* One transfer. Returns 0 or a negative errno. */
static inline int bus_send(struct panel *lcd, const char *bytes, size_t length)
{
	return write(lcd->fd, bytes, length) < 0 ? -errno : 0;
}

#define SEND(lcd, bytes)	bus_send(lcd, bytes, sizeof(bytes) - 1)

/* These return a byte or a negative errno. */
static inline int bus_receive(struct panel *lcd)
{
	unsigned char byte;

	return read(lcd->fd, &byte, 1) < 0 ? -errno : byte;
}

static inline int bus_register(struct panel *lcd, char address)
{
	return bus_send(lcd, &address, 1) ?: bus_receive(lcd);
}

#endif /* LCDTERM_TEST_BUS_H */
