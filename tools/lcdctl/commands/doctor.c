// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: why there is no picture. It changes nothing. */

#include <errno.h>
#include <unistd.h>

#include "../diagnose/absence.h"
#include "../diagnose/advice.h"
#include "../diagnose/findings.h"
#include "../diagnose/keys.h"
#include "../diagnose/nodes.h"
#include "../diagnose/panel.h"
#include "../diagnose/picture.h"

static void check_device(struct device *device)
{
	const char *problem = device_try_open(device, O_RDWR);

	if (problem) {
		doctor_warn("%s", problem);
		return;
	}

	doctor_info("%s is a %ux%u panel on %u data lines, and you may use it", device->path,
		    device->info.glass_columns, device->info.rows, device->info.bus_width);
	check_nodes(device);
	check_panel(device);
	check_picture(device);
	check_keys(device);
}

static void doctor_run(const struct args *args)
{
	struct device device;

	device_choose(&device, args);
	if (access(device.path, F_OK) && errno == ENOENT)
		explain_absence(device.path);
	else
		check_device(&device);

	if (doctor_first_problem())
		fatal_err("%s", doctor_first_problem());
	print_advice(&device);
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why there is no picture or no device",
	.details = "Check the module, the overlay, the pins, permissions, rival drivers and the\n"
		   "panel, and say what to do. It changes nothing. As root it can read the kernel's\n"
		   "log and search the I2C buses for a panel, and tells more.\n",
	.reach = REACH_PANEL,
	.run = doctor_run,
};
