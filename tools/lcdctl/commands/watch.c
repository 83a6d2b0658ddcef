// SPDX-License-Identifier: GPL-2.0
/* lcdctl watch: the screen in the terminal, live. */

#include <stdio.h>
#include <unistd.h>

#include "../cli/stop.h"
#include "../device/picture.h"

static void watch_run(const struct args *args)
{
	unsigned int pictures = args_positive(args, "--count", 0);
	bool framed = isatty(STDOUT_FILENO);
	struct pollfd change = { .events = POLLPRI };
	struct device device;

	picture_open(&device, args);
	change.fd = device.fd;
	stop_catch();
	for (;;) {
		picture_print(&device, framed);
		if (fflush(stdout) || (pictures && !--pictures) || !stop_or_wait(&change, NEVER))
			break;
		if (framed)
			printf("\033[%uF\033[J", device.info.rows + 2);
		else
			putchar('\n');
	}
}

const struct command watch_command = {
	.name = "watch",
	.summary = "follow the screen live",
	.details = "Print the screen, and again whenever it changes, until Ctrl-C. A terminal is\n"
		   "redrawn in place; elsewhere an empty line comes between pictures.\n",
	.options = {
		SHOWN_OPTION,
		{ "--count", "N", "stop after N pictures (never)" },
	},
	.run = watch_run,
};
