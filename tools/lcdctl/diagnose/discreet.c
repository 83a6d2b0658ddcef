// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <stdbool.h>
#include <stddef.h>

#include "discreet.h"

static bool started;

void discreet_start(void)
{
	started = true;
}

const char *discreet(const char *text)
{
	static const char * const ours[] = {
		"", "shared", "cover [0-9]*", "lcdctl", "System stopped", "lcd[0-9]-",
		"lcd[0-9]-keys", "lcd[0-9]-knob", "lcd[0-9]-plate", NULL
	};

	for (const char * const *pattern = ours; *pattern; pattern++) {
		if (!fnmatch(*pattern, text, 0))
			return text;
	}
	return started ? "..." : text;
}
