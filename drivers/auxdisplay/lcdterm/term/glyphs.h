/* SPDX-License-Identifier: GPL-2.0 */
/* The glyphs that users define. */

#ifndef _LCDTERM_GLYPHS_H
#define _LCDTERM_GLYPHS_H

#include <linux/types.h>

#define LCDTERM_MAX_GLYPHS	64
#define LCDTERM_MAX_GLYPH_ROWS	11
#define LCDTERM_NUMBERED_GLYPHS	8

/* The bits of a row that are dots. */
#define LCDTERM_GLYPH_DOTS	0x1f

/**
 * struct lcdterm_user_glyph - one glyph
 * @ch: the character it is shown for; U+F000 to U+F007 for glyphs 0 to 7
 * @rows: the dots from the top down, bit 4 leftmost; unused rows are zero
 */
struct lcdterm_user_glyph {
	u32 ch;
	u8 rows[LCDTERM_MAX_GLYPH_ROWS];
};

/**
 * struct lcdterm_glyphs - all of a screen's glyphs
 * @count: how many are defined
 * @entries: the first @count, sorted by character
 */
struct lcdterm_glyphs {
	unsigned int count;
	struct lcdterm_user_glyph entries[LCDTERM_MAX_GLYPHS];
};

/* The character for a code as users give it, or 0 if no glyph can have that code. */
u32 lcdterm_glyph_char(u32 code);

const struct lcdterm_user_glyph *lcdterm_glyphs_find(const struct lcdterm_glyphs *glyphs, u32 ch);

/* @rows has LCDTERM_MAX_GLYPH_ROWS bytes. Returns 0 or -ENOSPC. */
int lcdterm_glyphs_define(struct lcdterm_glyphs *glyphs, u32 ch, const u8 *rows);

/* Returns 0 or -ENOENT. */
int lcdterm_glyphs_delete(struct lcdterm_glyphs *glyphs, u32 ch);

#endif
