// SPDX-License-Identifier: GPL-2.0
/* lcdctl press: keys without a keypad. */

#include "../device/keys.h"

static void press_run(const struct args *args)
{
	struct lcdterm_key *keys = allocate(args->count, sizeof(*keys));
	struct device device;

	for (int i = 0; i < args->count; i++)
		keys[i].code = parse_choice("press", args->operands[i], key_names);

	device_open(&device, args, O_WRONLY);
	for (int i = 0; i < args->count; i++) {
		if (ioctl(device.fd, LCDTERM_PRESS_KEY, &keys[i]))
			keys_fail(&device);
	}
	device_sync(&device);
	free(keys);
}

const struct command press_command = {
	.name = "press",
	.operands = "up|down|left|right|ok|back...",
	.summary = "press the panel's keys",
	.details = "Do what these keys would do, one after another.\n\n"
		   "  lcdctl press down ok\n",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.reach = REACH_PANEL,
	.run = press_run,
};
