// SPDX-License-Identifier: GPL-2.0
/*
 * The protocol of the kernel's charlcd driver, applied to a screen.
 *
 * Its position may lie off the screen, where text is dropped; the screen's
 * cursor then waits on the nearest cell.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd.h"

#define ESC		0x1b

/* The letter of a code comes after ESC [ L. */
#define CODE_OFFSET	3

#define POSITION_MAX	999999
#define GLYPH_ROWS	8

/* What the in-tree driver takes a controller to hold. */
#define ADDRESSED_ROWS	4
#define LINE_LENGTH	40

static unsigned int get_x(const struct lcdterm_screen *screen)
{
	if (screen->edge == LCDTERM_EDGE_OUTSIDE)
		return screen->outside.x;

	return screen->column + (screen->edge != LCDTERM_EDGE_NONE);
}

static unsigned int get_y(const struct lcdterm_screen *screen)
{
	if (screen->edge == LCDTERM_EDGE_OUTSIDE)
		return screen->outside.y;

	/* Here the row after the last is the first, not the terminal's hidden one. */
	return screen->row % screen->shape.rows;
}

/* The row that @y addresses, which the screen may not have. */
static unsigned int row_at(const struct lcdterm_screen *screen, unsigned int y)
{
	return y < screen->shape.rows ? y : y % ADDRESSED_ROWS;
}

static void go_to(struct lcdterm_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int rows = screen->shape.rows, row = row_at(screen, y);
	/* With one or two rows, the controller's line goes on behind the bezel. */
	bool behind_bezel = x >= screen->columns && rows <= 2 && screen->columns < LINE_LENGTH;

	lcdterm_screen_set_cursor(screen, min(row, rows - 1), x);
	if (x >= screen->columns || y >= rows) {
		screen->edge = LCDTERM_EDGE_OUTSIDE;
		screen->outside.x = x;
		screen->outside.y = y;
		screen->outside.hides_cursor = behind_bezel || row >= rows;
	}
}

static void go_left(struct lcdterm_screen *screen)
{
	if (get_x(screen))
		go_to(screen, get_x(screen) - 1, get_y(screen));
}

static void go_right(struct lcdterm_screen *screen)
{
	if (get_x(screen) < screen->columns)
		go_to(screen, get_x(screen) + 1, get_y(screen));
}

static u32 rom_char(u8 code)
{
	/* Every ROM has these at their ASCII codes, so read() can give them as text. */
	if (code >= ' ' && code <= 'z' && code != '\\')
		return code;

	if (code < 2 * LCDTERM_NUMBERED_GLYPHS)
		return LCDTERM_CHAR_GLYPH(code % LCDTERM_NUMBERED_GLYPHS);

	return LCDTERM_CHAR_ROM(code);
}

static void print(struct lcdterm_screen *screen, u8 code)
{
	unsigned int x = get_x(screen), y = get_y(screen), row = row_at(screen, y);

	if (x >= screen->columns)
		return;

	go_to(screen, x + 1, y);
	if (row < screen->shape.rows) {
		screen->cells[row * screen->columns + x] = rom_char(code);
		/* Filling a row leaves the cursor in sight, on its last cell. */
		screen->outside.hides_cursor = false;
	}
}

static void erase_rest_of_row(struct lcdterm_screen *screen)
{
	unsigned int x = get_x(screen), y = get_y(screen);
	unsigned int first = row_at(screen, y) * screen->columns;

	lcdterm_screen_erase(screen, first + x, first + screen->columns);
	go_to(screen, x, y);
}

static void run_byte(struct lcdterm_screen *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		go_left(screen);
		print(screen, ' ');
		go_left(screen);
		break;
	case '\t':
		print(screen, ' ');
		break;
	case '\n':
		erase_rest_of_row(screen);
		go_to(screen, 0, (get_y(screen) + 1) % screen->shape.rows);
		break;
	case '\f':
		lcdterm_screen_clear(screen);
		break;
	case '\r':
		go_to(screen, 0, get_y(screen));
		break;
	default:
		print(screen, byte);
	}
}

/* @text is any number of "x<number>" and "y<number>", and then a semicolon. */
static void run_go_to(struct lcdterm_screen *screen, const u8 *text)
{
	unsigned int x = get_x(screen), y = get_y(screen);

	while (*text != ';') {
		unsigned int *axis = *text == 'x' ? &x : *text == 'y' ? &y : NULL;

		if (!axis || !isdigit(text[1]))
			return;

		for (*axis = 0, text++; isdigit(*text); text++)
			*axis = min_t(unsigned int, *axis * 10 + *text - '0', POSITION_MAX);
	}

	go_to(screen, x, y);
}

/* @text is the glyph's number, two hex digits for each row to change, and a semicolon. */
static void run_define_glyph(struct lcdterm_screen *screen, const u8 *text)
{
	unsigned int number = *text - '0', digits = 0, dots = 0;
	const struct lcdterm_user_glyph *old;
	u8 rows[LCDTERM_MAX_GLYPH_ROWS] = { 0 };

	if (number >= LCDTERM_NUMBERED_GLYPHS)
		return;

	old = lcdterm_glyphs_find(&screen->glyphs, LCDTERM_CHAR_GLYPH(number));
	if (old)
		memcpy(rows, old->rows, sizeof(rows));

	for (text++; *text != ';' && digits < 2 * GLYPH_ROWS; text++) {
		if (!isxdigit(*text))
			continue;

		dots = dots << 4 | (isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10);
		if (digits % 2)
			rows[digits / 2] = dots & LCDTERM_GLYPH_DOTS;
		digits++;
	}

	lcdterm_glyphs_define(&screen->glyphs, LCDTERM_CHAR_GLYPH(number), rows);
	/* The in-tree driver places the cursor afresh here, which can take it out of sight. */
	go_to(screen, get_x(screen), get_y(screen));
}

static void switch_look(struct lcdterm_screen *screen, unsigned int flag, bool on)
{
	unsigned int look = screen->cursor_on ? screen->cursor_style : 0;

	lcdterm_screen_set_cursor_look(screen, on ? look | flag : look & ~flag);
}

static void initialise(struct lcdterm_screen *screen)
{
	lcdterm_screen_clear(screen);
	lcdterm_screen_set_entry_mode(screen, 0);
	lcdterm_screen_set_cursor_look(screen, LCDTERM_LOOK_UNDERLINE | LCDTERM_LOOK_BLINK);
	lcdterm_screen_set_backlight(screen, 0);
	screen->switches.display_on = true;
}

/* The device tree settles lines and font, so n, N, f and F do as little as an unknown code. */
static void run_code(struct lcdterm_screen *screen, const u8 *code)
{
	switch (*code) {
	case 'D':
	case 'd':
		screen->switches.display_on = *code == 'D';
		break;
	case 'C':
	case 'c':
		switch_look(screen, LCDTERM_LOOK_UNDERLINE, *code == 'C');
		break;
	case 'B':
	case 'b':
		switch_look(screen, LCDTERM_LOOK_BLINK, *code == 'B');
		break;
	case '+':
	case '-':
		lcdterm_screen_set_backlight(screen,
					     *code == '+' ? screen->switches.lit_backlight : 0);
		break;
	case '*':
		screen->events |= LCDTERM_EVENT_FLASH;
		break;
	case 'l':
		go_left(screen);
		break;
	case 'r':
		go_right(screen);
		break;
	case 'L':
	case 'R':
		lcdterm_screen_move_shift(screen, *code == 'L' ? 1 : -1);
		break;
	case 'k':
		erase_rest_of_row(screen);
		break;
	case 'I':
		initialise(screen);
		break;
	case 'G':
		run_define_glyph(screen, code + 1);
		break;
	case 'x':
	case 'y':
		run_go_to(screen, code);
		break;
	}
}

/* An escape that charlcd lacks ends where a terminal would end it, so no text is lost. */
static bool escape_is_finished(const u8 *escape, unsigned int length)
{
	u8 last = escape[length - 1], code;

	if (length < 2 || escape[1] != '[')
		return last >= '0';

	if (length <= CODE_OFFSET || escape[2] != 'L')
		return length > 2 && last >= '@' && escape[2] != 'L';

	code = escape[CODE_OFFSET];

	return last == ';' || (code != 'G' && code != 'x' && code != 'y');
}

static void run_escape(struct lcdterm_screen *screen, const u8 *escape)
{
	if (escape[1] != '[')
		return;

	if (escape[2] == 'L')
		run_code(screen, escape + CODE_OFFSET);
	else if (escape[2] == 'H')
		go_to(screen, 0, 0);
	else if (escape[2] == '2' && escape[3] == 'J')
		lcdterm_screen_clear(screen);
}

static void escape_add(struct lcdterm_charlcd *parser, struct lcdterm_screen *screen, u8 byte)
{
	parser->escape[parser->length++] = byte;

	if (escape_is_finished(parser->escape, parser->length)) {
		run_escape(screen, parser->escape);
		parser->length = 0;
	} else if (parser->length == LCDTERM_CHARLCD_ESCAPE_MAX) {
		parser->length = 0;
	}
}

void lcdterm_charlcd_write(struct lcdterm_charlcd *parser, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t length)
{
	for (; length; length--, bytes++) {
		/* A control cancels the escape that it interrupts, and then acts. */
		if (*bytes < ' ')
			parser->length = 0;

		if (parser->length || *bytes == ESC)
			escape_add(parser, screen, *bytes);
		else
			run_byte(screen, *bytes);
	}
}
