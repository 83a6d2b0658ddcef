// SPDX-License-Identifier: GPL-2.0
/* Text, bars, icons and big digits, as characters that the kernel's driver can draw. */

#include <string.h>
#include <sys/param.h>

#include "frame.h"
#include "lcdd.h"

/* By the dots that are lit */
static const char * const left_blocks[] = { " ", "▏", "▍", "▌", "▊", "█" };
static const char * const lower_blocks[] = {
	" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█",
};

static const struct {
	int number;
	const char *picture;
} icons[] = {
	{ 0x100, "█" }, { 0x108, "♡" }, { 0x109, "♥" }, { 0x110, "↑" }, { 0x111, "↓" },
	{ 0x112, "←" }, { 0x113, "→" }, { 0x120, "□" }, { 0x121, "✓" }, { 0x122, "▒" },
	{ 0x128, "▶" }, { 0x129, "◀" }, { 0x130, "…" }, { 0x200, "■" }, { 0x201, "⏸" },
	{ 0x202, "▶" }, { 0x203, "◀" }, { 0x204, "⏩" }, { 0x205, "⏪" }, { 0x206, "⏭" },
	{ 0x207, "⏮" }, { 0x208, "●" },
};

/* The strokes of each digit, by the usual letters: a to f clockwise from the top, and g. */
static const char * const strokes[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
};

struct frame frame;

/* Clients choose the positions, so the sums are made in a type that they cannot overflow. */
static bool is_inside(long long x, long long y)
{
	return x >= 1 && x <= frame.columns && y >= 1 && y <= frame.rows;
}

static void put_bytes(long long x, long long y, const char *bytes, size_t length)
{
	if (!is_inside(x, y))
		return;

	memset(frame.cells[y - 1][x - 1], 0, CELL_SIZE);
	memcpy(frame.cells[y - 1][x - 1], bytes, length);
}

static void put(long long x, long long y, const char *character)
{
	put_bytes(x, y, character, strlen(character));
}

int lcdterm_width(void *driver)
{
	return frame.columns;
}

int lcdterm_height(void *driver)
{
	return frame.rows;
}

void lcdterm_clear(void *driver)
{
	memset(frame.ends_text, 0, sizeof(frame.ends_text));
	for (int y = 1; y <= frame.rows; y++)
		for (int x = 1; x <= frame.columns; x++)
			put(x, y, " ");
}

static void put_latin_1(long long x, int y, unsigned char byte)
{
	const char encoded[] = { 0xc0 | byte >> 6, 0x80 | (byte & 0x3f) };

	/* As with LCDd's own driver for these panels */
	if (byte == 0xff)
		put(x, y, "█");
	else if (byte >= 0xa0)
		put_bytes(x, y, encoded, sizeof(encoded));
	else
		put_bytes(x, y, byte >= ' ' && byte <= '~' ? (char *)&byte : " ", 1);
}

void lcdterm_chr(void *driver, int x, int y, char byte)
{
	put_latin_1(x, y, byte);
}

/* Of a sequence of several bytes, or 0 if none starts here. */
static size_t utf8_length(const char *text)
{
	unsigned char first = *text;
	size_t length = first < 0xc2 || first > 0xf4 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;

	for (size_t i = 1; i < length; i++)
		if ((text[i] & 0xc0) != 0x80)
			return 0;
	return length;
}

/* The protocol has Latin-1, but many clients send UTF-8, which no Latin-1 word looks like. */
static bool is_utf8(const char *text)
{
	while (*text && !utf8_length(text))
		text++;
	return *text;
}

/* LCDd cuts text at any byte to scroll it, and what is left of a character becomes a blank. */
static void put_utf8(long long x, int y, const char *text)
{
	for (; *text; x++) {
		size_t length = utf8_length(text);

		if (length)
			put_bytes(x, y, text, length);
		else
			put_latin_1(x, y, *text & 0x80 ? ' ' : *text);
		text += length ?: 1;
	}
	if (is_inside(x - 1, y))
		frame.ends_text[y - 1][x - 2] = true;
}

void lcdterm_string(void *driver, int x, int y, const char *text)
{
	if (is_utf8(text))
		put_utf8(x, y, text);
	else
		for (long long column = x; *text; column++)
			put_latin_1(column, y, *text++);
}

/* LCDd has rounded the client's dots down to thousandths, so the nearest are those. */
static long long count_dots(int cells, int thousandths, int dots_each)
{
	return ((long long)cells * dots_each * MAX(MIN(thousandths, 1000), 0) + 500) / 1000;
}

void lcdterm_hbar(void *driver, int x, int y, int cells, int thousandths, int pattern)
{
	long long dots = count_dots(cells, thousandths, 5);

	for (long long column = x; dots > 0 && column <= frame.columns; column++, dots -= 5)
		put(column, y, left_blocks[MIN(dots, 5)]);
}

void lcdterm_vbar(void *driver, int x, int y, int cells, int thousandths, int pattern)
{
	long long dots = count_dots(cells, thousandths, 8);

	for (int row = y; dots > 0 && row > 0; row--, dots -= 8)
		put(x, row, lower_blocks[MIN(dots, 8)]);
}

int lcdterm_icon(void *driver, int x, int y, int icon)
{
	for (size_t i = 0; i < sizeof(icons) / sizeof(*icons); i++) {
		if (icons[i].number != icon)
			continue;
		put(x, y, icons[i].picture);
		if (icon >= LCDD_FIRST_WIDE_ICON)
			put(x + 1LL, y, " ");
		return 0;
	}
	return -1;
}

/* Clients set digits three cells apart, so the right stroke leaves most of its cell as the gap. */
static void put_digit_row(long long x, int y, int height, const char *lit)
{
	static const char * const corners[2][2] = { { "▍", "🬲" }, { "🬕", "🬴" } };
	static const char * const bars[2][2] = { { " ", "▂" }, { "🮂", "🮀" } };
	int middle = height / 2;
	bool top = y == 1 && strchr(lit, 'a');
	bool bottom = (y == middle && strchr(lit, 'g')) || (y == height && strchr(lit, 'd'));

	put(x, y, (strchr(lit, y <= middle ? 'f' : 'e') ? corners : bars)[top][bottom]);
	put(x + 1, y, bars[top][bottom]);
	put(x + 2, y, strchr(lit, y <= middle ? 'b' : 'c') ? "▍" : " ");
}

void lcdterm_num(void *driver, int x, int digit)
{
	int height = MIN(frame.rows, 4);

	if (digit < 0 || digit > LCDD_COLON)
		return;

	if (height == 1) {
		put_latin_1(x, 1, '0' + digit);
	} else if (digit == LCDD_COLON) {
		put(x, height / 2, "·");
		put(x, height / 2 + 1, "·");
	} else {
		for (int y = 1; y <= height; y++)
			put_digit_row(x, y, height, strokes[digit]);
	}
}
