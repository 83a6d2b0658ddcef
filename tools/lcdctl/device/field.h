/* SPDX-License-Identifier: GPL-2.0 */
/* The part of a row that a command draws in. */

#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "device.h"

#define ROW_OPTION	{ "--row", "R", "the row (1)" }
#define COLUMN_OPTION	{ "--col", "C", "the field's first column (1)" }
#define WIDTH_OPTION	{ "--width", "N", "its width in cells (the rest of the row)" }
#define ALIGN_OPTION	{ "--align", "HOW", "left, center or right (left)" }

enum align {
	ALIGN_LEFT,
	ALIGN_CENTER,
	ALIGN_RIGHT,
};

/**
 * struct field - a run of cells in one row
 * @row: counted from 0
 * @column: counted from 0
 * @width: in cells; 0 stands for the rest of the row until field_fit()
 * @align: where text goes that is narrower
 */
struct field {
	unsigned int row;
	unsigned int column;
	unsigned int width;
	enum align align;
};

/* From whichever of the four options the command has. */
struct field field_parse(const struct args *args);

/* Fail as wrong usage unless the field is on the panel. */
void field_fit(struct field *field, const struct device *device);

/* Fill the field's width at @line with @cells: aligned and padded, or cut. */
void field_arrange(const struct field *field, u32 *line, const u32 *cells, size_t count);

/* Put @line, which is as wide as the field, on the glass. */
void field_draw(const struct field *field, const struct device *device, const u32 *line);

#endif
