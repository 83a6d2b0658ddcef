// SPDX-License-Identifier: GPL-2.0
/* The arithmetic of "lcdctl adjust". */

#include "../../lcdctl/dialog/scale.h"
#include "unit.h"

static const char *after(int steps, const char *value, const char *min, const char *max,
			 const char *step)
{
	struct scale scale = scale_parse(value, min, max, step);
	static char text[SCALE_TEXT_SIZE];

	for (int i = 0; i < steps || i < -steps; i++)
		scale_move(&scale, steps);
	return scale_format(&scale, scale.value, text);
}

TEST(decimals_are_those_of_the_step_or_the_value)
{
	EXPECT_STREQ("41", after(1, "40", "0", "100", "1"));
	EXPECT_STREQ("21.0", after(2, "20", "0", "100", "0.5"));
	EXPECT_STREQ("21.25", after(1, "20.25", "0", "100", "1"));
	EXPECT_STREQ("20.00", after(0, "20.00", "0", "100", "1"));
	EXPECT_STREQ("20.5", after(1, "20", "0", "100", "5e-1"));
	EXPECT_STREQ("3", after(1, "2", "0.125", "99.999", "1"));
}

TEST(numbers_come_as_other_programs_print_them)
{
	EXPECT_STREQ("20.5", after(0, "20,5", "0", "100", "1"));
	EXPECT_STREQ("73", after(0, "  73%\r\n", "0", "100", "1"));
	EXPECT_STREQ("8", after(0, "+08", "0", "100", "1"));
}

TEST(small_steps_add_up_exactly)
{
	EXPECT_STREQ("100.0", after(1000, "0", "0", "1000", "0.1"));
	EXPECT_STREQ("0.0", after(3, "-0.3", "-1", "1", "0.1"));
	EXPECT_STREQ("0.0", after(0, "-0.0", "-1", "1", "1"));
	EXPECT_STREQ("-0.1", after(-1, "0", "-1", "1", "0.1"));
	EXPECT_STREQ("999999999.999999", after(-1, "1e9", "-1e9", "1e9", "0.000001"));
}

TEST(it_stops_at_its_limits)
{
	EXPECT_STREQ("100", after(3, "95", "0", "100", "10"));
	EXPECT_STREQ("0", after(-3, "5", "0", "100", "10"));
	EXPECT_STREQ("9", after(20, "5", "0.1", "9.9", "1"));
	EXPECT_STREQ("1", after(-20, "5", "0.1", "9.9", "1"));
	EXPECT_STREQ("-1", after(20, "-5", "-9.9", "-0.1", "1"));
	EXPECT_STREQ("-9", after(-20, "-5", "-9.9", "-0.1", "1"));
}
