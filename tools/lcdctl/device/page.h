/* SPDX-License-Identifier: GPL-2.0 */
/* Lines of text on some rows of a panel. A row that was never given one is left alone. */

#ifndef LCDCTL_PAGE_H
#define LCDCTL_PAGE_H

#include "scroller.h"

/* What becomes of a line that is wider than its row. */
enum overflow {
	OVERFLOW_CUT,
	OVERFLOW_SCROLL,
	/* It scrolls, and so does one that fits. */
	OVERFLOW_ALWAYS_SCROLL,
};

/**
 * struct page_row - a row of a page
 * @text: its line
 * @stale: it must be drawn
 */
struct page_row {
	struct scroller text;
	bool stale;
};

/**
 * struct page - rows of a panel, which it counts from its own first
 * @device: the panel
 * @overflow: for all lines
 * @wanted: its first row, and the part of each that was asked for; a width of 0 is all the rest
 * @height: how many rows
 * @columns: the width of the screen when it was last asked
 * @width: what that leaves of each row
 * @next: the row that the next line goes to
 * @rows: @height of them
 */
struct page {
	struct device *device;
	enum overflow overflow;
	struct field wanted;
	unsigned int height;
	unsigned int columns;
	unsigned int width;
	unsigned int next;
	struct page_row *rows;
};

/* @height rows like @field, or with 0, down to the last. Fails as wrong usage unless they fit. */
void page_init(struct page *page, struct device *device, struct field field, unsigned int height,
	       enum overflow overflow);
void page_free(struct page *page);

/* Fail as wrong usage unless each operand can have a row. */
void page_check_operands(const struct page *page, const struct args *args);

/* The milliseconds from one step of scrolling to the next. Set them before any line. */
void page_set_delay(struct page *page, unsigned int delay);

bool page_is_full(const struct page *page);

/*
 * Put a line on the next row, if there is one. A row that scrolls keeps its place
 * only if its line is the same as before.
 */
void page_add(struct page *page, const char *text, size_t length);
void page_add_cells(struct page *page, const u32 *cells, size_t count);

/* Blank the rows that are left, and start at the top again. */
void page_turn(struct page *page);

/* Give @row new text. If it scrolls, it keeps its place. */
void page_update(struct page *page, unsigned int row, const u32 *cells, size_t count);

/* When a row moves next, or NEVER. */
long long page_due(const struct page *page);

/* When all rows that move will have gone round once; 0 if they have. */
long long page_round_ends(const struct page *page);

/* Move the rows that are due. */
void page_advance(struct page *page);

/* Bring all that move back to their start. */
void page_rewind(struct page *page);

/* Have all rows that have a line drawn again. */
void page_touch(struct page *page);

/* Fit the rows to the screen as it is now. Returns whether its width has changed. */
bool page_follow_width(struct page *page);

/*
 * Draw the rows that any of the above has touched, or all if the screen has another
 * width now, without waiting for the glass. @quiet is as for device_quiet(). The first
 * returns false, with errno, on failure.
 */
bool page_try_draw(struct page *page, bool quiet);
void page_draw(struct page *page, bool quiet);

/* Leave the start of each line on the glass. Returns as device_await(). */
bool page_come_to_rest(struct page *page);

#endif
