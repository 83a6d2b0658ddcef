// SPDX-License-Identifier: GPL-2.0

#include "../text/lines.h"
#include "follow.h"

/* Take the lines that have come. Returns whether there may be more. */
static bool take_arrivals(struct page *page, struct line_reader *reader, line_taker *take)
{
	enum line_event event;

	page_follow_width(page);
	lines_fill(reader);
	while ((event = lines_next(reader)) == LINE_TEXT || event == LINE_FORM_FEED) {
		/* Only now does a full round end, so that a form feed after it blanks nothing. */
		if (event == LINE_FORM_FEED || page_is_full(page))
			page_turn(page);
		if (event == LINE_TEXT)
			take(page, reader->text, reader->length);
	}
	return event == LINE_HUNGRY;
}

/* @reader may be NULL. */
static void keep_showing(struct page *page, struct line_reader *reader, line_taker *take)
{
	struct pollfd input = { .fd = reader ? reader->fd : -1, .events = POLLIN };

	while ((input.fd >= 0 || page_due(page) != NEVER) && stop_or_wait(&input, page_due(page))) {
		if (input.revents) {
			if (!take_arrivals(page, reader, take))
				input.fd = -1;
			page_draw(page, false);
		}
		page_advance(page);
		page_draw(page, true);
	}
	if (!page_come_to_rest(page))
		device_fail(page->device);
}

void follow_page(struct page *page)
{
	bool moves = page_due(page) != NEVER;

	if (moves)
		stop_catch();
	page_draw(page, false);
	if (moves)
		keep_showing(page, NULL, NULL);
	else
		device_sync(page->device);
}

void follow_file(struct page *page, const char *path, bool form_feeds, line_taker *take)
{
	struct line_reader reader;

	stop_catch();
	lines_open(&reader, path);
	reader.form_feeds = form_feeds;
	keep_showing(page, &reader, take);
}
