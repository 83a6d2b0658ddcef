// SPDX-License-Identifier: GPL-2.0
/*
 * Dot art, built into the program as text: strips of a line of characters and
 * then their rows of dots, with blank lines between.
 */

#include <err.h>
#include <string.h>

#include "glass.h"

#define MAX_DRAWINGS	1024

/* Global, since the arm64 linker gives all local symbols of a section one address in the GOT. */
#define EMBED(name, files)							\
	asm(".pushsection .rodata\n.globl " #name "\n" #name ":\n"		\
	    ".irp file, " files "\n.incbin \"\\file\"\n.byte 10\n.endr\n"	\
	    ".byte 0\n.popsection")

EMBED(rom_text, "tools/sim/glass/rom-art.txt");
/* The driver's font gives names to CGRAM cells in the text view. No dot comes from it. */
EMBED(legend_text, LEGEND_FILES);

/**
 * struct art - a set of drawings
 * @count: how many; 0 until they are first needed
 * @symbols: what each is of
 * @dots: and its dots
 */
struct art {
	int count;
	struct symbol symbols[MAX_DRAWINGS];
	struct dots dots[MAX_DRAWINGS];
};

/* Copy the first character of @text, and return the rest. */
const char *symbol_take(struct symbol *symbol, const char *text)
{
	size_t length = 0;

	do
		symbol->utf8[length++] = *text++;
	while ((*text & 0xc0) == 0x80 && length < sizeof(symbol->utf8) - 1);
	symbol->utf8[length] = '\0';

	return text;
}

static void art_add_symbols(struct art *art, const char *line)
{
	for (; *line != '\n'; line += strspn(line, " ")) {
		if (art->count == MAX_DRAWINGS)
			errx(1, "more than %d drawings", MAX_DRAWINGS);
		line = symbol_take(&art->symbols[art->count++], line);
	}
}

static void art_add_row(struct dots *dots, int row, const char *line)
{
	for (; *line != '\n'; line++) {
		if (*line == ' ')
			dots++;
		else
			dots->rows[row] = dots->rows[row] << 1 | (*line == '#');
	}
}

static void art_parse(struct art *art, const char *line)
{
	struct dots *strip = NULL;
	int row = 0;

	for (; *line; line = strchr(line, '\n') + 1) {
		if (*line == '\n' || !strncmp(line, "//", 2)) {
			strip = NULL;
		} else if (strip) {
			art_add_row(strip, row++, line);
		} else {
			strip = &art->dots[art->count];
			row = 0;
			art_add_symbols(art, line);
		}
	}
}

struct dots art_rom_dots(const struct symbol *symbol)
{
	static struct art art;
	int i;

	if (!strcmp(symbol->utf8, " "))
		return (struct dots){};

	if (!art.count)
		art_parse(&art, rom_text);

	for (i = 0; i < art.count; i++)
		if (!strcmp(art.symbols[i].utf8, symbol->utf8))
			return art.dots[i];

	errx(1, "rom-art.txt has no drawing of %s", symbol->utf8);
}

struct symbol art_legend(const struct dots *dots)
{
	static const struct dots blank;
	static struct art art;
	int i;

	if (!memcmp(dots, &blank, sizeof(blank)))
		return (struct symbol){ " " };

	if (!art.count)
		art_parse(&art, legend_text);

	/* ASCII is first, and is the least likely to be in CGRAM: a dash there is a line. */
	for (i = art.count - 1; i >= 0; i--)
		if (!memcmp(&art.dots[i], dots, sizeof(*dots)))
			return art.symbols[i];

	return (struct symbol){ UNKNOWN };
}
