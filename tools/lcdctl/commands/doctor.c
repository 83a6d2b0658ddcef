// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: why there is no picture. It changes nothing. */

#include <errno.h>
#include <unistd.h>

#include "../diagnose/absence.h"
#include "../diagnose/advice.h"
#include "../diagnose/discreet.h"
#include "../diagnose/facts.h"
#include "../diagnose/findings.h"
#include "../diagnose/keys.h"
#include "../diagnose/nodes.h"
#include "../diagnose/panel.h"
#include "../diagnose/picture.h"
#include "../diagnose/report.h"

/* Returns whether the device is open. */
static bool examine(struct device *device)
{
	const char *problem;

	if (access(device->path, F_OK) && errno == ENOENT) {
		explain_absence(device->path);
		return false;
	}
	problem = device_try_open(device, O_RDWR);
	if (problem) {
		doctor_warn("%s", problem);
		return false;
	}

	doctor_info("%s is a %ux%u panel on %u data lines, and you may use it", device->path,
		    device->info.glass_columns, device->info.rows, device->info.bus_width);
	check_nodes(device);
	check_panel(device);
	check_picture(device);
	check_keys(device);
	return true;
}

static void print_report(struct device *device)
{
	discreet_start();
	report_machine();
	report_heading("lcdctl doctor");
	if (examine(device)) {
		report_heading("lcdctl info");
		print_facts(device, false);
	}
	report_history();
}

static void doctor_run(const struct args *args)
{
	struct device device;

	device_choose(&device, args);
	if (args_value(args, "--report")) {
		print_report(&device);
		return;
	}

	examine(&device);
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
	.options = {
		{ "--report", NULL, "print all that we need to know, but nothing private" },
	},
	.reach = REACH_PANEL,
	.run = doctor_run,
};
