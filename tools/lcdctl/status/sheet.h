/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A section of a layout on its screen. Its rows scroll and its pages turn only while
 * that screen has the turn, which it asks to keep until each has been seen once.
 */

#ifndef LCDCTL_SHEET_H
#define LCDCTL_SHEET_H

#include "../device/page.h"
#include "layout.h"

enum sheet_state {
	SHEET_WAITING,
	/* It gets no turn, but its pages must go on to one that has text. */
	SHEET_BLANK,
	SHEET_HAS_TURN,
};

/**
 * struct sheet - the user sets the first three, and zeroes the rest
 * @section: the lines
 * @device: a file that is on their screen
 * @page_time: the least milliseconds for each page
 * @page: the rows
 * @first: the line on the top row
 * @page_ends: when that page has had its time
 * @state: of its screen, when last asked
 * @may_stay: it has not yet been read to its end in this turn
 * @staying: it has asked for the time to be
 */
struct sheet {
	const struct section *section;
	struct device device;
	unsigned int page_time;
	struct page page;
	size_t first;
	long long page_ends;
	enum sheet_state state;
	bool may_stay;
	bool staying;
};

/* Give the values of the first page until @deadline for their first answers. */
void sheet_await(const struct sheet *sheet, long long deadline);

/* These two draw, and return false, with errno, on failure. Free @sheet->page after the first. */
bool sheet_start(struct sheet *sheet);
bool sheet_advance(struct sheet *sheet, bool refresh);

/* When a row moves or the page turns, or NEVER. */
long long sheet_due(const struct sheet *sheet);

#endif
