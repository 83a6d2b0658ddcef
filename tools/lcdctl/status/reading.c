// SPDX-License-Identifier: GPL-2.0

#include <stdarg.h>
#include <stdio.h>

#include "reading.h"

void reading_reset(struct reading *reading)
{
	reading_fail(reading, NULL, 0);
	reading->doubt = NULL;
}

bool reading_print(struct reading *reading, const char *format, ...)
{
	va_list args;
	int length;

	va_start(args, format);
	length = vsnprintf(reading->text, READING_SIZE, format, args);
	va_end(args);
	return length > 0;
}

bool reading_share(struct reading *reading, double part, double whole)
{
	if (whole <= 0)
		return false;
	reading->level = part < 0 ? 0 : part > whole ? 1 : part / whole;
	return reading_print(reading, "%d%%", (int)(reading->level * 100 + 0.5));
}

bool reading_fail(struct reading *reading, const char *problem, int error)
{
	reading->problem = problem;
	reading->error = error;
	reading->may_pass = false;
	return false;
}

bool reading_miss(struct reading *reading, const char *problem, int error)
{
	reading_fail(reading, problem, error);
	reading->may_pass = true;
	return false;
}
