// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "../attach/saved.h"
#include "firmware.h"
#include "report.h"
#include "system.h"

#define LAST_LINES	40

static const char questions[] =
	"The markings on the panel, and on any board behind it:\n"
	"Its supply, 5 V or 3.3 V, and any level shifter:\n"
	"What works, and what does not; a photograph of the glass helps:";

void report_heading(const char *heading)
{
	printf("\n== %s\n", heading);
}

/* The rest of the file's first line that starts with @key. */
static bool print_value(const char *label, const char *path, const char *key)
{
	char line[LINE_SIZE];
	bool found = find_line(path, key, true, line);

	if (found)
		printf("%-8s %s\n", label, strtok(strstr(line, key) + strlen(key), "\"") ?: "");
	return found;
}

void report_machine(void)
{
	struct utsname kernel;

	uname(&kernel);
	printf("lcdctl   " VERSION "\n");
	print_value("module", "/sys/module/lcdterm/version", "");
	printf("kernel   %s %s\n", kernel.release, kernel.machine);
	print_value("system", "/etc/os-release", "PRETTY_NAME=");
	if (!print_value("board", "/sys/firmware/devicetree/base/model", ""))
		print_value("board", "/sys/class/dmi/id/product_name", "");

	if (exists(SAVED_PATH)) {
		report_heading(SAVED_PATH);
		saved_print();
	}
	if (firmware_config()) {
		report_heading(firmware_config());
		firmware_print_settings();
	}
}

/*
 * The driver's messages, a crash in it, and a Raspberry Pi's weak supply. Not any line
 * with our name, since the kernel's command line may have an address too.
 */
static bool concerns_us(const char *line)
{
	return strstr(line, LOG_TIME_END "lcdterm") || strstr(line, " [lcdterm]") ||
	       strstr(line, "voltage detected");
}

/* Not the bytes that were sent, which spell what the panel has shown. */
static bool is_log_event(const char *line)
{
	return strstr(line, ": lcdterm_log: ");
}

/* Closes @file. */
static void print_last(FILE *file, bool (*is_wanted)(const char *line))
{
	char line[LINE_SIZE], *kept[LAST_LINES] = { };
	unsigned int count = 0;

	if (!file) {
		puts("It cannot be read; that may take sudo.");
		return;
	}
	while (fgets(line, sizeof(line), file)) {
		if (is_wanted(line)) {
			free(kept[count % LAST_LINES]);
			kept[count++ % LAST_LINES] = strdup(line);
		}
	}
	fclose(file);

	for (unsigned int i = 0; i < LAST_LINES; i++) {
		fputs(kept[(count + i) % LAST_LINES] ?: "", stdout);
		free(kept[(count + i) % LAST_LINES]);
	}
}

void report_history(void)
{
	char line[LINE_SIZE];

	report_heading("The kernel's log");
	print_last(open_log(), concerns_us);

	if (find_line("/sys/kernel/tracing/events/lcdterm/lcdterm_log/enable", "1", true, line)) {
		report_heading("The trace");
		print_last(fopen("/sys/kernel/tracing/trace", "r"), is_log_event);
	}

	report_heading("Please add");
	puts(questions);
}
