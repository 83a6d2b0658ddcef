/* SPDX-License-Identifier: GPL-2.0 */
/* Big digits, made of the block elements that the driver gives slots to first. */

#ifndef LCDCTL_BIG_TEXT_H
#define LCDCTL_BIG_TEXT_H

#include "../text/cells.h"

#define BIG_TEXT_MAX_HEIGHT	4

/**
 * struct big_text - the cells that draw it
 * @height: rows, 2 or 4
 * @width: cells in each row
 * @digits_end: the column after the last digit
 * @cells: the rows; longer than any on a panel, so what is left out would not show
 */
struct big_text {
	unsigned int height;
	unsigned int width;
	unsigned int digits_end;
	u32 cells[BIG_TEXT_MAX_HEIGHT][LCDTERM_MAX_CELLS];
};

/* Lay out @text as big as it goes in @room columns with its digits whole and apart. */
void big_text_fit(struct big_text *big, const u32 *text, size_t count, unsigned int room);

#endif
