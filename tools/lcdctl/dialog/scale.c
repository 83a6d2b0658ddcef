// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <stdio.h>
#include <string.h>

#include "../cli/command.h"
#include "scale.h"

/* With these, a double still tells each count from the next. */
#define MAX_DECIMALS	6
#define MAX_SIZE	1e9

static long long ten_to(int power)
{
	return power ? 10 * ten_to(power - 1) : 1;
}

/* In millionths. *@decimals grows to as many as @word has. */
static long long parse_number(const char *what, const char *word, int *decimals)
{
	const char *point = strpbrk(word, ".,");
	int written = point ? strspn(point + 1, "0123456789") : 0;
	long long millionths;
	double value;
	bool percent;

	if (!scan_decimal(word, &value, &percent))
		usage_err("%s must be a number such as 40 or -2.5, not '%s'", what, word);
	if (value > MAX_SIZE || value < -MAX_SIZE || written > MAX_DECIMALS)
		usage_err("%s can have at most 9 digits before the point and %d after it, not '%s'",
			  what, MAX_DECIMALS, word);

	millionths = value * ten_to(MAX_DECIMALS) + (value < 0 ? -0.5 : 0.5);
	/* 5e-1 has a decimal too. */
	while (millionths % ten_to(MAX_DECIMALS - written))
		written++;
	*decimals = max(*decimals, written);
	return millionths;
}

static long long divide_down(long long number, long long unit)
{
	return number / unit - (number % unit < 0);
}

struct scale scale_parse(const char *value, const char *min, const char *max, const char *step)
{
	struct scale scale = {};
	long long unit;
	int unused = 0;

	scale.value = parse_number("VALUE", value, &scale.decimals);
	scale.step = parse_number("--step", step, &scale.decimals);
	scale.min = parse_number("--min", min, &unused);
	scale.max = parse_number("--max", max, &unused);
	if (scale.step <= 0)
		usage_err("--step must be more than 0, not '%s'", step);
	if (scale.min >= scale.max)
		usage_err("--min (%s) must be less than --max (%s)", min, max);
	if (scale.value < scale.min || scale.value > scale.max)
		usage_err("%s is not between %s and %s; give other limits with --min and --max",
			  value, min, max);

	/* A limit that has more decimals than are printed must not be passed by rounding. */
	unit = ten_to(MAX_DECIMALS - scale.decimals);
	scale.value /= unit;
	scale.step /= unit;
	scale.min = -divide_down(-scale.min, unit);
	scale.max = divide_down(scale.max, unit);
	if (scale.min == scale.max)
		usage_err("%s has no room to move between %s and %s; give a smaller --step",
			  value, min, max);
	return scale;
}

void scale_move(struct scale *scale, int direction)
{
	scale->value = direction > 0 ? min(scale->value + scale->step, scale->max) :
				       max(scale->value - scale->step, scale->min);
}

const char *scale_format(const struct scale *scale, long long number, char text[SCALE_TEXT_SIZE])
{
	snprintf(text, SCALE_TEXT_SIZE, "%.*f", scale->decimals,
		 (double)number / ten_to(scale->decimals));
	return text;
}
