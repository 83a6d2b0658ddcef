// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>

#include "../device/keypads.h"
#include "../device/number.h"
#include "discreet.h"
#include "findings.h"
#include "keys.h"
#include "system.h"

#define NODE	"/sys/bus/platform/devices/lcd%d-%s"

static void list_keypads(const struct device *device)
{
	FILE *list = keypads_open();
	char name[KEYPAD_NAME_SIZE];

	if (!list)
		return;

	while (keypads_next(list, device, name)) {
		/* The name is the device's own choice. */
		for (char *at = name; *at; at++)
			*at = isprint((unsigned char)*at) ? *at : '?';
		doctor_info("keys come from the input device %s", discreet(name));
	}
	fclose(list);
}

static void check_node(const struct device *device, const char *part, const char *driver)
{
	int number = panel_number(device->path);

	if (!exists(path_of(NODE, number, part)) || exists(path_of(NODE "/driver", number, part)))
		return;

	if (exists(path_of("/sys/bus/platform/drivers/%s", driver)))
		doctor_notice("lcd%d-%s did not start; check that each of its pins is named and free, and see 'sudo dmesg | grep lcd%d-%s'",
			      number, part, number, part);
	else
		doctor_notice("lcd%d-%s needs the kernel's driver %s; try 'sudo modprobe %s', but not every kernel has it",
			      number, part, driver, driver);
}

void check_keys(const struct device *device)
{
	list_keypads(device);
	check_node(device, "keys", "gpio-keys");
	check_node(device, "knob", "rotary-encoder");
}
