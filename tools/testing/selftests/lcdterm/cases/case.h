/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes in, picture out. The unit tests and the kselftests run the same cases. */

#ifndef CASE_H
#define CASE_H

#include <stdbool.h>
#include <string.h>

/**
 * struct text_case - what one file's bytes make of a blank screen
 * @name: what the case shows
 * @panel: columns x rows
 * @input: the bytes
 * @length: how many
 * @picture: the rows as read() gives them, without trailing spaces and joined by "|"
 * @row: of the cursor; the number of rows if it is on the hidden one
 * @column: of the cursor
 * @entry_mode: LCDTERM_ENTRY_* flags to set first
 * @width: columns to set first, unless 0
 * @look: LCDTERM_LOOK_* flags of the cursor
 * @shift: of the display
 * @display_off: the glass shows nothing
 * @dimmed_by: how far the backlight is below 100
 * @glass: what is seen on an A00 panel, in the form of @picture, if it is not the same
 * @glyph_0: the eight rows of glyph 0, if the case is about them
 */
struct text_case {
	const char *name;
	const char *panel;
	const char *input;
	size_t length;
	const char *picture;
	unsigned int row;
	unsigned int column;
	unsigned int entry_mode;
	unsigned int width;
	unsigned int look;
	unsigned int shift;
	bool display_off;
	unsigned int dimmed_by;
	const char *glass;
	const char *glyph_0;
};

/* The cursor's row and column follow @picture, and then any other fields by name. */
#define CASE(title, size, bytes, rows, cursor_row, ...)					\
	{										\
		.name = title, .panel = size, .input = bytes, .length = sizeof(bytes) - 1, \
		.picture = rows, .row = cursor_row, .column = __VA_ARGS__		\
	}

/* Turn what read() gave into the form of &text_case.picture. */
static inline void dump_to_picture(char *dump)
{
	char *out = dump;

	for (const char *in = dump; *in; in++) {
		while (*in == '\n' && out > dump && out[-1] == ' ')
			out--;
		*out++ = *in == '\n' ? '|' : *in;
	}
	out[-1] = '\0';
}

#endif
