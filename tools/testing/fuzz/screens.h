/* SPDX-License-Identifier: GPL-2.0 */
/* For the fuzzers of both dialects: a screen to start from, and what must hold of it. */

#ifndef SCREENS_H
#define SCREENS_H

#include <assert.h>
#include <linux/kernel.h>
#include <string.h>

#include "term/vt.h"

/* One byte of the input chooses the panel, the entry mode and the width. */
static inline void screen_choose(struct lcdterm_screen *screen, u8 choice)
{
	static const struct lcdterm_screen_shape shapes[] = {
		{ 1, 2, 80, 8 }, { 1, 16, 80, 11 }, { 1, 80, 80, 8 }, { 2, 8, 40, 8 },
		{ 2, 16, 40, 8 }, { 4, 20, 40, 8 }, { 4, 40, 40, 8 }, { 8, 20, 40, 8 },
	};

	lcdterm_screen_init(screen, &shapes[choice % ARRAY_SIZE(shapes)]);
	lcdterm_screen_set_entry_mode(screen, choice >> 3 & 3);
	if (choice & 0x20 && screen->shape.rows <= 2 && screen->columns < 40)
		lcdterm_screen_set_columns(screen, 40);
}

static inline void screen_send(struct lcdterm_screen *screen, const u8 *bytes, size_t length)
{
	struct lcdterm_vt vt = { 0 };

	lcdterm_vt_write(&vt, screen, bytes, length);
	lcdterm_vt_finish(&vt, screen);
}

static inline void screen_assert_sound(const struct lcdterm_screen *screen)
{
	size_t count = screen->shape.rows * screen->columns, length;
	u32 cells[LCDTERM_MAX_CELLS];
	u8 dump[LCDTERM_DUMP_MAX];

	assert(screen->row <= screen->shape.rows && screen->column < screen->columns);
	assert(screen->top < screen->bottom && screen->bottom <= screen->shape.rows);
	assert(screen->shift < screen->shape.shift_period);
	assert(screen->switches.backlight <= LCDTERM_BACKLIGHT_FULL);
	assert(screen->switches.lit_backlight);

	/* What is read can be put back. */
	length = lcdterm_screen_dump(screen, dump);
	assert(lcdterm_text_to_cells(dump, length, cells, ARRAY_SIZE(cells)) == count);
	assert(!memcmp(cells, screen->cells, count * sizeof(*cells)));

	for (unsigned int i = 0; i < screen->glyphs.count; i++) {
		const struct lcdterm_user_glyph *glyph = &screen->glyphs.entries[i];

		assert(lcdterm_glyph_char(glyph->ch) == glyph->ch);
		assert(!i || glyph[-1].ch < glyph->ch);
		for (unsigned int row = 0; row < LCDTERM_MAX_GLYPH_ROWS; row++)
			assert(glyph->rows[row] <=
			       (row < screen->shape.glyph_height ? LCDTERM_GLYPH_DOTS : 0));
	}
}

/* After ESC c from a new writer, nothing is left of what went before. */
static inline void screen_assert_recovers(struct lcdterm_screen *screen)
{
	struct lcdterm_screen fresh;

	lcdterm_screen_init(&fresh, &screen->shape);
	screen_send(&fresh, (const u8 *)"ok", 2);
	screen_send(screen, (const u8 *)"\033cok", 4);
	assert(screen->cells[0] == 'o' && screen->cells[1] == 'k');
	assert(!memcmp(screen, &fresh, sizeof(fresh)));
}

#endif
