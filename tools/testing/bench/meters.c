// SPDX-License-Identifier: GPL-2.0
/* Measuring the whole kernel from outside the driver: the PMU and the tracepoints. */

#include <fcntl.h>
#include <linux/perf_event.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing"
#define LIVE_BLOCKS	4096

/* An instruction is a nanosecond, and a CPU that waits for an interrupt executes none. */
long long cpu_ns(void)
{
	static const struct perf_event_attr instructions = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(instructions),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};
	static int fd = -1;
	long long count;

	if (fd < 0)
		fd = syscall(SYS_perf_event_open, &instructions, -1, 0, -1, PERF_FLAG_FD_CLOEXEC);
	if (fd < 0 || read(fd, &count, sizeof(count)) != sizeof(count))
		test_abort("cannot count instructions: %m");

	return count;
}

/* It stays open, since opening it would allocate while allocations are watched. */
static int tracing_on = -1;

static void trace_switch(const char *on)
{
	if (write(tracing_on, on, 1) != 1)
		test_abort("cannot switch tracing: %m");
}

static void trace_start(const char *const *events)
{
	if (tracing_on < 0) {
		mount("none", TRACING, "tracefs", 0, NULL);
		tracing_on = open(TRACING "/tracing_on", O_WRONLY | O_CLOEXEC);
	}

	trace_switch("0");
	if (file_put("16384", TRACING "/buffer_size_kb"))
		test_abort("cannot set up %s", TRACING);
	close(open(TRACING "/trace", O_WRONLY | O_TRUNC));

	for (; *events; events++)
		if (file_put("1", TRACING "/events/%s/enable", *events))
			test_abort("cannot trace %s", *events);
	trace_switch("1");
}

static FILE *trace_stop(void)
{
	FILE *trace;

	trace_switch("0");
	file_put("0", TRACING "/events/enable");
	if (!strstr(file_text(TRACING "/per_cpu/cpu0/stats"), "\noverrun: 0\n"))
		test_abort("the trace buffer overflowed");

	trace = fopen(TRACING "/trace", "r");
	if (!trace)
		test_abort("cannot read the trace: %m");

	return trace;
}

void wakeups_watch(void)
{
	static const char *const events[] = {
		"workqueue/workqueue_execute_start", "timer/timer_expire_entry",
		"timer/hrtimer_expire_entry", "sched/sched_wakeup", NULL
	};

	trace_start(events);
}

long wakeups_seen(void)
{
	FILE *trace = trace_stop();
	char line[512];
	long count = 0;

	while (fgets(line, sizeof(line), trace))
		count += !!strstr(line, "lcd");
	fclose(trace);

	return count;
}

static long vmalloc_before;

static long vmalloc_bytes(void)
{
	return atol(strstr(file_text("/proc/meminfo"), "VmallocUsed:") + 12) * 1024;
}

void allocations_watch(void)
{
	static const char *const events[] = {
		"kmem/kmalloc", "kmem/kmem_cache_alloc", "kmem/kfree", "kmem/kmem_cache_free", NULL
	};

	vmalloc_before = vmalloc_bytes();
	trace_start(events);
}

/**
 * struct block - memory that was allocated during the trace and is not yet freed
 * @address: as the trace prints it
 * @bytes: what the allocator gave
 */
struct block {
	unsigned long long address;
	long bytes;
};

struct allocations allocations_seen(void)
{
	static struct block live[LIVE_BLOCKS];
	struct allocations seen = { };
	FILE *trace = trace_stop();
	int blocks = 0;
	char line[512];

	while (fgets(line, sizeof(line), trace)) {
		const char *pointer = strstr(line, " ptr="), *size = strstr(line, " bytes_alloc=");
		struct block block = {
			.address = pointer ? strtoull(strchr(pointer, '=') + 1, NULL, 16) : 0,
			.bytes = size ? atol(strchr(size, '=') + 1) : 0,
		};

		for (int i = 0; i < blocks; i++) {
			if (live[i].address == block.address) {
				seen.kept -= live[i].bytes;
				live[i] = live[--blocks];
			}
		}
		if (!size)
			continue;

		if (blocks == LIVE_BLOCKS)
			test_abort("the kernel holds more than %d new blocks", LIVE_BLOCKS);
		live[blocks++] = block;
		seen.count++;
		seen.kept += block.bytes;
		if (seen.kept > seen.peak)
			seen.peak = seen.kept;
	}
	fclose(trace);
	seen.kept += vmalloc_bytes() - vmalloc_before;

	return seen;
}
