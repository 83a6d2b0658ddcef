// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "discreet.h"

#define OMITTED		"..."
/* Enough for a bus's rate, and too few for an address. */
#define MAX_DIGITS	7

static bool started;

void discreet_start(void)
{
	started = true;
}

static bool matches(const char *text, const char * const *patterns)
{
	while (*patterns && fnmatch(*patterns, text, 0))
		patterns++;
	return *patterns;
}

const char *discreet(const char *text)
{
	static const char * const ours[] = {
		"", "shared", "cover [0-9]*", "lcdctl", "System stopped", "lcd[0-9]-",
		"lcd[0-9]-keys", "lcd[0-9]-knob", "lcd[0-9]-plate", NULL
	};

	return !started || matches(text, ours) ? text : OMITTED;
}

static bool is_harmless(const char *parameter, const char *value)
{
	static const char * const harmless[] = {
		"*=on", "*=off", "*=0x??", "rom=*", "controller=*", "wiring=*", "light=*",
		"panel=lcd?", "i2c-path=*", NULL
	};

	return matches(parameter, harmless) ||
	       (strlen(value) <= MAX_DIGITS && !value[strspn(value, "0123456789")]);
}

static void print_parameter(const char *parameter)
{
	const char *value = strchr(parameter, '=');

	if (!value || is_harmless(parameter, value + 1))
		fputs(parameter, stdout);
	else
		printf("%.*s=" OMITTED, (int)(value - parameter), parameter);
}

void discreet_print_parameters(char *line)
{
	printf("%s=", strsep(&line, "="));
	while (line) {
		print_parameter(strsep(&line, ","));
		if (line)
			putchar(',');
	}
	putchar('\n');
}
