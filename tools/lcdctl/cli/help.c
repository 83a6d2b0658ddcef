// SPDX-License-Identifier: GPL-2.0
/* The help, made from the tables that the parser works from. */

#include <stdio.h>

#include "command.h"

static void print_option(const char *name, const char *value, const char *help)
{
	int width = printf("  %s %s", name, value ?: "");

	printf("%*s%s\n", 23 - width, "", help);
}

static void print_common_options(void)
{
	print_option("-d, --device", "DEVICE", "a path, lcd1 or 1 (LCDTERM_DEVICE, else lcd0)");
	print_option("-h, --help", NULL, "show this help");
}

static void print_group(const struct command_group *group)
{
	printf("\n%s:\n", group->heading);
	for (const struct command * const *command = group->commands; *command; command++)
		printf("  %-11s%s\n", (*command)->name, (*command)->summary);
}

static void print_overview(const struct command_group *groups)
{
	puts("Usage: lcdctl [-d DEVICE] [-s NAME] [-q] COMMAND [ARGUMENT...]\n"
	     "Draw on a character LCD, control it, and find out what is wrong with it.");
	while (groups->heading)
		print_group(groups++);

	puts("\nOptions, with their defaults:");
	print_common_options();
	print_option("-s, --screen", "NAME", "draw or read there (LCDTERM_SCREEN, else shared)");
	print_option("-q, --quiet", NULL, "leave an idle backlight off");
	print_option("--version", NULL, "show the version");
	puts("\nRows and columns count from 1. Put -- before text that may look like an option.\n"
	     "'lcdctl COMMAND --help' and 'man lcdctl' tell more.");
}

void print_help(const struct command_group *groups, const struct command *command)
{
	if (!command) {
		print_overview(groups);
		return;
	}

	printf("Usage: lcdctl %s [OPTION...]%s%s\n\n%s\nOptions, with their defaults:\n",
	       command->name, command->operands ? " " : "", command->operands ?: "",
	       command->details);
	for (const struct option_spec *option = command->options; option->name; option++)
		print_option(option->name, option->value, option->help);
	print_common_options();
}
