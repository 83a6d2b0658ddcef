// SPDX-License-Identifier: GPL-2.0
/* What each kind of controller needs, and that each heals from any state. */

#include "kselftest_harness.h"
#include "lib/calls.h"
#include "lib/faults.h"
#include "lib/frames.h"

/* These sleep for minutes of the guest's clock, which takes no time. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define INTERVAL_MS	1000
/* The ST7032's glass stays dark for so long after it has been put right. */
#define BOOSTER_MS	200
/* A WS0010 that has been off the bus may have lost power, and is then given so long. */
#define OLED_POWER_MS	500

#define OLEDS		"oled", "oled-8bit", "oled-readable", "cyrillic", "pcf8574-oled"
#define SERIAL		"aip31068", "st7032"

static bool is(struct panel *lcd, const char *controller)
{
	return !strcmp(panel_get(lcd, "controller"), controller);
}

static int heal_time_ms(struct panel *lcd)
{
	if (is(lcd, "ws0010") && !strcmp(panel_get(lcd, "bus"), "pcf8574"))
		return INTERVAL_MS + OLED_POWER_MS;

	return INTERVAL_MS + (is(lcd, "st7032") ? BOOSTER_MS : 0);
}

static void heal_twice(struct panel *lcd)
{
	long heals = panel_get_number(lcd, "heals");

	panel_set(lcd, "heal_interval_ms", "200");
	while (panel_get_number(lcd, "heals") < heals + 2)
		sleep_ms(50);
	panel_set(lcd, "heal_interval_ms", "0");
}

/* Rows of A, B, C and D. It lasts until the next call. */
static const char *rows_of_letters(struct panel *lcd)
{
	static char text[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)];
	const struct sim_state *state = panel_look(lcd);
	char *next = text;

	for (int row = 0; row < state->rows; row++) {
		next = (char *)memset(next, 'A' + row, state->columns) + state->columns;
		*next++ = '\n';
	}
	next[-1] = '\0';

	return text;
}

PANEL_TEST(nothing_rests_on_where_the_counter_runs, "untold-20x4", "untold-16x2",
	   "untold-hd44780", OLEDS)
{
	panel_print(lcd, "\f%s", rows_of_letters(lcd));
	EXPECT_GLASS(lcd, rows_of_letters(lcd));
	heal_twice(lcd);
	EXPECT_GLASS(lcd, rows_of_letters(lcd));
	EXPECT_STREQ(strcmp(lcd->name, "cyrillic") ? "a00" : "cyrillic", lcd->state.rom);
}

TEST(healthy_panel_gets_no_function_set_but_its_own)
{
	/* The ST7032's second table is reached by a function set of its own. */
	static const struct {
		const char *name;
		__u8 own, also;
	} cases[] = {
		{ "20x4", 0x28, 0x28 }, { "grounded", 0x28, 0x28 }, { "8bit", 0x38, 0x38 },
		{ "one-line", 0x20, 0x20 }, { "readable", 0x28, 0x28 },
		{ "untold-16x2", 0x28, 0x28 }, { "oled", 0x28, 0x28 }, { "oled-8bit", 0x38, 0x38 },
		{ "ws0010-west", 0x29, 0x29 }, { "cyrillic", 0x2a, 0x2a },
		{ "pcf8574", 0x28, 0x28 }, { "pcf8574-oled", 0x28, 0x28 },
		{ "aip31068", 0x38, 0x28 }, { "st7032", 0x38, 0x39 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		__u32 own = SIM_FUNCTION_SET_BIT(cases[i].own) |
			    SIM_FUNCTION_SET_BIT(cases[i].also);
		struct panel lcd;

		panel_bind(&lcd, cases[i].name);
		frame_show(&lcd, 0);
		panel_control(&lcd, "zero");
		heal_twice(&lcd);

		EXPECT_GLASS(&lcd, frame_text(&lcd, 0));
		EXPECT_EQ(0, lcd.state.function_sets & ~own)
			TH_LOG("that was on the panel %s", lcd.name);
		EXPECT_CLEAN(&lcd);
		panel_unbind(&lcd);
	}
}

PANEL_TEST(healing_does_not_show, "oled", "oled-readable", "pcf8574", "pcf8574-oled", SERIAL)
{
	const char *text = frame_show(lcd, 0);

	panel_control(lcd, "zero");
	panel_set(lcd, "heal_interval_ms", "50");
	while (panel_get_number(lcd, "heals") < 1) {
		ASSERT_TRUE(panel_glass_is(lcd, text));
		sleep_ms(1);
	}
	EXPECT_EQ(0, panel_count(lcd, SIM_CLEAR));
	EXPECT_EQ(0, panel_count(lcd, SIM_DISPLAY_OFF));
}

/* Draw afresh, let the simulator's @fault strike, and give healing one interval. */
static bool heals_from(struct panel *lcd, const char *fault, int argument)
{
	struct sim_state healthy;

	panel_ioctl(lcd, LCDTERM_RESET, NULL);
	healthy = *panel_look(lcd);
	panel_control(lcd, "%s %d", fault, argument);
	if (faults_heal(lcd, &healthy, heal_time_ms(lcd)))
		return true;

	ksft_print_msg("no recovery from \"%s %#x\"\n", fault, argument);
	return false;
}

/* In step is the healthy state. The 17 others are 8-bit mode, and any first nibble. */
PANEL_TEST(heals_from_every_state_of_four_wires, "grounded", "one-line", "readable",
	   "cyrillic", "oled-readable", "pcf8574")
{
	panel_set(lcd, "heal_interval_ms", "%d", INTERVAL_MS);
	faults_draw(lcd, 0);
	ASSERT_TRUE(heals_from(lcd, "instruction", 0x38));
	for (int nibble = 0; nibble < 16; nibble += on_debug_kernel() ? 3 : 1)
		EXPECT_TRUE(heals_from(lcd, "stray 0", nibble << 4));
	panel_control(lcd, "zero");
}

PANEL_TEST(heals_from_stray_modes, "oled-16x2", "oled-readable", "st7032")
{
	/* Power off, graphics mode, both, the other font banks or table, and one line. */
	static const __u8 strays[] = { 0x13, 0x1f, 0x1b, 0x29, 0x2a, 0x3f, 0x24 };

	panel_set(lcd, "heal_interval_ms", "%d", INTERVAL_MS);
	faults_draw(lcd, 0);
	for (size_t i = 0; i < ARRAY_SIZE(strays); i++)
		EXPECT_TRUE(heals_from(lcd, "instruction", strays[i]));
	panel_control(lcd, "zero");
}

PANEL_TEST(st7032_heals_from_its_second_table, "st7032")
{
	/* Bias, icon address, booster off, icons on, follower off, contrast. */
	static const __u8 strays[] = { 0x1f, 0x43, 0x50, 0x5f, 0x60, 0x7f };
	struct sim_state healthy;

	panel_set(lcd, "heal_interval_ms", "%d", INTERVAL_MS);
	faults_draw(lcd, 0);
	for (size_t i = 0; i < ARRAY_SIZE(strays); i++) {
		panel_ioctl(lcd, LCDTERM_RESET, NULL);
		healthy = *panel_look(lcd);
		panel_control(lcd, "instruction 0x39");
		panel_control(lcd, "instruction %d", strays[i]);
		EXPECT_TRUE(faults_heal(lcd, &healthy, heal_time_ms(lcd)))
			TH_LOG("after %#x", strays[i]);
	}
}

FIXTURE(faults) {
	struct panel lcd;
};

FIXTURE_VARIANT(faults) {
	const char *name;
	int first_seed;
};

FIXTURE_VARIANT_ADD(faults, ws0010) { "oled", 8000 };
FIXTURE_VARIANT_ADD(faults, ws0010_eight_wires) { "oled-8bit", 8500 };
FIXTURE_VARIANT_ADD(faults, ws0010_readable) { "oled-readable", 9000 };
FIXTURE_VARIANT_ADD(faults, pcf8574) { "pcf8574", 10000 };
FIXTURE_VARIANT_ADD(faults, pcf8574_ws0010) { "pcf8574-oled", 11000 };
FIXTURE_VARIANT_ADD(faults, aip31068) { "aip31068", 12000 };
FIXTURE_VARIANT_ADD(faults, st7032) { "st7032", 13000 };
FIXTURE_VARIANT_ADD(faults, mcp23008) { "mcp23008", 15000 };
FIXTURE_VARIANT_ADD(faults, plate) { "plate", 17000 };
FIXTURE_VARIANT_ADD(faults, light_chip) { "grove", 18000 };

FIXTURE_SETUP(faults)
{
	panel_bind(&self->lcd, variant->name);
	ASSERT_EQ(0, panel_set(&self->lcd, "heal_interval_ms", "%d", INTERVAL_MS));
}

FIXTURE_TEARDOWN(faults)
{
}

TEST_F(faults, seeded)
{
	EXPECT_TRUE(faults_endure(&self->lcd, variant->first_seed, FAULTS_IN_GUEST,
				  heal_time_ms(&self->lcd)));
}

PANEL_TEST(ws0010_left_out_of_step_starts_as_its_maker_says, "oled", "pcf8574-oled")
{
	panel_print(lcd, "\fbefore");
	panel_unbind(lcd);
	panel_control(lcd, "instruction 0x1b");
	panel_control(lcd, "stray 0 0x80");
	panel_control(lcd, "zero");

	panel_start(lcd);
	panel_print(lcd, "\fafter");
	EXPECT_GLASS(lcd, "after");
	EXPECT_EQ(1, lcd->state.count[SIM_RESYNCS]);
	EXPECT_EQ(SIM_FUNCTION_SET_BIT(0x28), lcd->state.function_sets);
}

PANEL_TEST(ws0010_font_bank_follows_the_rom, "ws0010-west", "cyrillic")
{
	panel_print(lcd, "\fБ");
	EXPECT_STREQ(lcd->name, panel_look(lcd)->rom);
	if (!strcmp(lcd->name, "cyrillic"))
		EXPECT_CODES(lcd, 0, 0, 0xa0);
}

PANEL_TEST(ws0010_shifts_in_a_ring_of_64, "oled-16x2", "pcf8574-oled")
{
	struct lcdterm_info info;

	panel_ioctl(lcd, LCDTERM_GET_INFO, &info);
	EXPECT_EQ(64, info.shift_period);

	panel_print(lcd, "\fabc\ndef");
	panel_set_value(lcd, LCDTERM_SET_SHIFT, 62);
	EXPECT_GLASS(lcd, "  abc\n  def");
	panel_set_value(lcd, LCDTERM_SET_SHIFT, 40);
	EXPECT_GLASS(lcd, "");
	panel_set_value(lcd, LCDTERM_MOVE_SHIFT, 25);
	EXPECT_GLASS(lcd, "bc\nef");

	/* The far end of a line shows only while shifted, and must heal all the same. */
	panel_set_value(lcd, LCDTERM_SET_SHIFT, 62);
	panel_control(lcd, "flip-ddram 0x3f 0x01");
	heal_twice(lcd);
	EXPECT_GLASS(lcd, "  abc\n  def");
}

PANEL_TEST(st7032_contrast, "st7032", "st7032-pale")
{
	const struct sim_registers *regs = &lcd->state.controller[0];
	int initial = strcmp(lcd->name, "st7032") ? 21 : 32;

	panel_print(lcd, "\fgrey");
	EXPECT_GLASS(lcd, "grey");
	EXPECT_EQ(initial, regs->contrast);
	EXPECT_EQ(initial, panel_get_number(lcd, "contrast"));

	for (int contrast = 0; contrast <= 63; contrast += 9) {
		EXPECT_EQ(0, panel_set(lcd, "contrast", "%d", contrast));
		EXPECT_GLASS(lcd, "grey");
		EXPECT_EQ(contrast, regs->contrast);
	}
	EXPECT_NE(0, panel_set(lcd, "contrast", "64"));
	EXPECT_NE(0, panel_set(lcd, "contrast", "-1"));

	panel_set(lcd, "heal_interval_ms", "%d", INTERVAL_MS);
	panel_control(lcd, "power-cut");
	EXPECT_TRUE(panel_glass_becomes(lcd, "grey", heal_time_ms(lcd)));
	EXPECT_EQ(63, regs->contrast);
	panel_control(lcd, "zero");
}

/* Any breach fails a test, and so does too much voltage. */
PANEL_TEST(st7032_on_five_volts_gets_no_more_than_that, "st7032-5v")
{
	const struct sim_registers *regs = &lcd->state.controller[0];

	panel_print(lcd, "\ffive");
	for (int contrast = 63; contrast >= 0; contrast -= 9) {
		EXPECT_EQ(0, panel_set(lcd, "contrast", "%d", contrast));
		EXPECT_GLASS(lcd, "five");
	}
	heal_twice(lcd);
	EXPECT_GLASS(lcd, "five");
	EXPECT_FALSE(regs->booster);
	EXPECT_EQ(1, regs->follower_ratio);
	EXPECT_STREQ("5000", panel_get(lcd, "supply_mv"));
	EXPECT_CLEAN(lcd);

	/* Whoever ran it before did not know the supply. */
	panel_unbind(lcd);
	for (const char *setup = "\x39\x7f\x57\x6c"; *setup; setup++)
		panel_control(lcd, "instruction %d", *setup);
	panel_control(lcd, "zero");
	panel_start(lcd);
	panel_sync(lcd);
}

PANEL_TEST(st7032_has_a_rom_of_its_own_and_one_whole_row, "st7032-16x1")
{
	panel_print(lcd, "\f21°C für Ω→ｱ\\end");
	EXPECT_CODES(lcd, 0, 0, '2', '1', 0xf2, 'C', ' ', 'f', 0x81, 'r', ' ', 0x1e, 0x7e, 0xb1, 0,
		     'e', 'n', 'd');
}

static void define_ten_glyphs(struct panel *lcd)
{
	for (int i = 0; i < 10; i++)
		panel_print(lcd, "\033[=3;%d;%dz", 'a' + i, 1 + i);
}

PANEL_TEST(st7032_shows_glyph_after_glyph_in_six_slots, "untold-six", "six")
{
	define_ten_glyphs(lcd);
	for (int i = 0; i < 10; i++) {
		panel_print(lcd, "\f%c", 'a' + i);
		EXPECT_DOTS(lcd, 0, 0, 1 + i);
	}

	/* One that had to take the seventh slot leaves it as soon as it can. */
	panel_print(lcd, "\fabcdefg");
	panel_print(lcd, "\fbcdefg");
	for (int i = 0; i < 6; i++)
		EXPECT_DOTS(lcd, 0, i, 2 + i);
}

PANEL_TEST(st7032_uses_as_many_slots_as_it_is_told_of, "st7032", "six", "no-slots")
{
	int slots = panel_look(lcd)->controller[0].glyph_codes;
	struct lcdterm_info info;

	panel_ioctl(lcd, LCDTERM_GET_INFO, &info);
	EXPECT_EQ(slots, info.glyph_slots);

	define_ten_glyphs(lcd);
	panel_print(lcd, "\fabcdefghij");
	for (int i = 0; i < slots; i++)
		EXPECT_DOTS(lcd, 0, i, 1 + i);
	for (int i = slots; i < 10; i++)
		EXPECT_CODES(lcd, 0, i, 'a' + i);
}

PANEL_TEST(backlight_lines_switch_together, "lights")
{
	panel_sync(lcd);
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	EXPECT_EQ(0, panel_set(lcd, "backlight", "0"));
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	heal_twice(lcd);
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	panel_print(lcd, "\033[=1;1z");
	EXPECT_EQ(100, panel_look(lcd)->backlight);
}

static bool has_attribute(struct panel *lcd, const char *name)
{
	char path[64];

	snprintf(path, sizeof(path), "/sys/class/lcdterm/lcd%d/%s", lcd->number, name);

	return !access(path, F_OK);
}

TEST(sysfs_describes_each_kind)
{
	static const char *const kinds[][3] = {
		{ "20x4", "hd44780", "gpio" }, { "oled", "ws0010", "gpio" },
		{ "pcf8574", "hd44780", "pcf8574" }, { "pcf8574-oled", "ws0010", "pcf8574" },
		{ "aip31068", "aip31068", "i2c" }, { "st7032", "st7032", "i2c" },
	};
	struct panel lcd;

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		panel_bind(&lcd, kinds[i][0]);
		EXPECT_STREQ(kinds[i][1], panel_get(&lcd, "controller"));
		EXPECT_STREQ(kinds[i][2], panel_get(&lcd, "bus"));
		EXPECT_EQ(!strcmp(lcd.name, "st7032"), has_attribute(&lcd, "contrast"));
		EXPECT_EQ(!strcmp(lcd.name, "st7032"), has_attribute(&lcd, "supply_mv"));
		EXPECT_EQ(!!strcmp(kinds[i][2], "i2c"), has_attribute(&lcd, "settle_time_ns"));
		panel_unbind(&lcd);
	}

	panel_bind(&lcd, "lights");
	EXPECT_STREQ("lights:8", panel_get(&lcd, "pins/rs"));
	EXPECT_STREQ("lights:7", panel_get(&lcd, "pins/d7"));
	EXPECT_STREQ("lights:10\nlights:14\nlights:15", panel_get(&lcd, "pins/bl"));
	EXPECT_FALSE(has_attribute(&lcd, "pins/rw"));
	panel_unbind(&lcd);
}

TEST_HARNESS_MAIN
