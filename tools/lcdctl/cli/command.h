/* SPDX-License-Identifier: GPL-2.0 */
/* Commands describe themselves in tables, from which both the parser and the help work. */

#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>

#include "fail.h"

#define MAX_OPTIONS	10
#define MAX_IN_GROUP	10
#define ANY_NUMBER	INT_MAX
#define MAX_WHOLE	1000000000

/**
 * struct option_spec - an option
 * @name: with its two dashes
 * @value: what the help calls its value, or NULL if it takes none
 * @help: what it does
 */
struct option_spec {
	const char *name;
	const char *value;
	const char *help;
};

/**
 * struct args - a command line, taken apart
 * @groups: all the commands that there are
 * @command: what it asks for
 * @device: the value of --device, or NULL
 * @screen: the value of --screen, or NULL
 * @quiet: --quiet was given
 * @values: for each of the command's options, what was given or NULL
 * @operands: the words that are not options
 * @count: how many of those there are
 */
struct args {
	const struct command_group *groups;
	const struct command *command;
	const char *device;
	const char *screen;
	bool quiet;
	const char *values[MAX_OPTIONS];
	char **operands;
	int count;
};

/* What --screen means to a command. */
enum reach {
	REACH_SCREEN,
	/* It covers that screen, and so has no need to make it. */
	REACH_COVER,
	/* Nothing. */
	REACH_PANEL,
};

/**
 * struct command - one of lcdctl's commands
 * @name: what users type
 * @operands: what follows the options, as the help shows it
 * @summary: a line for the list of commands
 * @details: the rest of its help, ending in a newline
 * @options: its own options, up to a nameless one
 * @min_operands: the fewest operands that it takes
 * @max_operands: the most
 * @reach: what it acts on
 * @run: checks everything, then acts; returns only on success
 */
struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *details;
	struct option_spec options[MAX_OPTIONS];
	int min_operands;
	int max_operands;
	enum reach reach;
	void (*run)(const struct args *args);
};

/**
 * struct command_group - the commands for one kind of job
 * @heading: in the help; NULL ends a list of groups
 * @commands: up to a NULL
 */
struct command_group {
	const char *heading;
	const struct command *commands[MAX_IN_GROUP];
};

/* For --help and --version, answers and exits. Reorders @argv. */
void args_parse(struct args *args, const struct command_group *groups, int argc, char **argv);

/* For a command whose operand --follow replaces: fail unless just one of the two is there. */
bool args_follow(const struct args *args);

/* The value of an option, "" for one that takes none, or NULL if it was not given. */
const char *args_value(const struct args *args, const char *option);

/* These return @fallback for an option that was not given. */
unsigned int args_positive(const struct args *args, const char *option, unsigned int fallback);
unsigned int args_milliseconds(const struct args *args, const char *option, unsigned int fallback);
double args_decimal(const struct args *args, const char *option, double fallback);

/* The parsers fail as wrong usage, calling the faulty word @what. */
unsigned int parse_whole(const char *what, const char *word, unsigned int min, unsigned int max);

/* @word and its limits are seconds, and the result is milliseconds. */
unsigned int parse_seconds(const char *what, const char *word, double min, unsigned int max);

/* The index of @word in @choices, which ends in a NULL. */
unsigned int parse_choice(const char *what, const char *word, const char * const *choices);

/* The same, but this returns NULL or what is wrong. */
const char *find_choice(const char *what, const char *word, const char * const *choices,
			unsigned int *index);

/*
 * Whether @word is a decimal number, with a point or a comma. If @percent is
 * not NULL it may end in a percent sign, and *@percent tells if it did.
 */
bool scan_decimal(const char *word, double *value, bool *percent);

/* The help for @command, or for lcdctl itself if that is NULL. */
void print_help(const struct command_group *groups, const struct command *command);

#endif
