// SPDX-License-Identifier: GPL-2.0
/* lcdctl dump: the screen, or the controller's RAM, in the terminal. */

#include <ctype.h>
#include <stdio.h>
#include <unistd.h>

#include "../device/picture.h"

static void print_bytes(const char *ram, unsigned int address, const u8 *bytes, unsigned int count,
			bool as_text)
{
	printf("%s %02x:", ram, address);
	for (unsigned int i = 0; i < count; i++)
		printf(" %02x", bytes[i]);
	if (as_text) {
		fputs("  |", stdout);
		for (unsigned int i = 0; i < count; i++)
			putchar(isprint(bytes[i]) ? bytes[i] : '.');
		putchar('|');
	}
	putchar('\n');
}

static void print_controller(const struct device *device, unsigned int index)
{
	struct lcdterm_controller state = { .index = index };
	/* The shift goes round one line of the RAM, and a second line starts at 0x40. */
	unsigned int line = device->info.shift_period;

	device_call(device, LCDTERM_READ_CONTROLLER, &state);
	printf("controller %u: %s, address %02x\n", index + 1, state.busy ? "busy" : "ready",
	       state.address);
	for (unsigned int i = 0; i < sizeof(state.ddram); i += 10)
		print_bytes("ddram", i / line * 0x40 + i % line, state.ddram + i, 10, true);
	for (unsigned int i = 0; i < sizeof(state.cgram); i += 8)
		print_bytes("cgram", i, state.cgram + i, 8, false);
}

static void dump_run(const struct args *args)
{
	struct device device;

	picture_open(&device, args);
	if (!args_value(args, "--ram")) {
		picture_print(&device, isatty(STDOUT_FILENO));
		return;
	}

	if (!(device.info.abilities & LCDTERM_CAN_READ))
		fatal_err("the controller of %s cannot be read: that needs RW wired and bus-readable in the device tree, which is unsafe with a 5 V panel; leave out --ram",
			  device.path);
	for (unsigned int index = 0; index < device.info.controllers; index++)
		print_controller(&device, index);
}

const struct command dump_command = {
	.name = "dump",
	.summary = "print the screen",
	.details = "Print the screen: in a frame on a terminal, otherwise as bare rows.\n",
	.options = {
		SHOWN_OPTION,
		{ "--ram", NULL, "read the controller's own RAM, on a readable bus" },
	},
	.run = dump_run,
};
