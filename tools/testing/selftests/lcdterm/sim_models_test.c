// SPDX-License-Identifier: GPL-2.0
/* The simulator's slow leads, its other controllers and its I2C bus, with no driver. */

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "kselftest_harness.h"
#include "lib/bus.h"
#include "lib/pins.h"

#define SIM_DRIVER	"/sys/bus/platform/drivers/lcdterm-sim"
#define BACKPACK	0x27
#define CONTROLLER	0x3e

TEST(slow_leads_add_to_each_limit)
{
	static const struct {
		enum sim_counter breach;
		int spacing_ns;
		unsigned int levels[3];
	} cases[] = {
		{ SIM_E_CYCLE, 2000, { PIN_E, 0, PIN_E } },
		{ SIM_E_HIGH, 2450, { 0, PIN_E, 0 } },
		{ SIM_ADDRESS_SETUP, 2060, { 0, PIN_RS, PIN_RS | PIN_E } },
		{ SIM_ADDRESS_HOLD, 2020, { PIN_E, 0, PIN_RS } },
		{ SIM_DATA_SETUP, 2195, { PIN_E, PIN_E | PIN_DB7, PIN_DB7 } },
		{ SIM_DATA_HOLD, 2010, { PIN_E, 0, PIN_DB7 } },
		{ SIM_READ_EARLY, 4360, { PIN_RW, PIN_RW | PIN_E, PIN_RW | PIN_E } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		for (int early = 0; early <= 1; early++) {
			struct pins pins;

			pins_start(&pins, "wide", 8);
			panel_control(&pins.lcd, "settle-ns 2000");
			EXPECT_EQ(early, pins_provoke(&pins, cases[i].breach, cases[i].levels,
						      cases[i].spacing_ns - early))
				TH_LOG("case %zu", i);
			pins_close(&pins);
		}
	}
}

TEST(slow_leads_lose_short_pulses_and_late_data)
{
	struct pins pins;

	pins_start(&pins, "wide", 8);
	panel_control(&pins.lcd, "settle-ns 100000");
	pins_print(&pins, "lost");
	EXPECT_GLASS(&pins.lcd, "");

	pins_set(&pins, PIN_RS | PIN_E | 'a');
	sleep_ms(1);
	pins_set(&pins, PIN_RS | PIN_E | 'b');
	pins_set(&pins, PIN_RS | 'b');
	EXPECT_GLASS(&pins.lcd, "a");
}

TEST(execution_times_vary_below_their_maximum)
{
	/* At this clock a period is 100 us, and a data write 1161. */
	unsigned int periods_saved = 0;
	struct pins pins;

	pins_start(&pins, "wide", 8);
	panel_control(&pins.lcd, "oscillator-hz 10000");
	panel_control(&pins.lcd, "jitter-clocks 3");
	for (int i = 0; i < 40; i++) {
		long long latest;

		pins_print(&pins, "x");
		latest = monotonic_ns() + 1161000;
		periods_saved |= 1 << (latest - panel_look(&pins.lcd)->finished_ns) / 100000;
	}
	EXPECT_EQ(0xf, periods_saved);
}

TEST(function_sets_are_recorded)
{
	struct pins pins;

	pins_start(&pins, "wide", 8);
	EXPECT_EQ(0, panel_look(&pins.lcd)->function_sets);
	pins_instruct(&pins, "\x3f\x0c\x38");
	EXPECT_EQ(1U << 0x1f | 1U << 0x18, panel_look(&pins.lcd)->function_sets);
	EXPECT_NE(NULL, strstr(file_text(SIM_DEBUGFS "/wide/status"), "\nfunction_sets 38 3f\n"));
}

TEST(three_lights)
{
	struct pins pins;

	pins_open(&pins, "lights");
	EXPECT_EQ(100, panel_look(&pins.lcd)->backlight);
	pins_set(&pins, PIN_BACKLIGHT);
	EXPECT_EQ(66, panel_look(&pins.lcd)->backlight);
	pins_set(&pins, PIN_BACKLIGHT | 1 << SIM_LINE_GREEN | 1 << SIM_LINE_BLUE);
	EXPECT_EQ(0, panel_look(&pins.lcd)->backlight);
}

TEST(ws0010_has_lines_of_64)
{
	struct pins pins;

	pins_start(&pins, "oled", 4);
	pins_instruct(&pins, "\xa7");
	pins_print(&pins, "ab");
	pins_instruct(&pins, "\xbf");
	pins_print(&pins, "cd");
	EXPECT_GLASS(&pins.lcd, "\nd\n                   a");
	pins_instruct(&pins, "\x1c");
	EXPECT_GLASS(&pins.lcd, "c\n d");
	EXPECT_EQ(63, pins.lcd.state.controller[0].shift);

	pins_instruct(&pins, "\x01");
	EXPECT_LT(6100000, panel_look(&pins.lcd)->finished_ns - monotonic_ns());
	EXPECT_CLEAN(&pins.lcd);
}

TEST(ws0010_modes_and_font_banks)
{
	struct pins pins;

	pins_start(&pins, "oled", 4);
	pins_print(&pins, "a");
	pins_instruct(&pins, "\x13");
	pins_print(&pins, "b");
	EXPECT_GLASS(&pins.lcd, "");
	pins_instruct(&pins, "\x1f");
	pins_print(&pins, "dots");
	EXPECT_GLASS(&pins.lcd, "");
	pins_instruct(&pins, "\x17");
	EXPECT_GLASS(&pins.lcd, "ab");

	EXPECT_STREQ("a00", pins.lcd.state.rom);
	pins_instruct(&pins, "\x29");
	EXPECT_STREQ("ws0010-west", panel_look(&pins.lcd)->rom);
	pins_instruct(&pins, "\x2a");
	EXPECT_STREQ("cyrillic", panel_look(&pins.lcd)->rom);
}

TEST(ws0010_resynchronises)
{
	for (int out_of_step = 0; out_of_step <= 1; out_of_step++) {
		struct pins pins;

		pins_start(&pins, "oled", 4);
		if (out_of_step)
			panel_control(&pins.lcd, "stray 0 0x80");
		pins.nibbles = false;
		for (int i = 0; i < 5; i++)
			pins_send(&pins, 0, 0);
		pins_send(&pins, 0, 0x20);
		pins.nibbles = true;
		pins_instruct(&pins, "\x28");
		pins_print(&pins, "in step");

		EXPECT_GLASS(&pins.lcd, "in step");
		EXPECT_EQ(1, pins.lcd.state.count[SIM_RESYNCS]);
		EXPECT_EQ(0, pins.lcd.state.count[SIM_HOME]);
		EXPECT_EQ(SIM_FUNCTION_SET_BIT(0x28), pins.lcd.state.function_sets);
		pins_close(&pins);
	}
}

TEST(i2c_is_timed_bit_by_bit)
{
	/* With E taken low and then a pulse for each of two function sets. */
	static const char bytes[] = "\xfb\x30\x34\x30\x34\x30";

	for (int bit_ns = 2500; bit_ns <= 10000; bit_ns *= 4) {
		const long long bits = 11 + 9 * (sizeof(bytes) - 1);
		long long start, end;
		struct panel lcd;

		bus_open(&lcd, bit_ns == 2500 ? "fast" : "slow", BACKPACK);
		start = monotonic_ns();
		ASSERT_EQ(0, SEND(&lcd, bytes));
		end = monotonic_ns();
		ASSERT_EQ(0, SEND(&lcd, "\x30"));

		EXPECT_LE(bits * bit_ns, end - start);
		EXPECT_EQ(bits * bit_ns, (long long)panel_count(&lcd, SIM_I2C_LONGEST_NS));
		EXPECT_EQ((bits + 20) * bit_ns, (long long)lcd.state.count[SIM_I2C_BUSY_NS]);
		EXPECT_EQ(2, lcd.state.count[SIM_I2C_TRANSFERS]);
		EXPECT_EQ(7, lcd.state.count[SIM_I2C_BYTES]);
		/* The second came too soon. The first came with the fourth byte. */
		EXPECT_EQ(1, lcd.state.count[SIM_INIT_WAIT]);
		EXPECT_GT(10000, llabs((long long)lcd.state.finished_ns - 4100000 -
				       (start + (10 + 9 * 4) * bit_ns)));
		close(lcd.fd);
	}
}

TEST(i2c_acknowledge_can_be_withheld)
{
	struct panel lcd;

	bus_open(&lcd, "aip", CONTROLLER);
	ASSERT_EQ(0, SEND(&lcd, "\x00\x38\x0c"));
	panel_control(&lcd, "nack 1");
	EXPECT_EQ(-ENXIO, SEND(&lcd, "\x40no"));
	panel_control(&lcd, "nack 4");
	EXPECT_EQ(-EREMOTEIO, SEND(&lcd, "\x40ghi"));
	panel_control(&lcd, "nack 4 1");
	EXPECT_EQ(-EREMOTEIO, SEND(&lcd, "\x40jkl"));
	panel_control(&lcd, "after 1 fail-calls 1");
	EXPECT_EQ(-EREMOTEIO, SEND(&lcd, "\x40mno"));
	EXPECT_GLASS(&lcd, "gjkm");
	EXPECT_EQ(4, lcd.state.count[SIM_I2C_NACKS]);

	panel_control(&lcd, "after 1 power-cut");
	EXPECT_EQ(-EREMOTEIO, SEND(&lcd, "\x40pq"));
	panel_control(&lcd, "unplug");
	EXPECT_EQ(-ENXIO, SEND(&lcd, "\x40no"));
	panel_control(&lcd, "replug");
	ASSERT_EQ(0, ioctl(lcd.fd, I2C_SLAVE, CONTROLLER + 1));
	EXPECT_EQ(-ENXIO, SEND(&lcd, "\x40no"));
}

static int smbus(struct panel *lcd, int direction, int size, __u8 command,
		 union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	return ioctl(lcd->fd, I2C_SMBUS, &call) ? -errno : 0;
}

TEST(limited_adapters)
{
	union i2c_smbus_data data = { .word = 0xa3f3 };
	struct panel lcd;

	bus_open(&lcd, "short", BACKPACK);
	EXPECT_EQ(0, SEND(&lcd, "\xfb\xfb\xfb\xfb"));
	EXPECT_EQ(-EOPNOTSUPP, SEND(&lcd, "\xfb\xfb\xfb\xfb\xfb"));

	bus_open(&lcd, "smbus", BACKPACK);
	EXPECT_EQ(-EOPNOTSUPP, SEND(&lcd, "\xfb"));
	EXPECT_EQ(0, smbus(&lcd, I2C_SMBUS_WRITE, I2C_SMBUS_WORD_DATA, 0xfb, &data));
	EXPECT_EQ(3, panel_count(&lcd, SIM_I2C_BYTES));
	EXPECT_EQ(0, smbus(&lcd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, &data));
	EXPECT_EQ(0xa3, data.byte);
	data.block[0] = 1;
	EXPECT_EQ(-EOPNOTSUPP, smbus(&lcd, I2C_SMBUS_WRITE, I2C_SMBUS_I2C_BLOCK_DATA, 0, &data));
}

TEST(aip31068_control_bytes_and_pace)
{
	struct panel lcd;
	char byte;

	bus_open(&lcd, "aip", CONTROLLER);
	EXPECT_EQ(0, SEND(&lcd, "\x80\x38\x80\x0c\xc0x\x80\xc0\x40y\x80z"));
	EXPECT_GLASS(&lcd, "x\ny\x80z");
	EXPECT_CLEAN(&lcd);
	EXPECT_EQ(-1, read(lcd.fd, &byte, 1));

	/* At 400 kHz three bytes pass while it deals with one. */
	bus_open(&lcd, "aip-fast", CONTROLLER);
	EXPECT_EQ(0, SEND(&lcd, "\x00\x0c"));
	EXPECT_EQ(0, SEND(&lcd, "\x40ghijklm"));
	EXPECT_GLASS(&lcd, "gjm");
	EXPECT_EQ(4, lcd.state.count[SIM_DROPS]);
}

TEST(st7032_second_table)
{
	struct panel lcd;
	const struct sim_registers *regs = &lcd.state.controller[0];

	bus_open(&lcd, "st", CONTROLLER);
	SEND(&lcd, "\x80\x38\x80\x0c\x40hi");
	sleep_ms(300);
	EXPECT_GLASS(&lcd, "");
	EXPECT_EQ(32, regs->contrast);

	SEND(&lcd, "\x00\x39\x1c\x75\x55\x6c");
	sleep_ms(190);
	EXPECT_GLASS(&lcd, "");
	sleep_ms(10);
	EXPECT_GLASS(&lcd, "hi");
	EXPECT_EQ(0x15, regs->contrast);
	EXPECT_TRUE(regs->quarter_bias);

	/* In that table 0x40 addresses the icons; in the first, 0x1c shifts. */
	SEND(&lcd, "\x80\x40\x40icons");
	SEND(&lcd, "\x80\x38\x80\x1c\x80\x82\x40!");
	EXPECT_GLASS(&lcd, " hi!");
	EXPECT_CLEAN(&lcd);
}

TEST(st7032_on_five_volts)
{
	struct panel lcd;

	/* Without the booster, no contrast gives more than the supply. */
	bus_open(&lcd, "st-5v", CONTROLLER);
	SEND(&lcd, "\x00\x39\x7f\x53\x6f\x0c");
	SEND(&lcd, "\x40hi");
	sleep_ms(200);
	EXPECT_GLASS(&lcd, "hi");
	EXPECT_CLEAN(&lcd);

	/* With it, and a gain of 2, a contrast of 34 gives 7 V. */
	SEND(&lcd, "\x00\x6c\x72\x56");
	EXPECT_EQ(1, panel_count(&lcd, SIM_BOOSTER));
	EXPECT_EQ(0, panel_count(&lcd, SIM_OVERVOLTAGE));
	SEND(&lcd, "\x00\x73");
	EXPECT_EQ(1, panel_count(&lcd, SIM_OVERVOLTAGE));
}

TEST(st7032_on_three_volts_needs_its_booster_and_cannot_harm_itself)
{
	struct panel lcd;

	bus_open(&lcd, "st", CONTROLLER);
	SEND(&lcd, "\x00\x39\x7f\x53\x6f\x0c");
	SEND(&lcd, "\x40hi");
	sleep_ms(300);
	EXPECT_GLASS(&lcd, "");
	SEND(&lcd, "\x00\x57");
	sleep_ms(200);
	EXPECT_GLASS(&lcd, "hi");
	EXPECT_CLEAN(&lcd);
}

TEST(panel_made_at_run_time)
{
	static const char desk[] = "desk columns=8 rows=2 controller=aip31068\n";
	struct panel lcd = { .name = "desk" };

	ASSERT_EQ(0, file_put(desk, SIM_DRIVER "/new_panel"));
	EXPECT_EQ(-EEXIST, file_put(desk, SIM_DRIVER "/new_panel"));
	EXPECT_EQ(-EINVAL, file_put("huge columns=99 rows=2", SIM_DRIVER "/new_panel"));

	bus_open_at(&lcd, "lcdterm-sim.*", CONTROLLER);
	SEND(&lcd, "\x80\x0c\x40no tree");
	EXPECT_GLASS(&lcd, "no tree");
	close(lcd.fd);

	EXPECT_EQ(0, file_put("desk\n", SIM_DRIVER "/delete_panel"));
	EXPECT_EQ(-1, access(SIM_DEBUGFS "/desk", F_OK));
	EXPECT_EQ(-ENOENT, file_put("desk\n", SIM_DRIVER "/delete_panel"));
}

TEST_HARNESS_MAIN
