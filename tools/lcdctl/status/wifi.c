// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>

#include "kernelfile.h"
#include "wifi.h"

/* The kernel keeps a level in a byte, and takes off 256 if it is in dBm. */
#define NO_LEVEL	(-256)

#define NO_WIRELESS	"cannot read /proc/net/wireless, so there is no Wi-Fi driver to ask"
#define NO_SIGNAL	"no interface in /proc/net/wireless is connected and has a level in dBm"

/* A row is " wlan0: 0000   49.  -61.  -256 ...": status, quality, level. The dots come and go. */
static bool read_signal(struct reading *reading)
{
	char text[4096], *rest = text;
	int level;

	if (!kernelfile_read("/proc/net/wireless", text, sizeof(text)))
		return reading_fail(reading, NO_WIRELESS, 0);

	while (rest) {
		if (sscanf(strsep(&rest, "\n"), "%*[^:]: %*x %*s %d", &level) == 1 &&
		    level < 0 && level > NO_LEVEL)
			return reading_print(reading, "%ddBm", level);
	}
	return reading_fail(reading, NO_SIGNAL, 0);
}

const struct source wifi_source = { .read = read_signal };
