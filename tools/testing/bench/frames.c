// SPDX-License-Identifier: GPL-2.0
/* The same whole screens to both drivers. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"

#define FRAMES			20
#define REST_MS			10
#define EXPANDER_REST_MS	150
#define HOME			"\033[H"
#define CONTROLLER_LIMIT_NS	(ROWS * COLUMNS * 43000.0)

/**
 * struct frame_cost - the mean cost of a frame
 * @finish_ns: from the call of write() until the controller has finished
 * @write_ns: inside write()
 * @cpu_ns: of the whole system
 * @breaches: over all frames
 */
struct frame_cost {
	double finish_ns;
	double write_ns;
	double cpu_ns;
	long breaches;
};

/* Each of these gives frame @number, as rows with newlines between them. */
static void every_cell_changes(char *rows, int number)
{
	for (int cell = 0; cell < ROWS * COLUMNS; cell++) {
		*rows++ = 'A' + (cell + number) % 26;
		if (cell % COLUMNS == COLUMNS - 1)
			*rows++ = '\n';
	}
	rows[-1] = '\0';
}

static void one_digit_changes(char *rows, int number)
{
	sprintf(rows, "Living room   21.5 C\nHumidity        48 %%\n"
		      "Time        12:45:0%d\nBoiler            on", number % 10);
}

/* The rest between frames must outlast the painting, or its CPU time would be missed. */
static void frame_send(struct panel *lcd, const char *bytes, int rest_ms, struct frame_cost *cost)
{
	ssize_t length = strlen(bytes);
	long long cpu = cpu_ns();
	long long start = monotonic_ns();

	if (write(lcd->fd, bytes, length) != length)
		test_abort("cannot write a frame: %m");
	cost->write_ns += (double)(monotonic_ns() - start) / FRAMES;

	sleep_ms(rest_ms);
	cost->cpu_ns += (double)(cpu_ns() - cpu) / FRAMES;
	cost->finish_ns += (double)(panel_look(lcd)->finished_ns - start) / FRAMES;
	bench_expect_glass(lcd, bytes + strlen(HOME));
}

static struct frame_cost frames_send(struct panel *lcd, void (*draw)(char *rows, int number))
{
	int rest_ms = strcmp(lcd->name, "expander") ? REST_MS : EXPANDER_REST_MS;
	char bytes[sizeof(HOME) + ROWS * (COLUMNS + 1)] = HOME;
	struct frame_cost first = { }, cost = { };

	/* The first frame only gives the others something to differ from. */
	for (int number = 0; number <= FRAMES; number++) {
		draw(bytes + strlen(HOME), number);
		frame_send(lcd, bytes, rest_ms, number ? &cost : &first);
	}
	cost.breaches = bench_breaches(lcd);
	panel_unbind(lcd);

	return cost;
}

static struct frame_cost ours(const char *name, void (*draw)(char *rows, int number))
{
	struct panel lcd;

	bench_bind(&lcd, name);

	return frames_send(&lcd, draw);
}

static struct frame_cost theirs(const char *name, void (*draw)(char *rows, int number))
{
	struct panel lcd;

	panel_power_up(&lcd, name);
	/* That driver waits long enough for a 5 V panel's power only. */
	sleep_ms(50);
	if (system("modprobe hd44780") || panel_probe(&lcd, "hd44780"))
		test_abort("cannot bind hd44780 to the panel %s", name);

	lcd.fd = open("/dev/lcd", O_WRONLY);
	if (lcd.fd < 0)
		test_abort("cannot open /dev/lcd: %m");

	return frames_send(&lcd, draw);
}

static void print_ratio(const char *what, double theirs_ns, double ours_ns, double target,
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

static void print_finish(const char *what, const char *name,
			 void (*draw)(char *rows, int number), double target)
{
	struct frame_cost old = theirs(name, draw), new = ours(name, draw);

	print_ratio(what, old.finish_ns, new.finish_ns, target, old.breaches + new.breaches);
}

void bench_frames(void)
{
	struct frame_cost old = theirs("plain", every_cell_changes);
	struct frame_cost new = ours("plain", every_cell_changes);
	struct frame_cost readable = ours("readable", every_cell_changes);
	long breaches = old.breaches + new.breaches;

	print_ratio("all 80 cells change", old.finish_ns, new.finish_ns, 2.7, breaches);
	row_print((struct row) {
		.what = "  bus-readable, of controller's limit", .unit = " ms",
		.ours = readable.finish_ns / 1e6,
		.result = 100 * CONTROLLER_LIMIT_NS / readable.finish_ns,
		.target = 75, .result_unit = "%", .breaches = readable.breaches,
	});
	print_finish("one digit changes", "plain", one_digit_changes, 100);
	print_ratio("CPU time for a full frame", old.cpu_ns, new.cpu_ns, 12, breaches);
	print_ratio("  bus-readable", old.cpu_ns, readable.cpu_ns, NO_TARGET, readable.breaches);
	print_ratio("time inside write()", old.write_ns, new.write_ns, 500, breaches);
	print_finish("full frame behind an expander", "expander", every_cell_changes, 1.7);
}
