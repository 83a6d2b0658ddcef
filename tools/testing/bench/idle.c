// SPDX-License-Identifier: GPL-2.0
/* What a panel costs while nothing is written. */

#include "bench.h"

#define IDLE_MS		100000
#define PICTURE		"Living room   21.5°C\nHumidity        48 %\n" \
			"Boiler      ▁▂▃▄▅▆▇█\nTime        12:45:00"

static double idle_cpu_percent(void)
{
	long long start = cpu_ns();

	sleep_ms(IDLE_MS);

	return (cpu_ns() - start) / (IDLE_MS * 1e4);
}

static void healing_stop(struct panel *lcd)
{
	if (panel_set(lcd, "heal_interval_ms", "0"))
		test_abort("cannot switch healing off");
	sleep_ms(1000);
}

/* Less what the idle system takes without it. */
static void print_healing(const char *what, const char *name, double target)
{
	struct panel lcd;
	double percent;

	bench_bind(&lcd, name);
	panel_print(&lcd, "%s", PICTURE);
	percent = idle_cpu_percent();
	healing_stop(&lcd);
	percent -= idle_cpu_percent();

	row_print_limit(what, percent, target, "%", bench_breaches(&lcd));
	panel_unbind(&lcd);
}

static void print_polling(void)
{
	double percent, busy_ns;
	struct panel lcd;

	bench_bind(&lcd, "plate");
	healing_stop(&lcd);
	panel_control(&lcd, "zero");
	percent = idle_cpu_percent();
	busy_ns = panel_count(&lcd, SIM_I2C_BUSY_NS);
	panel_set(&lcd, "keypads", "\n");
	percent -= idle_cpu_percent();

	row_print_limit("polling the plate's keys: of a CPU", percent, 0.1, "%", 0);
	row_print_limit("  of a bus at 100 kHz", busy_ns / (IDLE_MS * 1e4), 2, "%",
			bench_breaches(&lcd));
	panel_unbind(&lcd);
}

void bench_idle(void)
{
	unsigned long long calls;
	struct panel lcd;

	bench_bind(&lcd, "plain");
	wakeups_watch();
	panel_print(&lcd, "%s", PICTURE);
	if (!wakeups_seen())
		test_abort("the driver painted unseen, so its wake-ups cannot be counted");

	healing_stop(&lcd);
	calls = panel_count(&lcd, SIM_GPIO_CALLS);
	wakeups_watch();
	sleep_ms(IDLE_MS);
	row_print_limit("nothing changes for 100 s: wake-ups", wakeups_seen(), 0, "", 0);
	row_print_limit("  GPIO calls", panel_count(&lcd, SIM_GPIO_CALLS) - calls, 0, "",
			bench_breaches(&lcd));
	panel_unbind(&lcd);

	print_healing("healing's share of a CPU", "plain", 0.05);
	print_healing("  bus-readable", "readable", NO_TARGET);
	print_polling();
}
