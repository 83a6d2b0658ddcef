// SPDX-License-Identifier: GPL-2.0
/* What is done to a screen other than by one writer's bytes. */

#include <errno.h>
#include <limits.h>
#include <linux/kernel.h>
#include <stdio.h>

#include "selftests/lcdterm/cases/case.h"
#include "term/charlcd.h"
#include "term/vt.h"
#include "unit.h"

static struct lcdterm_screen screen;

static void send_as(struct lcdterm_vt *vt, const char *text)
{
	lcdterm_vt_write(vt, &screen, (const u8 *)text, strlen(text));
}

static void send(const char *text)
{
	send_as(&(struct lcdterm_vt){ 0 }, text);
}

static void send_charlcd(const char *text)
{
	lcdterm_charlcd_write(&(struct lcdterm_charlcd){ 0 }, &screen, (const u8 *)text,
			      strlen(text));
}

static void start_with(const char *text)
{
	lcdterm_screen_init(&screen, &(struct lcdterm_screen_shape){ 2, 8, 40, 8 });
	send(text);
}

static const char *picture(void)
{
	static char dump[LCDTERM_DUMP_MAX + 1];

	dump[lcdterm_screen_dump(&screen, (u8 *)dump)] = '\0';
	dump_to_picture(dump);

	return dump;
}

static void put(unsigned int first, unsigned int count, const char *text)
{
	lcdterm_screen_put(&screen, first, count, (const u8 *)text, strlen(text));
}

TEST(put_cuts_pads_and_obeys_nothing)
{
	start_with("12345678abcdefgh\e[4h\e(0");
	put(1, 2, "qe\u0301z");
	put(6, 6, "\e[H\n\xe9");
	EXPECT_STREQ("1qé456[H|é   efgh", picture());
	send("q");
	EXPECT_STREQ("é   efgh|─", picture());
}

TEST(the_width_changes_around_the_text)
{
	start_with("12345678abcdefgh");
	lcdterm_screen_set_columns(&screen, 12);
	send("ij\e7");
	EXPECT_STREQ("12345678|abcdefghij", picture());
	lcdterm_screen_set_columns(&screen, 9);
	EXPECT_STREQ("12345678|abcdefghi", picture());
	send("\e8x");
	EXPECT_STREQ("12345678|abcdefghx", picture());
}

TEST(turning_round_forgets_the_wrap)
{
	start_with("12345678");
	lcdterm_screen_set_entry_mode(&screen, LCDTERM_ENTRY_RIGHT_TO_LEFT);
	send("ab");
	EXPECT_STREQ("123456ba|", picture());
}

TEST(the_shift_goes_round)
{
	start_with("");
	lcdterm_screen_move_shift(&screen, -41);
	EXPECT_EQ(39, screen.shift);
	lcdterm_screen_move_shift(&screen, INT_MAX);
	EXPECT_EQ(6, screen.shift);
	lcdterm_screen_move_shift(&screen, INT_MIN);
	EXPECT_EQ(38, screen.shift);
}

TEST(the_largest_dump_fits)
{
	u8 dump[LCDTERM_DUMP_MAX];

	lcdterm_screen_init(&screen, &(struct lcdterm_screen_shape){ 8, 20, 40, 8 });
	send("\U0001f600\e[159b");
	EXPECT_EQ(sizeof(dump), lcdterm_screen_dump(&screen, dump));
}

TEST(only_what_a_cell_can_hold_has_a_glyph)
{
	static const u32 refused[] = {
		8, 0x1f, 0x7f, 0x9f, 0x301, 0x200d, 0x3099, U'ガ', 0xd800, 0xf008, 0xf0ff,
		0x110000, UINT_MAX,
	};
	static const u32 accepted[] = { ' ', '0', U'é', 0xe000, 0xf007, 0xf100, 0x10ffff };

	for (size_t i = 0; i < ARRAY_SIZE(refused); i++)
		EXPECT_EQ(0, lcdterm_glyph_char(refused[i]));
	for (size_t i = 0; i < ARRAY_SIZE(accepted); i++)
		EXPECT_EQ(accepted[i], lcdterm_glyph_char(accepted[i]));
	EXPECT_EQ(0xf007, lcdterm_glyph_char(7));
}

TEST(glyphs_stay_sorted_up_to_their_limit)
{
	struct lcdterm_glyphs glyphs = { 0 };
	u8 rows[LCDTERM_MAX_GLYPH_ROWS] = { 0 };

	for (u32 i = 0; i < LCDTERM_MAX_GLYPHS; i++) {
		rows[0] = i * 37 % LCDTERM_MAX_GLYPHS;
		EXPECT_EQ(0, lcdterm_glyphs_define(&glyphs, '0' + rows[0], rows));
	}
	for (u32 i = 0; i < LCDTERM_MAX_GLYPHS; i++)
		EXPECT(glyphs.entries[i].ch == '0' + i && glyphs.entries[i].rows[0] == i);

	EXPECT_EQ(-ENOSPC, lcdterm_glyphs_define(&glyphs, '!', rows));
	EXPECT_EQ(0, lcdterm_glyphs_define(&glyphs, 'A', rows));
	EXPECT_EQ(0, lcdterm_glyphs_delete(&glyphs, 'A'));
	EXPECT_EQ(-ENOENT, lcdterm_glyphs_delete(&glyphs, 'A'));
	EXPECT_EQ('B' - '0', lcdterm_glyphs_find(&glyphs, 'B')->rows[0]);
	EXPECT_EQ(0, lcdterm_glyphs_define(&glyphs, '!', rows));
}

TEST(a_tall_font_takes_eleven_rows)
{
	lcdterm_screen_init(&screen, &(struct lcdterm_screen_shape){ 1, 16, 80, 11 });
	send("\e[=3;233;;;;;;;;;;;9z\e[=3;65;;;;;;;;;;;;9z");
	EXPECT_EQ(1, screen.glyphs.count);
	EXPECT_EQ(U'é', screen.glyphs.entries[0].ch);
	EXPECT_EQ(9, screen.glyphs.entries[0].rows[10]);
}

TEST(leftovers_wait_for_their_own_writer)
{
	struct lcdterm_vt vt = { 0 };

	start_with("");
	send_as(&vt, "\xc3");
	EXPECT(lcdterm_vt_has_leftovers(&vt));
	send("a");
	send_as(&vt, "\xa9\xc3");
	send("\e%@");
	send_as(&vt, "\xa9");
	EXPECT(!lcdterm_vt_has_leftovers(&vt));
	EXPECT_STREQ("aéÃ\uf0a9|", picture());
}

static bool repeat_equals_printing(unsigned int modes, unsigned int cell, unsigned int count)
{
	static struct lcdterm_screen printed;
	char text[64];

	lcdterm_screen_init(&screen, &(struct lcdterm_screen_shape){ 3, 7, 40, 8 });
	snprintf(text, sizeof(text), "abcdefghijklmnopqrstu\e[4%c\e[?7%c\e[1;%ur\e[%u;%uH",
		 "lh"[modes & 1], "lh"[modes >> 1 & 1], modes & 4 ? 2 : 3, cell / 7 + 1,
		 cell % 7 + 1);
	send(text);
	lcdterm_screen_set_entry_mode(&screen, modes >> 3);
	send("#");

	printed = screen;
	for (unsigned int i = 0; i < count; i++)
		lcdterm_vt_write(&(struct lcdterm_vt){ 0 }, &printed, (const u8 *)"#", 1);
	snprintf(text, sizeof(text), "\e[%ub", count);
	send(text);

	return !memcmp(&printed, &screen, sizeof(screen));
}

TEST(repeat_is_printing_in_every_mode)
{
	unsigned int wrong = 0;

	for (unsigned int modes = 0; modes < 32; modes++)
		for (unsigned int cell = 0; cell < 21; cell++)
			for (unsigned int count = 1; count < 70; count++)
				wrong += !repeat_equals_printing(modes, cell, count);

	EXPECT_EQ(0, wrong);
}

TEST(only_erasing_it_all_counts_as_a_clear)
{
	static const char *const clears[] = { "\f", "\e[2J", "\e[H\e[J", "\ec" };
	static const char *const others[] = { "\e[J", "\e[2K", "\e[9S", "\e[H\e[9M", "\n\n\n" };

	for (size_t i = 0; i < ARRAY_SIZE(clears) + ARRAY_SIZE(others); i++) {
		start_with("text");
		screen.events = 0;
		put(0, 16, "put");
		send(i < ARRAY_SIZE(clears) ? clears[i] : others[i - ARRAY_SIZE(clears)]);
		EXPECT_EQ(i < ARRAY_SIZE(clears), !!(screen.events & LCDTERM_EVENT_CLEARED));
	}
}

TEST(charlcd_keeps_a_dimmed_level)
{
	start_with("\e[=1;30z");
	send_charlcd("\e[L-\e[LI\e[L*");
	EXPECT_EQ(0, screen.switches.backlight);
	EXPECT(screen.events & LCDTERM_EVENT_FLASH);
	send_charlcd("\e[L+");
	EXPECT_EQ(30, screen.switches.backlight);
}

TEST(the_dialects_share_the_cursor)
{
	start_with("one\ntwo\n");
	send_charlcd("O");
	send("N");
	EXPECT_STREQ("ONe|two", picture());
	send("345678");
	send_charlcd("lost\e[Lx50y3;");
	send("x");
	EXPECT_STREQ("ON345678|two    x", picture());
}
