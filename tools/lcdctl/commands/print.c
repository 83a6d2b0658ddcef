// SPDX-License-Identifier: GPL-2.0
/* lcdctl print: plain text in one field. */

#include <string.h>

#include "../device/follow.h"

static void print_run(const struct args *args)
{
	static const char * const overflows[] = { "cut", "scroll", NULL };
	enum overflow overflow = parse_choice("--overflow", args_value(args, "--overflow") ?: "cut",
					      overflows);
	unsigned int delay = args_milliseconds(args, "--delay", SCROLL_DELAY_MS);
	bool following = args_follow(args);
	struct field field = field_parse(args);
	struct device device;
	struct page page;

	if (!args_value(args, "--row"))
		usage_err("print needs to know where; give --row 1 for the top row");

	device_open(&device, args, O_WRONLY);
	page_init(&page, &device, field, 1, overflow);
	page_set_delay(&page, delay);
	if (following) {
		follow_file(&page, "-", false, page_add);
	} else {
		page_add(&page, args->operands[0], strlen(args->operands[0]));
		follow_page(&page);
	}
	page_free(&page);
}

const struct command print_command = {
	.name = "print",
	.operands = "TEXT",
	.summary = "replace one row, or a field in it",
	.details = "Replace a field, by default a whole row, with TEXT, cut or padded to fit.\n"
		   "The rest of the screen and the cursor stay as they are. With --overflow scroll,\n"
		   "text that is too long moves until Ctrl-C or kill.\n\n"
		   "  lcdctl print --row 1 --col 11 --width 6 --align right -5°C\n",
	.options = {
		{ "--row", "R", "the row; required" },
		COLUMN_OPTION, WIDTH_OPTION, ALIGN_OPTION,
		{ "--follow", NULL, "in place of TEXT, show each line of standard input" },
		{ "--overflow", "HOW", "cut or scroll (cut)" },
		{ "--delay", "SECONDS", "for each step of scrolling (0.3)" },
	},
	.max_operands = 1,
	.run = print_run,
};
