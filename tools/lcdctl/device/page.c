// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <linux/minmax.h>

#include "page.h"

static unsigned int fit_height(const struct device *device, unsigned int first, unsigned int height)
{
	unsigned int room = device->info.rows - first;

	if (height > room)
		usage_err("a height of %u from row %u does not fit: %s has %u row%s; give at most %u",
			  height, first + 1, device->path, device->info.rows,
			  device->info.rows == 1 ? "" : "s", room);
	return height ?: room;
}

void page_init(struct page *page, struct device *device, struct field field, unsigned int height,
	       enum overflow overflow)
{
	*page = (struct page){ .device = device, .overflow = overflow, .wanted = field };

	field_fit(&field, device);
	page->columns = device->info.columns;
	page->width = field.width;
	page->height = fit_height(device, field.row, height);
	page->rows = allocate(page->height, sizeof(*page->rows));
	for (unsigned int row = 0; row < page->height; row++) {
		page->rows[row].text = (struct scroller){
			.field = field, .delay = SCROLL_DELAY_MS, .pause = SCROLL_PAUSE_MS,
			.due = NEVER,
		};
	}
}

void page_free(struct page *page)
{
	for (unsigned int row = 0; row < page->height; row++)
		scroller_free(&page->rows[row].text);
	free(page->rows);
}

void page_check_operands(const struct page *page, const struct args *args)
{
	unsigned int rows = page->height;

	if ((unsigned int)args->count <= rows)
		return;
	if (rows < page->device->info.rows)
		usage_err("there is no row for '%s': --row and --height leave %u; quote a line that has spaces",
			  args->operands[rows], rows);
	usage_err("there is no row %u for '%s': %s has %u row%s; quote a line that has spaces",
		  rows + 1, args->operands[rows], page->device->path, rows, rows == 1 ? "" : "s");
}

void page_set_delay(struct page *page, unsigned int delay)
{
	for (unsigned int row = 0; row < page->height; row++)
		page->rows[row].text.delay = delay;
}

bool page_is_full(const struct page *page)
{
	return page->next == page->height;
}

static bool should_move(const struct page *page, const u32 *cells, size_t count)
{
	/* Padding, as printf and dump add it, is no reason to move. */
	while (count && cells[count - 1] == ' ')
		count--;

	return page->overflow == OVERFLOW_ALWAYS_SCROLL ||
	       (page->overflow == OVERFLOW_SCROLL && count > page->width);
}

void page_update(struct page *page, unsigned int row, const u32 *cells, size_t count)
{
	scroller_set(&page->rows[row].text, cells, count, should_move(page, cells, count));
	page->rows[row].stale = true;
}

void page_add_cells(struct page *page, const u32 *cells, size_t count)
{
	struct scroller *text;
	bool same;

	if (page_is_full(page))
		return;

	text = &page->rows[page->next].text;
	same = scroller_has(text, cells, count);
	page_update(page, page->next++, cells, count);
	if (!same)
		scroller_rewind(text);
}

void page_add(struct page *page, const char *text, size_t length)
{
	size_t count;
	u32 *cells = cells_new(text, length, &count);

	page_add_cells(page, cells, count);
	free(cells);
}

void page_turn(struct page *page)
{
	while (!page_is_full(page))
		page_add(page, "", 0);
	page->next = 0;
}

long long page_due(const struct page *page)
{
	long long due = NEVER;

	for (unsigned int row = 0; row < page->height; row++)
		due = min(due, page->rows[row].text.due);
	return due;
}

long long page_round_ends(const struct page *page)
{
	long long ends = 0;

	for (unsigned int row = 0; row < page->height; row++)
		ends = max(ends, scroller_round_ends(&page->rows[row].text));
	return ends;
}

void page_advance(struct page *page)
{
	long long now = now_ms();

	for (struct page_row *row = page->rows; row < page->rows + page->height; row++) {
		if (row->text.due <= now) {
			scroller_step(&row->text, now);
			row->stale = true;
		}
	}
}

void page_rewind(struct page *page)
{
	for (struct page_row *row = page->rows; row < page->rows + page->height; row++) {
		row->stale |= row->text.moving;
		scroller_rewind(&row->text);
	}
}

void page_touch(struct page *page)
{
	for (struct page_row *row = page->rows; row < page->rows + page->height; row++)
		row->stale = row->text.cells;
}

/* Stale rows that touch are one update. Put those from @first in @cells; return how many. */
static unsigned int view_run(struct page *page, unsigned int first, u32 *cells)
{
	bool whole = page->width == page->columns;
	unsigned int row = first;

	do {
		scroller_view(&page->rows[row].text, cells + (row - first) * page->width);
		page->rows[row++].stale = false;
	} while (whole && row < page->height && page->rows[row].stale);
	return row - first;
}

static bool draw_stale_rows(struct page *page)
{
	u32 cells[LCDTERM_MAX_CELLS];

	for (unsigned int row = 0; row < page->height && page->width; row++) {
		unsigned int count;

		if (!page->rows[row].stale)
			continue;
		count = view_run(page, row, cells) * page->width;
		if (!device_try_put(page->device, page->wanted.row + row, page->wanted.column,
				    cells, count))
			return false;
	}
	return true;
}

/* A line that scrolls goes on doing so, or the command would end when it came to fit. */
static void refit_row(const struct page *page, struct page_row *row)
{
	struct scroller *text = &row->text;

	text->field.width = page->width;
	if (!text->cells)
		return;

	row->stale = true;
	if (!text->moving && should_move(page, text->cells, text->count)) {
		text->moving = true;
		scroller_rewind(text);
	}
}

/* It leaves errno alone. */
bool page_follow_width(struct page *page)
{
	struct lcdterm_info *info = &page->device->info;
	int error = errno;
	unsigned int room;

	/* If the panel has gone, drawing will say so. */
	ioctl(page->device->fd, LCDTERM_GET_INFO, info);
	errno = error;
	if (info->columns == page->columns)
		return false;

	page->columns = info->columns;
	room = page->wanted.column < info->columns ? info->columns - page->wanted.column : 0;
	page->width = min(page->wanted.width ?: room, room);
	for (unsigned int row = 0; row < page->height; row++)
		refit_row(page, &page->rows[row]);
	return true;
}

bool page_try_draw(struct page *page, bool quiet)
{
	bool drawn;

	device_quiet(page->device, quiet);
	page_follow_width(page);

	/* The width may also change between the question and the drawing. */
	do {
		drawn = draw_stale_rows(page);
	} while (page_follow_width(page));
	return drawn;
}

void page_draw(struct page *page, bool quiet)
{
	if (!page_try_draw(page, quiet))
		device_fail(page->device);
}

bool page_come_to_rest(struct page *page)
{
	page_rewind(page);
	return page_try_draw(page, true) && device_await(page->device);
}
