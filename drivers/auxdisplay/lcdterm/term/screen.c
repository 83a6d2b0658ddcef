// SPDX-License-Identifier: GPL-2.0
/* The screen in memory, and the changes to it that need no parser. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"
#include "spell.h"
#include "text.h"

void lcdterm_screen_init(struct lcdterm_screen *screen, const struct lcdterm_screen_shape *shape)
{
	memset(screen, 0, sizeof(*screen));
	screen->shape = *shape;
	screen->columns = shape->glass_columns;
	screen->bottom = shape->rows;
	screen->cursor_style = LCDTERM_LOOK_UNDERLINE;
	screen->autowrap = true;
	screen->switches.display_on = true;
	screen->switches.color = LCDTERM_COLOR_WHITE;
	lcdterm_screen_set_backlight(screen, LCDTERM_BACKLIGHT_FULL);
	lcdterm_screen_clear(screen);
}

void lcdterm_screen_reset(struct lcdterm_screen *screen)
{
	const struct lcdterm_screen_shape shape = screen->shape;
	const struct lcdterm_switches switches = screen->switches;
	bool borrows_switches = screen->borrows_switches;
	unsigned int events = screen->events;

	lcdterm_screen_init(screen, &shape);
	if (borrows_switches) {
		screen->borrows_switches = true;
		screen->switches = switches;
		screen->events = events | LCDTERM_EVENT_CLEARED;
	}
}

void lcdterm_screen_home(struct lcdterm_screen *screen)
{
	lcdterm_screen_set_cursor(screen, 0, 0);
	screen->shift = 0;
}

static void blank(struct lcdterm_screen *screen, unsigned int first, unsigned int end)
{
	end = min(end, screen->shape.rows * screen->columns);
	while (first < end)
		screen->cells[first++] = ' ';
}

void lcdterm_screen_erase(struct lcdterm_screen *screen, unsigned int first, unsigned int end)
{
	blank(screen, first, end);
	if (!first && end >= screen->shape.rows * screen->columns)
		screen->events |= LCDTERM_EVENT_CLEARED;
}

void lcdterm_screen_slide(struct lcdterm_screen *screen, unsigned int first, unsigned int end,
			  int count)
{
	unsigned int gap = min_t(unsigned int, count < 0 ? -count : count, end - first);
	unsigned int opened = count < 0 ? first : end - gap;
	u32 *low = screen->cells + first, *high = low + gap;

	memmove(count < 0 ? high : low, count < 0 ? low : high, (end - first - gap) * sizeof(*low));
	blank(screen, opened, opened + gap);
}

bool lcdterm_screen_has_text(const struct lcdterm_screen *screen)
{
	unsigned int i;

	for (i = 0; i < screen->shape.rows * screen->columns; i++)
		if (screen->cells[i] != ' ')
			return true;

	return false;
}

void lcdterm_screen_clear(struct lcdterm_screen *screen)
{
	lcdterm_screen_erase(screen, 0, LCDTERM_MAX_CELLS);
	lcdterm_screen_home(screen);
}

void lcdterm_screen_set_cursor(struct lcdterm_screen *screen, unsigned int row,
			       unsigned int column)
{
	screen->row = row;
	screen->column = min(column, screen->columns - 1);
	screen->edge = LCDTERM_EDGE_NONE;
}

unsigned int lcdterm_screen_cursor_look(const struct lcdterm_screen *screen)
{
	if (screen->edge == LCDTERM_EDGE_OUTSIDE && screen->outside.hides_cursor)
		return 0;

	return screen->cursor_on ? screen->cursor_style : 0;
}

void lcdterm_screen_set_cursor_look(struct lcdterm_screen *screen, unsigned int look)
{
	screen->cursor_on = look;
	if (look)
		screen->cursor_style = look;
}

void lcdterm_screen_set_entry_mode(struct lcdterm_screen *screen, unsigned int entry_mode)
{
	/* After a turn, the edge that the cursor ran into is behind it. */
	if ((screen->entry_mode ^ entry_mode) & LCDTERM_ENTRY_RIGHT_TO_LEFT) {
		screen->edge = LCDTERM_EDGE_NONE;
		screen->saved.wrap_waits = false;
	}
	screen->entry_mode = entry_mode;
}

void lcdterm_screen_set_backlight(struct lcdterm_screen *screen, unsigned int level)
{
	screen->switches.backlight = level;
	screen->events |= LCDTERM_EVENT_LEVEL_SET;
	if (level)
		screen->switches.lit_backlight = level;
}

void lcdterm_screen_set_color(struct lcdterm_screen *screen, u32 color)
{
	screen->switches.color = color;
	screen->events |= LCDTERM_EVENT_LEVEL_SET;
}

void lcdterm_screen_move_shift(struct lcdterm_screen *screen, int steps)
{
	int period = screen->shape.shift_period;

	screen->shift = (screen->shift + period + steps % period) % period;
}

void lcdterm_screen_set_columns(struct lcdterm_screen *screen, unsigned int columns)
{
	unsigned int row, rows = screen->shape.rows, old = screen->columns;
	bool row_was_full = screen->edge != LCDTERM_EDGE_NONE && screen->column == old - 1;

	if (columns == old)
		return;

	/* At the end of each row in turn, open a gap or close one. */
	screen->columns = max(old, columns);
	for (row = 0; row < rows; row++)
		lcdterm_screen_slide(screen, row * columns + min(old, columns),
				     rows * screen->columns, old - columns);
	screen->columns = columns;

	lcdterm_screen_set_cursor(screen, screen->row, screen->column + row_was_full);
	screen->saved.wrap_waits = false;
}

void lcdterm_screen_put(struct lcdterm_screen *screen, unsigned int first, unsigned int count,
			const u8 *text, size_t length)
{
	u32 *cells = screen->cells + first;
	size_t used;

	blank(screen, first, first + count);
	used = lcdterm_text_to_cells(text, length, cells, count);
	lcdterm_spell_out(&screen->glyphs, cells, min_t(size_t, used, count), count);
}

size_t lcdterm_screen_dump(const struct lcdterm_screen *screen, u8 *out)
{
	const u32 *cell = screen->cells;
	unsigned int row, column;
	size_t length = 0;

	for (row = 0; row < screen->shape.rows; row++) {
		for (column = 0; column < screen->columns; column++)
			length += lcdterm_utf8_encode(*cell++, out + length);
		out[length++] = '\n';
	}

	return length;
}
