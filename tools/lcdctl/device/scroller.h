/* SPDX-License-Identifier: GPL-2.0 */
/* Text that goes round in a field. It only says what to draw, and when. */

#ifndef LCDCTL_SCROLLER_H
#define LCDCTL_SCROLLER_H

#include "../cli/stop.h"
#include "field.h"

#define SCROLL_DELAY_MS	300

/* Time to read the start of a long line before it moves. */
#define SCROLL_PAUSE_MS	1000

/**
 * struct scroller - a field and its text; the user sets the first three and zeroes the rest
 * @field: where it shows
 * @delay: milliseconds from one step to the next
 * @pause: the least milliseconds for which the start of the text stays
 * @cells: the text
 * @count: its length
 * @moving: it goes round; else it stands, aligned or cut
 * @step: how far it has moved in this round
 * @gone_round: it has finished a round since it was rewound
 * @due: when it moves next, or NEVER
 */
struct scroller {
	struct field field;
	unsigned int delay;
	unsigned int pause;
	u32 *cells;
	size_t count;
	bool moving;
	size_t step;
	bool gone_round;
	long long due;
};

/* Take a copy of @cells. If the old text was moving too, the new one goes on from its place. */
void scroller_set(struct scroller *scroller, const u32 *cells, size_t count, bool moving);

bool scroller_has(const struct scroller *scroller, const u32 *cells, size_t count);

/* Back to the start of the text. */
void scroller_rewind(struct scroller *scroller);

/* Move by one cell. */
void scroller_step(struct scroller *scroller, long long now);

/* When it will have gone round once; 0 if it has, or if it stands. */
long long scroller_round_ends(const struct scroller *scroller);

/* Fill the field's width at @line with what shows now. */
void scroller_view(const struct scroller *scroller, u32 *line);

void scroller_free(struct scroller *scroller);

#endif
