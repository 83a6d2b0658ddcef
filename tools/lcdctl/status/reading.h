/* SPDX-License-Identifier: GPL-2.0 */
/* One look at something that "status" shows. A function that takes it returns whether it worked. */

#ifndef LCDCTL_READING_H
#define LCDCTL_READING_H

#include <stdbool.h>

#include "../cli/fail.h"

/* A file's line is cut to fit; so much takes minutes to scroll past. */
#define READING_SIZE	1001

/**
 * struct reading - a question and its answer
 * @subject: the path, interface or format, or "" if there is none
 * @text: what to show
 * @level: from 0 to 1, if it is a share
 * @problem: a constant that tells the owner what is wrong, or NULL
 * @error: an errno that goes with @problem, or 0
 */
struct reading {
	const char *subject;
	char text[READING_SIZE];
	double level;
	const char *problem;
	int error;
};

bool reading_print(struct reading *reading, const char *format, ...) __printf(2, 3);

/* Sets the level, and the text as a percentage. */
bool reading_share(struct reading *reading, double part, double whole);

/* Returns false. */
bool reading_fail(struct reading *reading, const char *problem, int error);

#endif
