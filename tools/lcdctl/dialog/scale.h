/* SPDX-License-Identifier: GPL-2.0 */
/* A number that moves in steps between limits. It is a whole count, so 0.1 adds up exactly. */

#ifndef LCDCTL_SCALE_H
#define LCDCTL_SCALE_H

#define SCALE_TEXT_SIZE	32

/**
 * struct scale - all but the first are in units of the last decimal
 * @decimals: as many as the value or the step was written with
 * @value: where it stands
 * @min: the lower limit
 * @max: the upper limit
 * @step: above zero
 */
struct scale {
	int decimals;
	long long value;
	long long min;
	long long max;
	long long step;
};

/* Fails as wrong usage unless the four words make sense together. */
struct scale scale_parse(const char *value, const char *min, const char *max, const char *step);

/* One step up for a positive @direction, else one down; it stops at the limits. */
void scale_move(struct scale *scale, int direction);

/* Write @number, which is in the scale's units, with its decimals. Returns @text. */
const char *scale_format(const struct scale *scale, long long number, char text[SCALE_TEXT_SIZE]);

#endif
