// SPDX-License-Identifier: GPL-2.0
/* After any passing fault, the glass comes back by itself within one interval. */

#include <stdlib.h>

#include "kselftest_harness.h"
#include "lib/calls.h"
#include "lib/frames.h"

#define INTERVAL_MS	1000

/* Enough of a panel's state to tell whether it looks the same, and will go on doing so. */
static bool looks_like(struct panel *lcd, const struct sim_state *healthy)
{
	const struct sim_state *state = panel_look(lcd);

	for (int row = 0; row < state->rows; row++) {
		for (int column = 0; column < state->columns; column++) {
			const struct sim_cell *cell = &state->glass[row][column];
			const struct sim_registers *now = &state->controller[cell->controller];
			const struct sim_registers *then = &healthy->controller[cell->controller];

			if (memcmp(cell, &healthy->glass[row][column], sizeof(*cell)) ||
			    memcmp(&now->shift, &then->shift, now->padding - &now->shift))
				return false;
			for (int i = 0; cell->code < 16 && i < sim_font_height(now); i++)
				if ((sim_cgram_glyph(now, cell->code)[i] ^
				     sim_cgram_glyph(then, cell->code)[i]) & 0x1f)
					return false;
		}
	}

	return true;
}

static bool heals_in_time(struct panel *lcd, const struct sim_state *healthy, int interval_ms)
{
	long long deadline = monotonic_ns() + interval_ms * 1000000LL;

	while (monotonic_ns() < deadline) {
		if (looks_like(lcd, healthy))
			return true;
		sleep_ms(interval_ms / 50);
	}

	return looks_like(lcd, healthy);
}

/* Text, glyphs on both controllers, and a cursor. */
static void draw(struct panel *lcd, int number)
{
	panel_print(lcd, "\033[H%s\033[H%s\033[9;5H▂ź\033[?25h", frame_text(lcd, number),
		    number % 2 ? "ŁĘ" : "Żą");
}

static void arm_random_fault(struct panel *lcd, int pulses)
{
	int controller = rand() % lcd->state.controllers;
	int byte = rand() % 256, line = 7 - rand() % (lcd->state.controller[0].eight_bit ? 8 : 4);
	static const char *const lasting[] = { "stuck-high", "stuck-low", "open" };

	switch (rand() % 8) {
	case 0:
		panel_control(lcd, "after %d stray %d %d %d", pulses, rand() % 2, byte, controller);
		break;
	case 1:
		panel_control(lcd, "after %d lose %d", pulses, controller);
		break;
	case 2:
		/* Shifted, or three in four would set an address. */
		panel_control(lcd, "after %d instruction %d %d", pulses, byte >> rand() % 8,
			      controller);
		break;
	case 3:
		panel_control(lcd, "after %d flip-ddram %d %d %d", pulses, rand() % 8, byte | 1,
			      controller);
		break;
	case 4:
		panel_control(lcd, "after %d flip-cgram %d %d %d", pulses, rand() % 32, byte | 1,
			      controller);
		break;
	case 5:
		panel_control(lcd, "after %d power-cut", pulses);
		break;
	case 6:
		panel_control(lcd, "after %d unplug", pulses);
		break;
	default:
		panel_control(lcd, "after %d %s %d", pulses, lasting[rand() % 3], line);
	}
}

/* Let a fault strike during a repaint or a round of healing, and end some time later. */
static void suffer(struct panel *lcd, bool while_painting)
{
	unsigned long long faults = panel_count(lcd, SIM_FAULTS);

	if (while_painting)
		draw(lcd, 1);
	arm_random_fault(lcd, 1 + rand() % (lcd->state.controllers * 200));
	if (while_painting)
		draw(lcd, 0);

	while (panel_count(lcd, SIM_FAULTS) == faults)
		sleep_ms(INTERVAL_MS / 50);
	sleep_ms(rand() % 50);
	panel_control(lcd, "mend");
}

FIXTURE(faults) {
	struct panel lcd;
};

FIXTURE_VARIANT(faults) {
	const char *name;
	int first_seed;
};

FIXTURE_VARIANT_ADD(faults, four_wires) { "20x4", 0 };
FIXTURE_VARIANT_ADD(faults, eight_wires) { "20x4-8bit", 1000 };
FIXTURE_VARIANT_ADD(faults, two_controllers) { "40x4", 2000 };
FIXTURE_VARIANT_ADD(faults, one_line) { "16x1-5x11", 3000 };
FIXTURE_VARIANT_ADD(faults, grounded) { "20x4-grounded", 4000 };
FIXTURE_VARIANT_ADD(faults, readable) { "20x4-readable", 5000 };
FIXTURE_VARIANT_ADD(faults, readable_eight_wires) { "20x4-readable-8bit", 6000 };
FIXTURE_VARIANT_ADD(faults, readable_two_controllers) { "40x4-readable", 7000 };

FIXTURE_SETUP(faults)
{
	panel_bind(&self->lcd, variant->name);
	ASSERT_EQ(0, panel_set(&self->lcd, "heal_interval_ms", "%d", INTERVAL_MS));
}

FIXTURE_TEARDOWN(faults)
{
}

TEST_F_TIMEOUT(faults, seeded, 3600)
{
	struct panel *lcd = &self->lcd;
	struct sim_state healthy;
	int count = on_debug_kernel() ? 16 : 128, visible = 0;

	for (int seed = variant->first_seed; seed < variant->first_seed + count; seed++) {
		srand(seed);
		panel_set_value(lcd, LCDTERM_SET_SHIFT, seed % 3 ? 0 : 39);
		/* The picture to compare with must not be a healed one, and none is due now. */
		panel_ioctl(lcd, LCDTERM_RESET, NULL);
		draw(lcd, 0);
		healthy = *panel_look(lcd);

		suffer(lcd, seed % 2);
		visible += !looks_like(lcd, &healthy);
		ASSERT_TRUE(heals_in_time(lcd, &healthy, INTERVAL_MS)) {
			TH_LOG("seed %d", seed);
			panel_dump(lcd);
		}
	}

	TH_LOG("%d faults, of which %d were still to be seen when they ended", count, visible);
	EXPECT_LT(count / 3, visible);
}

PANEL_TEST(default_interval, "16x2", "16x2-readable")
{
	int interval_ms = panel_get_number(lcd, "heal_interval_ms");

	EXPECT_EQ(strstr(lcd->name, "readable") ? 2000 : 10000, interval_ms);
	panel_print(lcd, "back again");
	panel_control(lcd, "power-cut");
	EXPECT_TRUE(panel_glass_becomes(lcd, "back again", interval_ms));
	panel_control(lcd, "zero");
}

PANEL_TEST(healthy_panel_never_blinks, "16x1", "20x4", "20x4-8bit", "40x4", "20x4-readable",
	   "20x4-pi5", "20x4-expander")
{
	const char *text = frame_show(lcd, 0);

	panel_control(lcd, "zero");
	panel_set(lcd, "heal_interval_ms", "200");
	while (panel_get_number(lcd, "heals") < 3) {
		ASSERT_TRUE(panel_glass_is(lcd, text));
		sleep_ms(1);
	}

	EXPECT_EQ(0, panel_count(lcd, SIM_CLEAR));
	EXPECT_EQ(0, panel_count(lcd, SIM_DISPLAY_OFF));
	EXPECT_EQ(0, panel_count(lcd, SIM_ONE_LINE));
	EXPECT_EQ(0, panel_get_number(lcd, "repairs"));
}

PANEL_TEST(readable_panel_is_compared_first, "20x4-readable")
{
	draw(lcd, 0);
	panel_control(lcd, "zero");
	sleep_ms(5000);
	EXPECT_LT(0, panel_count(lcd, SIM_READ_DATA));
	EXPECT_EQ(0, panel_count(lcd, SIM_WRITE_DATA));
	EXPECT_STREQ("yes", panel_get(lcd, "responding"));

	panel_control(lcd, "flip-cgram 2 4");
	sleep_ms(5000);
	EXPECT_EQ(1, panel_get_number(lcd, "repairs"));
}

/* Text that went to the wrong places in a wrong mode reads back as right in that mode. */
PANEL_TEST(wrong_mode_does_not_hide_damage, "20x4-readable")
{
	static const char *const modes[] = { "0x04", "0x20" };

	panel_set(lcd, "heal_interval_ms", "%d", INTERVAL_MS);
	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		panel_ioctl(lcd, LCDTERM_RESET, NULL);
		panel_control(lcd, "instruction %s", modes[i]);
		sleep_ms(1);
		EXPECT_TRUE(panel_glass_becomes(lcd, frame_show(lcd, i), INTERVAL_MS));
		sleep_ms(100);
	}
	EXPECT_EQ(2, panel_get_number(lcd, "repairs"));
}

PANEL_TEST(healing_can_be_switched_off, "16x2")
{
	panel_set(lcd, "heal_interval_ms", "0");
	panel_print(lcd, "a");
	panel_control(lcd, "flip-ddram 0 0x20");
	sleep(15);
	EXPECT_GLASS(lcd, "A");
	panel_set(lcd, "heal_interval_ms", "500");
	EXPECT_TRUE(panel_glass_becomes(lcd, "a", 500));
}

PANEL_TEST(missing_panel_hangs_nobody_and_is_logged_once, "16x2-readable")
{
	for (int pull_up = 0; pull_up <= 1; pull_up++) {
		panel_set(lcd, "heal_interval_ms", "100");
		panel_sync(lcd);
		klog_mark();
		panel_control(lcd, "pull-up %d", pull_up);
		panel_control(lcd, "unplug");
		for (int i = 0; i < 30; i++) {
			panel_print(lcd, "\fcount %d", i);
			sleep_ms(100);
		}
		EXPECT_STREQ("no", panel_get(lcd, "responding"));
		EXPECT_EQ(1, klog_count("lcdterm"));
		EXPECT_EQ(1, klog_count("does not answer"));
		EXPECT_EQ(pull_up, panel_get_number(lcd, "repairs"));

		panel_control(lcd, "replug");
		sleep_ms(500);
		EXPECT_GLASS(lcd, "count 29");
		EXPECT_STREQ("yes", panel_get(lcd, "responding"));
	}
	panel_control(lcd, "zero");
}

PANEL_TEST(failing_gpio_calls_are_reported_and_retried, "20x4-expander", "20x4", "20x4-readable")
{
	int fd = open(lcd->path, O_WRONLY), sync_fd = open(lcd->path, O_WRONLY | O_SYNC);

	panel_set(lcd, "heal_interval_ms", "0");
	panel_sync(lcd);
	klog_mark();
	panel_control(lcd, "after 5 fail-calls");
	EXPECT_WORKS(write_text(fd, "nothing "));
	EXPECT_ERRNO(EIO, fsync(fd));
	EXPECT_ERRNO(EIO, write_text(sync_fd, "is lost"));
	EXPECT_ERRNO(EIO, close(fd));
	sleep(3);
	EXPECT_EQ(1, klog_count("the bus failed"));
	EXPECT_LT(3, panel_get_number(lcd, "bus_errors"));
	EXPECT_STREQ(strstr(lcd->name, "readable") ? "no" : "unknown",
		     panel_get(lcd, "responding"));

	panel_control(lcd, "mend");
	EXPECT_TRUE(panel_glass_becomes(lcd, "nothing is lost", 1000));
	EXPECT_WORKS(close(sync_fd));
	EXPECT_EQ(0, panel_count(lcd, SIM_CONFLICTS));
	EXPECT_EQ(0, panel_count(lcd, SIM_DROPS));
	panel_control(lcd, "zero");
}

/* Among the calls after each pulse is the one that takes RW low again. */
PANEL_TEST(one_failed_call_never_makes_a_conflict, "20x4-expander-readable")
{
	panel_set(lcd, "heal_interval_ms", "0");
	for (int pulses = 1; pulses <= 12; pulses++) {
		panel_print(lcd, "\fbefore");
		panel_set(lcd, "heal_interval_ms", "300");
		panel_control(lcd, "after %d fail-calls 1", pulses);
		sleep_ms(1500);
		panel_set(lcd, "heal_interval_ms", "0");
		panel_sync(lcd);
		EXPECT_GLASS(lcd, "before");
	}
	EXPECT_EQ(12, panel_count(lcd, SIM_GPIO_FAILURES));
	EXPECT_EQ(0, panel_count(lcd, SIM_CONFLICTS));
	panel_control(lcd, "zero");
}

PANEL_TEST(failing_dimmer_is_reported_and_retried, "16x2-power-chip")
{
	panel_sync(lcd);
	klog_mark();
	panel_control(lcd, "fail-power-chip");
	EXPECT_EQ(-EIO, panel_set(lcd, "backlight", "30"));
	EXPECT_WORKS(write_text(lcd->fd, "text goes on"));
	EXPECT_ERRNO(EIO, fsync(lcd->fd));
	EXPECT_GLASS(lcd, "text goes on");
	sleep(2);
	EXPECT_EQ(1, klog_count("the bus failed"));
	EXPECT_EQ(100, panel_look(lcd)->backlight);

	panel_control(lcd, "mend");
	sleep(1);
	EXPECT_EQ(30, panel_look(lcd)->backlight);
	EXPECT_WORKS(fsync(lcd->fd));
}

PANEL_TEST(fsync_tries_again_at_once, "20x4-expander")
{
	panel_control(lcd, "fail-calls");
	write_text(lcd->fd, "late start");
	EXPECT_ERRNO(EIO, fsync(lcd->fd));
	panel_control(lcd, "mend");
	EXPECT_WORKS(fsync(lcd->fd));
	EXPECT_GLASS(lcd, "late start");
}

TEST_HARNESS_MAIN
