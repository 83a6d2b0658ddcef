// SPDX-License-Identifier: GPL-2.0
/*
 * The command line. getopt() would take "-5" and "--:--" for options, and they
 * are just what people put on a panel.
 */

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "command.h"

#define MAX_SECONDS	86400

static bool is_option(const struct args *args, const char *word)
{
	/* After the command, these two are text that scripts may be showing. */
	if (!strcmp(word, "-s") || !strcmp(word, "-q"))
		return !args->command;

	return !strcmp(word, "-d") || !strcmp(word, "-h") ||
	       (!strncmp(word, "--", 2) && isalpha((unsigned char)word[2]));
}

/* Whether @word is "@name" or "@name=...". */
static bool is_named(const char *word, const char *name)
{
	size_t length = strcspn(word, "=");

	return length == strlen(name) && !strncmp(word, name, length);
}

static int find_option(const struct command *command, const char *word)
{
	for (int i = 0; command && command->options[i].name; i++) {
		if (is_named(word, command->options[i].name))
			return i;
	}
	return -1;
}

static const struct command *find_command(const struct command_group *group, const char *name)
{
	for (; group->heading; group++) {
		for (int i = 0; group->commands[i]; i++) {
			if (!strcmp(name, group->commands[i]->name))
				return group->commands[i];
		}
	}
	usage_err("there is no command '%s'; 'lcdctl --help' lists them", name);
}

/* Take the option's value from its own word or the next. Returns the last word used. */
static char **take_value(char **word, const char **value)
{
	const char *equals = strchr(*word, '=');

	if (equals) {
		*value = equals + 1;
		return word;
	}
	if (!word[1])
		usage_err("%s needs a value after it", *word);
	*value = word[1];
	return word + 1;
}

static char **take_own_option(struct args *args, char **word)
{
	int index = find_option(args->command, *word);

	if (!args->command)
		usage_err("a command must come before %s; see 'lcdctl --help'", *word);
	if (index < 0)
		usage_err("%s has no option %s; see 'lcdctl %s --help', or put -- before text",
			  args->command->name, *word, args->command->name);

	if (args->command->options[index].value)
		return take_value(word, &args->values[index]);
	if (strchr(*word, '='))
		usage_err("%s takes no value", args->command->options[index].name);
	args->values[index] = "";
	return word;
}

static char **take_option(struct args *args, char **word)
{
	if (!strcmp(*word, "-d") || is_named(*word, "--device"))
		return take_value(word, &args->device);
	if (!strcmp(*word, "-s") || is_named(*word, "--screen"))
		return take_value(word, &args->screen);
	if (!strcmp(*word, "-q") || !strcmp(*word, "--quiet")) {
		args->quiet = true;
		return word;
	}

	if (!strcmp(*word, "-h") || !strcmp(*word, "--help"))
		print_help(args->groups, args->command);
	else if (!strcmp(*word, "--version"))
		puts("lcdctl " VERSION);
	else
		return take_own_option(args, word);

	flush_output();
	exit(EXIT_SUCCESS);
}

static void check_operand_count(const struct args *args)
{
	const struct command *command = args->command;

	if (!command)
		usage_err("give a command; 'lcdctl --help' lists them");
	if (args->count < command->min_operands)
		usage_err("%s needs %s; see 'lcdctl %s --help'",
			  command->name, command->operands, command->name);
	if (args->count > command->max_operands)
		usage_err("'%s' is one argument too many; %ssee 'lcdctl %s --help'",
			  args->operands[command->max_operands],
			   strcmp(command->operands ?: "", "TEXT") ? "" : "quote the text, or ",
			   command->name);
}

void args_parse(struct args *args, const struct command_group *groups, int argc, char **argv)
{
	bool options_ended = false;

	*args = (struct args){ .groups = groups, .operands = argv };

	for (char **word = argv + 1; word < argv + argc; word++) {
		if (!options_ended && !strcmp(*word, "--"))
			options_ended = true;
		else if (!options_ended && is_option(args, *word))
			word = take_option(args, word);
		else if (args->command)
			args->operands[args->count++] = *word;
		else if (!strncmp(*word, "-d", 2))
			args->device = *word + 2;
		else if (!strncmp(*word, "-s", 2))
			args->screen = *word + 2;
		else
			args->command = find_command(groups, *word);
	}
	check_operand_count(args);
}

bool args_follow(const struct args *args)
{
	const char *name = args->command->name, *operand = args->command->operands;
	bool following = args_value(args, "--follow");

	if (following && args->count)
		usage_err("give either %s or --follow, not both", operand);
	if (!following && !args->count)
		usage_err("%s needs %s; see 'lcdctl %s --help'", name, operand, name);
	return following;
}

const char *args_value(const struct args *args, const char *option)
{
	int index = find_option(args->command, option);

	return index < 0 ? NULL : args->values[index];
}

unsigned int args_positive(const struct args *args, const char *option, unsigned int fallback)
{
	const char *word = args_value(args, option);

	return word ? parse_whole(option, word, 1, MAX_WHOLE) : fallback;
}

unsigned int args_milliseconds(const struct args *args, const char *option, unsigned int fallback)
{
	const char *word = args_value(args, option);

	return word ? parse_seconds(option, word, 0, MAX_SECONDS) : fallback;
}

double args_decimal(const struct args *args, const char *option, double fallback)
{
	const char *word = args_value(args, option);
	double value = fallback;

	if (word && !scan_decimal(word, &value, NULL))
		usage_err("%s must be a number such as 40 or -2.5, not '%s'", option, word);
	return value;
}

unsigned int parse_whole(const char *what, const char *word, unsigned int min, unsigned int max)
{
	double value;

	if (!scan_decimal(word, &value, NULL) || value < min || value > max ||
	    value != (unsigned int)value) {
		if (max == MAX_WHOLE)
			usage_err("%s must be a whole number from %u up, not '%s'",
				  what, min, word);
		usage_err("%s must be a whole number from %u to %u, not '%s'",
			  what, min, max, word);
	}
	return value;
}

unsigned int parse_seconds(const char *what, const char *word, double min, unsigned int max)
{
	double seconds;

	if (!scan_decimal(word, &seconds, NULL) || seconds < min || seconds > max)
		usage_err("%s must be a number of seconds from %g to %u, such as 0.5, not '%s'",
			  what, min, max, word);
	return seconds * 1000 + 0.5;
}

const char *find_choice(const char *what, const char *word, const char * const *choices,
			unsigned int *index)
{
	char list[160];
	int length = 0;

	for (unsigned int i = 0; choices[i]; i++) {
		*index = i;
		if (!strcmp(word, choices[i]))
			return NULL;
		length += snprintf(list + length, sizeof(list) - length, "%s%s",
				   !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
	}
	return defer_err("%s takes %s, not '%s'", what, list, word);
}

unsigned int parse_choice(const char *what, const char *word, const char * const *choices)
{
	unsigned int index = 0;
	const char *problem = find_choice(what, word, choices, &index);

	if (problem)
		usage_err("%s", problem);
	return index;
}

bool scan_decimal(const char *word, double *value, bool *percent)
{
	static const char blanks[] = " \t\r\n";
	char number[64], *comma, *end;

	/* The output of wc and df comes padded, and other locales print a decimal comma. */
	if (strlen(word) >= sizeof(number) || strpbrk(word, "xX"))
		return false;
	memcpy(number, word, strlen(word) + 1);
	comma = strchr(number, ',');
	if (comma)
		*comma = '.';

	*value = strtod(number, &end);
	if (end == number || !isfinite(*value))
		return false;

	end += strspn(end, blanks);
	if (percent) {
		*percent = *end == '%';
		end += *percent;
	}
	return !end[strspn(end, blanks)];
}
