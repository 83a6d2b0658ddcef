/* SPDX-License-Identifier: GPL-2.0 */
/* Lines, wrapped at their spaces and dealt onto a page one screenful at a time. */

#ifndef LCDCTL_PAGER_H
#define LCDCTL_PAGER_H

#include "../text/lines.h"
#include "page.h"

#define SCREENFUL_MS	3000

/**
 * struct pager - text on its way to a page; the user sets the first three and zeroes the rest
 * @lines: the text...
 * @count: ...of so many lines...
 * @reader: ...or a file to wait for them from
 * @taken: how many of @lines have been begun
 * @cells: the line that is being dealt, or NULL
 * @length: its cells
 * @dealt: how many of them are done with
 * @blanks: blank lines that come before it
 */
struct pager {
	char * const *lines;
	int count;
	struct line_reader *reader;
	int taken;
	u32 *cells;
	size_t length;
	size_t dealt;
	unsigned int blanks;
};

/* Replace all rows of @page with the next screenful. */
void pager_fill(struct pager *pager, struct page *page);

/* Whether anything but blank lines is left. */
bool pager_has_more(struct pager *pager, const struct page *page);

/* Back to the first of @pager->lines. This also frees all that it holds. */
void pager_rewind(struct pager *pager);

#endif
