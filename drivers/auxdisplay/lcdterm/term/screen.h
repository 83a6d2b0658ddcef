/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen in memory: everything that a panel should show. Nothing under
 * term/ sleeps, locks or allocates; callers serialise access.
 */

#ifndef _LCDTERM_SCREEN_H
#define _LCDTERM_SCREEN_H

#include <linux/types.h>

#include "../uapi/lcdterm.h"
#include "glyphs.h"

#define LCDTERM_MAX_CELLS	160
#define LCDTERM_BACKLIGHT_FULL	100

/**
 * struct lcdterm_screen_shape - what never changes about a screen
 * @rows: height, 1 to 8
 * @glass_columns: width after a reset, 1 to 80
 * @shift_period: steps after which the shift is 0 again
 * @glyph_height: rows of dots in a glyph
 */
struct lcdterm_screen_shape {
	unsigned int rows;
	unsigned int glass_columns;
	unsigned int shift_period;
	unsigned int glyph_height;
};

/**
 * struct lcdterm_screen - text, cursor and modes
 * @shape: the fixed properties
 * @columns: width now
 * @cells: one Unicode character a cell, row after row of @columns each
 * @row: the cursor's row; equal to the number of rows on the hidden row
 * @column: the cursor's column
 * @entry_mode: LCDTERM_ENTRY_* flags
 * @shift: steps that the display has moved to the left
 * @display_on: whether the glass shows anything
 * @backlight: level, 0 to LCDTERM_BACKLIGHT_FULL
 * @flash_wanted: a program asked for a few seconds of light; whoever runs the
 *	backlight takes the request by clearing this
 * @glyphs: users' glyphs
 */
struct lcdterm_screen {
	struct lcdterm_screen_shape shape;
	unsigned int columns;
	u32 cells[LCDTERM_MAX_CELLS];
	unsigned int row;
	unsigned int column;
	unsigned int entry_mode;
	unsigned int shift;
	bool display_on;
	unsigned int backlight;
	bool flash_wanted;
	struct lcdterm_glyphs glyphs;
};

void lcdterm_screen_init(struct lcdterm_screen *screen, const struct lcdterm_screen_shape *shape);

/* Everything as after lcdterm_screen_init(). */
void lcdterm_screen_reset(struct lcdterm_screen *screen);

/* Cursor to the top left, shift to 0. */
void lcdterm_screen_home(struct lcdterm_screen *screen);

/* Blank every cell, then go home. */
void lcdterm_screen_clear(struct lcdterm_screen *screen);

/* @row may be the hidden row. Forgets a pending wrap. */
void lcdterm_screen_set_cursor(struct lcdterm_screen *screen, unsigned int row,
			       unsigned int column);

/* LCDTERM_LOOK_* flags; 0 while the cursor is switched off. */
unsigned int lcdterm_screen_cursor_look(const struct lcdterm_screen *screen);
void lcdterm_screen_set_cursor_look(struct lcdterm_screen *screen, unsigned int look);

void lcdterm_screen_set_entry_mode(struct lcdterm_screen *screen, unsigned int entry_mode);
void lcdterm_screen_set_backlight(struct lcdterm_screen *screen, unsigned int level);

/* Move the text left by @steps, or right if that is negative. */
void lcdterm_screen_move_shift(struct lcdterm_screen *screen, int steps);

/* Change the width, keeping each row's text as far as it fits. */
void lcdterm_screen_set_columns(struct lcdterm_screen *screen, unsigned int columns);

/* Fill @count cells from index @first with @text, cut or padded with spaces. */
void lcdterm_screen_put(struct lcdterm_screen *screen, unsigned int first, unsigned int count,
			const u8 *text, size_t length);

/* Four bytes a cell, and a newline for each of at most eight rows. */
#define LCDTERM_DUMP_MAX	(4 * LCDTERM_MAX_CELLS + 8)

/* Write the rows to @out as UTF-8, a line each. Returns the length. */
size_t lcdterm_screen_dump(const struct lcdterm_screen *screen, u8 *out);

#endif
