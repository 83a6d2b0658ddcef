// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../text/wrap.h"
#include "pager.h"

static void drop_line(struct pager *pager)
{
	free(pager->cells);
	pager->cells = NULL;
	pager->dealt = 0;
}

/* Returns false at the end of the text. */
static bool hold_line(struct pager *pager)
{
	const char *text;

	if (pager->cells)
		return true;

	if (pager->reader ? lines_wait(pager->reader) != LINE_TEXT : pager->taken == pager->count)
		return false;
	text = pager->reader ? pager->reader->text : pager->lines[pager->taken++];
	pager->cells = cells_new(text, strlen(text), &pager->length);
	return true;
}

static void deal_row(struct pager *pager, struct page *page)
{
	const u32 *cells = pager->cells + pager->dealt;
	size_t count = pager->length - pager->dealt;
	size_t next, shown = wrap_row(cells, count, page->width, &next);

	/* Nothing shows of an indent that had to give way, and it gets no row. */
	if (shown || next == count)
		page_add_cells(page, cells, shown);
	pager->dealt += next;
	if (next == count)
		drop_line(pager);
}

void pager_fill(struct pager *pager, struct page *page)
{
	page_follow_width(page);
	for (; pager->blanks; pager->blanks--)
		page_add(page, "", 0);
	while (!page_is_full(page) && hold_line(pager))
		deal_row(pager, page);
	page_turn(page);
}

bool pager_has_more(struct pager *pager, const struct page *page)
{
	for (; hold_line(pager); drop_line(pager)) {
		for (size_t i = pager->dealt; i < pager->length; i++) {
			if (pager->cells[i] != ' ')
				return true;
		}
		/* A whole screenful of them is not worth waiting for. */
		pager->blanks = (pager->blanks + 1) % page->height;
	}
	return false;
}

void pager_rewind(struct pager *pager)
{
	drop_line(pager);
	pager->taken = 0;
	pager->blanks = 0;
}
