// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "kernelfile.h"
#include "machine.h"
#include "temperature.h"

/* The CPU's load is a difference, so the first reading takes this long. */
#define FIRST_CPU_SAMPLE_US	250000

bool machine_host(struct reading *reading)
{
	return !gethostname(reading->text, READING_SIZE) && *reading->text;
}

bool machine_temp(struct reading *reading)
{
	long milli;

	return temperature_read(&milli) &&
	       reading_print(reading, "%ld°C", (milli + (milli < 0 ? -500 : 500)) / 1000);
}

/**
 * struct cpu_ticks - the time of all CPUs since boot
 * @busy: spent working
 * @all: that, and spent idle or waiting for a disk
 */
struct cpu_ticks {
	double busy;
	double all;
};

static bool count_ticks(struct cpu_ticks *ticks)
{
	unsigned long long user, nice, system, idle, iowait, irq, softirq, steal;
	char text[256];

	if (!kernelfile_read("/proc/stat", text, sizeof(text)) ||
	    sscanf(text, "cpu %llu %llu %llu %llu %llu %llu %llu %llu",
		   &user, &nice, &system, &idle, &iowait, &irq, &softirq, &steal) != 8)
		return false;
	ticks->busy = user + nice + system + irq + softirq + steal;
	ticks->all = ticks->busy + idle + iowait;
	return true;
}

bool machine_cpu(struct reading *reading)
{
	static struct cpu_ticks last;
	struct cpu_ticks before;

	if (!last.all && count_ticks(&last))
		usleep(FIRST_CPU_SAMPLE_US);
	before = last;
	return count_ticks(&last) &&
	       reading_share(reading, last.busy - before.busy, last.all - before.all);
}

bool machine_mem(struct reading *reading)
{
	unsigned long long total, available;
	char text[256];

	return kernelfile_read("/proc/meminfo", text, sizeof(text)) &&
	       sscanf(text, "MemTotal: %llu kB MemFree: %*u kB MemAvailable: %llu",
		      &total, &available) == 2 &&
	       reading_share(reading, (double)total - available, total);
}

bool machine_load(struct reading *reading)
{
	char text[32];

	return kernelfile_read("/proc/loadavg", text, sizeof(text)) &&
	       reading_print(reading, "%.*s", (int)strcspn(text, " "), text);
}

bool machine_uptime(struct reading *reading)
{
	long minutes, hours;
	char text[32];

	if (!kernelfile_read("/proc/uptime", text, sizeof(text)))
		return false;
	minutes = atol(text) / 60;
	hours = minutes / 60;

	if (hours >= 24)
		return reading_print(reading, "%ldd %ldh", hours / 24, hours % 24);
	if (hours)
		return reading_print(reading, "%ldh %ldm", hours, minutes % 60);
	return reading_print(reading, "%ldm", minutes);
}
