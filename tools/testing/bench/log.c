// SPDX-License-Identifier: GPL-2.0
/* A long log through cat. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define LOG_FILE	"/tmp/log"
#define CAT_TO(node)	"cat " LOG_FILE " > " node
#define LOG_LINE	"Jan  1 00:00:00 host daemon[123]: request %07d served in 12 ms\n"

/**
 * struct log_cost - of one run of cat
 * @seconds: from starting it until it has ended and the controller has finished
 * @peak_kib: the most kernel memory taken meanwhile, cat's own included
 * @breaches: counted by the simulator
 */
struct log_cost {
	double seconds;
	double peak_kib;
	long breaches;
};

/* A line takes four rows, so the last one fills the glass. Returns what that shows. */
static const char *log_write(long bytes)
{
	static char glass[ROWS * (COLUMNS + 1) + 1];
	FILE *log = fopen(LOG_FILE, "w");
	char line[ROWS * COLUMNS];
	int length = 0;

	if (!log)
		test_abort("cannot create %s: %m", LOG_FILE);

	for (int number = 0; bytes > 0; number++, bytes -= length) {
		length = snprintf(line, sizeof(line), LOG_LINE, number);
		fputs(line, log);
	}
	if (fclose(log))
		test_abort("cannot write %s: %m", LOG_FILE);

	sprintf(glass, "%.20s\n%.20s\n%.20s\n%.20s", line, line + 20, line + 40, line + 60);

	return glass;
}

/* Or the kernel's table of them may grow during one run and not the other. */
static void reuse_process_numbers(void)
{
	if (file_put("1", "/proc/sys/kernel/ns_last_pid"))
		test_abort("cannot choose the next process's number");
}

static struct log_cost log_send(long bytes, const char *command)
{
	const char *glass = log_write(bytes);
	struct log_cost cost;
	struct panel lcd;
	long long start;

	bench_bind(&lcd, "plain");
	reuse_process_numbers();
	allocations_watch();
	start = monotonic_ns();
	if (system(command))
		test_abort("cat failed");

	panel_look(&lcd);
	cost.seconds = ((lcd.state.finished_ns > lcd.state.now_ns ?
			 lcd.state.finished_ns : lcd.state.now_ns) - start) / 1e9;
	cost.peak_kib = allocations_seen().peak / 1024.0;
	cost.breaches = bench_breaches(&lcd);
	bench_expect_glass(&lcd, glass);
	panel_unbind(&lcd);
	unlink(LOG_FILE);

	return cost;
}

void bench_log(void)
{
	struct log_cost small = log_send(2000000, CAT_TO("/dev/lcd0"));
	struct log_cost large = log_send(20000000, CAT_TO("/dev/lcd0"));
	struct log_cost tty;

	row_print_limit("2 MB of log lines through cat", small.seconds, 1, " s", small.breaches);
	row_print((struct row) {
		.what = "  20 MB, against 2 MB", .unit = " s", .ours = large.seconds,
		.result = large.seconds / small.seconds, .target = 10, .at_most = true,
		.result_unit = "x", .breaches = large.breaches,
	});
	row_print_limit("  20 MB, peak memory against 2 MB", large.peak_kib, small.peak_kib, " KiB",
			large.breaches);

	tty = log_send(20000000, CAT_TO("/dev/ttyLCD0"));
	row_print((struct row) {
		.what = "20 MB through /dev/ttyLCD0", .unit = " s", .ours = tty.seconds,
		.result = 20 / tty.seconds, .target = NO_TARGET, .result_unit = " MB/s",
		.breaches = tty.breaches,
	});
	row_print_limit("  peak memory", tty.peak_kib, NO_TARGET, " KiB", tty.breaches);
}
