// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../text/prefix.h"
#include "keypads.h"
#include "number.h"

#define NAME_LINE	"N: Name=\""
#define HANDLERS_LINE	"H: Handlers="

FILE *keypads_open(void)
{
	return fopen("/proc/bus/input/devices", "r");
}

/* The driver's handler has the panel's name. */
static bool lists_handler(char *words, const struct device *device)
{
	char handler[16];

	sprintf(handler, "lcd%d", panel_number(device->path));
	while (words) {
		if (!strcmp(strsep(&words, "\n "), handler))
			return true;
	}
	return false;
}

bool keypads_next(FILE *list, const struct device *device, char name[KEYPAD_NAME_SIZE])
{
	char line[KEYPAD_NAME_SIZE];

	*name = '\0';
	while (fgets(line, sizeof(line), list)) {
		if (starts_with(line, HANDLERS_LINE) &&
		    lists_handler(line + strlen(HANDLERS_LINE), device))
			return true;
		if (starts_with(line, NAME_LINE)) {
			*strrchr(line, '"') = '\0';
			snprintf(name, KEYPAD_NAME_SIZE, "%s", line + strlen(NAME_LINE));
		}
	}
	return false;
}
