// SPDX-License-Identifier: GPL-2.0
/* Panels that the driver reaches over I2C itself, on every kind of adapter. */

#include <poll.h>

#include "kselftest_harness.h"
#include "lib/calls.h"
#include "lib/faults.h"
#include "lib/frames.h"

/* These sleep for minutes of the guest's clock, which takes no time. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define LONGEST_TRANSFER_NS	5000000
/* Long enough for the driver to try again by itself, and for an ST7032's booster. */
#define RETRY_MS		1500

PANEL_TEST(text_glyphs_and_healing_in_short_transfers, "pcf", "pcf-fast", "pcf-untold",
	   "pcf-untold-fast", "pcf-smbus", "pcf-blocks", "pcf-short", "pcf-shortest", "rewired",
	   "aip", "aip-fast", "aip-untold-fast", "aip-smbus", "aip-short", "aip-told", "st",
	   "st-fast", "mcp", "mcp-fast", "mcp-smbus", "mcp-blocks", "mcp-short", "plate")
{
	for (int frame = 0; frame < 3; frame++)
		EXPECT_GLASS(lcd, frame_show(lcd, frame));

	panel_print(lcd, "\fąćęłńśź▂\nok\033[?25h");
	panel_set(lcd, "heal_interval_ms", "200");
	while (panel_get_number(lcd, "heals") < 2)
		sleep_ms(50);
	panel_set(lcd, "heal_interval_ms", "0");
	sleep_ms(500);

	EXPECT_DOTS(lcd, 0, 7, 0, 0, 0, 0, 0, 0, 0x1f, 0x1f);
	EXPECT_ROW(lcd, 1, "ok");
	EXPECT_CURSOR(lcd, 1, 2, SIM_CELL_UNDERLINE);
	EXPECT_GE(LONGEST_TRANSFER_NS, lcd->state.count[SIM_I2C_LONGEST_NS]);
	EXPECT_EQ(0, lcd->state.count[SIM_RW_RAISED]);
	EXPECT_EQ(0, panel_get_number(lcd, "bus_errors"));
}

/* With RW tied low, taking both Es low at power-up is a write that nobody can avoid. */
PANEL_TEST(two_controllers_on_one_backpack, "40x4")
{
	panel_sync(lcd);
	panel_control(lcd, "zero");
	for (int frame = 0; frame < 3; frame++)
		EXPECT_GLASS(lcd, frame_show(lcd, frame));
	EXPECT_GE(LONGEST_TRANSFER_NS, lcd->state.count[SIM_I2C_LONGEST_NS]);
}

PANEL_TEST(many_characters_a_transfer, "pcf")
{
	frame_show(lcd, 0);
	panel_control(lcd, "zero");
	frame_show(lcd, 1);
	EXPECT_GE(10, panel_count(lcd, SIM_I2C_TRANSFERS));
	/* Four bytes a character, and six for each of the four addresses that it may need. */
	EXPECT_GE(80 * 4 + 4 * 6, panel_count(lcd, SIM_I2C_BYTES));
}

static unsigned long long longest_transfer_of_a_frame(struct panel *lcd)
{
	frame_show(lcd, 0);
	panel_control(lcd, "zero");
	frame_show(lcd, 1);

	return panel_count(lcd, SIM_I2C_LONGEST_NS);
}

static void start_with_write_limit(struct panel *lcd, int limit, bool cuts)
{
	panel_unbind(lcd);
	panel_power_up(lcd, lcd->name);
	panel_control(lcd, "write-limit %d %d", limit, cuts);
	klog_mark();
	panel_start(lcd);
}

/* The limits of the CH341's drivers, of an MCP2221 at 100 kHz, and the least that will do. */
PANEL_TEST(adapter_fails_long_writes_unannounced, "pcf", "pcf-fast", "pcf-blocks", "aip-told", "st",
	   "mcp")
{
	static const int limits[] = { 26, 10, 2 };

	for (size_t i = 0; i < 2 * ARRAY_SIZE(limits); i += on_debug_kernel() ? 5 : 1) {
		start_with_write_limit(lcd, limits[i / 2], i % 2);
		EXPECT_GLASS(lcd, frame_show(lcd, 0));
		panel_restart(lcd, 0);
		EXPECT_GLASS(lcd, frame_show(lcd, 1));

		EXPECT_EQ(0, panel_get_number(lcd, "bus_errors"));
		EXPECT_EQ(1, klog_count("fails long writes"));
		ASSERT_TRUE(panel_is_clean(lcd))
			TH_LOG("with a limit of %d, %s", limits[i / 2], i % 2 ? "cut" : "refused");
	}
}

/* Some of these strike while the driver is finding out what the adapter can do. */
PANEL_TEST(passing_fault_shortens_no_transfer, "pcf", "st")
{
	for (int limit = 0; limit <= 26; limit += 26) {
		unsigned long long longest;

		start_with_write_limit(lcd, limit, true);
		panel_set(lcd, "heal_interval_ms", "0");
		longest = longest_transfer_of_a_frame(lcd);

		for (int byte = 1; byte < 200; byte += on_debug_kernel() ? 70 : 14) {
			panel_control(lcd, "nack %d", byte);
			ioctl(lcd->fd, LCDTERM_RESET);
			panel_flush(lcd);
			panel_control(lcd, "mend");
			panel_sync(lcd);
			ASSERT_EQ(longest, longest_transfer_of_a_frame(lcd))
				TH_LOG("with a limit of %d, at byte %d", limit, byte);
		}
		EXPECT_EQ(!!limit, klog_count("fails long writes"));
	}
}

PANEL_TEST(backlight_pin, "pcf", "rewired", "mcp", "plate")
{
	panel_sync(lcd);
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	EXPECT_EQ(0, panel_set(lcd, "backlight", "0"));
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	EXPECT_GLASS(lcd, frame_show(lcd, 0));
	EXPECT_EQ(0, lcd->state.backlight);
	panel_print(lcd, "\033[=1;1z");
	EXPECT_EQ(100, panel_look(lcd)->backlight);
}

/* Healing is off: a failure that the driver was told of must not wait for it. */
PANEL_TEST(transfer_fails_at_any_byte, "pcf", "pcf-fast", "pcf-smbus", "aip", "st", "mcp", "plate")
{
	panel_set(lcd, "heal_interval_ms", "0");
	for (int fault = 0; fault < 24; fault += on_debug_kernel() ? 5 : 1) {
		int err;

		frame_show(lcd, 0);
		panel_control(lcd, "nack %d %d", 1 + fault / 2, fault % 2);
		dprintf(lcd->fd, "\033[H%s", frame_text(lcd, 1));
		err = errno_of(fsync(lcd->fd));
		/* A slow guest's pass can fail before fsync() begins, which then tries again. */
		if (on_debug_kernel() && !err) {
			EXPECT_GLASS(lcd, frame_text(lcd, 1));
			continue;
		}
		EXPECT_EQ(EIO, err);
		ASSERT_TRUE(panel_glass_becomes(lcd, frame_text(lcd, 1), RETRY_MS))
			TH_LOG("byte %d, %s", 1 + fault / 2, fault % 2 ? "taken" : "lost");
	}
	EXPECT_EQ(panel_count(lcd, SIM_I2C_NACKS), panel_get_number(lcd, "bus_errors") + 0ULL);
	EXPECT_EQ(0, panel_count(lcd, SIM_CONFLICTS));
	panel_control(lcd, "zero");
}

PANEL_TEST(unplugged_and_plugged_in_again, "pcf", "rewired", "aip", "st", "mcp", "plate")
{
	panel_print(lcd, "\fbefore");
	klog_mark();
	panel_control(lcd, "unplug");
	for (int i = 0; i < 20; i++) {
		dprintf(lcd->fd, "\033[2Hcount %d", i);
		EXPECT_ERRNO(EIO, fsync(lcd->fd));
		sleep_ms(500);
	}
	EXPECT_EQ(1, klog_count("lcdterm"));

	panel_control(lcd, "replug");
	EXPECT_TRUE(panel_glass_becomes(lcd, "before\ncount 19", 11000));
	EXPECT_WORKS(fsync(lcd->fd));
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	panel_control(lcd, "zero");
}

/* The driver tries again after half a second, so some of these fall within its wait for power. */
PANEL_TEST(plugged_in_just_before_a_retry, "aip", "st")
{
	for (int after_ms = 480; after_ms < 640; after_ms += 20) {
		panel_print(lcd, "\fbefore");
		panel_control(lcd, "unplug");
		dprintf(lcd->fd, "\033[Hafter ");
		EXPECT_ERRNO(EIO, fsync(lcd->fd));
		sleep_ms(after_ms);
		panel_control(lcd, "replug");
		EXPECT_TRUE(panel_glass_becomes(lcd, "after", RETRY_MS));
		ASSERT_TRUE(panel_is_clean(lcd))
			TH_LOG("plugged in after %d ms", after_ms);
	}
}

/* A pass waits for the text after a clear, so that one pass paints it and then heals. */
static void paint_and_heal(struct panel *lcd, int cells)
{
	long heals = panel_get_number(lcd, "heals");

	panel_set(lcd, "heal_interval_ms", "60000");
	sleep_ms(1000);
	dprintf(lcd->fd, "\f%.*s", cells, frame_text(lcd, 0));
	panel_set(lcd, "heal_interval_ms", "1000");
	while (panel_get_number(lcd, "heals") == heals)
		sleep_ms(50);
	panel_set(lcd, "heal_interval_ms", "0");
}

/* A byte that strays into a slow instruction does so when its transfer ends, not when queued. */
PANEL_TEST(healing_waits_for_a_stray_home_at_the_end_of_a_transfer, "pcf")
{
	for (int cells = 8; cells < 20; cells++) {
		panel_print(lcd, "\f");
		panel_control(lcd, "zero");
		/* Two pulses for the address, and two for each cell. */
		panel_control(lcd, "after %d instruction 0x02", 2 + 2 * cells);
		paint_and_heal(lcd, cells);

		EXPECT_EQ(1, panel_count(lcd, SIM_FAULTS));
		ASSERT_TRUE(panel_is_clean(lcd))
			TH_LOG("after %d cells", cells);
	}
}

TEST(adapter_is_removed_under_an_open_file)
{
	static const char *const names[] = { "pcf", "aip", "st", "plate" };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct pollfd watch = { .events = POLLPRI };
		struct panel lcd;

		panel_bind(&lcd, names[i]);
		panel_sync(&lcd);
		watch.fd = dup(lcd.fd);

		/* In the middle of a frame. */
		dprintf(lcd.fd, "\033[H%s", frame_text(&lcd, 0));
		sleep_ms(1);
		panel_remove(&lcd);
		EXPECT_ERRNO(ENODEV, write_text(watch.fd, "gone"));
		EXPECT_EQ(1, poll(&watch, 1, 0));
		EXPECT_NE(0, watch.revents & POLLHUP);
		EXPECT_ERRNO(ENOENT, access(lcd.path, F_OK));
		close(lcd.fd);

		panel_bind(&lcd, names[i]);
		EXPECT_GLASS(&lcd, frame_show(&lcd, 1));
		EXPECT_ERRNO(ENODEV, write_text(watch.fd, "still gone"));
		close(watch.fd);
		panel_unbind(&lcd);
	}
}

TEST(bad_description_is_refused_with_its_cause)
{
	static const char *const cases[][2] = {
		{ "pin-twice", "-pin" }, { "pin-8", "enable-pin" },
		{ "three-data-pins", "data-pins" }, { "contrast-64", "contrast" },
		{ "supply-12v", "supply-mv" }, { "seven-slots", "glyph-slots" },
		{ "no-such-light", "light-chip" }, { "light-unnamed", "light-chip" },
		{ "light-on-the-panel", "light-address" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel lcd;

		panel_power_up(&lcd, cases[i][0]);
		klog_mark();
		EXPECT_NE(0, panel_probe(&lcd, "lcdterm"));
		EXPECT_EQ(1, klog_count(cases[i][1]))
			TH_LOG("%s: %s", lcd.name, klog_since_mark());
		EXPECT_EQ(0, panel_count(&lcd, SIM_I2C_BYTES));
	}
}

TEST_HARNESS_MAIN
