// SPDX-License-Identifier: GPL-2.0
/* The memory that the driver takes. */

#include "bench.h"

#define WRITES		1000
/* Long enough for what is freed after an RCU grace period. */
#define SETTLE_MS	1000

/* Everything that binding leaves allocated, the driver core's and sysfs's share too. */
static long panel_bytes(struct panel *lcd, const char *name)
{
	panel_power_up(lcd, name);
	sleep_ms(SETTLE_MS);
	allocations_watch();
	if (panel_probe(lcd, "lcdterm"))
		test_abort("cannot bind the panel");
	sleep_ms(SETTLE_MS);

	return allocations_seen().kept;
}

static long write_allocations(struct panel *lcd)
{
	allocations_watch();
	for (int i = 0; i < WRITES; i++)
		panel_print(lcd, "\033[Hwrite %d é", i);

	return allocations_seen().count;
}

void bench_size(void)
{
	struct panel lcd, second;
	long first_bytes, second_bytes, allocations;

	/* The first time, the kernel also starts worker threads, which outlive the panels. */
	for (int round = 0; round < 2; round++) {
		panel_unbind_all();
		first_bytes = panel_bytes(&lcd, "plain");
		second_bytes = panel_bytes(&second, "second");
	}

	row_print_limit("module, code and data", module_bytes / 1024.0, NO_TARGET, " KiB", 0);
	row_print_limit("memory for each panel", second_bytes / 1024.0, NO_TARGET, " KiB", 0);
	row_print_limit("  and once, for /dev/lcd", (first_bytes - second_bytes) / 1024.0,
			NO_TARGET, " KiB", 0);
	panel_unbind(&second);

	panel_open(&lcd);
	allocations = write_allocations(&lcd);
	row_print_limit("allocations in 1000 writes", allocations, 0, "", bench_breaches(&lcd));
	panel_unbind(&lcd);
}
