// SPDX-License-Identifier: GPL-2.0
/* The simulator at its pins: the instructions and the timing. */

#include "kselftest_harness.h"
#include "lib/pins.h"

FIXTURE(bus) {
	struct pins pins;
};

FIXTURE_VARIANT(bus) {
	const char *panel;
	int width;
};

FIXTURE_VARIANT_ADD(bus, four_wires) { "20x4-readable", 4 };
FIXTURE_VARIANT_ADD(bus, eight_wires) { "20x4-readable-8bit", 8 };

FIXTURE_SETUP(bus)
{
	pins_start(&self->pins, variant->panel, variant->width);
}

FIXTURE_TEARDOWN(bus)
{
	EXPECT_CLEAN(&self->pins.lcd);
}

static void print_at(struct pins *pins, __u8 address, const char *text)
{
	pins_send(pins, 0, 0x80 | address);
	pins_print(pins, text);
}

TEST_F(bus, counter_runs_from_line_to_line)
{
	print_at(&self->pins, 0x13, "ab");
	print_at(&self->pins, 0x27, "cd");
	print_at(&self->pins, 0x67, "ef");
	EXPECT_GLASS(&self->pins.lcd,
		     "f                  a\nd\nb                  c\n                   e");
	EXPECT_EQ(3, panel_count(&self->pins.lcd, SIM_DDRAM_ADDRESS));
	EXPECT_EQ(6, panel_count(&self->pins.lcd, SIM_WRITE_DATA));
}

TEST_F(bus, entry_mode)
{
	pins_instruct(&self->pins, "\x04");
	print_at(&self->pins, 0x01, "abc");
	print_at(&self->pins, 0x40, "de");
	EXPECT_GLASS(&self->pins.lcd, "ba\nd\n                   e\n                   c");

	pins_instruct(&self->pins, "\x01\x07");
	print_at(&self->pins, 0x05, "xyz");
	EXPECT_GLASS(&self->pins.lcd, "  xyz");
	EXPECT_EQ(2, panel_count(&self->pins.lcd, SIM_ENTRY_MODE));
}

TEST_F(bus, shift_home_and_clear)
{
	struct panel *lcd = &self->pins.lcd;

	pins_print(&self->pins, "abc");
	pins_instruct(&self->pins, "\x18");
	EXPECT_GLASS(lcd, "bc\n\n                   a");
	pins_instruct(&self->pins, "\x1c\x1c\x10\x10\x14");
	pins_print(&self->pins, "C");
	EXPECT_GLASS(lcd, " abC");
	EXPECT_EQ(6, panel_count(lcd, SIM_SHIFT));

	pins_instruct(&self->pins, "\x03");
	pins_print(&self->pins, "A");
	EXPECT_GLASS(lcd, "AbC");
	EXPECT_EQ(1, panel_count(lcd, SIM_HOME));

	pins_instruct(&self->pins, "\x18\x04\x01");
	pins_print(&self->pins, "ok");
	EXPECT_GLASS(lcd, "ok");
	EXPECT_EQ(1, panel_count(lcd, SIM_CLEAR));

	panel_control(lcd, "clear-keeps-address 1");
	pins_instruct(&self->pins, "\x01");
	pins_print(&self->pins, "clone");
	EXPECT_GLASS(lcd, "  clone");
}

TEST_F(bus, display_and_cursor)
{
	struct panel *lcd = &self->pins.lcd;

	print_at(&self->pins, 0x54, "hi");
	EXPECT_CURSOR(lcd, 0, 0, 0);
	pins_instruct(&self->pins, "\x0e");
	EXPECT_CURSOR(lcd, 3, 2, SIM_CELL_UNDERLINE);
	pins_instruct(&self->pins, "\x0d\x18");
	EXPECT_CURSOR(lcd, 3, 1, SIM_CELL_BLINK);

	pins_instruct(&self->pins, "\x0b\x0b");
	EXPECT_GLASS(lcd, "");
	EXPECT_EQ(SIM_CELL_DARK, lcd->state.glass[3][1].flags);
	EXPECT_EQ(1, panel_count(lcd, SIM_DISPLAY_OFF));
	EXPECT_EQ(4, panel_count(lcd, SIM_DISPLAY_CONTROL));
}

TEST_F(bus, one_line_mode)
{
	print_at(&self->pins, 0x40, "hidden");
	pins_send(&self->pins, 0, variant->width == 8 ? 0x30 : 0x20);
	print_at(&self->pins, 0x4f, "ab");
	pins_instruct(&self->pins, "\x1c");
	EXPECT_GLASS(&self->pins.lcd, "ab");
	EXPECT_EQ(1, panel_count(&self->pins.lcd, SIM_FUNCTION_SET));
	EXPECT_EQ(1, panel_count(&self->pins.lcd, SIM_ONE_LINE));
}

TEST_F(bus, glyphs)
{
	pins_instruct(&self->pins, "\x48");
	pins_print(&self->pins, "\x01\x02\x03\x04\x05\x06\x07\xe8");
	print_at(&self->pins, 0, "\x01\x09");
	EXPECT_DOTS(&self->pins.lcd, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8);
	EXPECT_DOTS(&self->pins.lcd, 0, 1, 1, 2, 3, 4, 5, 6, 7, 8);
	EXPECT_EQ(1, panel_count(&self->pins.lcd, SIM_CGRAM_ADDRESS));

	pins_instruct(&self->pins, "\x49");
	EXPECT_EQ(0xe2, pins_receive(&self->pins, PIN_RS));
}

TEST_F(bus, reads)
{
	print_at(&self->pins, 0x40, "abc");
	print_at(&self->pins, 0x40, "X");
	EXPECT_EQ(0x41, pins_receive(&self->pins, 0));
	EXPECT_EQ('X', pins_receive(&self->pins, PIN_RS))
		TH_LOG("the first byte after a write must be stale");
	EXPECT_EQ('c', pins_receive(&self->pins, PIN_RS));

	pins_instruct(&self->pins, "\xc1");
	EXPECT_EQ('b', pins_receive(&self->pins, PIN_RS));
	EXPECT_EQ(0x42, pins_receive(&self->pins, 0));
	EXPECT_EQ(2, panel_count(&self->pins.lcd, SIM_READ_STATUS));
	EXPECT_EQ(3, panel_count(&self->pins.lcd, SIM_READ_DATA));
	EXPECT_EQ(5, panel_count(&self->pins.lcd, SIM_RW_RAISED));
}

TEST(busy_flag_and_lagging_address)
{
	struct pins pins;

	pins_start(&pins, "20x4-readable-8bit", 8);
	panel_control(&pins.lcd, "oscillator-hz 10000");
	pins_instruct(&pins, "\x85");
	pins_direct(&pins, PIN_DB);
	EXPECT_EQ(0x80, pins_pulse(&pins, PIN_RW));
	spin_until(panel_look(&pins.lcd)->finished_ns);
	EXPECT_EQ(0x00, pins_pulse(&pins, PIN_RW));
	spin_until(pins.lcd.state.finished_ns + 150000);
	EXPECT_EQ(0x05, pins_pulse(&pins, PIN_RW));
	EXPECT_CLEAN(&pins.lcd);
}

TEST(times_scale_with_the_oscillator)
{
	static const struct {
		int hz, levels, ns;
	} cases[] = {
		{ 270000, 0x01, 1530000 }, { 270000, 0x0c, 39000 }, { 270000, PIN_RS, 43000 },
		{ 190000, 0x02, 2174210 }, { 190000, 0x80, 55421 }, { 190000, PIN_RS, 61105 },
		{ 350000, PIN_RS, 33171 },
	};
	struct pins pins;

	pins_start(&pins, "20x4-8bit", 8);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		long long before, after, started;

		panel_control(&pins.lcd, "oscillator-hz %d", cases[i].hz);
		pins_wait(&pins);
		pins_set(&pins, cases[i].levels | PIN_E);
		before = monotonic_ns();
		pins_set(&pins, cases[i].levels);
		after = monotonic_ns();

		started = panel_look(&pins.lcd)->finished_ns - cases[i].ns;
		EXPECT_LE(before, started);
		EXPECT_GE(after, started);
	}
}

TEST(busy_controller_drops)
{
	struct pins pins;

	pins_start(&pins, "20x4-8bit", 8);
	pins_instruct(&pins, "\x01");
	pins_pulse(&pins, PIN_RS | 'x');
	pins_print(&pins, "y");
	EXPECT_GLASS(&pins.lcd, "y");
	EXPECT_STREQ("drops 1", file_text(SIM_DEBUGFS "/20x4-8bit/breaches"));
}

TEST(power_up_and_initialisation_waits)
{
	static const int waits_us[] = { 4100, 100, 55 };
	struct pins pins;

	pins_open(&pins, "20x4");
	sleep_ms(30);
	pins_pulse(&pins, 0x30);
	EXPECT_EQ(1, panel_count(&pins.lcd, SIM_POWER_UP));
	EXPECT_EQ(0, panel_count(&pins.lcd, SIM_FUNCTION_SET));

	for (size_t i = 0; i < ARRAY_SIZE(waits_us); i++) {
		long long sent;

		pins_send(&pins, 0, 0x30);
		sent = monotonic_ns();
		pins_pulse(&pins, 0x30);
		EXPECT_LE(llabs((long long)panel_look(&pins.lcd)->finished_ns - sent -
				waits_us[i] * 1000), 5000);
	}
	EXPECT_STREQ("power_up 1\ninit_wait 2\ndrops 4", file_text(SIM_DEBUGFS "/20x4/breaches"));
}

/* Posted writes arrive evenly spaced, so each limit can be met, and missed by a nanosecond. */
TEST(each_limit_of_the_timing_table)
{
	static const struct {
		enum sim_counter breach;
		int spacing_ns;
		unsigned int levels[3];
	} cases[] = {
		{ SIM_E_CYCLE, 1200 / 2, { PIN_E, 0, PIN_E } },
		{ SIM_E_HIGH, 450, { 0, PIN_E, 0 } },
		{ SIM_ADDRESS_SETUP, 60, { 0, PIN_RS, PIN_RS | PIN_E } },
		{ SIM_ADDRESS_SETUP, 60, { 0, PIN_RW, PIN_RW | PIN_E } },
		{ SIM_ADDRESS_HOLD, 20, { PIN_E, 0, PIN_RS } },
		{ SIM_DATA_SETUP, 195, { PIN_E, PIN_E | PIN_DB7, PIN_DB7 } },
		{ SIM_DATA_HOLD, 10, { PIN_E, 0, PIN_DB7 } },
		{ SIM_READ_EARLY, 360, { PIN_RW, PIN_RW | PIN_E, PIN_RW | PIN_E } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		for (int early = 0; early <= 1; early++) {
			struct pins pins;

			pins_start(&pins, "20x4-readable", 4);
			EXPECT_EQ(early, pins_provoke(&pins, cases[i].breach, cases[i].levels,
						      cases[i].spacing_ns - early))
				TH_LOG("case %zu", i);
			pins_close(&pins);
		}
	}
}

TEST(changes_together_with_e)
{
	struct pins pins;

	pins_start(&pins, "20x4", 4);
	pins_set(&pins, PIN_RS | PIN_E);
	pins_wait(&pins);
	pins_set(&pins, PIN_DB7);
	EXPECT_STREQ("address_setup 1\naddress_hold 1\ndata_hold 1",
		     file_text(SIM_DEBUGFS "/20x4/breaches"));
	EXPECT_EQ(2, panel_count(&pins.lcd, SIM_GPIO_CALLS));
	EXPECT_EQ(1, panel_count(&pins.lcd, SIM_E_PULSES));
}

TEST(conflicts)
{
	struct pins pins;

	pins_start(&pins, "40x4-readable", 4);
	pins_pulse(&pins, PIN_RW);
	EXPECT_EQ(1, panel_count(&pins.lcd, SIM_CONFLICTS));

	pins_direct(&pins, 0xf0);
	pins_pulse(&pins, PIN_RW);
	EXPECT_EQ(1, panel_count(&pins.lcd, SIM_CONFLICTS));

	pins.enable = PIN_E | PIN_E2;
	pins_pulse(&pins, PIN_RW);
	EXPECT_EQ(2, panel_count(&pins.lcd, SIM_CONFLICTS));
}

TEST(unwired_pins)
{
	struct pins pins;

	/* With DB0-DB3 open a lone 3 is 0x3f; with RW grounded a read is a write. */
	pins_open(&pins, "20x4");
	pins_wait(&pins);
	pins_pulse(&pins, PIN_RW | 0x30);
	EXPECT_EQ(1, panel_count(&pins.lcd, SIM_FUNCTION_SET));
	EXPECT_EQ(0, panel_count(&pins.lcd, SIM_RW_RAISED));
	EXPECT_TRUE(pins.lcd.state.controller[0].two_lines);

	pins_open(&pins, "20x4-grounded");
	pins_send(&pins, 0, 0x3f);
	EXPECT_FALSE(panel_look(&pins.lcd)->controller[0].two_lines);
}

TEST(glass_layouts)
{
	struct pins pins;

	pins_start(&pins, "16x1", 4);
	print_at(&pins, 0x07, "ab");
	print_at(&pins, 0x40, "c");
	EXPECT_GLASS(&pins.lcd, "       ac");

	pins_start(&pins, "16x4", 4);
	print_at(&pins, 0x0f, "ab");
	print_at(&pins, 0x50, "c");
	EXPECT_GLASS(&pins.lcd, "               a\n\nb\nc");

	pins_start(&pins, "40x4", 4);
	print_at(&pins, 0x40, "upper");
	pins.enable = PIN_E2;
	pins_print(&pins, "lower");
	EXPECT_GLASS(&pins.lcd, "\nupper\nlower");

	pins_start(&pins, "16x1-5x11", 4);
	pins_instruct(&pins, "\x24\x50");
	pins_print(&pins, "\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c");
	print_at(&pins, 0x08, "\x03");
	EXPECT_DOTS(&pins.lcd, 0, 8, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
}

TEST(kinds_of_gpio_controller)
{
	struct pins pins;
	long long start;

	pins_start(&pins, "20x4-pi", 4);
	pins_set(&pins, PIN_DB);
	EXPECT_EQ(__builtin_popcount(pins.lines), (int)panel_count(&pins.lcd, SIM_GPIO_CALLS));

	pins_start(&pins, "20x4-expander", 4);
	start = monotonic_ns();
	pins_set(&pins, PIN_DB);
	EXPECT_GE(monotonic_ns() - start, 200000);
	EXPECT_EQ(1, panel_count(&pins.lcd, SIM_GPIO_CALLS));

	/* A delay keeps posted edges apart only if a read comes before it. */
	pins_open(&pins, "20x4-pi5");
	pins.lines = PIN_E;
	for (int read_back = 0; read_back <= 1; read_back++) {
		pins_wait(&pins);
		panel_control(&pins.lcd, "zero");
		pins_set(&pins, PIN_E);
		if (read_back)
			pins_get(&pins);
		spin_until(monotonic_ns() + 1000);
		pins_set(&pins, 0);
		EXPECT_EQ(!read_back, (int)panel_count(&pins.lcd, SIM_E_HIGH));
	}
}

/* The real driver, told 350 kHz, is caught unless the panel does run so fast. */
TEST(driver_that_is_too_fast)
{
	static const char text[] = "0123456789abcdef";
	struct panel lcd;

	panel_bind(&lcd, "hasty");
	panel_print(&lcd, text);
	EXPECT_GT(panel_count(&lcd, SIM_DROPS), 0);
	EXPECT_NE(0, memcmp(lcd.state.controller[0].ddram, text, strlen(text)));
	panel_unbind(&lcd);

	panel_bind(&lcd, "hasty");
	panel_control(&lcd, "oscillator-hz 350000");
	panel_print(&lcd, text);
	EXPECT_GLASS(&lcd, text);
	EXPECT_CLEAN(&lcd);
	panel_unbind(&lcd);
}

TEST_HARNESS_MAIN
