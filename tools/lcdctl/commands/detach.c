// SPDX-License-Identifier: GPL-2.0
/* lcdctl detach: removing what attach made. */

#include <errno.h>
#include <unistd.h>

#include "../attach/control.h"
#include "../attach/place.h"
#include "../attach/saved.h"
#include "../device/device.h"
#include "../device/number.h"

static void detach(const struct device *device, int number)
{
	if (!ioctl(control_open(), LCDTERM_DETACH, &number))
		return;
	if (errno == ENOENT)
		fatal_err("%s was not made by 'lcdctl attach'; remove its overlay instead",
			  device->path);
	control_fail();
}

static void detach_and_forget(const struct device *device, int number)
{
	const char *problem;
	struct panel panel;

	if (!place_of(number, &panel))
		fatal_err("sysfs does not say where %s is; remove its line from " SAVED_PATH,
			  device->path);

	detach(device, number);
	problem = saved_forget(&panel);
	if (problem)
		fatal_err("%s is detached, but will come back: %s", device->path, problem);
}

static void detach_run(const struct args *args)
{
	bool forget = args_value(args, "--forget");
	struct device device;
	int number;

	device_choose(&device, args);
	if (access(device.path, F_OK))
		fatal_err("%s: no such device, so there is nothing to detach%s", device.path,
			  forget ? "; to forget a panel that is gone, remove its line from "
				   SAVED_PATH : "");
	number = panel_number(device.path);
	if (number < 0)
		fatal_err("%s: not an lcdterm panel; give -d a node such as /dev/lcd0",
			  device.path);

	(forget ? detach_and_forget : detach)(&device, number);
}

const struct command detach_command = {
	.name = "detach",
	.summary = "remove a panel that setup or attach made",
	.details = "Remove a panel that 'lcdctl setup' or 'lcdctl attach' made, as root, and free\n"
		   "its pins or its address. One that was saved comes back at the next boot, or\n"
		   "when any bus appears.\n",
	.options = {
		{ "--forget", NULL, "also take it out of " SAVED_PATH },
	},
	.reach = REACH_PANEL,
	.run = detach_run,
};
