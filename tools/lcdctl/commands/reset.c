// SPDX-License-Identifier: GPL-2.0
/* lcdctl reset. */

#include "../device/modes.h"

static void reset_run(const struct args *args)
{
	mode_set(args, LCDTERM_RESET, 0);
}

const struct command reset_command = {
	.name = "reset",
	.summary = "initialise the controller again",
	.details = "Initialise the controller again, keeping text, glyphs and modes.\n",
	.reach = REACH_PANEL,
	.run = reset_run,
};
