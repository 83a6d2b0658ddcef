// SPDX-License-Identifier: GPL-2.0
/* lcdctl: an lcdterm panel from the shell. */

#include "cli/stop.h"
#include "commands.h"

/* In the order of the help. */
static const struct command * const commands[] = {
	&show_command,
	&print_command,
	&alert_command,
	&status_command,
	&bar_command,
	&spark_command,
	&big_command,
	&marquee_command,
	&clear_command,
	&screen_command,
	&menu_command,
	&adjust_command,
	&key_command,
	&press_command,
	&glyph_command,
	&cursor_command,
	&backlight_command,
	&display_command,
	&shift_command,
	&entry_command,
	&reset_command,
	&info_command,
	&dump_command,
	&watch_command,
	&test_command,
	&rom_command,
	&doctor_command,
	&setup_command,
	&attach_command,
	&detach_command,
	NULL
};

int main(int argc, char **argv)
{
	struct args args;

	args_parse(&args, commands, argc, argv);
	args.command->run(&args);
	flush_output();
	stop_finish();
	return EXIT_SUCCESS;
}
