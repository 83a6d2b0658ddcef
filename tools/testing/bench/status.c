// SPDX-License-Identifier: GPL-2.0
/* What "lcdctl status" costs: the program, the kernel's work for it, and the painting. */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

/* The free lists of malloc() fill during the first rounds of pages, and then stay as they are. */
#define WARM_UP_MS	60000
#define MEASURE_MS	60000
#define LONG_RUN_MS	(20 * 60 * 1000)
#define CPU_TARGET	0.2

static char *const standard[] = { "lcdctl", "status", NULL };

/* Every name, on two pages, each with a row that scrolls. */
static char *const crowded[] = {
	"lcdctl", "status",
	"{host} {ip} {date} {time} up {uptime}", "CPU {cpu:bar} {cpu}", "RAM {mem:bar} {mem}",
	"{temp}", "The load is {load}, and the disk is {disk} full", "{disk:bar}", NULL
};

#define VALUE_FOLDER	"/tmp/status-values"

/* Four files that change each second, one of them long, and four of the kernel's. */
static char *const files[] = {
	"lcdctl", "status",
	"{file:" VALUE_FOLDER "/0}{fill}{file:" VALUE_FOLDER "/1}",
	"{temp:" VALUE_FOLDER "/2} {file:/tmp/status-val*/3:bar}",
	"{file:/proc/sys/kernel/ostype}{fill}{file:/proc/sys/kernel/pid_max}",
	"{file:/sys/class/net/lo/mtu}{fill}{file:/sys/class/net/*/operstate}", NULL
};

static double cpu_percent(int ms)
{
	long long start = cpu_ns();

	sleep_ms(ms);

	return (cpu_ns() - start) / (ms * 1e4);
}

static pid_t status_start(char *const *argv)
{
	pid_t pid = fork();

	if (!pid) {
		execvp(*argv, argv);
		_exit(EXIT_FAILURE);
	}
	if (pid < 0)
		test_abort("cannot start lcdctl: %m");
	sleep_ms(WARM_UP_MS);

	return pid;
}

static const char *glass_text(struct panel *lcd)
{
	return file_text("/sys/kernel/debug/lcdterm-sim/%s/text", lcd->name);
}

static bool glass_is_blank(struct panel *lcd)
{
	const char *text = glass_text(lcd);

	return !text[strspn(text, "\n ")];
}

static void status_stop(struct panel *lcd, pid_t pid)
{
	int status;

	kill(pid, SIGTERM);
	if (waitpid(pid, &status, 0) != pid || !WIFSIGNALED(status) || WTERMSIG(status) != SIGTERM)
		test_abort("lcdctl status did not keep running");
	if (glass_is_blank(lcd))
		test_abort("lcdctl status showed nothing");
	panel_print(lcd, "\f");
}

/* The pages that it has written to. Its code is the file's, and can be dropped. */
static long own_kib(pid_t pid)
{
	const char *line = strstr(file_text("/proc/%d/smaps_rollup", pid), "Anonymous:");

	if (!line)
		test_abort("cannot read the memory of lcdctl status");

	return atol(line + strlen("Anonymous:"));
}

static void write_values(unsigned int value)
{
	for (int i = 0; i < 4; i++) {
		char path[64];
		FILE *file;

		snprintf(path, sizeof(path), VALUE_FOLDER "/%d", i);
		file = fopen(path, "w");
		if (!file || fprintf(file, "%u\n%*s", value, i ? 0 : 8192, "") < 0 || fclose(file))
			test_abort("cannot write %s: %m", path);
	}
}

/* A process that writes them each second, as the owner's script would. */
static pid_t writer_start(void)
{
	pid_t pid;

	mkdir(VALUE_FOLDER, 0755);
	write_values(0);
	pid = fork();
	if (pid < 0)
		test_abort("cannot start the writer: %m");

	for (unsigned int second = 1; !pid; second++) {
		sleep_ms(1000);
		write_values(second * 37 % 100);
	}
	return pid;
}

static void measure_long_run(struct panel *lcd, const char *what, char *const *argv, double idle)
{
	pid_t pid = status_start(argv);
	long before = own_kib(pid);
	double percent = cpu_percent(LONG_RUN_MS) - idle;

	row_print_limit(what, percent, CPU_TARGET, "%", bench_breaches(lcd));
	row_print_limit("  its own memory", before, NO_TARGET, " KiB", 0);
	row_print_limit("  growth in 20 minutes", own_kib(pid) - before, 0, " KiB", 0);
	if (argv == files && strstr(glass_text(lcd), "--"))
		test_abort("lcdctl status could not read a file");
	status_stop(lcd, pid);
}

void bench_status(void)
{
	double idle, percent;
	struct panel lcd;
	pid_t pid;

	bench_bind(&lcd, "plain");
	idle = cpu_percent(MEASURE_MS);

	pid = status_start(standard);
	percent = cpu_percent(MEASURE_MS) - idle;
	row_print_limit("lcdctl status: share of a CPU", percent, CPU_TARGET, "%",
			bench_breaches(&lcd));
	status_stop(&lcd, pid);

	measure_long_run(&lcd, "  every name, pages and scrolling", crowded, idle);

	pid = writer_start();
	measure_long_run(&lcd, "  eight files", files, cpu_percent(MEASURE_MS));
	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
	panel_unbind(&lcd);
}
