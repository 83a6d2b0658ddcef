// SPDX-License-Identifier: GPL-2.0
/* The views that are made of characters. */

#include <limits.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

/* Cells are one dot apart. */
#define CELL_PITCH	(CELL_WIDTH + 1)
/* Of the frame, on both sides together; the status line comes under it. */
#define FRAME_COLUMNS	4
#define FRAME_LINES	3

#define COLOURS_LIT	"\033[38;5;16;48;5;148m"
#define COLOURS_UNLIT	"\033[38;5;16;48;5;101m"
#define COLOURS_END	"\033[m"

/**
 * struct pen - a way of drawing dots with characters
 * @width: dots that a character covers across
 * @height: and down
 * @gap: rows of dots to leave between rows of cells
 * @draw: write the character whose top left dot is at @x, @y of @dots
 */
struct pen {
	int width;
	int height;
	int gap;
	void (*draw)(FILE *out, const struct dots *dots, int x, int y);
};

static void draw_half_blocks(FILE *out, const struct dots *dots, int x, int y)
{
	static const char * const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };

	fputs(blocks[dots_lit(dots, x, y)][dots_lit(dots, x, y + 1)], out);
}

static void draw_braille(FILE *out, const struct dots *dots, int x, int y)
{
	static const int bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int across, down, pattern = 0;

	for (down = 0; down < 4; down++)
		for (across = 0; across < 2; across++)
			pattern |= dots_lit(dots, x + across, y + down) << bits[down][across];

	/* U+2800 plus the pattern */
	fprintf(out, "\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

static const struct pen half_blocks = { 1, 2, 2, draw_half_blocks };
static const struct pen braille = { 2, 4, 0, draw_braille };

static int size_from(const char *variable, int known, int usual)
{
	const char *value = getenv(variable);

	if (value && atoi(value) > 0)
		return atoi(value);

	return known ?: usual;
}

struct winsize terminal_size(void)
{
	struct winsize size = {};

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	size.ws_row = size_from("LINES", size.ws_row, 24);
	size.ws_col = size_from("COLUMNS", size.ws_col, 80);

	return size;
}

static void frame_edge(FILE *out, const char *left, int width, const char *right)
{
	fprintf(out, "%s─", left);
	while (width--)
		fputs("─", out);
	fprintf(out, "─%s\n", right);
}

static void frame_start_line(FILE *out, const struct sim_state *state)
{
	const char *colours = state->backlight ? COLOURS_LIT : COLOURS_UNLIT;

	fprintf(out, "│%s ", isatty(STDOUT_FILENO) ? colours : "");
}

static void frame_end_line(FILE *out)
{
	fprintf(out, " %s│\n", isatty(STDOUT_FILENO) ? COLOURS_END : "");
}

static void frame_finish(FILE *out, const struct sim_state *state, int width)
{
	int row, column;

	frame_edge(out, "└", width, "┘");
	fprintf(out, "%dx%d, backlight %d%%", state->columns, state->rows, state->backlight);
	if (!state->powered)
		fputs(", no power", out);
	else if (!state->controller[0].display_on)
		fputs(", display off", out);

	for (row = 0; row < state->rows; row++)
		for (column = 0; column < state->columns; column++)
			if (state->glass[row][column].flags & (SIM_CELL_UNDERLINE | SIM_CELL_BLINK))
				fprintf(out, ", cursor at row %d column %d", row + 1, column + 1);
	fputc('\n', out);
}

static void write_row(FILE *out, const struct sim_state *state, int row)
{
	struct symbol symbol;
	int column;

	for (column = 0; column < state->columns; column++) {
		symbol = panel_symbol(state, row, column);
		fputs(symbol.utf8, out);
	}
}

void show_rows(FILE *out, const struct sim_state *state)
{
	int row;

	for (row = 0; row < state->rows; row++) {
		write_row(out, state, row);
		fputc('\n', out);
	}
}

void show_text(FILE *out, const struct sim_state *state)
{
	int row;

	frame_edge(out, "┌", state->columns, "┐");
	for (row = 0; row < state->rows; row++) {
		frame_start_line(out, state);
		write_row(out, state, row);
		frame_end_line(out);
	}
	frame_finish(out, state, state->columns);
}

static int pen_columns(const struct pen *pen, const struct sim_state *state)
{
	return state->columns * CELL_PITCH / pen->width;
}

static int pen_row_lines(const struct pen *pen, const struct sim_state *state, int row)
{
	int gap = row < state->rows - 1 ? pen->gap : 0;

	return (state->cell_height + gap + pen->height - 1) / pen->height;
}

static bool pen_fits(const struct pen *pen, const struct sim_state *state, int max_lines)
{
	int row, lines = FRAME_LINES;

	for (row = 0; row < state->rows; row++)
		lines += pen_row_lines(pen, state, row);

	return lines <= max_lines &&
	       pen_columns(pen, state) + FRAME_COLUMNS <= terminal_size().ws_col;
}

static void pen_draw_row(FILE *out, const struct pen *pen, const struct sim_state *state, int row)
{
	struct dots dots[SIM_MAX_COLUMNS];
	int line, column, x;

	for (column = 0; column < state->columns; column++)
		dots[column] = panel_dots(state, row, column);

	for (line = 0; line < pen_row_lines(pen, state, row); line++) {
		frame_start_line(out, state);
		for (column = 0; column < state->columns; column++)
			for (x = 0; x < CELL_PITCH; x += pen->width)
				pen->draw(out, &dots[column], x, line * pen->height);
		frame_end_line(out);
	}
}

static void pen_draw(FILE *out, const struct pen *pen, const struct sim_state *state)
{
	int row;

	frame_edge(out, "┌", pen_columns(pen, state), "┐");
	for (row = 0; row < state->rows; row++)
		pen_draw_row(out, pen, state, row);
	frame_finish(out, state, pen_columns(pen, state));
}

void show_dots(FILE *out, const struct sim_state *state)
{
	pen_draw(out, pen_fits(&half_blocks, state, INT_MAX) ? &half_blocks : &braille, state);
}

/* The largest view that fits the terminal's width and @max_lines. */
void show_fitting(FILE *out, const struct sim_state *state, int max_lines)
{
	if (pen_fits(&half_blocks, state, max_lines))
		pen_draw(out, &half_blocks, state);
	else if (pen_fits(&braille, state, max_lines))
		pen_draw(out, &braille, state);
	else
		show_text(out, state);
}
