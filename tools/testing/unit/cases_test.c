// SPDX-License-Identifier: GPL-2.0
/* The cases of both dialects: whole, cut in two at every byte, and a byte at a time. */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdlib.h>

#include "term/charlcd.h"
#include "term/vt.h"
#include "unit.h"

#include "selftests/lcdterm/cases/charlcd.h"
#include "selftests/lcdterm/cases/terminal.h"

static void prepare(struct lcdterm_screen *screen, const struct text_case *test)
{
	struct lcdterm_screen_shape shape = { .shift_period = 40, .glyph_height = 8 };

	shape.glass_columns = atoi(test->panel);
	shape.rows = atoi(strchr(test->panel, 'x') + 1);
	lcdterm_screen_init(screen, &shape);
	lcdterm_screen_set_entry_mode(screen, test->entry_mode);
	if (test->width)
		lcdterm_screen_set_columns(screen, test->width);
}

/* The first write has @first bytes, and each of the others @step. */
static void write_in_pieces(struct lcdterm_screen *screen, const struct text_case *test,
			    bool is_charlcd, size_t first, size_t step)
{
	const u8 *input = (const u8 *)test->input;
	struct lcdterm_charlcd charlcd = { 0 };
	struct lcdterm_vt vt = { 0 };

	for (size_t at = 0, length = first; at < test->length; at += length, length = step) {
		length = min(length, test->length - at);
		if (is_charlcd)
			lcdterm_charlcd_write(&charlcd, screen, input + at, length);
		else
			lcdterm_vt_write(&vt, screen, input + at, length);
	}
	lcdterm_vt_finish(&vt, screen);
}

static bool screen_is_as_expected(const struct lcdterm_screen *screen, const struct text_case *test)
{
	const struct lcdterm_user_glyph *glyph;
	char picture[LCDTERM_DUMP_MAX + 1] = "";

	lcdterm_screen_dump(screen, (u8 *)picture);
	dump_to_picture(picture);
	glyph = lcdterm_glyphs_find(&screen->glyphs, LCDTERM_CHAR_GLYPH(0));

	return EXPECT_STREQ(test->picture, picture) &&
	       EXPECT_EQ(test->row, screen->row) &&
	       EXPECT_EQ(test->column, screen->column) &&
	       EXPECT_EQ(test->look, lcdterm_screen_cursor_look(screen)) &&
	       EXPECT_EQ(test->shift, screen->shift) &&
	       EXPECT_EQ(test->display_off, !screen->switches.display_on) &&
	       EXPECT_EQ(test->dimmed_by, LCDTERM_BACKLIGHT_FULL - screen->switches.backlight) &&
	       EXPECT(!test->glyph_0 || (glyph && !memcmp(glyph->rows, test->glyph_0, 8)));
}

static bool passes(const struct text_case *test, bool is_charlcd, size_t first, size_t step)
{
	struct lcdterm_screen screen;

	prepare(&screen, test);
	write_in_pieces(&screen, test, is_charlcd, first, step);

	return EXPECT_MSG(screen_is_as_expected(&screen, test),
			  "in \"%s\", with writes of %zu bytes and then %zu",
			  test->name, first, step);
}

static void run_case(const struct text_case *test, bool is_charlcd)
{
	bool passed = passes(test, is_charlcd, 1, 1);

	for (size_t first = 1; passed && first <= test->length; first++)
		passed = passes(test, is_charlcd, first, test->length);
}

TEST(terminal)
{
	for (size_t i = 0; i < ARRAY_SIZE(terminal_cases); i++)
		run_case(&terminal_cases[i], false);
}

TEST(charlcd)
{
	for (size_t i = 0; i < ARRAY_SIZE(charlcd_cases); i++)
		run_case(&charlcd_cases[i], true);
}
