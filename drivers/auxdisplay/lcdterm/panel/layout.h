/* SPDX-License-Identifier: GPL-2.0 */
/* Which controller shows a cell of the glass, and from where in its RAM. */

#ifndef _LCDTERM_LAYOUT_H
#define _LCDTERM_LAYOUT_H

#include <linux/math.h>
#include <linux/types.h>

#define LCDTERM_MAX_CONTROLLERS	2

/*
 * A "position" counts through display RAM, without the gap that addresses have
 * between the two lines, and then on through glyph RAM.
 */
#define LCDTERM_LINE_SIZE	40
#define LCDTERM_DDRAM_SIZE	80
#define LCDTERM_CGRAM_SIZE	64
#define LCDTERM_RAM_SIZE	(LCDTERM_DDRAM_SIZE + LCDTERM_CGRAM_SIZE)

/**
 * struct lcdterm_layout - how the glass is wired to its controllers
 * @rows: height of the glass
 * @columns: width of the glass
 * @controllers: 1 or 2; the first has the upper half of the rows
 * @lower_rows_start: where a controller's third and fourth rows start in its lines
 * @split: a single row, whose right half is the controller's second line
 * @tall_font: cells are 11 dots high
 */
struct lcdterm_layout {
	unsigned int rows;
	unsigned int columns;
	unsigned int controllers;
	unsigned int lower_rows_start;
	bool split;
	bool tall_font;
};

static inline unsigned int lcdterm_layout_rows_each(const struct lcdterm_layout *layout)
{
	return DIV_ROUND_UP(layout->rows, layout->controllers);
}

static inline bool lcdterm_layout_two_lines(const struct lcdterm_layout *layout)
{
	return layout->split || lcdterm_layout_rows_each(layout) > 1;
}

/* The length of the ring that display shift turns. */
static inline unsigned int lcdterm_layout_line_size(const struct lcdterm_layout *layout)
{
	return lcdterm_layout_two_lines(layout) ? LCDTERM_LINE_SIZE : LCDTERM_DDRAM_SIZE;
}

/* A screen can be wider than the glass only where each row has a line to itself. */
static inline unsigned int lcdterm_layout_max_columns(const struct lcdterm_layout *layout)
{
	if (layout->split || layout->rows > 2 || layout->columns > LCDTERM_LINE_SIZE)
		return layout->columns;

	return LCDTERM_LINE_SIZE;
}

/* @row counts from the first row of its controller. */
static inline unsigned int lcdterm_layout_position(const struct lcdterm_layout *layout,
						   unsigned int row, unsigned int column)
{
	if (layout->split && column >= layout->columns / 2)
		return LCDTERM_LINE_SIZE + column - layout->columns / 2;

	return row % 2 * LCDTERM_LINE_SIZE + row / 2 * layout->lower_rows_start + column;
}

#endif
