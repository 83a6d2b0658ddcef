// SPDX-License-Identifier: GPL-2.0
/* Lights with colours, and those with a chip of their own. */

#include "kselftest_harness.h"
#include "lib/calls.h"

#define INTERVAL_MS	1000

#define EXPECT_COLOR(lcd, expected)	EXPECT_EQ(expected, panel_look(lcd)->color)

PANEL_TEST(each_way_in_sets_the_colour, "lines", "plate", "pca9633", "dfrobot-v2", "elsewhere")
{
	struct lcdterm_info info;

	panel_ioctl(lcd, LCDTERM_GET_INFO, &info);
	EXPECT_TRUE(info.abilities & LCDTERM_CAN_COLOR);
	EXPECT_COLOR(lcd, 0xffffff);

	/* That outlives the boot message. */
	EXPECT_EQ(0, panel_set(lcd, "backlight_color", "#00FF00\n"));
	panel_print(lcd, "text");
	EXPECT_COLOR(lcd, 0x00ff00);

	panel_set_value(lcd, LCDTERM_SET_COLOR, 0xff0000);
	EXPECT_COLOR(lcd, 0xff0000);
	EXPECT_STREQ("#ff0000", panel_get(lcd, "backlight_color"));

	panel_print(lcd, "\033[=5;0;0;255z\033[=1;0z");
	EXPECT_COLOR(lcd, 0);
	panel_print(lcd, "\033[=1;100z");
	EXPECT_COLOR(lcd, 0x0000ff);
	EXPECT_EQ(0x0000ff, panel_get_value(lcd, LCDTERM_GET_COLOR));

	EXPECT_EQ(0, panel_set(lcd, "backlight_color", "000000"));
	EXPECT_COLOR(lcd, 0);
	panel_print(lcd, "\033c");
	EXPECT_COLOR(lcd, 0xffffff);
}

PANEL_TEST(wrong_colours_change_nothing, "lines")
{
	static const char *const words[] = { "red", "#fff", "#1234567", "0x1234", "12345g", "#" };

	panel_print(lcd, "\033[=5;255;0;0z\033[=5;256;0;0z\033[=5;0;255z\033[=5;0;0;255;0z");
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		EXPECT_EQ(-EINVAL, panel_set(lcd, "backlight_color", "%s", words[i]));
	EXPECT_ERRNO(EINVAL, ioctl(lcd->fd, LCDTERM_SET_COLOR, &(__u32){ 0x1000000 }));
	EXPECT_COLOR(lcd, 0xff0000);
}

PANEL_TEST(lines_light_what_is_half_of_the_strongest, "lines", "plate")
{
	static const __u32 cases[][2] = {
		{ 0xff8000, 0xffff00 }, { 0xff7f00, 0xff0000 }, { 0x010204, 0x00ffff },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		panel_set_value(lcd, LCDTERM_SET_COLOR, cases[i][0]);
		EXPECT_COLOR(lcd, cases[i][1]);
	}
}

PANEL_TEST(clone_is_lit_by_any_colour, "clone")
{
	panel_set_value(lcd, LCDTERM_SET_COLOR, 0x0000ff);
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	panel_set_value(lcd, LCDTERM_SET_COLOR, 0);
	EXPECT_EQ(0, panel_look(lcd)->backlight);
}

PANEL_TEST(chips_mix_and_dim, "pca9633", "sgm31323", "dfrobot-v2")
{
	bool limited = !strcmp(lcd->name, "sgm31323");

	panel_set_value(lcd, LCDTERM_SET_COLOR, 0xff8000);
	EXPECT_COLOR(lcd, limited ? 0xc06100 : 0xff8000);
	panel_set_value(lcd, LCDTERM_SET_BACKLIGHT, 50);
	EXPECT_COLOR(lcd, limited ? 0x603100 : 0x804000);

	/* Only zero is off. */
	panel_print(lcd, "\033[=5;0;0;1z\033[=1;1z");
	EXPECT_COLOR(lcd, 0x000001);
}

PANEL_TEST(cover_starts_with_the_colour_and_has_its_own, "plate")
{
	panel_set_value(lcd, LCDTERM_SET_COLOR, 0x00ff00);
	panel_set_value(lcd, LCDTERM_COVER, 1);
	EXPECT_COLOR(lcd, 0x00ff00);
	panel_set_value(lcd, LCDTERM_SET_COLOR, 0xff0000);
	EXPECT_COLOR(lcd, 0xff0000);
	EXPECT_STREQ("#00ff00", panel_get(lcd, "backlight_color"));
	panel_set_value(lcd, LCDTERM_COVER, 0);
	EXPECT_COLOR(lcd, 0x00ff00);
}

PANEL_TEST(light_without_colours_says_so_and_stays_on, "one-line", "sn3193", "unnamed")
{
	int attribute = open("/sys/class/lcdterm/lcd0/backlight_color", O_RDONLY);
	__u32 red = 0xff0000;

	EXPECT_ERRNO(EOPNOTSUPP, ioctl(lcd->fd, LCDTERM_SET_COLOR, &red));
	EXPECT_ERRNO(EOPNOTSUPP, ioctl(lcd->fd, LCDTERM_GET_COLOR, &red));
	EXPECT_EQ(-EOPNOTSUPP, panel_set(lcd, "backlight_color", "#ff0000"));
	panel_print(lcd, "\033[=5;0;0;0z");
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	EXPECT_ERRNO(EOPNOTSUPP, read(attribute, &red, sizeof(red)));
	close(attribute);
}

PANEL_TEST(light_that_loses_power_comes_back, "pca9633", "sgm31323", "dfrobot-v2", "sn3193")
{
	unsigned long long resets;

	panel_set_value(lcd, LCDTERM_SET_BACKLIGHT, 40);
	panel_set(lcd, "heal_interval_ms", "%d", INTERVAL_MS);
	resets = panel_count(lcd, SIM_LIGHT_RESETS);
	EXPECT_EQ(40, lcd->state.backlight);

	panel_control(lcd, "light-power-cut");
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	sleep_ms(2 * INTERVAL_MS);
	EXPECT_EQ(40, panel_look(lcd)->backlight);
	/* It would blink. */
	EXPECT_EQ(resets, lcd->state.count[SIM_LIGHT_RESETS]);
}

PANEL_TEST(colour_comes_back_after_sleep, "plate", "pca9633")
{
	panel_set_value(lcd, LCDTERM_SET_COLOR, 0xff00ff);
	sleep_and_wake();
	panel_sync(lcd);
	EXPECT_COLOR(lcd, 0xff00ff);
}

TEST_HARNESS_MAIN
