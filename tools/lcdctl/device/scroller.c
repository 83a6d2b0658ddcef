// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <string.h>

#include "scroller.h"

/* Spaces between the end of the text and its start. */
#define GAP	3

/* On a hidden screen there is no glass to wait for, so no delay at all would use up a CPU. */
#define LEAST_DELAY_MS	5U

/* At least the field's width, so that a short text shows only once. */
static size_t steps_in_a_round(const struct scroller *scroller)
{
	return max(scroller->count + GAP, (size_t)scroller->field.width);
}

static void schedule(struct scroller *scroller, long long now)
{
	unsigned int least = max(scroller->step ? 0 : scroller->pause, LEAST_DELAY_MS);

	scroller->due = scroller->moving ? now + max(scroller->delay, least) : NEVER;
}

void scroller_set(struct scroller *scroller, const u32 *cells, size_t count, bool moving)
{
	bool goes_on = moving && scroller->moving;

	free(scroller->cells);
	scroller->cells = allocate(count + 1, sizeof(*cells));
	memcpy(scroller->cells, cells, count * sizeof(*cells));
	scroller->count = count;
	scroller->moving = moving;

	if (!goes_on || scroller->step >= steps_in_a_round(scroller)) {
		scroller_rewind(scroller);
		scroller->gone_round = goes_on;
	}
}

bool scroller_has(const struct scroller *scroller, const u32 *cells, size_t count)
{
	return scroller->cells && count == scroller->count &&
	       !memcmp(cells, scroller->cells, count * sizeof(*cells));
}

void scroller_rewind(struct scroller *scroller)
{
	scroller->step = 0;
	scroller->gone_round = false;
	schedule(scroller, now_ms());
}

void scroller_step(struct scroller *scroller, long long now)
{
	scroller->step = (scroller->step + 1) % steps_in_a_round(scroller);
	scroller->gone_round |= !scroller->step;
	schedule(scroller, now);
}

long long scroller_round_ends(const struct scroller *scroller)
{
	long long steps_after_next = steps_in_a_round(scroller) - scroller->step - 1;

	if (!scroller->moving || scroller->gone_round)
		return 0;
	return scroller->due + steps_after_next * scroller->delay;
}

void scroller_view(const struct scroller *scroller, u32 *line)
{
	if (!scroller->moving) {
		field_arrange(&scroller->field, line, scroller->cells, scroller->count);
		return;
	}

	for (unsigned int i = 0; i < scroller->field.width; i++) {
		size_t at = (scroller->step + i) % steps_in_a_round(scroller);

		line[i] = at < scroller->count ? scroller->cells[at] : ' ';
	}
}

void scroller_free(struct scroller *scroller)
{
	free(scroller->cells);
}
