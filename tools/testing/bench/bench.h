/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_BENCH_H
#define LCDTERM_BENCH_H

#include "panel.h"

#define ROWS		4
#define COLUMNS		20
#define FRAME_SIZE	(ROWS * (COLUMNS + 1))
#define NO_TARGET	(-1)

/**
 * struct allocations - what the whole kernel allocated while it was watched
 * @count: calls of the slab allocators
 * @kept: bytes that were still held at the end, vmalloc()'s too
 * @peak: the most slab bytes held at once
 */
struct allocations {
	long count;
	long kept;
	long peak;
};

/* The time that the CPU has spent running anything at all, interrupts included. */
long long cpu_ns(void);

void allocations_watch(void);
struct allocations allocations_seen(void);

/* The driver's work items, timers and threads that have run or woken. */
void wakeups_watch(void);
long wakeups_seen(void);

/**
 * struct row - a line of the table
 * @what: was measured
 * @unit: of @theirs and @ours
 * @theirs: the figure of hd44780, or 0 if it has none
 * @ours: the figure of lcdterm
 * @result: the figure that is compared with @target
 * @target: the least that @result should be
 * @at_most: @target is the most instead
 * @result_unit: of @result and @target; NULL if @result is just @ours
 * @breaches: counted by the simulator meanwhile
 */
struct row {
	const char *what;
	const char *unit;
	double theirs;
	double ours;
	double result;
	double target;
	bool at_most;
	const char *result_unit;
	long breaches;
};

void row_print(struct row row);
/* A row whose own figure must not exceed @limit. */
void row_print_limit(const char *what, double value, double limit, const char *unit, long breaches);
/* A row whose result is how many times less @ours_ns is. */
void row_print_ratio(const char *what, double theirs_ns, double ours_ns, double target,
		     long breaches);
/* A row whose result is how near @ours_ns comes to the least possible. */
void row_print_share(const char *what, double least_ns, double ours_ns, double target,
		     long breaches);

/**
 * struct frame_cost - the mean cost of a frame
 * @finish_ns: from the call of write() until the controller has finished
 * @write_ns: inside write()
 * @cpu_ns: of the whole system
 * @transfer_ns: the longest I2C transfer of all
 * @breaches: over all frames
 */
struct frame_cost {
	double finish_ns;
	double write_ns;
	double cpu_ns;
	double transfer_ns;
	long breaches;
};

/* Gives frame @number, as rows with newlines between them. */
typedef void frame_drawer(char *rows, int number);
frame_drawer every_cell_changes;

struct frame_cost frames_ours(const char *name, frame_drawer *draw, int rest_ms);
struct frame_cost frames_theirs(const char *name, frame_drawer *draw, int rest_ms);

/* Bind "lcdterm" or "hd44780" to a panel that has just got power, and open it. */
void bench_start(struct panel *lcd, const char *driver);
/* Bind lcdterm, and wait until the boot message is gone. */
void bench_bind(struct panel *lcd, const char *name);
long bench_breaches(struct panel *lcd);
void bench_expect_glass(struct panel *lcd, const char *text);

void bench_frames(void);
void bench_backpack(void);
void bench_limits(void);
void bench_waits(void);
void bench_log(void);
void bench_idle(void);
void bench_screens(void);
void bench_keys(void);
void bench_python(void);
void bench_status(void);
void bench_size(void);

/* The code and data of lcdterm.ko, which only the host can measure. */
extern long module_bytes;

#endif /* LCDTERM_BENCH_H */
