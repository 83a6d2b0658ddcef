// SPDX-License-Identifier: GPL-2.0
/* The size of the glass and its characters, each from a picture. */

#include <string.h>

#include "../device/roms.h"
#include "ask.h"
#include "steps.h"

#define LINE_LENGTH	40
#define MARK_SPACING	4
#define MAX_ROWS	4
/* More than this in four rows takes a second controller. */
#define FOUR_ROW_WIDTH	20
/* A row of 16 is mostly the first 8 cells of both lines. */
#define SPLIT_WIDTH	16
#define SPLIT_END	(LINE_LENGTH + SPLIT_WIDTH / 2)
#define MAX_GPIO	65534

/* Whatever its size, the glass shows parts of the controller's two lines. This numbers both. */
static void draw_ruler(struct trial *trial)
{
	u32 cells[2 * LINE_LENGTH];

	words_set(&trial->words, "display_width=%u", LINE_LENGTH);
	trial_start(trial);

	for (unsigned int end = MARK_SPACING; end <= 2 * LINE_LENGTH; end += MARK_SPACING) {
		cells[end - 4] = '.';
		cells[end - 3] = '.';
		cells[end - 2] = end < 10 ? '.' : '0' + end / 10;
		cells[end - 1] = '0' + end % 10;
	}
	device_put(&trial->device, 0, 0, cells, 2 * LINE_LENGTH);
	device_sync(&trial->device);
}

static int ask_width(int rows)
{
	for (;; puts("No panel of that height ends there. Please look again.")) {
		int end = ask_number("Which number is at the right end of the top row?", 1,
				     2 * LINE_LENGTH, rows > 2 ? FOUR_ROW_WIDTH : SPLIT_WIDTH);

		if (end <= LINE_LENGTH || (rows == 1 && end == SPLIT_END))
			return end;
	}
}

/* A backpack has no pin to spare, and so gives up RW's. False if the owner knows of no such E. */
static bool find_second_enable(struct trial *trial)
{
	const struct panel *panel = &trial->panel;
	int pin;

	puts("\nA panel of that size has a second E.");
	if (panel->kind == KIND_GPIO) {
		pin = ask_number("Which GPIO is the panel's second E wired to?", 0, MAX_GPIO,
				 NO_DEFAULT);
		if (!ask_yes("May setup drive GPIO %d too?", pin))
			return false;
	} else if (panel->kind == KIND_PCF8574) {
		pin = panel->wiring->rw;
		if (!ask_yes("Is that second E wired to RW's pin of the backpack?"))
			return false;
		words_set(&trial->words, "no_rw");
	} else {
		puts("If yours has, stop now, and give its pin to 'lcdctl attach' as pin_en2=.");
		return false;
	}

	words_set(&trial->words, "pin_en2=%d", pin);
	return true;
}

static bool ask_size(struct trial *trial)
{
	int rows = ask_number("How many rows does it have, counting empty ones?", 1, MAX_ROWS, 2);
	int end = ask_width(rows);

	words_set(&trial->words, "display_width=%d", end == SPLIT_END ? SPLIT_WIDTH : end);
	words_set(&trial->words, "display_height=%d", rows);
	if (rows == 1 && end == SPLIT_WIDTH)
		words_set(&trial->words, "contiguous_row");

	return rows <= 2 || end <= FOUR_ROW_WIDTH || find_second_enable(trial);
}

void setup_size(struct trial *trial)
{
	draw_ruler(trial);
	puts("\nThe panel now shows dots and numbers.");
	while (!ask_size(trial))
		puts("\nPlease look at the panel again.");
}

void setup_rom(struct trial *trial)
{
	const char *choices[KNOWN_ROMS + 2] = { [KNOWN_ROMS] = "None of these" };
	char texts[KNOWN_ROMS][128];
	int usual = 0, choice;

	/* That has several, and shows the one that the driver asks for. */
	if (words_have(&trial->words, "controller"))
		return;

	trial_start(trial);
	roms_draw_sample(&trial->device);
	device_sync(&trial->device);

	for (int i = 0; i < KNOWN_ROMS; i++) {
		snprintf(texts[i], sizeof(texts[i]), "%s    %s", roms[i].picture,
			 roms[i].description);
		choices[i] = texts[i];
		if (!strcmp(roms[i].name, trial->device.info.rom))
			usual = i;
	}

	choice = ask_choice("The panel now shows ROM and three characters. Which are they?",
			    choices, usual);
	if (choice != usual)
		words_set(&trial->words, "rom=%s",
			  choice < KNOWN_ROMS ? roms[choice].name : "ascii");
}
