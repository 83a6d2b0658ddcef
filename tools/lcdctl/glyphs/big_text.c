// SPDX-License-Identifier: GPL-2.0

#include <linux/kernel.h>
#include <string.h>

#include "big_text.h"

#define MINUS_SIGN	0x2212
#define DEGREE_SIGN	0xb0

/* A font is a strip of its characters for each row, in this order, with a bar after each. */
static const u32 big_characters[] = {
	'0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '-', ':', '.', ',', ' ', DEGREE_SIGN
};

/* These take four CGRAM slots, and up to two more where the ROM lacks a block or a dot. */
static const char * const wide_two_rows[] = {
	"█🮂█|🮂█ |🮀🮀█|🮀🮀█|█▂█|█🮀🮀|█🮀🮀|🮂🮂█|█🮀█|█🮀█|▂▂|·| | | |°|",
	"█▂█|▂█▂|█▂▂|▂▂█|  █|▂▂█|█▂█|  █|█▂█|▂▂█|  |·|🬏|,| | |",
};

static const char * const wide_four_rows[] = {
	"█▀█|▀█ |▀▀█|▀▀█|█ █|█▀▀|█▀▀|▀▀█|█▀█|█▀█|  | | | | |°|",
	"█ █| █ |▄▄█|▄▄█|█▄█|█▄▄|█▄▄|  █|█▄█|█▄█|▄▄|▀| | | | |",
	"█ █| █ |█  |  █|  █|  █|█ █|  █|█ █|  █|  |▀| | | | |",
	"▀▀▀|▀▀▀|▀▀▀|▀▀▀|  ▀|▀▀▀|▀▀▀|  ▀|▀▀▀|▀▀▀|  | |🬏|█| | |",
};

/* These take up to eight. A digit's right stroke leaves most of its cell as the gap. */
static const char * const narrow_two_rows[] = {
	"🬕▍| ▍|🮀▍|🮀▍|🬲▍|🬴 |🬴 |🮂▍|🬴▍|🬴▍|▂ |🬏| | | |°|",
	"🬲▍| ▍|🬲 |▂▍| ▍|▂▍|🬲▍| ▍|🬲▍|▂▍|  |🬏|🬏|,| | |",
};

static const char * const narrow_four_rows[] = {
	"🬕▍| ▍|🮂▍|🮂▍|▍▍|🬕 |🬕 |🮂▍|🬕▍|🬕▍|  |🬏| | | |°|",
	"▍▍| ▍|▂▍|▂▍|🬲▍|🬲 |🬲 | ▍|🬲▍|🬲▍|▂ | | | | | |",
	"▍▍| ▍|▍ | ▍| ▍| ▍|▍▍| ▍|▍▍| ▍|  |🬏| | | | |",
	"🬲▍| ▍|🬲 |▂▍| ▍|▂▍|🬲▍| ▍|🬲▍|▂▍|  | |🬏|,| | |",
};

static int find_big_character(u32 ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(big_characters); i++) {
		if (big_characters[i] == (ch == MINUS_SIGN ? '-' : ch))
			return i;
	}
	return -1;
}

static void big_text_add_small(struct big_text *big, u32 ch)
{
	if (big->width == LCDTERM_MAX_CELLS)
		return;
	for (unsigned int row = 0; row < big->height; row++)
		big->cells[row][big->width] = row == big->height - 1 ? ch : ' ';
	big->width++;
}

static void big_text_add_big(struct big_text *big, const char * const *font, int index)
{
	unsigned int width = 0;

	for (unsigned int row = 0; row < big->height; row++) {
		const char *art = font[row];

		for (int i = 0; i < index; i++)
			art = strchr(art, '|') + 1;
		width = cells_from_text(&big->cells[row][big->width],
					LCDTERM_MAX_CELLS - big->width, art, strcspn(art, "|"));
	}
	big->width += width;
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

/* Where there are gaps; each has those of the one before. */
enum spacing {
	SPACE_NONE,
	/* A point that is wedged between two digits passes for a foot. */
	SPACE_POINTS,
	SPACE_DIGITS,
	SPACE_ALL,
};

static bool needs_gap(enum spacing spacing, u32 left, u32 right)
{
	if (is_digit(right) && (left == '.' || left == ','))
		return spacing >= SPACE_POINTS;
	if (is_digit(left) && is_digit(right))
		return spacing >= SPACE_DIGITS;
	return spacing == SPACE_ALL && (is_digit(left) || is_digit(right));
}

/* Without a @font, all of the text is at the usual size. */
static void lay_out(struct big_text *big, const u32 *text, size_t count,
		    const char * const *font, enum spacing spacing)
{
	big->width = 0;
	big->digits_end = 0;
	for (size_t i = 0; i < count; i++) {
		int index = font ? find_big_character(text[i]) : -1;

		if (i && needs_gap(spacing, text[i - 1], text[i]))
			big_text_add_small(big, ' ');
		if (index < 0)
			big_text_add_small(big, text[i]);
		else
			big_text_add_big(big, font, index);
		if (is_digit(text[i]))
			big->digits_end = big->width;
	}
}

static bool has_digits_in_a_row(const u32 *text, size_t count)
{
	for (size_t i = 1; i < count; i++) {
		if (needs_gap(SPACE_DIGITS, text[i - 1], text[i]))
			return true;
	}
	return false;
}

void big_text_fit(struct big_text *big, const u32 *text, size_t count, unsigned int room)
{
	bool tall = big->height == BIG_TEXT_MAX_HEIGHT;
	const char * const *wide = tall ? wide_four_rows : wide_two_rows;
	const char * const *narrow = tall ? narrow_four_rows : narrow_two_rows;

	lay_out(big, text, count, wide, SPACE_ALL);
	if (big->width <= room)
		return;

	/* Words after a lone digit are cut, as any text is. */
	lay_out(big, text, count, wide, SPACE_DIGITS);
	if ((has_digits_in_a_row(text, count) ? big->width : big->digits_end) <= room)
		return;

	lay_out(big, text, count, narrow, SPACE_POINTS);
	if (big->width > room)
		lay_out(big, text, count, narrow, SPACE_NONE);
	if (big->width > room)
		lay_out(big, text, count, NULL, SPACE_NONE);
}
