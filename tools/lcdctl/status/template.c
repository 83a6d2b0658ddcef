// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../cli/fail.h"
#include "../text/escape.h"
#include "../text/gauge.h"
#include "template.h"

/* The width of a bar for which the text leaves no room. The row then scrolls. */
#define CROWDED_BAR	5

/**
 * struct piece - a part of a line
 * @fact: what is filled in, or NULL for the user's own text
 * @is_bar: @fact is drawn as a bar
 * @text: that text, or the fact's
 * @length: its bytes
 * @cells: @text as it was when the line was last filled in
 * @count: how many cells
 */
struct piece {
	struct fact *fact;
	bool is_bar;
	const char *text;
	size_t length;
	u32 *cells;
	size_t count;
};

/* These two take one piece from @text, and return what is left. */
static char *parse_name(struct piece *piece, char *text, const char *where)
{
	char *name = text + 1, *end = name + strcspn(name, "{}");
	struct request request;

	if (*end != '}')
		usage_err("%s: '%.*s' has no closing }; for a brace itself, write {{",
			  where, (int)(end - text), text);
	*end = '\0';

	request = names_parse(name, where);
	piece->fact = fact_get(request.name, request.subject);
	piece->is_bar = request.is_bar;
	return end + 1;
}

static char *parse_text(struct piece *piece, char *text, const char *where)
{
	size_t length = strcspn(text, "{}");
	bool doubled = text[length] && text[length + 1] == text[length];

	if (text[length] == '}' && !doubled)
		usage_err("%s: a } has no opening {; for a brace itself, write }}", where);
	piece->text = text;
	piece->length = length + doubled;
	return text + length + 2 * doubled;
}

/* Each brace ends at most one piece. */
static size_t most_pieces(const char *text)
{
	size_t count = 1;

	for (; *text; text++)
		count += *text == '{' || *text == '}';
	return count;
}

void template_parse(struct template *template, const char *line, const char *where)
{
	char *plain = allocate(strlen(line) + 1, 1);

	/* First, since a brace inside a sequence is not the user's. */
	escape_strip(plain, line, strlen(line));

	template->pieces = allocate(most_pieces(plain), sizeof(*template->pieces));
	template->count = 0;
	for (char *text = plain; *text;) {
		struct piece *piece = &template->pieces[template->count++];

		if (text[0] == '{' && text[1] != '{')
			text = parse_name(piece, text, where);
		else
			text = parse_text(piece, text, where);
	}
	template->text = plain;
}

static void refresh_piece(struct piece *piece, long long now)
{
	if (piece->fact) {
		fact_refresh(piece->fact, now);
		piece->text = piece->fact->reading.text;
		piece->length = strlen(piece->text);
	}
	free(piece->cells);
	piece->cells = cells_new(piece->text, piece->length, &piece->count);
}

static void fill_bar(const struct piece *piece, u32 *cells, size_t width)
{
	gauge_bar(cells, width, piece->fact->known ? piece->fact->reading.level : 0);
	for (size_t i = 0; !piece->fact->known && i < piece->count && i < width; i++)
		cells[i] = piece->cells[i];
}

u32 *template_fill(const struct template *template, unsigned int width, long long now,
		   size_t *count)
{
	struct piece *end = template->pieces + template->count;
	size_t text = 0, bars = 0, spare;
	u32 *cells;

	for (struct piece *piece = template->pieces; piece < end; piece++) {
		refresh_piece(piece, now);
		if (piece->is_bar)
			bars++;
		else
			text += piece->count;
	}
	spare = text + bars <= width ? width - text : bars * CROWDED_BAR;

	cells = allocate(text + spare + 1, sizeof(*cells));
	*count = 0;
	for (const struct piece *piece = template->pieces; piece < end; piece++) {
		size_t taken = piece->is_bar ? spare / bars-- : piece->count;

		if (piece->is_bar) {
			fill_bar(piece, cells + *count, taken);
			spare -= taken;
		} else {
			memcpy(cells + *count, piece->cells, taken * sizeof(*cells));
		}
		*count += taken;
	}
	return cells;
}

void template_free(struct template *template)
{
	for (size_t i = 0; i < template->count; i++)
		free(template->pieces[i].cells);
	free(template->pieces);
	free(template->text);
}
