/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to characters, and from characters to cells. */

#ifndef _LCDTERM_TEXT_H
#define _LCDTERM_TEXT_H

#include <linux/types.h>

#define LCDTERM_UNICODE_MAX	0x10ffff

/* The most bytes in a character, and so the most characters that one byte can release. */
#define LCDTERM_UTF8_MAX	4

/* The most cells that one character takes. */
#define LCDTERM_CHAR_CELLS_MAX	2

/**
 * struct lcdterm_utf8 - a decoder; all zeroes when new
 * @count: bytes that are waiting for the rest of their character
 * @bytes: those bytes
 */
struct lcdterm_utf8 {
	u8 count;
	u8 bytes[LCDTERM_UTF8_MAX];
};

/*
 * Take one byte and return how many characters it put in @chars, which has
 * room for LCDTERM_UTF8_MAX. What is not valid UTF-8 is read as Windows-1252.
 */
unsigned int lcdterm_utf8_decode(struct lcdterm_utf8 *utf8, u8 byte, u32 *chars);

/* No more is coming: release the waiting bytes as Windows-1252. */
unsigned int lcdterm_utf8_flush(struct lcdterm_utf8 *utf8, u32 *chars);

/* Returns the number of bytes put in @out. */
unsigned int lcdterm_utf8_encode(u32 ch, u8 *out);

/*
 * Return how many cells @ch takes and put them in @cells: none for a control,
 * an accent or anything else without width, two for voiced kana, else one.
 */
unsigned int lcdterm_char_to_cells(u32 ch, u32 *cells);

/* @letter with @accent on it, or just @letter if there is no such character. */
u32 lcdterm_char_compose(u32 letter, u32 accent);

/*
 * Store the first @max cells of @text and return how many it takes in all.
 * Controls are dropped. Encoding the cells gives text that has the same cells.
 */
size_t lcdterm_text_to_cells(const u8 *text, size_t length, u32 *cells, size_t max);

#endif
