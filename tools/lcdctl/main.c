// SPDX-License-Identifier: GPL-2.0
/* lcdctl: an lcdterm panel from the shell. */

#include "cli/stop.h"
#include "commands.h"

static const struct command_group groups[] = {
	{ "Set a panel up", {
		&setup_command,
		&attach_command,
		&detach_command,
		&rom_command,
	} },
	{ "Draw", {
		&show_command,
		&print_command,
		&marquee_command,
		&bar_command,
		&spark_command,
		&big_command,
		&glyph_command,
		&clear_command,
	} },
	{ "Screens, keys and menus", {
		&status_command,
		&screen_command,
		&alert_command,
		&menu_command,
		&adjust_command,
		&key_command,
		&press_command,
	} },
	{ "Control the panel", {
		&backlight_command,
		&cursor_command,
		&display_command,
		&shift_command,
		&entry_command,
		&reset_command,
	} },
	{ "Look at it, and find faults", {
		&doctor_command,
		&test_command,
		&info_command,
		&dump_command,
		&watch_command,
	} },
	{ }
};

int main(int argc, char **argv)
{
	struct args args;

	args_parse(&args, groups, argc, argv);
	args.command->run(&args);
	flush_output();
	stop_finish();
	return EXIT_SUCCESS;
}
