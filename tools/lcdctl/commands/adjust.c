// SPDX-License-Identifier: GPL-2.0
/* lcdctl adjust: set a number with the keys. */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdio.h>
#include <string.h>

#include "../dialog/form.h"
#include "../dialog/scale.h"
#include "../text/gauge.h"

/* On a single row the title leaves the bar so many cells. */
#define LEAST_BAR	3U

/**
 * struct adjuster - a number and its bar
 * @form: its dialog
 * @scale: the number
 * @unit: what follows it
 */
struct adjuster {
	struct form form;
	struct scale scale;
	const char *unit;
};

/* Put @number and the unit in at most @room cells. Returns how many. */
static unsigned int spell(const struct adjuster *adjuster, long long number, u32 *cells,
			  unsigned int room)
{
	char text[SCALE_TEXT_SIZE];
	size_t count;

	scale_format(&adjuster->scale, number, text);
	count = cells_from_text(cells, room, text, strlen(text));
	return count + cells_from_text(cells + count, room - count, adjuster->unit,
				       strlen(adjuster->unit));
}

/* As wide as any value needs, so that nothing beside it moves. */
static unsigned int value_width(const struct adjuster *adjuster)
{
	unsigned int room = adjuster->form.columns;
	u32 cells[LCDTERM_MAX_CELLS];

	return max(spell(adjuster, adjuster->scale.min, cells, room),
		   spell(adjuster, adjuster->scale.max, cells, room));
}

static void place_value(const struct adjuster *adjuster, u32 *line, unsigned int width,
			enum align align)
{
	const struct field field = { .width = width, .align = align };
	u32 cells[LCDTERM_MAX_CELLS];

	field_arrange(&field, line, cells, spell(adjuster, adjuster->scale.value, cells, width));
}

static void place_bar(const struct scale *scale, u32 *line, unsigned int width)
{
	gauge_bar(line, width, gauge_level(scale->value, scale->min, scale->max));
}

/* The signs show where an empty bar is, and how far it can grow. */
static void place_bar_row(struct adjuster *adjuster, unsigned int row)
{
	unsigned int columns = adjuster->form.columns;
	u32 *line = form_at(&adjuster->form, row, 0);

	if (columns < LEAST_BAR)
		return;

	line[0] = '-';
	place_bar(&adjuster->scale, line + 1, columns - 2);
	line[columns - 1] = '+';
}

static unsigned int less(unsigned int room, unsigned int taken)
{
	return room > taken ? room - taken : 0;
}

static void lay_out_one_row(struct adjuster *adjuster)
{
	struct form *form = &adjuster->form;
	unsigned int width = value_width(adjuster), room = less(form->columns, width + 1);
	unsigned int title = min_t(size_t, form->title.count, less(room, LEAST_BAR + 1));
	unsigned int indent = title ? title + 1 : 0;

	form_place(&form->title, form->cells, title, false);
	place_value(adjuster, form->cells + indent, width, ALIGN_RIGHT);
	place_bar(&adjuster->scale, form->cells + indent + width + 1, room - indent);
}

static void adjuster_lay_out(struct form *form)
{
	struct adjuster *adjuster = container_of(form, struct adjuster, form);
	unsigned int columns = form->columns, value_row = form->rows > 2;
	unsigned int title = value_row ? columns : less(columns, value_width(adjuster) + 1);

	if (form->rows == 1) {
		lay_out_one_row(adjuster);
		return;
	}

	place_value(adjuster, form_at(form, value_row, 0), columns,
		    value_row || !form->title.count ? ALIGN_CENTER : ALIGN_RIGHT);
	if (form->title.count)
		form_place(&form->title, form->cells, title, true);
	place_bar_row(adjuster, value_row + 1);
}

static enum verdict adjuster_press(struct form *form, const struct lcdterm_key *key)
{
	bool adds = key->code == LCDTERM_KEY_UP || key->code == LCDTERM_KEY_RIGHT;

	if (key->code == LCDTERM_KEY_OK)
		return VERDICT_TAKEN;
	if (key->code == LCDTERM_KEY_BACK)
		return VERDICT_REFUSED;

	/* The turn of a knob that goes down a list makes a number larger. */
	if (key->flags & LCDTERM_FROM_KNOB)
		adds = !adds;
	scale_move(&container_of(form, struct adjuster, form)->scale, adds ? 1 : -1);
	return VERDICT_OPEN;
}

static void adjust_run(const struct args *args)
{
	struct adjuster adjuster = {
		.form = { .lay_out = adjuster_lay_out, .press = adjuster_press },
		.scale = scale_parse(args->operands[0], args_value(args, "--min") ?: "0",
				     args_value(args, "--max") ?: "100",
				     args_value(args, "--step") ?: "1"),
		.unit = args_value(args, "--unit") ?: "",
	};
	char text[SCALE_TEXT_SIZE];

	form_ask(&adjuster.form, args);
	puts(scale_format(&adjuster.scale, adjuster.scale.value, text));
}

const struct command adjust_command = {
	.name = "adjust",
	.operands = "VALUE",
	.summary = "set a number with the keys, and print it",
	.details = "Cover the screen with VALUE and a bar. up and right add a step, and down and\n"
		   "left take one off; ok prints the number. After back, or when the time runs\n"
		   "out, nothing is printed and the status is 1.\n\n"
		   "  lcdctl adjust --title Target --min 5 --max 30 --step 0.5 --unit °C 21\n",
	.options = {
		TITLE_OPTION,
		{ "--min", "A", "the lowest it goes (0)" },
		{ "--max", "B", "the highest it goes (100)" },
		{ "--step", "S", "what a key adds or takes off (1)" },
		{ "--unit", "TEXT", "show this after the number" },
		PATIENCE_OPTION,
	},
	.min_operands = 1,
	.max_operands = 1,
	.reach = REACH_COVER,
	.run = adjust_run,
};
