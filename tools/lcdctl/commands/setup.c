// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from an unknown panel to a saved one that works, by asking. */

#include <glob.h>
#include <unistd.h>

#include "../attach/control.h"
#include "../diagnose/system.h"
#include "../setup/ask.h"
#include "../setup/steps.h"

static void mention_other_panels(void)
{
	glob_t panels;

	if (glob("/sys/class/lcdterm/lcd*", 0, NULL, &panels))
		return;

	for (size_t i = 0; i < panels.gl_pathc; i++)
		printf("\n%s is set up already. To do that again, stop now, and remove its\n"
		       "overlay or run 'sudo lcdctl -d %s detach --forget'.\n",
		       last_part(panels.gl_pathv[i]), last_part(panels.gl_pathv[i]));
	globfree(&panels);
}

static void setup_run(const struct args *args)
{
	static const char * const connections[] = {
		"By I2C: four wires, or a plate that sits on the header",
		"By six or more wires to GPIO pins",
		NULL
	};
	struct trial *trial;

	if (args->device)
		usage_err("setup takes no --device; the panel gets the first free node");
	if (geteuid())
		fatal_err("only root may set up a panel; use 'sudo lcdctl setup'");
	control_open();
	ask_start();

	puts("This finds your panel and sets it up. Enter alone takes the answer in brackets,\n"
	     "and Ctrl-C stops without saving anything.");
	mention_other_panels();

	trial = ask_choice("How is the panel connected?", connections, 0) ? setup_on_pins() :
									     setup_on_i2c();
	setup_size(trial);
	setup_rom(trial);
	setup_finish(trial);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a new panel and set it up, by a few questions",
	.details = "Find a panel, as root, and ask what it shows until its wiring, light, size\n"
		   "and characters are known. It is then attached, and saved for each boot.\n"
		   "Nothing is written to an address or a pin until you agree to that one.\n",
	.reach = REACH_PANEL,
	.run = setup_run,
};
