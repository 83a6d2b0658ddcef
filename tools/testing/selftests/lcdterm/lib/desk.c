// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "desk.h"
#include "frames.h"

#define SIM_DRIVER	"/sys/bus/platform/drivers/lcdterm-sim"

char desk_output[4096];

void desk_pull_out(void)
{
	file_put("desk", SIM_DRIVER "/delete_panel");
}

int desk_plug_in(struct panel *lcd, const char *properties, ...)
{
	char line[256] = "desk socket=1 ";
	va_list args;
	glob_t buses;
	int bus;

	va_start(args, properties);
	vsnprintf(line + strlen(line), sizeof(line) - strlen(line), properties, args);
	va_end(args);

	desk_pull_out();
	*lcd = (struct panel) { .name = "desk", .fd = -1 };
	if (file_put(line, SIM_DRIVER "/new_panel"))
		test_abort("cannot make the panel %s", line);

	if (glob(SIM_DRIVER "/lcdterm-sim.1/i2c-*", 0, NULL, &buses))
		return -1;
	bus = atoi(strrchr(buses.gl_pathv[0], '-') + 1);
	globfree(&buses);

	return bus;
}

int desk_run(const char *command, ...)
{
	char line[512] = "exec 2>&1; ";
	va_list args;
	FILE *output;

	va_start(args, command);
	vsnprintf(line + strlen(line), sizeof(line) - strlen(line), command, args);
	va_end(args);

	output = popen(line, "r");
	if (!output)
		test_abort("cannot run %s: %m", line);
	desk_output[fread(desk_output, 1, sizeof(desk_output) - 1, output)] = '\0';

	return WEXITSTATUS(pclose(output));
}

bool text_has(const char *whole, const char *part)
{
	if (!strstr(whole, part))
		ksft_print_msg("\"%s\" is not in:\n%s\n", part, whole);

	return strstr(whole, part);
}

bool desk_works(struct panel *lcd)
{
	bool works;

	lcd->fd = open("/dev/lcd0", O_RDWR);
	if (lcd->fd < 0) {
		ksft_print_msg("cannot open /dev/lcd0: %m\n");
		return false;
	}

	panel_look(lcd);
	works = panel_glass_is(lcd, frame_show(lcd, 0));
	close(lcd->fd);

	return works;
}
