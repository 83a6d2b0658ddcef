// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a level, in steps of one dot. */

#include <linux/kernel.h>
#include <string.h>

#include "../device/follow.h"
#include "../text/gauge.h"

#define NO_NUMBER	"the bar's value must be a number such as 73, 7.3 or 73%%, not '%.64s'"

/**
 * struct bar - a field that shows values
 * @page: the field
 * @label: the text before the bar
 * @min: the value of an empty bar
 * @max: and of a full one
 */
struct bar {
	struct page page;
	const char *label;
	double min;
	double max;
};

static bool scan_level(const struct bar *bar, const char *word, double *level)
{
	double value;
	bool percent;

	if (!scan_decimal(word, &value, &percent))
		return false;
	*level = percent ? gauge_level(value, 0, 100) : gauge_level(value, bar->min, bar->max);
	return true;
}

/* Returns how many cells it takes. */
static unsigned int put_label(const struct bar *bar, u32 *line)
{
	return cells_from_text(line, bar->page.width, bar->label, strlen(bar->label));
}

static void set_level(struct bar *bar, double level)
{
	u32 line[LCDTERM_MAX_CELLS];
	unsigned int used = put_label(bar, line);

	gauge_bar(line + used, bar->page.width - used, level);
	page_update(&bar->page, 0, line, bar->page.width);
}

static void take_value(struct page *page, const char *text, size_t length __maybe_unused)
{
	struct bar *bar = container_of(page, struct bar, page);
	double level;

	if (scan_level(bar, text, &level))
		set_level(bar, level);
	else
		warn(NO_NUMBER, text);
}

static void bar_run(const struct args *args)
{
	bool following = args_follow(args);
	struct field field = field_parse(args);
	struct bar bar = {
		.label = args_value(args, "--label") ?: "",
		.min = args_decimal(args, "--min", 0),
		.max = args_decimal(args, "--max", 100),
	};
	u32 line[LCDTERM_MAX_CELLS];
	struct device device;
	double level = 0;

	if (bar.min >= bar.max)
		usage_err("--max (%g) must be more than --min (%g)", bar.max, bar.min);
	if (!following && !scan_level(&bar, args->operands[0], &level))
		usage_err(NO_NUMBER, args->operands[0]);

	device_open(&device, args, O_WRONLY);
	page_init(&bar.page, &device, field, 1, OVERFLOW_CUT);
	if (put_label(&bar, line) == bar.page.width)
		usage_err("the label leaves no room for the bar; keep it under %u cells",
			  bar.page.width);

	if (following) {
		follow_file(&bar.page, "-", false, take_value);
	} else {
		set_level(&bar, level);
		follow_page(&bar.page);
	}
	page_free(&bar.page);
}

const struct command bar_command = {
	.name = "bar",
	.operands = "VALUE",
	.summary = "draw a level as a bar",
	.details = "Draw VALUE as a bar that grows a dot at a time. VALUE may have decimals; with\n"
		   "a % sign it is a share of the bar on any scale. The bar stops at its ends.\n\n"
		   "  lcdctl bar --row 2 --label 'CPU ' 73\n",
	.options = {
		ROW_OPTION, COLUMN_OPTION, WIDTH_OPTION,
		{ "--min", "NUMBER", "the value of an empty bar (0)" },
		{ "--max", "NUMBER", "the value of a full bar (100)" },
		{ "--label", "TEXT", "text at the start of the field, before the bar" },
		{ "--follow", NULL, "in place of VALUE, show each line of standard input" },
	},
	.max_operands = 1,
	.run = bar_run,
};
