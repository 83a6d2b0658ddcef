/* SPDX-License-Identifier: GPL-2.0 */
/* A line of "status", such as "CPU {cpu:bar}". What is filled in is never looked at again. */

#ifndef LCDCTL_TEMPLATE_H
#define LCDCTL_TEMPLATE_H

#include "../text/cells.h"
#include "facts.h"

/**
 * struct template - a line, taken apart
 * @text: the line, which the pieces point into
 * @pieces: its text, facts and bars, in order
 * @count: how many there are
 */
struct template {
	char *text;
	struct piece *pieces;
	size_t count;
};

/* Fails as wrong usage, with a message that starts with @where. */
void template_parse(struct template *template, const char *line, const char *where);

/* Give its values until @deadline for their first answers. A signal ends the wait. */
void template_await(const struct template *template, long long deadline);

/* The line as it is at @now, for a row of @width, in memory that the caller frees. */
u32 *template_fill(const struct template *template, unsigned int width, long long now,
		   size_t *count);

void template_free(struct template *template);

#endif
