// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "../attach/bus.h"
#include "../attach/i2c.h"
#include "addresses.h"
#include "findings.h"
#include "system.h"

/* The doctor changes nothing, and so does not load i2c-dev. */
static void scan_bus(unsigned int bus, const char *name)
{
	struct i2c i2c = { .fd = open(path_of("/dev/i2c-%u", bus), O_RDWR) };
	unsigned int addresses[MAX_ANSWERS], count;

	if (i2c.fd < 0) {
		doctor_notice("there is a bus i2c-%u (%s); to search it, run '%ssudo lcdctl doctor'",
			      bus, name, errno == ENOENT ? "sudo modprobe i2c-dev; " : "");
		return;
	}

	count = i2c_find_backpacks(&i2c, addresses);
	close(i2c.fd);

	for (unsigned int i = 0; i < count; i++)
		doctor_notice("a chip answers at 0x%02x on i2c-%u, but may be a sensor, or a relay board that attaching would switch; unplug the panel to tell, and if it is the panel, run 'sudo lcdctl attach backpack bus=%u addr=0x%02x'",
			      addresses[i], bus, bus, addresses[i]);
	if (!count)
		doctor_notice("nothing answers at a backpack's free address on i2c-%u (%s)",
			      bus, name);
}

void suggest_addresses(void)
{
	unsigned int buses[MAX_BUSES], count = bus_list(buses);
	char name[BUS_NAME_SIZE];

	doctor_notice("on I2C, a backpack is usually at 0x27 or 0x3f (else from 0x20 or 0x38 up); an AiP31068 or ST7032 is at 0x3e, and may not answer a search");
	if (!count)
		doctor_notice("there is no I2C bus; on a Raspberry Pi, dtparam=i2c_arm=on in config.txt turns it on");
	for (unsigned int i = 0; i < count; i++) {
		if (i2c_may_have_panel(buses[i], name))
			scan_bus(buses[i], name);
	}
}
