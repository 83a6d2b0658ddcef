/* SPDX-License-Identifier: GPL-2.0 */
/* The picture that LCDd is drawing. */

#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include <stdbool.h>

#define FRAME_MAX_ROWS		8
#define FRAME_MAX_COLUMNS	80
/* A character in UTF-8, padded with NULs */
#define CELL_SIZE		5

/**
 * struct frame - its size is the panel's when LCDd started, since LCDd asks only once
 * @rows: height
 * @columns: width
 * @cells: by row and column, from 0
 * @ends_text: a client's UTF-8 ends in that cell. An accent takes no cell of the panel and a
 *	ligature takes two, so what follows is put in its place anew
 */
struct frame {
	int rows;
	int columns;
	char cells[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS][CELL_SIZE];
	bool ends_text[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS];
};

extern struct frame frame;

#endif
