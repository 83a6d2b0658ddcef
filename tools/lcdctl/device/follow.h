/* SPDX-License-Identifier: GPL-2.0 */
/* Keeping a page up for as long as lines may come or a row moves. A signal ends that. */

#ifndef LCDCTL_FOLLOW_H
#define LCDCTL_FOLLOW_H

#include "page.h"

/* What to do with a line that has come, such as page_add(). */
typedef void line_taker(struct page *page, const char *text, size_t length);

/* Draw it, and return once it stands still on the glass. */
void follow_page(struct page *page);

/* Give each line of @path to @take as it comes. With @form_feeds, those turn the page. */
void follow_file(struct page *page, const char *path, bool form_feeds, line_taker *take);

#endif
