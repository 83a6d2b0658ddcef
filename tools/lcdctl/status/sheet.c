// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>

#include "sheet.h"

/* The turn must outlast a page that another follows, and end before the first comes again. */
#define OVERLAP_MS	1000
#define EARLY_MS	50

/* Each refresh asks again, so the others need not wait for long if we are killed. */
#define LONGEST_STAY_MS	2500

static bool has_pages(const struct sheet *sheet)
{
	return sheet->section->count > sheet->page.height;
}

static bool is_on_last_page(const struct sheet *sheet)
{
	return sheet->first + sheet->page.height >= sheet->section->count;
}

static long long page_is_read(const struct sheet *sheet)
{
	return max(page_round_ends(&sheet->page), has_pages(sheet) ? sheet->page_ends : 0);
}

/* All our rows, changed or not, since another program may have cleared the screen. */
static void fill(struct sheet *sheet)
{
	static const struct template blank;
	long long now = now_ms();

	for (unsigned int row = 0; row < sheet->page.height; row++) {
		size_t line = sheet->first + row, count;
		bool exists = line < sheet->section->count;
		u32 *cells;

		if (!exists && !has_pages(sheet))
			break;
		cells = template_fill(exists ? &sheet->section->lines[line] : &blank,
				      sheet->page.width, now, &count);
		page_update(&sheet->page, row, cells, count);
		free(cells);
	}
}

static void begin_page(struct sheet *sheet, size_t first)
{
	sheet->first = first;
	fill(sheet);
	page_rewind(&sheet->page);
	sheet->page_ends = now_ms() + sheet->page_time;
}

/* An older driver has no turns. */
static enum sheet_state ask_state(const struct sheet *sheet)
{
	struct lcdterm_screen_info screen;

	if (!screen_ask(sheet->device.fd, LCDTERM_WHICH_OWN, &screen) ||
	    screen.state & LCDTERM_STATE_HAS_TURN)
		return SHEET_HAS_TURN;
	return screen.state & LCDTERM_STATE_BLANK ? SHEET_BLANK : SHEET_WAITING;
}

/* After an interruption it goes on where it was, so that the later pages are not starved. */
static void follow_turns(struct sheet *sheet)
{
	enum sheet_state state = ask_state(sheet);

	if (state == sheet->state)
		return;

	sheet->state = state;
	sheet->may_stay = state == SHEET_HAS_TURN;
	sheet->staying = false;
	if (state == SHEET_WAITING && is_on_last_page(sheet))
		begin_page(sheet, 0);
	else if (state != SHEET_BLANK)
		begin_page(sheet, sheet->first);
}

/* Only once in a turn, or a value that keeps changing could keep the glass. */
static void ask_to_stay(struct sheet *sheet)
{
	long long left = page_is_read(sheet) - now_ms();

	left += is_on_last_page(sheet) ? -EARLY_MS : OVERLAP_MS;
	if (sheet->staying && left <= 0)
		sheet->may_stay = false;
	sheet->staying = sheet->may_stay && left > 0;
	if (sheet->staying)
		screen_stay(sheet->device.fd, min(left, LONGEST_STAY_MS));
}

void sheet_await(const struct sheet *sheet, long long deadline)
{
	size_t count = min_t(size_t, sheet->section->count, sheet->device.info.rows);

	for (size_t line = 0; line < count; line++)
		template_await(&sheet->section->lines[line], deadline);
}

bool sheet_start(struct sheet *sheet)
{
	struct field field = { .width = sheet->device.info.glass_columns };

	page_init(&sheet->page, &sheet->device, field, 0, OVERFLOW_SCROLL);
	fill(sheet);
	return page_try_draw(&sheet->page, false);
}

bool sheet_advance(struct sheet *sheet, bool refresh)
{
	follow_turns(sheet);
	if (sheet->state != SHEET_WAITING)
		page_advance(&sheet->page);

	if (sheet->state != SHEET_WAITING && has_pages(sheet) && now_ms() >= page_is_read(sheet)) {
		sheet->may_stay &= !is_on_last_page(sheet);
		begin_page(sheet, is_on_last_page(sheet) ? 0 : sheet->first + sheet->page.height);
	} else if (refresh) {
		fill(sheet);
	}

	if (!page_try_draw(&sheet->page, true))
		return false;
	ask_to_stay(sheet);
	return true;
}

long long sheet_due(const struct sheet *sheet)
{
	if (sheet->state == SHEET_WAITING)
		return NEVER;
	return min(page_due(&sheet->page), has_pages(sheet) ? page_is_read(sheet) : NEVER);
}
