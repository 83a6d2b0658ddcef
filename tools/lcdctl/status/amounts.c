// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../cli/command.h"
#include "../text/gauge.h"
#include "amounts.h"

#define NO_LEVEL	"for a bar, its line must be a number such as 73, 7.3 or 73%"
#define NO_DEGREES	"for {temp:PATH}, its line must be thousandths of a degree, such as 21500"

static unsigned long long divide_up(unsigned long long amount, unsigned long long unit)
{
	return amount / unit + !!(amount % unit);
}

bool amount_of_bytes(struct reading *reading, unsigned long long bytes)
{
	unsigned long long unit = 1024, tenths;
	const char *prefix = "KMGTPE";

	if (bytes < unit)
		return reading_print(reading, "%llu", bytes);

	for (; divide_up(bytes, unit) >= 1024; prefix++)
		unit *= 1024;
	tenths = bytes / unit * 10 + divide_up(bytes % unit * 10, unit);
	if (tenths < 100)
		return reading_print(reading, "%llu.%llu%c", tenths / 10, tenths % 10, *prefix);
	return reading_print(reading, "%llu%c", divide_up(bytes, unit), *prefix);
}

bool amount_as_level(struct reading *reading)
{
	double value;
	bool percent;

	if (!scan_decimal(reading->text, &value, &percent))
		return reading_fail(reading, NO_LEVEL, 0);
	reading->level = gauge_level(value, 0, 100);
	return true;
}

/* 21.5 is refused: it is surely meant as degrees, and would show as 0.0. */
bool amount_as_degrees(struct reading *reading)
{
	long long milli, tenths;
	char *end;

	milli = strtoll(reading->text, &end, 10);
	if (end == reading->text || end[strspn(end, " \t")] || milli < INT_MIN || milli > INT_MAX)
		return reading_fail(reading, NO_DEGREES, 0);

	tenths = (llabs(milli) + 50) / 100;
	return reading_print(reading, "%s%lld.%lld°C", milli < 0 && tenths ? "-" : "",
			     tenths / 10, tenths % 10);
}
