// SPDX-License-Identifier: GPL-2.0
/*
 * Keypads, buttons, their driver, the list of names and two panels come and go in any
 * order under a storm of keys, with readers that read, and one that never does.
 */

#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "kselftest_harness.h"
#include "lib/failslab.h"
#include "lib/keys.h"
#include "lib/screens.h"

#define ROUNDS		24
#define STORM		20000
/* A queue that kept the storm would take several times this. */
#define GROWTH_KIB	512

static atomic_long *keys_read;

static void plug_keypads(unsigned int *seed)
{
	int keypad = keypad_plug(rand_r(seed) % 2 ? "lcd0-usb" : "lcd1-usb");

	for (int events = rand_r(seed) % 200; events; events--) {
		keypad_emit(keypad, EV_KEY, BTN_DPAD_UP + rand_r(seed) % 4, rand_r(seed) % 3);
		keypad_emit(keypad, EV_REL, REL_DIAL, rand_r(seed) % 200 - 100);
		usleep(1000);
	}
	close(keypad);
}

static void rattle_switches(unsigned int *seed)
{
	switches_set(rand_r(seed) % 256);
	usleep(rand_r(seed) % 20000);
}

static void rebind_buttons(unsigned int *seed)
{
	static const char * const parts[][2] = {
		{ "lcd0-keys", "gpio-keys" }, { "lcd0-knob", "rotary-encoder" },
	};
	const char * const *part = parts[rand_r(seed) % 2];

	file_put(part[0], "/sys/bus/platform/drivers/%s/unbind", part[1]);
	file_put(part[0], "/sys/bus/platform/drivers/%s/bind", part[1]);
	usleep(rand_r(seed) % 500000);
}

static void rename_keypads(unsigned int *seed)
{
	static const char * const lists[] = { "lcd", "lcd0-\nlcd1-", "lcd1-", "\n" };

	file_put(lists[rand_r(seed) % ARRAY_SIZE(lists)], "/sys/class/lcdterm/lcd%d/keypads",
		 rand_r(seed) % 2);
	usleep(rand_r(seed) % 300000);
}

static void run_menu(unsigned int *seed)
{
	struct pollfd file = { .events = POLLIN };

	file.fd = open(rand_r(seed) % 2 ? "/dev/lcd0" : "/dev/lcd1", O_RDWR | O_NONBLOCK);
	screen_choose(file.fd, rand_r(seed) % 2 ? "a" : "b");
	write_text(file.fd, "x");
	ioctl(file.fd, LCDTERM_COVER, &(__u32){ rand_r(seed) % 2 });
	keys_ask(file.fd, rand_r(seed) & LCDTERM_ALL_KEYS);
	for (int i = 0; i < 5; i++) {
		poll(&file, 1, 30);
		*keys_read += strlen(keys_taken(file.fd));
	}
	screen_set(file.fd, LCDTERM_SETTING_STAY, rand_r(seed) % 100);
	close(file.fd);
	usleep(rand_r(seed) % 50000);
}

static void never_read(unsigned int *seed)
{
	struct pollfd file = { .fd = open("/dev/lcd0", O_RDWR | O_NONBLOCK) };

	keys_ask(file.fd, LCDTERM_KEY_BIT(rand_r(seed) % LCDTERM_NUM_KEYS));
	poll(&file, 1, file.fd < 0 ? 50 : -1);
	close(file.fd);
}

static void (* const roles[])(unsigned int *seed) = {
	plug_keypads, plug_keypads, rattle_switches, rebind_buttons, rename_keypads,
	rename_keypads, run_menu, run_menu, never_read,
};

static pid_t start(unsigned int role)
{
	unsigned int seed = role;
	pid_t pid = fork();

	while (!pid)
		roles[role](&seed);

	return pid;
}

FIXTURE(keys) {
	struct panel panels[2];
};

FIXTURE_SETUP(keys)
{
	keys_read = mmap(NULL, sizeof(*keys_read), PROT_READ | PROT_WRITE,
			 MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	panel_power_up(&self->panels[0], "16x2");
	panel_power_up(&self->panels[1], "plate");
}

FIXTURE_TEARDOWN(keys)
{
}

TEST_F_TIMEOUT(keys, everything_comes_and_goes, 900)
{
	pid_t pids[ARRAY_SIZE(roles)];

	for (size_t i = 0; i < ARRAY_SIZE(roles); i++)
		pids[i] = start(i);
	/* As in debug_stress_test.c, the others would leave the rounds no time. */
	ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));

	for (int round = 0; round < ROUNDS; round++) {
		EXPECT_EQ(0, panel_probe(&self->panels[round % 2], "lcdterm"));
		EXPECT_EQ(0, panel_probe(&self->panels[!(round % 2)], "lcdterm"));
		panel_control(&self->panels[1], "press 0x1f 300000 100000");
		sleep_ms(400 + rand() % 400);
		if (round % 8 == 1)
			sleep_and_wake();
		panel_unbind(&self->panels[round / 2 % 2]);
		panel_unbind(&self->panels[!(round / 2 % 2)]);
	}
	for (size_t i = 0; i < ARRAY_SIZE(roles); i++) {
		kill(pids[i], SIGKILL);
		waitpid(pids[i], NULL, 0);
	}

	TH_LOG("%ld keys were read", *keys_read);
	EXPECT_LT(ROUNDS, *keys_read);
	EXPECT_EQ(NULL, strstr(file_text("/proc/bus/input/handlers"), "lcd"));
	EXPECT_CLEAN(&self->panels[0]);
	EXPECT_CLEAN(&self->panels[1]);
	switches_set(0);
}

static long slab_kib(void)
{
	return atol(strstr(file_text("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

TEST_F_TIMEOUT(keys, storm_takes_no_memory_and_leaves_the_panel_working, 900)
{
	struct panel *lcd = &self->panels[0];
	int keypad = keypad_plug("lcd0-usb");
	long before;

	panel_start(lcd);
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	before = slab_kib();
	for (int i = 0; i < STORM; i++)
		keypad_emit(keypad, EV_REL, REL_DIAL, LCDTERM_KEY_QUEUE);
	EXPECT_GT(GROWTH_KIB, slab_kib() - before);

	close(keypad);
	sleep_ms(1000);
	EXPECT_EQ((size_t)LCDTERM_KEY_QUEUE, strlen(keys_taken(lcd->fd)));
	panel_print(lcd, "\fstill works");
	EXPECT_GLASS(lcd, "still works");
	panel_unbind(lcd);
}

TEST_F_TIMEOUT(keys, list_that_finds_no_memory_leaves_the_old_one, 900)
{
	struct panel *lcd = &self->panels[0];
	int keypad = keypad_plug("Acme"), refusals = 0;
	bool struck = true;

	set_failslab("ignore-gfp-wait", "N");
	panel_start(lcd);
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	for (int nth = 1; struck; nth++) {
		int failure, result;

		ASSERT_EQ(0, panel_set(lcd, "keypads", "Acme"));
		failure = fail_nth(nth);
		result = panel_set(lcd, "keypads", "Other");
		struck = failure_has_struck(failure);
		refusals += result != 0;

		keypad_tap(keypad, KEY_UP);
		sleep_ms(300);
		EXPECT_STREQ(result ? "Acme" : "Other", panel_get(lcd, "keypads"));
		EXPECT_STREQ(result ? "u" : "", keys_taken(lcd->fd));
	}
	EXPECT_LT(0, refusals);
	close(keypad);
	panel_unbind(lcd);
}

TEST_HARNESS_MAIN
