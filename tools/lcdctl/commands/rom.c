// SPDX-License-Identifier: GPL-2.0
/* lcdctl rom: finding out which characters a panel has. */

#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../cli/stop.h"
#include "../device/roms.h"

static void print_key(const struct device *device)
{
	char node[SYSFS_VALUE_SIZE];
	const char *name;

	puts("The panel shows ROM and three characters. Find them here:\n");
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		printf("  %s     %-12s %s\n", roms[i].picture, roms[i].name, roms[i].description);
	printf("  %-7s %-12s %s\n", "others", "ascii", "safe on any panel");

	/* The path may be a link of any name. */
	name = device_attribute(device, "uevent", node) ? strstr(node, "DEVNAME=") : NULL;
	name = name ? name + strlen("DEVNAME=") : "lcd0";

	printf("\nThe driver now assumes %s. To change that until the next boot:\n\n"
	       "  echo NAME | sudo tee /sys/class/lcdterm/%.*s/rom\n\n"
	       "To keep it, add rom=NAME to the overlay's line in config.txt or to the\n"
	       "panel's in /etc/lcdterm/panels.conf, or set character-rom in the device tree.\n\n"
	       "Press Enter to put the screen back.\n",
	       device->info.rom, (int)strcspn(name, "\n"), name);
}

/* A byte at a time, so that the rest of a script's input stays for the script. */
static void wait_for_enter(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char key = 0;

	while (key != '\n' && stop_or_wait(&input, NEVER)) {
		if (read(STDIN_FILENO, &key, 1) != 1)
			break;
	}
}

static void rom_run(const struct args *args)
{
	struct device device;

	device_open(&device, args, O_WRONLY);
	stop_catch();
	device_cover(&device);
	roms_draw_sample(&device);
	device_settle(&device);

	print_key(&device);
	fflush(stdout);
	wait_for_enter();
	device_uncover(&device);
}

const struct command rom_command = {
	.name = "rom",
	.summary = "find out which character ROM the panel has",
	.details = "Show a sample on the panel until Enter is pressed, and say which picture\n"
		   "means which character ROM, and how to set it. Use it when plain text is\n"
		   "right but accents or the degree sign are not.\n",
	.reach = REACH_PANEL,
	.run = rom_run,
};
