// SPDX-License-Identifier: GPL-2.0
/* lcdctl display. */

#include "../device/modes.h"

static void display_run(const struct args *args)
{
	static const char * const states[] = { "on", "off", NULL };

	mode_set(args, LCDTERM_SET_DISPLAY, !parse_choice("display", args->operands[0], states));
}

const struct command display_command = {
	.name = "display",
	.operands = "on|off",
	.summary = "show or hide the picture",
	.details = "Show or hide the picture. The text is kept, and the backlight left alone.\n",
	.min_operands = 1,
	.max_operands = 1,
	.reach = REACH_PANEL,
	.run = display_run,
};
