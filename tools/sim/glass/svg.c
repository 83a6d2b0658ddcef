// SPDX-License-Identifier: GPL-2.0
/* The panel as an image. Its unit is the distance from one dot to the next. */

#include "glass.h"

#define PIXELS_PER_DOT	5
/* From the dots to the edge of the glass, and to the edge of the bezel. */
#define GLASS_MARGIN	3
#define BEZEL_MARGIN	6

static void svg_plate(FILE *out, int width, int height, int margin, const char *attributes)
{
	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" %s/>\n",
		-margin, -margin, width + 2 * margin, height + 2 * margin, attributes);
}

/* A stroke for each run of dots that are @lit, or are not; dashes cut it into dots. */
static void svg_runs(FILE *out, const struct dots *dots, int height, bool lit, int left, int top)
{
	int x, y, run = 0;

	for (y = 0; y < height; y++) {
		for (x = 0; x <= CELL_WIDTH; x++) {
			if (x < CELL_WIDTH && dots_lit(dots, x, y) == lit) {
				run++;
			} else if (run) {
				fprintf(out, "M%d %dh%d", left + x - run, top + y, run);
				run = 0;
			}
		}
	}
}

static void svg_dots(FILE *out, const struct sim_state *state, bool lit)
{
	struct dots dots;
	int row, column;

	for (row = 0; row < state->rows; row++) {
		fprintf(out, "<path opacity=\"%s\" d=\"", lit ? "1" : ".08");
		for (column = 0; column < state->columns; column++) {
			dots = panel_dots(state, row, column);
			svg_runs(out, &dots, state->cell_height, lit, column * (CELL_WIDTH + 1),
				 row * (state->cell_height + 1));
		}
		fputs("\"/>\n", out);
	}
}

void show_svg(FILE *out, const struct sim_state *state)
{
	int width = state->columns * (CELL_WIDTH + 1) - 1;
	int height = state->rows * (state->cell_height + 1) - 1;
	int full_width = width + 2 * BEZEL_MARGIN, full_height = height + 2 * BEZEL_MARGIN;
	char light[64];

	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"",
		full_width * PIXELS_PER_DOT, full_height * PIXELS_PER_DOT);
	fprintf(out, " viewBox=\"%d %d %d %d\">\n", -BEZEL_MARGIN, -BEZEL_MARGIN,
		full_width, full_height);

	snprintf(light, sizeof(light), "rx=\"1\" fill=\"#b4d838\" opacity=\"%.2f\"",
		 state->backlight / 100.0);
	svg_plate(out, width, height, BEZEL_MARGIN, "rx=\"2\" fill=\"#23262b\"");
	svg_plate(out, width, height, GLASS_MARGIN, "rx=\"1\" fill=\"#6f7d55\"");
	svg_plate(out, width, height, GLASS_MARGIN, light);

	fputs("<g transform=\"translate(.05 .5)\" fill=\"none\" stroke=\"#14240c\"", out);
	fputs(" stroke-width=\".9\" stroke-dasharray=\".9 .1\">\n", out);
	svg_dots(out, state, false);
	svg_dots(out, state, true);
	fputs("</g>\n</svg>\n", out);
}
