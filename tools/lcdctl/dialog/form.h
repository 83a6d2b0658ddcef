/* SPDX-License-Identifier: GPL-2.0 */
/* A dialog with a title that asks a question. It is laid out afresh for each picture. */

#ifndef LCDCTL_FORM_H
#define LCDCTL_FORM_H

#include "../device/scroller.h"
#include "dialog.h"

#define TITLE_OPTION	{ "--title", "TEXT", "say what is being asked" }
#define PATIENCE_OPTION	{ "--for", "SECONDS", "give up after so long without a key (30)" }

enum verdict {
	VERDICT_OPEN,
	VERDICT_TAKEN,
	VERDICT_REFUSED,
};

/**
 * struct form - the user sets the first two and zeroes the rest
 * @lay_out: fills @cells, which are blank
 * @press: acts on a key
 * @rows: of the glass
 * @columns: likewise
 * @cells: the picture, in reading order
 * @title: it may be empty
 * @label: any other text that scrolls if it is too long
 */
struct form {
	void (*lay_out)(struct form *form);
	enum verdict (*press)(struct form *form, const struct lcdterm_key *key);
	unsigned int rows;
	unsigned int columns;
	u32 cells[LCDTERM_MAX_CELLS];
	struct scroller title;
	struct scroller label;
};

static inline u32 *form_at(struct form *form, unsigned int row, unsigned int column)
{
	return &form->cells[row * form->columns + column];
}

/* Give the title or the label new text, from its start. */
void form_set_text(struct scroller *scroller, const char *text);

/* Put that in the @width cells at @line. If it is too long, it is cut unless it @may_scroll. */
void form_place(struct scroller *scroller, u32 *line, unsigned int width, bool may_scroll);

/* The same for text that stands. */
void form_write(u32 *line, unsigned int width, const char *text, enum align align);

/* Show it on the panel of @args until it is answered. Without an answer, the program ends. */
void form_ask(struct form *form, const struct args *args);

#endif
