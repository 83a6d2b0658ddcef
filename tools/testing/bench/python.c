// SPDX-License-Identifier: GPL-2.0
/* Whole frames on a backpack through lcdterm.rplcd, beside a plain write(). */

#include <stdio.h>
#include <string.h>

#include "bench.h"

#define PANEL		"direct-100"
#define FRAMES		10
#define REST_MS		200
#define START_MS	5000
#define TIMES		"/tmp/times"

static void send_frame(struct panel *lcd, FILE *python, int number, int rest_ms,
		       struct frame_cost *cost)
{
	char rows[FRAME_SIZE];
	long long began, ended;

	every_cell_changes(rows, number);
	fclose(fopen(TIMES, "w"));
	for (const char *at = rows; *at; at++)
		fputc(*at == '\n' ? ' ' : *at, python);
	fputc('\n', python);
	fflush(python);
	sleep_ms(rest_ms);

	if (sscanf(file_text(TIMES), "%lld %lld", &began, &ended) != 2)
		test_abort("Python has drawn no frame");
	cost->write_ns += (double)(ended - began) / FRAMES;
	cost->finish_ns += (double)(panel_look(lcd)->finished_ns - began) / FRAMES;
	bench_expect_glass(lcd, rows);
}

void bench_python(void)
{
	struct frame_cost plain = frames_ours(PANEL, every_cell_changes, REST_MS);
	struct frame_cost first = { }, cost = { };
	struct panel lcd;
	FILE *python;

	bench_bind(&lcd, PANEL);
	python = popen("exec python3 rplcd_frames.py >>" TIMES, "w");
	send_frame(&lcd, python, 0, START_MS, &first);
	for (int number = 1; number <= FRAMES; number++)
		send_frame(&lcd, python, number, REST_MS, &cost);
	pclose(python);

	row_print((struct row){
		.what = "a frame through lcdterm.rplcd, to write()", .unit = " ms",
		.ours = cost.finish_ns / 1e6, .result = cost.finish_ns / plain.finish_ns,
		.target = 1.2, .at_most = true, .result_unit = "x",
		.breaches = bench_breaches(&lcd),
	});
	row_print_limit("  the caller is held up", cost.write_ns / 1e6, 5, " ms", 0);
	panel_unbind(&lcd);
}
