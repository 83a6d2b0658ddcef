// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>

#include "picture.h"

#define CIRCLED_ZERO	0x24ea
#define CIRCLED_ONE	0x2460
#define MEDIUM_SHADE	0x2592

/* Terminals have no shapes for the private characters that stand for glyphs and ROM codes. */
static u32 stand_in(u32 ch)
{
	if (ch < LCDTERM_CHAR_GLYPH(0) || ch > LCDTERM_CHAR_ROM(0xff))
		return ch;
	if (ch > LCDTERM_CHAR_GLYPH(7))
		return MEDIUM_SHADE;
	if (ch == LCDTERM_CHAR_GLYPH(0))
		return CIRCLED_ZERO;
	return CIRCLED_ONE + ch - LCDTERM_CHAR_GLYPH(1);
}

static void print_border(const char *left, unsigned int columns, const char *right)
{
	fputs(left, stdout);
	while (columns--)
		fputs("─", stdout);
	puts(right);
}

void picture_open(struct device *device, const struct args *args)
{
	device_choose(device, args);
	if (args_value(args, "--shown"))
		device->screen = SCREEN_SHOWN;
	device_open_chosen(device, O_RDONLY);
}

void picture_print(const struct device *device, bool framed)
{
	u32 cells[LCDTERM_MAX_CELLS];
	unsigned int columns = device_read(device, cells);

	if (framed) {
		for (unsigned int i = 0; i < device->info.rows * columns; i++)
			cells[i] = stand_in(cells[i]);
		print_border("┌", columns, "┐");
	}
	for (unsigned int row = 0; row < device->info.rows; row++) {
		fputs(framed ? "│" : "", stdout);
		cells_print(cells + row * columns, columns);
		puts(framed ? "│" : "");
	}
	if (framed)
		print_border("└", columns, "┘");
}
