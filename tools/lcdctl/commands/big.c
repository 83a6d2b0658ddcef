// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: digits two or four rows high. */

#include <string.h>

#include "../device/field.h"
#include "../glyphs/big_text.h"

static unsigned int parse_height(const struct args *args)
{
	static const char * const heights[] = { "2", "4", NULL };
	const char *word = args_value(args, "--height");

	return word ? 2 << parse_choice("--height", word, heights) : 0;
}

static void big_text_choose_height(struct big_text *big, const struct field *field,
				   const struct device *device)
{
	unsigned int room = device->info.rows - field->row;

	if (!big->height)
		big->height = room < BIG_TEXT_MAX_HEIGHT ? 2 : BIG_TEXT_MAX_HEIGHT;
	if (big->height > room)
		usage_err("digits %u rows high from row %u do not fit: %s has %u row%s; %s",
			  big->height, field->row + 1, device->path, device->info.rows,
			  device->info.rows == 1 ? "" : "s",
			  device->info.rows == 1 ? "use 'lcdctl print'" :
			  room == 1 ? "start on a higher row" : "give --height 2");
}

static void big_text_draw(const struct big_text *big, const struct field *field,
			  const struct device *device)
{
	u32 cells[LCDTERM_MAX_CELLS];

	for (unsigned int row = 0; row < big->height; row++)
		field_arrange(field, cells + row * field->width, big->cells[row], big->width);

	/* Whole rows are one run and so one update. The cells beside a field are not ours. */
	if (field->width == device->info.columns) {
		device_put(device, field->row, 0, cells, big->height * field->width);
	} else {
		for (unsigned int row = 0; row < big->height; row++)
			device_put(device, field->row + row, field->column,
				   cells + row * field->width, field->width);
	}
	device_sync(device);
}

static void big_run(const struct args *args)
{
	struct big_text big = { .height = parse_height(args) };
	struct field field = field_parse(args);
	u32 text[LCDTERM_MAX_CELLS];
	struct device device;
	size_t count;

	device_open(&device, args, O_WRONLY);
	field_fit(&field, &device);
	big_text_choose_height(&big, &field, &device);

	count = cells_from_text(text, LCDTERM_MAX_CELLS, args->operands[0],
				strlen(args->operands[0]));
	big_text_fit(&big, text, count, field.width);
	big_text_draw(&big, &field, &device);
}

const struct command big_command = {
	.name = "big",
	.operands = "TEXT",
	.summary = "draw digits two or four rows high",
	.details = "Draw digits and the signs - : . , two or four rows high. Other characters,\n"
		   "such as a unit, keep their size. Digits that would not fit are drawn narrower,\n"
		   "or else at the usual size.\n\n"
		   "  lcdctl big --align center \"$(date +%H:%M)\"\n",
	.options = {
		{ "--row", "R", "the top row (1)" },
		COLUMN_OPTION, WIDTH_OPTION, ALIGN_OPTION,
		{ "--height", "ROWS", "2 or 4 (4 if there is room)" },
	},
	.min_operands = 1,
	.max_operands = 1,
	.run = big_run,
};
