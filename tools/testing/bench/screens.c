// SPDX-License-Identifier: GPL-2.0
/* What named screens cost. */

#include "bench.h"
#include "screens.h"

#define TURNS		20
#define TURN_MS		5000
#define WRITES		100
#define NAMES		1000

static void print_hidden_writes(struct panel *lcd, int hidden)
{
	panel_control(lcd, "zero");
	wakeups_watch();
	for (int i = 0; i < WRITES; i++)
		dprintf(hidden, "\fSensor 1\n21.%d C", 5 + i % 2);
	sleep_ms(1000);
	row_print_limit("100 writes to a hidden screen: wake-ups", wakeups_seen(), 0, "", 0);
	row_print_limit("  GPIO calls", panel_count(lcd, SIM_GPIO_CALLS), 0, "",
			bench_breaches(lcd));
}

/* The alarm's work decides, and the painter's then paints. */
static void print_turns(struct panel *lcd)
{
	panel_control(lcd, "zero");
	wakeups_watch();
	sleep_ms(TURNS * TURN_MS);
	row_print_limit("a turn: wake-ups", (double)wakeups_seen() / TURNS, 3, "", 0);
	row_print_limit("  cells sent, of two that differ",
			(double)panel_count(lcd, SIM_WRITE_DATA) / TURNS, 2, "",
			bench_breaches(lcd));
}

static void print_memory(struct panel *lcd)
{
	char name[16];

	allocations_watch();
	for (int i = 0; i < NAMES; i++) {
		sprintf(name, "screen%d", i);
		if (screen_choose(lcd->fd, name))
			test_abort("cannot make the screen %s: %m", name);
	}
	row_print_limit("memory after making 1000 screens", allocations_seen().kept / 1024.0,
			4 * LCDTERM_MAX_SCREENS, " KiB", 0);
}

void bench_screens(void)
{
	struct panel lcd;
	int hidden;

	bench_bind(&lcd, "plain");
	panel_set(&lcd, "heal_interval_ms", "0");
	hidden = screen_open(&lcd, "one", "Sensor 1\n21.5 C");
	sleep_ms(2000);
	wakeups_watch();
	sleep_ms(TURNS * TURN_MS);
	row_print_limit("one named screen for 100 s: wake-ups", wakeups_seen(), 0, "", 0);

	close(screen_open(&lcd, "two", "Sensor 2\n21.7 C"));
	print_hidden_writes(&lcd, hidden);
	print_turns(&lcd);
	bench_expect_glass(&lcd, "Sensor 2\n21.7 C");
	close(hidden);
	panel_unbind(&lcd);

	bench_bind(&lcd, "plain");
	print_memory(&lcd);
	panel_unbind(&lcd);
}
