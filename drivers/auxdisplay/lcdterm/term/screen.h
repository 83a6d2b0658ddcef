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

/* A program asked for a few seconds of light. */
#define LCDTERM_EVENT_FLASH	0x1U
/* The backlight was given a level or a colour, even if it had that already. */
#define LCDTERM_EVENT_LEVEL_SET	0x2U
/* The whole screen was erased, which programs do just before they draw the next. */
#define LCDTERM_EVENT_CLEARED	0x4U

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
 * enum lcdterm_edge - what lies between the cursor and the end of its row
 * @LCDTERM_EDGE_NONE: the next character goes where the cursor is
 * @LCDTERM_EDGE_FULL: the row's last cell was just printed, and wrap is off
 * @LCDTERM_EDGE_WRAP: the same with wrap on: the next character starts a new row
 * @LCDTERM_EDGE_OUTSIDE: /dev/lcd has moved off the screen, see &struct lcdterm_outside
 */
enum lcdterm_edge {
	LCDTERM_EDGE_NONE,
	LCDTERM_EDGE_FULL,
	LCDTERM_EDGE_WRAP,
	LCDTERM_EDGE_OUTSIDE,
};

/**
 * struct lcdterm_outside - a position that charlcd's protocol allows but the screen lacks
 * @x: column
 * @y: row
 * @hides_cursor: the cursor is not drawn on the nearest cell
 */
struct lcdterm_outside {
	unsigned int x;
	unsigned int y;
	bool hides_cursor;
};

/**
 * struct lcdterm_charsets - the VT102's two character sets
 * @line_drawing: whether G0 and G1 are line drawing rather than ASCII
 * @active: which of them is in use
 */
struct lcdterm_charsets {
	bool line_drawing[2];
	u8 active;
};

/**
 * struct lcdterm_saved_cursor - what ESC 7 keeps
 * @row: as in &struct lcdterm_screen
 * @column: likewise
 * @wrap_waits: a wrap was waiting for the next character
 * @charsets: the character sets
 */
struct lcdterm_saved_cursor {
	unsigned int row;
	unsigned int column;
	bool wrap_waits;
	struct lcdterm_charsets charsets;
};

/**
 * struct lcdterm_switches - what decides whether the text can be seen
 * @display_on: whether the glass shows anything
 * @backlight: level, 0 to LCDTERM_BACKLIGHT_FULL
 * @lit_backlight: the last level that was not 0
 * @color: of the backlight, as 0xRRGGBB
 */
struct lcdterm_switches {
	bool display_on;
	unsigned int backlight;
	unsigned int lit_backlight;
	u32 color;
};

/**
 * struct lcdterm_screen - text, cursor and modes
 * @shape: the fixed properties
 * @columns: width now
 * @cells: one Unicode character a cell, row after row of @columns each
 * @row: the cursor's row; equal to the number of rows on the hidden row
 * @column: the cursor's column
 * @edge: whether the cursor has run into the end of its row
 * @outside: where /dev/lcd is, while @edge is LCDTERM_EDGE_OUTSIDE
 * @saved: the saved cursor
 * @cursor_on: whether the cursor is switched on
 * @cursor_style: LCDTERM_LOOK_* flags for when it is; never 0
 * @top: first row of the scrolling region
 * @bottom: the row after its last
 * @autowrap: text goes on in the next row
 * @insert: text pushes the rest of the row to the right
 * @strict_line_feed: a line feed keeps the column and scrolls at once
 * @rom_codes: bytes from 0x80 up are ROM codes rather than UTF-8
 * @charsets: the character sets
 * @last_printed: the character that CSI b repeats, or 0
 * @entry_mode: LCDTERM_ENTRY_* flags
 * @shift: steps that the display has moved to the left
 * @switches: the display and its light
 * @borrows_switches: those are the panel's, so a reset leaves them alone
 * @events: LCDTERM_EVENT_* flags; whoever acts on them clears this
 * @glyphs: users' glyphs
 */
struct lcdterm_screen {
	struct lcdterm_screen_shape shape;
	unsigned int columns;
	u32 cells[LCDTERM_MAX_CELLS];
	unsigned int row;
	unsigned int column;
	enum lcdterm_edge edge;
	struct lcdterm_outside outside;
	struct lcdterm_saved_cursor saved;
	bool cursor_on;
	unsigned int cursor_style;
	unsigned int top;
	unsigned int bottom;
	bool autowrap;
	bool insert;
	bool strict_line_feed;
	bool rom_codes;
	struct lcdterm_charsets charsets;
	u32 last_printed;
	unsigned int entry_mode;
	unsigned int shift;
	struct lcdterm_switches switches;
	bool borrows_switches;
	unsigned int events;
	struct lcdterm_glyphs glyphs;
};

/* The index in @screen->cells of the cursor; past the last cell on the hidden row. */
static inline unsigned int lcdterm_screen_cursor_cell(const struct lcdterm_screen *screen)
{
	return screen->row * screen->columns + screen->column;
}

void lcdterm_screen_init(struct lcdterm_screen *screen, const struct lcdterm_screen_shape *shape);

/* Everything as after lcdterm_screen_init(), but for switches that are borrowed. */
void lcdterm_screen_reset(struct lcdterm_screen *screen);

/* Cursor to the top left, shift to 0. */
void lcdterm_screen_home(struct lcdterm_screen *screen);

/* Blank the cells from index @first up to @end, as far as they are on the screen. */
void lcdterm_screen_erase(struct lcdterm_screen *screen, unsigned int first, unsigned int end);

/* Move the cells from index @first up to @end back by @count, or forward, and blank the gap. */
void lcdterm_screen_slide(struct lcdterm_screen *screen, unsigned int first, unsigned int end,
			  int count);

bool lcdterm_screen_has_text(const struct lcdterm_screen *screen);

/* Blank every cell, then go home. */
void lcdterm_screen_clear(struct lcdterm_screen *screen);

/* @row may be the hidden row; @column stops at the last. Forgets a pending wrap. */
void lcdterm_screen_set_cursor(struct lcdterm_screen *screen, unsigned int row,
			       unsigned int column);

/* LCDTERM_LOOK_* flags; 0 while the cursor is switched off. */
unsigned int lcdterm_screen_cursor_look(const struct lcdterm_screen *screen);
void lcdterm_screen_set_cursor_look(struct lcdterm_screen *screen, unsigned int look);

void lcdterm_screen_set_entry_mode(struct lcdterm_screen *screen, unsigned int entry_mode);
void lcdterm_screen_set_backlight(struct lcdterm_screen *screen, unsigned int level);
void lcdterm_screen_set_color(struct lcdterm_screen *screen, u32 color);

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
