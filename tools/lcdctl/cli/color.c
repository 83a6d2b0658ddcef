// SPDX-License-Identifier: GPL-2.0

#include <linux/kernel.h>
#include <string.h>
#include <strings.h>

#include "color.h"
#include "fail.h"

#define DIGITS	6

static const struct {
	const char *name;
	unsigned int value;
} colors[] = {
	{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff }, { "yellow", 0xffff00 },
	{ "cyan", 0x00ffff }, { "magenta", 0xff00ff }, { "white", 0xffffff },
};

unsigned int parse_color(const char *word)
{
	const char *digits = word + (*word == '#');

	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		if (!strcasecmp(word, colors[i].name))
			return colors[i].value;
	}
	if (strspn(digits, "0123456789abcdefABCDEF") != DIGITS || digits[DIGITS])
		usage_err("--color takes red, green, blue, yellow, cyan, magenta, white or RRGGBB in hex, not '%s'",
			  word);
	return strtoul(digits, NULL, 16);
}
