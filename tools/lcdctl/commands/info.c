// SPDX-License-Identifier: GPL-2.0
/* lcdctl info: all that is known about a panel, for people or as JSON. */

#include "../diagnose/facts.h"

static void info_run(const struct args *args)
{
	struct device device;

	device_open(&device, args, O_RDONLY);
	print_facts(&device, args_value(args, "--json"));
}

const struct command info_command = {
	.name = "info",
	.summary = "print all that is known about the panel",
	.details = "Print the panel's size, bus, pins, timing, ROM, modes, keys and health.\n",
	.options = {
		{ "--json", NULL, "as one JSON object" },
	},
	.run = info_run,
};
