// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../diagnose/system.h"
#include "bus.h"
#include "control.h"
#include "i2c.h"

static bool has_any(const char *path, const char * const *signs)
{
	char line[LINE_SIZE];

	while (*signs && !find_line(path, *signs, false, line))
		signs++;
	return *signs;
}

bool i2c_may_have_panel(unsigned int bus, char name[BUS_NAME_SIZE])
{
	static const char * const names[] = {
		"SMBus I801", "SMBus PIIX4", "i915", "AMDGPU", "Radeon", "NVIDIA", "nvkm", "DPDDC",
		"AUX", "DDC", "HDMI", "i2c@7e805000", NULL
	};
	static const char * const compatibles[] = { "hdmi", "brcmstb-i2c", NULL };
	char line[LINE_SIZE];

	if (!find_line(path_of(I2C_DEVICES "/i2c-%u/name", bus), "", false, line))
		return false;
	snprintf(name, BUS_NAME_SIZE, "%.*s", BUS_NAME_SIZE - 1, line);

	return !has_any(path_of(I2C_DEVICES "/i2c-%u/name", bus), names) &&
	       !has_any(path_of(I2C_DEVICES "/i2c-%u/of_node/compatible", bus), compatibles);
}

const char *i2c_open(struct i2c *i2c, unsigned int bus)
{
	char path[32];

	if (!bus_exists(bus))
		return defer_err("there is no bus i2c-%u", bus);

	sprintf(path, "/dev/i2c-%u", bus);
	if (!exists(path)) {
		load_module("i2c-dev");
		await_node(path);
	}

	*i2c = (struct i2c){ .fd = open(path, O_RDWR | O_CLOEXEC) };
	if (i2c->fd >= 0)
		return NULL;
	return defer_err("%s: %s", path, errno != ENOENT ? strerror(errno) :
			 "not there; 'sudo modprobe i2c-dev' says why");
}

bool i2c_choose(struct i2c *i2c, unsigned int address)
{
	i2c->error = ioctl(i2c->fd, I2C_SLAVE, (unsigned long)address) ? errno : 0;
	return !i2c->error;
}

static u8 transfer(struct i2c *i2c, u8 direction, unsigned int size, u8 first, u8 second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data call = { direction, first, size, &data };

	if (!i2c->error && ioctl(i2c->fd, I2C_SMBUS, &call))
		i2c->error = errno;
	return data.byte;
}

u8 i2c_receive(struct i2c *i2c)
{
	return transfer(i2c, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

void i2c_send(struct i2c *i2c, u8 byte)
{
	transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

void i2c_send_pair(struct i2c *i2c, u8 first, u8 second)
{
	transfer(i2c, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, first, second);
}

bool i2c_answers(struct i2c *i2c, unsigned int address)
{
	i2c_choose(i2c, address);
	i2c_receive(i2c);
	return !i2c->error;
}

unsigned int i2c_find_backpacks(struct i2c *i2c, unsigned int addresses[MAX_ANSWERS])
{
	unsigned int count = 0;

	for (unsigned int address = PCF8574_BASE; address < PCF8574A_BASE + BACKPACK_ADDRESSES;
	     address++) {
		if (is_panel_address(address) && i2c_answers(i2c, address))
			addresses[count++] = address;
	}
	return count;
}
