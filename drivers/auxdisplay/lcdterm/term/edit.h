/* SPDX-License-Identifier: GPL-2.0 */
/* What a terminal does to its screen: printing, wrapping and scrolling. */

#ifndef _LCDTERM_EDIT_H
#define _LCDTERM_EDIT_H

#include "screen.h"

/* Put @ch in the next cell. */
void lcdterm_edit_print(struct lcdterm_screen *screen, u32 ch);

/* Print the last character @count more times. */
void lcdterm_edit_repeat(struct lcdterm_screen *screen, unsigned int count);

/* Put @accent on the letter before the cursor, if the two go together. */
void lcdterm_edit_add_accent(struct lcdterm_screen *screen, u32 accent);

/* LF: as the mode says, and by default on to the hidden row. */
void lcdterm_edit_line_feed(struct lcdterm_screen *screen);

/* Down or up one row, scrolling at once at the margin. */
void lcdterm_edit_index(struct lcdterm_screen *screen);
void lcdterm_edit_reverse_index(struct lcdterm_screen *screen);

/* Move the rows from @top to the bottom margin up by @count, or down if that is negative. */
void lcdterm_edit_scroll(struct lcdterm_screen *screen, unsigned int top, int count);

/* Move the cells from the cursor to the end of its row left by @count, or right. */
void lcdterm_edit_slide_row(struct lcdterm_screen *screen, int count);

#endif
