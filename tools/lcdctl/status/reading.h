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
 * @memory: what a source keeps from one reading to the next; zeroes at first
 * @text: what to show
 * @level: from 0 to 1, if it is a share
 * @problem: a constant that tells the owner what is wrong, or NULL
 * @error: an errno that goes with @problem, or 0
 * @may_pass: the failure is one that the last text can bridge
 * @doubt: a constant that tells the owner why @text may be wrong, or NULL
 */
struct reading {
	const char *subject;
	void *memory;
	char text[READING_SIZE];
	double level;
	const char *problem;
	int error;
	bool may_pass;
	const char *doubt;
};

/* Forget what was wrong with the last answer. */
void reading_reset(struct reading *reading);

bool reading_print(struct reading *reading, const char *format, ...) __printf(2, 3);

/* Sets the level, and the text as a percentage. */
bool reading_share(struct reading *reading, double part, double whole);

/* Both return false. A miss may pass, and has no @problem if the answer is only late. */
bool reading_fail(struct reading *reading, const char *problem, int error);
bool reading_miss(struct reading *reading, const char *problem, int error);

#endif
