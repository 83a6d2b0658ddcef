// SPDX-License-Identifier: GPL-2.0
/* What each control character and each finished escape sequence means. */

#include <linux/minmax.h>

#include "edit.h"
#include "sequences.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define TAB_WIDTH	8

/* The first number of CSI = ... z */
enum private_function {
	PRIVATE_BACKLIGHT = 1,
	PRIVATE_DISPLAY,
	PRIVATE_DEFINE_GLYPH,
	PRIVATE_DELETE_GLYPH,
	PRIVATE_COLOR,
};

static void go_to_column(struct lcdterm_screen *screen, int column)
{
	lcdterm_screen_set_cursor(screen, screen->row, max(column, 0));
}

static void go_to(struct lcdterm_screen *screen, unsigned int row, unsigned int column)
{
	lcdterm_screen_set_cursor(screen, min(row, screen->shape.rows - 1), column);
}

/* A margin stops the cursor, unless the cursor is beyond it already. */
static void go_up(struct lcdterm_screen *screen, unsigned int count, unsigned int column)
{
	unsigned int limit = screen->row >= screen->top ? screen->top : 0;

	lcdterm_screen_set_cursor(screen, screen->row - min(count, screen->row - limit), column);
}

static void go_down(struct lcdterm_screen *screen, unsigned int count, unsigned int column)
{
	unsigned int end = screen->row < screen->bottom ? screen->bottom : screen->shape.rows;
	unsigned int limit = max(end - 1, screen->row);

	lcdterm_screen_set_cursor(screen, min(screen->row + count, limit), column);
}

static void tab(struct lcdterm_screen *screen)
{
	/* In the last column nothing moves, and a waiting wrap goes on waiting. */
	if (screen->column + 1 < screen->columns)
		go_to_column(screen, (screen->column / TAB_WIDTH + 1) * TAB_WIDTH);
}

static void save_cursor(struct lcdterm_screen *screen)
{
	screen->saved.row = screen->row;
	screen->saved.column = screen->column;
	screen->saved.wrap_waits = screen->edge == LCDTERM_EDGE_WRAP;
	screen->saved.charsets = screen->charsets;
}

static void restore_cursor(struct lcdterm_screen *screen)
{
	lcdterm_screen_set_cursor(screen, screen->saved.row, screen->saved.column);
	if (screen->saved.wrap_waits)
		screen->edge = LCDTERM_EDGE_WRAP;
	screen->charsets = screen->saved.charsets;
}

/* CSI J and CSI K, which differ only in the cells that they may touch. */
static void erase(struct lcdterm_screen *screen, u32 part, unsigned int first, unsigned int end)
{
	unsigned int cursor = lcdterm_screen_cursor_cell(screen);

	if (part == 0 && screen->edge == LCDTERM_EDGE_WRAP)
		lcdterm_screen_erase(screen, (screen->row + 1) * screen->columns, end);
	else if (part == 0)
		lcdterm_screen_erase(screen, cursor, end);
	else if (part == 1)
		lcdterm_screen_erase(screen, first, cursor + 1);
	else if (part == 2)
		lcdterm_screen_erase(screen, first, end);
}

static void scroll_from_cursor(struct lcdterm_screen *screen, int count)
{
	if (screen->row >= screen->top && screen->row < screen->bottom)
		lcdterm_edit_scroll(screen, screen->row, count);
}

static void set_margins(struct lcdterm_screen *screen, unsigned int top, unsigned int bottom)
{
	unsigned int rows = screen->shape.rows;

	if (!bottom || bottom > rows)
		bottom = rows;

	screen->top = top < bottom ? top : 0;
	screen->bottom = top < bottom ? bottom : rows;
	go_to(screen, 0, 0);
}

static void set_modes(struct lcdterm_screen *screen, const struct lcdterm_sequence *csi, bool on)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_MAX_PARAMS; i++) {
		u32 mode = csi->params[i];

		if (!csi->leader && mode == 4)
			screen->insert = on;
		else if (!csi->leader && mode == 20)
			screen->strict_line_feed = !on;
		else if (csi->leader == '?' && mode == 7)
			screen->autowrap = on;
		else if (csi->leader == '?' && mode == 25)
			screen->cursor_on = on;
	}
}

/* The controller's only block blinks, and it has no bar. */
static void set_cursor_style(struct lcdterm_screen *screen, u32 style)
{
	if (style <= 2)
		screen->cursor_style = LCDTERM_LOOK_BLINK;
	else if (style <= 6)
		screen->cursor_style = LCDTERM_LOOK_UNDERLINE;
}

static void define_glyph(struct lcdterm_screen *screen, u32 ch, const u32 *dots, unsigned int count)
{
	u8 rows[LCDTERM_MAX_GLYPH_ROWS] = { 0 };
	unsigned int i;

	if (!ch || count > screen->shape.glyph_height)
		return;

	for (i = 0; i < count; i++) {
		if (dots[i] > 0xff)
			return;
		/* The controller ignores the top three bits, so many drawings have them set. */
		rows[i] = dots[i] & LCDTERM_GLYPH_DOTS;
	}

	/* A terminal has nobody to tell that the table is full. */
	lcdterm_glyphs_define(&screen->glyphs, ch, rows);
}

static void set_color(struct lcdterm_screen *screen, u32 red, u32 green, u32 blue)
{
	if ((red | green | blue) <= 0xff)
		lcdterm_screen_set_color(screen, red << 16 | green << 8 | blue);
}

static void run_private(struct lcdterm_screen *screen, const struct lcdterm_sequence *csi)
{
	u32 function = csi->params[0], value = csi->params[1];

	if (function == PRIVATE_DEFINE_GLYPH && csi->last >= 1)
		define_glyph(screen, lcdterm_glyph_char(value), csi->params + 2, csi->last - 1);
	else if (function == PRIVATE_COLOR && csi->last == 3)
		set_color(screen, value, csi->params[2], csi->params[3]);
	else if (csi->last != 1)
		return;
	else if (function == PRIVATE_BACKLIGHT && value <= LCDTERM_BACKLIGHT_FULL)
		lcdterm_screen_set_backlight(screen, value);
	else if (function == PRIVATE_DISPLAY && value <= 1)
		screen->switches.display_on = value;
	else if (function == PRIVATE_DELETE_GLYPH)
		lcdterm_glyphs_delete(&screen->glyphs, lcdterm_glyph_char(value));
}

/* A count or a position, for which 0 and nothing both mean 1. */
static int count_param(const struct lcdterm_sequence *csi, unsigned int index)
{
	return csi->params[index] ?: 1;
}

static void run_cursor_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *csi,
			   u8 final)
{
	int count = count_param(csi, 0), column = screen->column;

	switch (final) {
	case 'A':
	case 'F':
		go_up(screen, count, final == 'A' ? column : 0);
		break;
	case 'B':
	case 'E':
		go_down(screen, count, final == 'B' ? column : 0);
		break;
	case 'C':
		go_to_column(screen, column + count);
		break;
	case 'D':
		go_to_column(screen, column - count);
		break;
	case 'G':
		go_to_column(screen, count - 1);
		break;
	case 'H':
	case 'f':
		go_to(screen, count - 1, count_param(csi, 1) - 1);
		break;
	case 'd':
		go_to(screen, count - 1, column);
		break;
	case 'r':
		set_margins(screen, count - 1, csi->params[1]);
		break;
	case 's':
		save_cursor(screen);
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

static void run_editing_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *csi,
			    u8 final)
{
	unsigned int cursor = lcdterm_screen_cursor_cell(screen);
	unsigned int row_end = (screen->row + 1) * screen->columns;
	int count = count_param(csi, 0);

	switch (final) {
	case 'J':
		erase(screen, csi->params[0], 0, LCDTERM_MAX_CELLS);
		break;
	case 'K':
		erase(screen, csi->params[0], row_end - screen->columns, row_end);
		break;
	case 'X':
		lcdterm_screen_erase(screen, cursor, min(cursor + count, row_end));
		break;
	case 'P':
	case '@':
		lcdterm_edit_slide_row(screen, final == 'P' ? count : -count);
		break;
	case 'M':
	case 'L':
		scroll_from_cursor(screen, final == 'M' ? count : -count);
		break;
	case 'S':
	case 'T':
		lcdterm_edit_scroll(screen, screen->top, final == 'S' ? count : -count);
		break;
	case 'b':
		lcdterm_edit_repeat(screen, count);
		break;
	}
}

void lcdterm_run_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *csi, u8 final)
{
	if (csi->intermediate) {
		if (!csi->leader && csi->intermediate == ' ' && final == 'q')
			set_cursor_style(screen, csi->params[0]);
	} else if (final == 'h' || final == 'l') {
		set_modes(screen, csi, final == 'h');
	} else if (csi->leader == '=' && final == 'z') {
		run_private(screen, csi);
	} else if (!csi->leader) {
		run_cursor_csi(screen, csi, final);
		run_editing_csi(screen, csi, final);
	}
}

static void run_plain_escape(struct lcdterm_screen *screen, u8 final)
{
	switch (final) {
	case '7':
		save_cursor(screen);
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'D':
		lcdterm_edit_index(screen);
		break;
	case 'E':
		lcdterm_edit_index(screen);
		go_to_column(screen, 0);
		break;
	case 'M':
		lcdterm_edit_reverse_index(screen);
		break;
	case 'c':
		lcdterm_screen_reset(screen);
		break;
	}
}

void lcdterm_run_escape(struct lcdterm_screen *screen, u8 intermediate, u8 final)
{
	if (!intermediate)
		run_plain_escape(screen, final);
	else if (intermediate == '(' || intermediate == ')')
		screen->charsets.line_drawing[intermediate == ')'] = final == '0';
	else if (intermediate == '%' && (final == '@' || final == 'G'))
		screen->rom_codes = final == '@';
}

void lcdterm_run_control(struct lcdterm_screen *screen, u8 control)
{
	switch (control) {
	case '\b':
		go_to_column(screen, (int)screen->column - 1);
		break;
	case '\t':
		tab(screen);
		break;
	case '\n':
	case '\v':
		lcdterm_edit_line_feed(screen);
		break;
	case '\f':
		lcdterm_screen_clear(screen);
		break;
	case '\r':
		go_to_column(screen, 0);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		screen->charsets.active = control == SHIFT_OUT;
		break;
	}
}
