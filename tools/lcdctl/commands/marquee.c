// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: one field that scrolls. The controller's own shift would move every row. */

#include <string.h>

#include "../device/page.h"

/* For @rounds, or if that is 0, until a signal. */
static void go_round(struct page *page, const struct scroller *text, unsigned int rounds)
{
	page_draw(page, false);
	for (;;) {
		/* With a short delay, the glass sets the pace. */
		device_await(page->device);
		if (!stop_or_wait(NULL, page_due(page)))
			return;

		page_advance(page);
		if (!text->step && rounds && !--rounds)
			return;
		page_draw(page, true);
	}
}

static void marquee_run(const struct args *args)
{
	unsigned int delay = args_milliseconds(args, "--delay", SCROLL_DELAY_MS);
	unsigned int rounds = args_positive(args, "--count", 0);
	struct field field = field_parse(args);
	struct scroller *text;
	struct device device;
	struct page page;
	size_t count;
	u32 *cells;

	device_open(&device, args, O_WRONLY);
	page_init(&page, &device, field, 1, OVERFLOW_ALWAYS_SCROLL);
	page_set_delay(&page, delay);
	text = &page.rows[0].text;
	text->pause = 0;
	cells = cells_new(args->operands[0], strlen(args->operands[0]), &count);
	page_update(&page, 0, cells, count);
	free(cells);

	stop_catch();
	go_round(&page, text, rounds);
	if (!page_come_to_rest(&page))
		device_fail(&device);
	page_free(&page);
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "TEXT",
	.summary = "scroll text through one row",
	.details = "Scroll TEXT round and round in one field while the rest of the screen stays.\n"
		   "Ctrl-C or kill stops it, leaving the start of the text.\n\n"
		   "  lcdctl marquee --row 1 \"$title\" &\n",
	.options = {
		ROW_OPTION, COLUMN_OPTION, WIDTH_OPTION,
		{ "--count", "N", "stop after N rounds (never)" },
		{ "--delay", "SECONDS", "time from one step to the next (0.3)" },
	},
	.min_operands = 1,
	.max_operands = 1,
	.run = marquee_run,
};
