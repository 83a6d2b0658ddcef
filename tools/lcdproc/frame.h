/* SPDX-License-Identifier: GPL-2.0 */
/* The picture that LCDd is drawing. */

#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#define FRAME_MAX_ROWS		8
#define FRAME_MAX_COLUMNS	80
/* A character in UTF-8, padded with NULs */
#define CELL_SIZE		5

/**
 * struct frame - its size is the panel's when LCDd started, since LCDd asks only once
 * @rows: height
 * @columns: width
 * @cells: by row and column, from 0
 */
struct frame {
	int rows;
	int columns;
	char cells[FRAME_MAX_ROWS][FRAME_MAX_COLUMNS][CELL_SIZE];
};

extern struct frame frame;

#endif
