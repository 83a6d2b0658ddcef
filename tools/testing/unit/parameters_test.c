// SPDX-License-Identifier: GPL-2.0
/* The parameters of "lcdctl attach" mean what those of the overlays do. */

#include <stdio.h>
#include <string.h>

#include "../../lcdctl/attach/parameters.h"
#include "unit.h"

static struct panel panel;
static struct lcdterm_attach request;

static const char *parse(const char *line)
{
	struct words words = { 0 };
	const char *comment;
	const char *problem = words_add_line(&words, line, &comment) ?:
			      parameters_parse(&panel, &words);

	words_free(&words);
	request = panel.request;
	return problem ?: "";
}

/* DB0 to DB7, RS, RW, E, E2, the light and the supply. */
static const char *pins_of(const char *kind, const char *list)
{
	static char text[128];
	char *end = text;

	sprintf(text, "%s %s", kind, list);
	EXPECT_STREQ("", parse(text));
	for (int pin = 0; pin < LCDTERM_NUM_PINS; pin++)
		end += sprintf(end, request.pins[pin] == LCDTERM_UNSET ? " -" : " %u",
			       request.pins[pin]);
	return text + 1;
}

TEST(default_pins)
{
	EXPECT_STREQ("- - - - 6 13 19 26 20 - 21 - - -", pins_of("gpio", "chip=a"));
	EXPECT_STREQ("22 5 24 25 6 13 19 26 20 - 21 - - -", pins_of("gpio", "chip=a,pin_d1=5"));
	EXPECT_STREQ("- - - - 4 5 6 7 0 1 2 - 3 -", pins_of("pcf8574", "bus=1"));
	EXPECT_STREQ("- - - - - - - - - - - - - -", pins_of("st7032", "bus=1"));
}

TEST(the_last_word_on_a_pin_counts)
{
	EXPECT_STREQ("- - - - 4 5 6 7 0 - 2 1 3 -", pins_of("pcf8574", "bus=1,no_rw,pin_en2=1"));
	EXPECT_STREQ("- - - - 4 5 6 7 0 1 2 - 3 -", pins_of("pcf8574", "bus=1,no_bl,no_bl=off"));
	EXPECT_STREQ("- - - - 4 5 6 7 0 - 2 - 1 -",
		     pins_of("pcf8574", "bus=1,no_bl,no_rw,pin_bl=1"));
}

TEST(switches_can_be_off)
{
	pins_of("pcf8574", "bus=1,lcd1=off,font_5x11=0,contiguous_row=yes,bl_active_low,no_bl");
	EXPECT_EQ(LCDTERM_UNSET, request.number);
	EXPECT_EQ(LCDTERM_ATTACH_CONTIGUOUS_ROW, request.flags);
}

TEST(a_label_may_have_a_comma)
{
	pins_of("gpio", "chip=ti,gpio-0");
	EXPECT_STREQ("ti,gpio-0", request.chip);
}

TEST(a_wiring_stands_for_all_of_its_pins)
{
	EXPECT_STREQ("- - - - 3 4 5 6 1 - 2 - 7 -", pins_of("mcp23008", "bus=1"));
	EXPECT_STREQ("- - - - 0 1 2 3 4 5 7 - 6 -",
		     pins_of("mcp23008", "bus=1 no_rw pin_rs=0 bl_active_low wiring=widehk"));
	EXPECT_EQ(0, request.flags);
	EXPECT_STREQ("- - - - 0 1 2 3 4 5 6 - - -",
		     pins_of("pcf8574", "bus=1 wiring=lcdxio no_bl"));
	EXPECT_STREQ("wiring takes usual, robot, mjkdz or lcdxio, not 'mlt'",
		     parse("pcf8574 bus=1 wiring=mlt"));
}

TEST(a_parameter_without_its_value_is_refused)
{
	static const char *const lines[] = {
		"pcf8574 bus", "pcf8574 bus=1 addr", "pcf8574 bus=1 wiring", "gpio chip",
		"aip31068 bus=1 light=", "aip31068 bus=1 light_addr", "st7032 bus=1 supply_mv",
	};

	for (size_t i = 0; i < sizeof(lines) / sizeof(*lines); i++)
		EXPECT_MSG(strstr(parse(lines[i]), "needs a value"), "%s", lines[i]);
}

TEST(a_line_has_blanks_quotes_and_a_comment)
{
	EXPECT_STREQ("", parse(" \tgpio\302\240chip='a b'\"'#\" pin_rs=1  # pin_rs=2, 'no"));
	EXPECT_STREQ("a b'#", request.chip);
	EXPECT_EQ(1, request.pins[LCDTERM_PIN_RS]);
	EXPECT_STREQ("a quote is not closed", parse("gpio chip='a"));

	EXPECT_STREQ("", parse("plate bus=/sys/devices/ti,i2c"));
	EXPECT_STREQ("/sys/devices/ti,i2c", panel.bus_path);
}

TEST(printed_words_read_back_the_same)
{
	struct words words = { 0 };
	size_t size;
	char *line;
	FILE *file = open_memstream(&line, &size);

	words_add_list(&words, "gpio,chip=first,lcd1,chip=second");
	words_set(&words, "chip=%s", "#it's \"a\", b");
	words_print(file, &words);
	fclose(file);

	EXPECT_EQ(3, words.count);
	EXPECT_STREQ("", parse(line));
	EXPECT_STREQ("#it's \"a\", b", request.chip);
	words_free(&words);
	free(line);
}
