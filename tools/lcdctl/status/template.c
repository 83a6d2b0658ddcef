// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../cli/fail.h"
#include "../text/escape.h"
#include "../text/gauge.h"
#include "template.h"

/* The width of a bar for which the text leaves no room. The row then scrolls. */
#define CROWDED_BAR	5

/* What takes the room that the text leaves. Beside a bar, a fill gets none. */
enum stretch {
	STRETCH_NONE,
	STRETCH_FILL,
	STRETCH_BAR,
	STRETCH_KINDS,
};

/**
 * struct piece - a part of a line
 * @fact: what is filled in, or NULL for the user's own text
 * @stretch: whether it is a {fill}, or @fact as a bar
 * @text: that text, or the fact's
 * @length: its bytes
 * @cells: @text as it was when the line was last filled in
 * @count: how many cells
 */
struct piece {
	struct fact *fact;
	enum stretch stretch;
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

	if (!strcmp(name, "fill")) {
		*piece = (struct piece){ .stretch = STRETCH_FILL, .text = "" };
		return end + 1;
	}

	request = names_parse(name, where);
	piece->fact = fact_get(request.name, request.subject);
	piece->stretch = request.is_bar ? STRETCH_BAR : STRETCH_NONE;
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

void template_await(const struct template *template, long long deadline)
{
	for (size_t i = 0; i < template->count; i++) {
		const struct fact *fact = template->pieces[i].fact;

		if (fact && fact->watch)
			watch_await(fact->watch, deadline);
	}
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

static void draw_piece(const struct piece *piece, u32 *cells, size_t width)
{
	if (piece->stretch == STRETCH_BAR)
		fill_bar(piece, cells, width);
	else if (piece->stretch == STRETCH_FILL)
		cells_fill(cells, width, ' ');
	else
		memcpy(cells, piece->cells, width * sizeof(*cells));
}

u32 *template_fill(const struct template *template, unsigned int width, long long now,
		   size_t *count)
{
	struct piece *end = template->pieces + template->count;
	size_t text = 0, pieces[STRETCH_KINDS] = {}, bars, spare;
	enum stretch sharing;
	u32 *cells;

	for (struct piece *piece = template->pieces; piece < end; piece++) {
		refresh_piece(piece, now);
		pieces[piece->stretch]++;
		if (piece->stretch == STRETCH_NONE)
			text += piece->count;
	}
	bars = pieces[STRETCH_BAR];
	sharing = bars ? STRETCH_BAR : STRETCH_FILL;
	spare = text + bars <= width ? width - text : bars * CROWDED_BAR;

	cells = allocate(text + spare + 1, sizeof(*cells));
	*count = 0;
	for (const struct piece *piece = template->pieces; piece < end; piece++) {
		size_t taken = piece->count;

		if (piece->stretch == sharing) {
			taken = spare / pieces[sharing]--;
			spare -= taken;
		}
		draw_piece(piece, cells + *count, taken);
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
