// SPDX-License-Identifier: GPL-2.0
/* An I2C backpack: the driver on the kernel's gpio-pcf857x on a simulated PCF8574. */

#include <errno.h>
#include <unistd.h>

#include "kselftest_harness.h"
#include "lib/pins.h"

#define HEAL_MS		500
#define ALL_HIGH	(PIN_DB | PIN_RS | PIN_RW | PIN_E | PIN_BACKLIGHT)

/* The panel sees a read under way, and drives DB until E is taken low. */
TEST(starts_with_every_line_high)
{
	struct panel lcd;

	for (int powered_ms = 0; powered_ms <= 100; powered_ms += 100) {
		panel_power_up(&lcd, "16x2");
		EXPECT_EQ(ALL_HIGH, lcd.state.lines);
		sleep_ms(powered_ms);

		ASSERT_EQ(0, panel_probe(&lcd, "lcdterm"));
		panel_open(&lcd);
		panel_print(&lcd, "first\nsecond\n");
		EXPECT_GLASS(&lcd, "first\nsecond");
		EXPECT_CLEAN(&lcd);
		EXPECT_EQ(0, panel_count(&lcd, SIM_RW_RAISED));
		panel_unbind(&lcd);
	}
}

PANEL_TEST(text_glyphs_and_backlight, "20x4", "readable")
{
	panel_print(lcd, "one\ntwo\nthree\n█▂");
	EXPECT_ROW(lcd, 0, "one");
	EXPECT_ROW(lcd, 2, "three");
	EXPECT_DOTS(lcd, 3, 1, 0, 0, 0, 0, 0, 0, 0x1f, 0x1f);
	EXPECT_EQ(100, lcd->state.backlight);

	EXPECT_EQ(0, panel_set(lcd, "backlight", "0"));
	panel_print(lcd, "\fdark");
	EXPECT_GLASS(lcd, "dark");
	EXPECT_EQ(0, lcd->state.backlight);
}

PANEL_TEST(healing_leaves_it_alone, "20x4", "readable")
{
	panel_print(lcd, "steady");
	panel_control(lcd, "zero");
	EXPECT_EQ(0, panel_set(lcd, "heal_interval_ms", "%d", HEAL_MS));
	sleep_ms(4 * HEAL_MS);

	EXPECT_GLASS(lcd, "steady");
	EXPECT_GT(lcd->state.count[SIM_E_PULSES], 0);
	EXPECT_EQ(0, lcd->state.count[SIM_CLEAR]);
	EXPECT_EQ(0, lcd->state.count[SIM_DISPLAY_OFF]);
	EXPECT_EQ(0, lcd->state.count[SIM_ONE_LINE]);
}

/* With "fail-calls" the bus alone is lost; with "unplug" the supply too. */
PANEL_TEST(falls_off_the_bus, "20x4", "readable")
{
	static const char *const faults[] = {
		"fail-calls", "after 5 fail-calls", "unplug", "after 5 unplug",
	};

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		panel_print(lcd, "\fbefore");
		panel_control(lcd, "%s", faults[i]);
		ASSERT_EQ(6, write(lcd->fd, "\nafter", 6));
		EXPECT_EQ(-1, fsync(lcd->fd));
		EXPECT_EQ(EIO, errno);

		panel_control(lcd, "mend");
		EXPECT_TRUE(panel_glass_becomes(lcd, "before\nafter", 11000))
			TH_LOG("after %s", faults[i]);
		sleep_ms(HEAL_MS);
		EXPECT_EQ(100, panel_look(lcd)->backlight);
		panel_print(lcd, "!");
	}
	panel_control(lcd, "zero");
}

PANEL_TEST(absence_does_not_flood_the_log, "20x4")
{
	panel_print(lcd, "here");
	klog_mark();
	panel_control(lcd, "unplug");
	for (int i = 0; i < 40; i++) {
		ASSERT_EQ(1, write(lcd->fd, i % 2 ? "\b" : "x", 1));
		sleep_ms(HEAL_MS);
	}
	EXPECT_GE(klog_count("lcd"), 1);
	EXPECT_LE(klog_count("lcd"), 2);
}

TEST_HARNESS_MAIN
