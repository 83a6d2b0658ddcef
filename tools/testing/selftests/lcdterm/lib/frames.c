// SPDX-License-Identifier: GPL-2.0

#include "frames.h"

/* From '!' to '[', which all the ROMs have in the same places. */
#define CHARACTERS	59

const char *frame_text(struct panel *lcd, int number)
{
	static char text[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)];
	const struct sim_state *state = panel_look(lcd);
	char *next = text;

	for (int row = 0; row < state->rows; row++) {
		for (int column = 0; column < state->columns; column++)
			*next++ = '!' + (row * 17 + column + number) % CHARACTERS;
		*next++ = '\n';
	}
	next[-1] = '\0';

	return text;
}

const char *frame_show(struct panel *lcd, int number)
{
	const char *text = frame_text(lcd, number);

	panel_print(lcd, "\033[H%s", text);

	return text;
}
