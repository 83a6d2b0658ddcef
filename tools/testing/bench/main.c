// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the benchmark's table. It runs in a guest whose clock counts
 * instructions, a nanosecond each. A missed target is only marked; a breach of
 * the panel's timing or a wrong picture is a failure.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

#define ROW_FORMAT	"%-40s %10s %10s %9s %12s %8s%s\n"

long module_bytes;
static long all_breaches;

static char *figure(char *text, const char *relation, double value, const char *unit)
{
	sprintf(text, value < 1000 ? "%s%.3g%s" : "%s%.0f%s", relation, value, unit);

	return text;
}

void row_print(struct row row)
{
	bool met = row.at_most ? row.result <= row.target : row.result >= row.target;
	const char *unit = row.result_unit ?: row.unit;
	char text[5][32];

	printf(ROW_FORMAT, row.what,
	       row.theirs ? figure(text[0], "", row.theirs, row.unit) : "",
	       figure(text[1], "", row.ours, row.unit),
	       row.result_unit ? figure(text[2], "", row.result, unit) : "",
	       row.target == NO_TARGET ? "" :
	       figure(text[3], row.at_most ? "<= " : ">= ", row.target, unit),
	       figure(text[4], "", row.breaches, ""),
	       met || row.target == NO_TARGET ? "" : "  MISSED");
	all_breaches += row.breaches;
}

void row_print_limit(const char *what, double value, double limit, const char *unit, long breaches)
{
	row_print((struct row) {
		.what = what, .unit = unit, .ours = value, .result = value,
		.target = limit, .at_most = true, .breaches = breaches,
	});
}

void row_print_ratio(const char *what, double theirs_ns, double ours_ns, double target,
		     long breaches)
{
	bool ms = ours_ns >= 100000;

	row_print((struct row) {
		.what = what, .unit = ms ? " ms" : " us",
		.theirs = theirs_ns / (ms ? 1e6 : 1e3), .ours = ours_ns / (ms ? 1e6 : 1e3),
		.result = theirs_ns / ours_ns, .target = target, .result_unit = "x",
		.breaches = breaches,
	});
}

void row_print_share(const char *what, double least_ns, double ours_ns, double target,
		     long breaches)
{
	row_print((struct row) {
		.what = what, .unit = " ms", .ours = ours_ns / 1e6,
		.result = 100 * least_ns / ours_ns, .target = target, .result_unit = "%",
		.breaches = breaches,
	});
}

void bench_start(struct panel *lcd, const char *driver)
{
	if (!strcmp(driver, "lcdterm")) {
		panel_start(lcd);
		panel_print(lcd, "\f");
		return;
	}

	/* That driver waits long enough for a 5 V panel's power only. */
	sleep_ms(50);
	if (system("modprobe hd44780") || panel_probe(lcd, "hd44780"))
		test_abort("cannot bind hd44780 to the panel %s", lcd->name);

	lcd->fd = open("/dev/lcd", O_WRONLY);
	if (lcd->fd < 0)
		test_abort("cannot open /dev/lcd: %m");
}

void bench_bind(struct panel *lcd, const char *name)
{
	panel_bind(lcd, name);
	panel_print(lcd, "\f");
}

long bench_breaches(struct panel *lcd)
{
	long breaches = 0;

	panel_look(lcd);
	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		breaches += lcd->state.count[i];

	return breaches;
}

void bench_expect_glass(struct panel *lcd, const char *text)
{
	if (!panel_glass_is(lcd, text))
		test_abort("a wrong picture makes the figures worthless");
}

static const struct {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "frames", bench_frames }, { "backpack", bench_backpack }, { "limits", bench_limits },
	{ "waits", bench_waits }, { "log", bench_log }, { "idle", bench_idle },
	{ "screens", bench_screens }, { "keys", bench_keys }, { "python", bench_python },
	{ "status", bench_status }, { "size", bench_size },
};

static void bench_part(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		if (!strcmp(name, parts[i].name)) {
			parts[i].run();
			return;
		}
	}

	test_abort("there is no part \"%s\"; \"make help\" lists them", name);
}

int main(int argc, char **argv)
{
	if (argc < 2)
		test_abort("usage: bench MODULE_BYTES [PART...]");
	module_bytes = atol(argv[1]);

	printf("Linux %s in QEMU, one instruction a nanosecond\n\n",
	       file_text("/proc/sys/kernel/osrelease"));
	printf(ROW_FORMAT, "20x4, four wires, panel at 270 kHz", "hd44780", "lcdterm", "result",
	       "target", "breaches", "");
	for (int i = 2; i < argc; i++)
		bench_part(argv[i]);
	for (size_t i = 0; argc == 2 && i < ARRAY_SIZE(parts); i++)
		parts[i].run();

	if (all_breaches)
		test_abort("the panel's timing was breached");

	return EXIT_SUCCESS;
}
