// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu: choose one of some items with the keys. */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <stdio.h>
#include <string.h>

#include "../dialog/form.h"

/* Every ROM has this, which leaves the few glyph slots to the items. */
#define MARK		'>'
#define MORE_ABOVE	0x2191
#define MORE_BELOW	0x2193
#define MORE_BOTH_WAYS	0x2195

/**
 * struct menu - a list
 * @form: its dialog
 * @items: as they were given
 * @count: how many
 * @marked: the one that "ok" would choose
 * @labelled: the one whose text is in the form's label, or -1
 * @top: the first that shows
 */
struct menu {
	struct form form;
	char * const *items;
	int count;
	int marked;
	int labelled;
	int top;
};

/* The title has a row of its own unless there is only one. */
static int rows_for_items(const struct form *form)
{
	return form->rows - (form->title.count && form->rows > 1);
}

/* Also between keys, so that the picture is the same however fast they come. */
static void follow_mark(struct menu *menu)
{
	int lowest = menu->marked - rows_for_items(&menu->form) + 1;

	menu->top = min(max(menu->top, lowest), menu->marked);
}

static void lay_out_item(struct menu *menu, int item, u32 *line, unsigned int width)
{
	if (!width || item >= menu->count)
		return;

	if (item == menu->marked) {
		*line = MARK;
		form_place(&menu->form.label, line + 1, width - 1, true);
	} else {
		form_write(line + 1, width - 1, menu->items[item], ALIGN_LEFT);
	}
}

static void point_to_more(struct menu *menu, unsigned int first_row, int showing)
{
	struct form *form = &menu->form;
	u32 *upper = form_at(form, first_row, form->columns - 1);
	u32 *lower = form_at(form, form->rows - 1, form->columns - 1);

	if (menu->top)
		*upper = MORE_ABOVE;
	if (menu->top + showing < menu->count)
		*lower = *lower == MORE_ABOVE ? MORE_BOTH_WAYS : MORE_BELOW;
}

static size_t longest_item(const struct menu *menu)
{
	u32 cells[LCDTERM_MAX_CELLS];
	size_t longest = 0;

	for (int i = 0; i < menu->count; i++)
		longest = max(longest, cells_from_text(cells, ARRAY_SIZE(cells), menu->items[i],
						       strlen(menu->items[i])));
	return longest;
}

/*
 * On a single row the title gets what the longest item leaves, but a third if it needs that,
 * so that the mark stays in one place. Returns how many cells.
 */
static unsigned int share_row(struct menu *menu, unsigned int width)
{
	struct form *form = &menu->form;
	size_t longest = longest_item(menu);
	size_t spare = width > longest ? width - longest - 1 : 0;
	unsigned int taken = min(form->title.count, max(spare, (size_t)width / 3));

	form_place(&form->title, form->cells, taken, true);
	return taken;
}

static void menu_lay_out(struct form *form)
{
	struct menu *menu = container_of(form, struct menu, form);
	int showing = rows_for_items(form);
	unsigned int first_row = form->rows - showing, indent = 0;
	unsigned int width = form->columns - (menu->count > showing);

	if (menu->labelled != menu->marked)
		form_set_text(&form->label, menu->items[menu->marked]);
	menu->labelled = menu->marked;
	follow_mark(menu);

	if (first_row)
		form_place(&form->title, form->cells, form->columns, true);
	else
		indent = share_row(menu, width);
	for (int i = 0; i < showing; i++)
		lay_out_item(menu, menu->top + i, form_at(form, first_row + i, indent),
			     width - indent);
	point_to_more(menu, first_row, showing);
}

static enum verdict menu_press(struct form *form, const struct lcdterm_key *key)
{
	struct menu *menu = container_of(form, struct menu, form);

	follow_mark(menu);
	switch (key->code) {
	case LCDTERM_KEY_UP:
		menu->marked = (menu->marked ?: menu->count) - 1;
		return VERDICT_OPEN;
	case LCDTERM_KEY_DOWN:
		menu->marked = (menu->marked + 1) % menu->count;
		return VERDICT_OPEN;
	case LCDTERM_KEY_RIGHT:
	case LCDTERM_KEY_OK:
		return VERDICT_TAKEN;
	default:
		return VERDICT_REFUSED;
	}
}

/* A loop that passes on its last answer has none the first time. */
static int find_start(const struct args *args)
{
	const char *start = args_value(args, "--start") ?: "";

	for (int i = 0; i < args->count; i++) {
		if (!strcmp(args->operands[i], start))
			return *start ? i : 0;
	}
	if (*start)
		usage_err("--start must be one of the items, not '%s'", start);
	return 0;
}

static void menu_run(const struct args *args)
{
	struct menu menu = {
		.form = { .lay_out = menu_lay_out, .press = menu_press },
		.items = args->operands,
		.count = args->count,
		.marked = find_start(args),
		.labelled = -1,
	};

	form_ask(&menu.form, args);
	puts(menu.items[menu.marked]);
}

const struct command menu_command = {
	.name = "menu",
	.operands = "ITEM...",
	.summary = "choose an item with the keys, and print it",
	.details = "Cover the screen with a list. up and down move the mark, and go round; ok or\n"
		   "right prints the marked ITEM. After back or left, or when the time runs out,\n"
		   "nothing is printed and the status is 1.\n\n"
		   "  station=$(lcdctl menu --title Radio Jazz News Rock) && play \"$station\"\n",
	.options = {
		TITLE_OPTION,
		{ "--start", "ITEM", "the item to mark at first" },
		PATIENCE_OPTION,
	},
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.reach = REACH_COVER,
	.run = menu_run,
};
