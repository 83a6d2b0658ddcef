// SPDX-License-Identifier: GPL-2.0
/* From a key's event in the input layer to the finished picture, on a 16x2. */

#include <signal.h>
#include <sys/wait.h>

#include "bench.h"
#include "keys.h"
#include "screens.h"

#define PRESSES		20
#define REST_MS		100

/* In each pair, as many cells differ as can. */
static const char * const screens[] = {
	"AAAAAAAAAAAAAAAA\nBBBBBBBBBBBBBBBB", "CCCCCCCCCCCCCCCC\nDDDDDDDDDDDDDDDD",
};

static const char * const items[] = { "AAAAAAAAAAAAAA", "BBBBBBBBBBBBBB", "CCCCCCCCCCCCCC" };

/* Returns milliseconds. */
static double press_down(struct panel *lcd, int keypad)
{
	long long start = monotonic_ns();

	keypad_tap(keypad, BTN_DPAD_DOWN);
	sleep_ms(REST_MS);
	if ((long long)panel_look(lcd)->finished_ns < start)
		test_abort("a key has changed nothing");

	return (lcd->state.finished_ns - start) / 1e6;
}

static void print_slowest(struct panel *lcd, int keypad, const char *what, double limit)
{
	double slowest = 0;

	for (int i = 0; i < PRESSES; i++) {
		double took = press_down(lcd, keypad);

		slowest = took > slowest ? took : slowest;
	}
	row_print_limit(what, slowest, limit, " ms", bench_breaches(lcd));
}

static pid_t start_menu(void)
{
	pid_t pid = fork();

	if (!pid) {
		execlp("lcdctl", "lcdctl", "menu", items[0], items[1], items[2], NULL);
		test_abort("cannot start lcdctl: %m");
	}
	sleep_ms(1000);

	return pid;
}

void bench_keys(void)
{
	int keypad = keypad_plug("lcd0-keypad");
	struct panel lcd;
	pid_t menu;

	bench_bind(&lcd, "small");
	panel_set(&lcd, "heal_interval_ms", "0");
	close(screen_open(&lcd, "one", screens[0]));
	close(screen_open(&lcd, "two", screens[1]));
	sleep_ms(2000);
	print_slowest(&lcd, keypad, "a key turns a 16x2's screen", 10);
	bench_expect_glass(&lcd, screens[1]);

	menu = start_menu();
	print_slowest(&lcd, keypad, "  moves in a menu", 20);
	if (panel_look(&lcd)->glass[1][0].code != '>' || lcd.state.glass[1][1].code != 'C')
		test_abort("a wrong picture makes the figures worthless");

	kill(menu, SIGKILL);
	waitpid(menu, NULL, 0);
	close(keypad);
	panel_unbind(&lcd);
}
