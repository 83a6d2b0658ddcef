// SPDX-License-Identifier: GPL-2.0

#include <linux/lcdterm.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "random.h"

#define BELOW(limit)	(rand_r(seed) % (limit))
#define TEXT_MAX	256

static size_t random_text(char *text, unsigned int *seed)
{
	static const char *const others[] = { "\uf000", "\uf001", "\uf002", "\uf0df", "Q", " " };
	const int letters = strlen(RANDOM_LETTERS_BASES);
	char *end = text;

	for (int count = BELOW(50); count; count--) {
		if (BELOW(2))
			*end++ = '0' + BELOW(42);
		else if (BELOW(2))
			end = mempcpy(end, &RANDOM_LETTERS[2 * BELOW(letters)], 2);
		else
			end = stpcpy(end, others[BELOW(sizeof(others) / sizeof(*others))]);
	}

	return end - text;
}

static long random_escape(int fd, unsigned int *seed)
{
	static const char *const plain[] = {
		"\n", "\n", "\r", "\b", "\t", "\f", "\033M", "\0337", "\0338", "\033c", "\033[4h",
		"\033[4l", "\033[?25h", "\033[?25l", "\033[?7l", "\033[?7h", "\033[1 q",
	};
	static const char finals[] = "ABCDEFGHJK@PXLMSTbr";
	int first = BELOW(5), second = BELOW(42);

	if (BELOW(2))
		return dprintf(fd, "%s", plain[BELOW(sizeof(plain) / sizeof(*plain))]);

	return dprintf(fd, "\033[%d;%d%c", first, second, finals[BELOW(strlen(finals))]);
}

static long random_glyph(int fd, unsigned int *seed)
{
	static const __u32 codes[] = { 0, 1, 'Q', 0x105 };
	struct lcdterm_glyph glyph = { .code = codes[BELOW(4)] };

	if (!BELOW(4))
		return ioctl(fd, LCDTERM_DELETE_GLYPH, &glyph.code);

	for (int row = 0; row < 8; row++)
		glyph.rows[row] = BELOW(32);

	return ioctl(fd, LCDTERM_SET_GLYPH, &glyph);
}

static long random_cursor(int fd, unsigned int *seed)
{
	struct lcdterm_cursor cursor = { .flags = BELOW(8) };

	cursor.row = cursor.flags & LCDTERM_CURSOR_ROW ? BELOW(4) : 0;
	cursor.column = cursor.flags & LCDTERM_CURSOR_COLUMN ? BELOW(40) : 0;
	cursor.look = cursor.flags & LCDTERM_CURSOR_LOOK ? BELOW(4) : 0;

	return ioctl(fd, LCDTERM_SET_CURSOR, &cursor);
}

static long random_put(int fd, unsigned int *seed)
{
	char text[TEXT_MAX];
	struct lcdterm_put put = { .text = (unsigned long)text, .length = random_text(text, seed) };

	put.row = BELOW(4);
	put.column = BELOW(16);
	put.cells = BELOW(24);

	return ioctl(fd, LCDTERM_PUT, &put);
}

static long random_setting(int fd, unsigned int *seed)
{
	static const struct {
		unsigned long request;
		int least, choices;
	} settings[] = {
		{ LCDTERM_SET_DISPLAY, 0, 2 }, { LCDTERM_SET_DISPLAY, 1, 1 },
		{ LCDTERM_SET_DISPLAY, 1, 1 }, { LCDTERM_SET_BACKLIGHT, 0, 3 },
		{ LCDTERM_SET_ENTRY_MODE, 0, 4 }, { LCDTERM_SET_ENTRY_MODE, 0, 1 },
		{ LCDTERM_SET_SHIFT, 0, 80 }, { LCDTERM_MOVE_SHIFT, -3, 7 },
		{ LCDTERM_SET_COLUMNS, 8, 34 }, { LCDTERM_CLEAR, 0, 1 }, { LCDTERM_HOME, 0, 1 },
	};
	int i = BELOW(sizeof(settings) / sizeof(*settings));
	int value = settings[i].least + BELOW(settings[i].choices);

	return ioctl(fd, BELOW(40) ? settings[i].request : LCDTERM_RESET, &value);
}

long random_change(int fd, unsigned int *seed)
{
	char text[TEXT_MAX];

	switch (BELOW(10)) {
	case 0 ... 2:
		return write(fd, text, random_text(text, seed));
	case 3 ... 5:
		return random_escape(fd, seed);
	case 6:
		return random_glyph(fd, seed);
	case 7:
		return BELOW(2) ? random_cursor(fd, seed) : random_put(fd, seed);
	default:
		return random_setting(fd, seed);
	}
}
