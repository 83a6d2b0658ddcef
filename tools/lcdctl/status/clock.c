// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <time.h>

#include "../cli/stop.h"
#include "clock.h"

#define TOO_LONG	"the time would be longer than 1000 bytes"
#define NO_FORMAT	"the format is empty; write it as for date, such as %H:%M:%S"
#define NO_CONVERSION	"strftime has no '%s'; see 'man 3 strftime', or write %%%% for a %%"

long long clock_next_second(unsigned int lead)
{
	struct timespec wall;

	clock_gettime(CLOCK_REALTIME, &wall);
	return now_ms() + 1001 - (wall.tv_nsec / 1000000 + lead) % 1000;
}

void clock_sleep_until(long long deadline)
{
	for (long long left; (left = deadline - now_ms()) > 0;)
		poll(NULL, 0, left);
}

/* Not time(), which lags a tick behind the clock that the refreshes are timed by. */
static bool local_time(struct tm *local)
{
	struct timespec now;

	/* The owner may have set another time zone meanwhile. */
	tzset();
	return !clock_gettime(CLOCK_REALTIME, &now) && localtime_r(&now.tv_sec, local);
}

bool clock_read(struct reading *reading)
{
	struct tm now;

	if (!local_time(&now))
		return false;
	return strftime(reading->text, READING_SIZE, reading->subject, &now) ||
	       reading_fail(reading, TOO_LONG, 0);
}

/* C libraries differ in what they know, so ask ours: glibc copies the unknown, and musl fails. */
static const char *check_conversion(const char *conversion)
{
	struct reading trial = { .subject = conversion };

	if (strtoul(conversion + strcspn(conversion, "123456789"), NULL, 10) >= READING_SIZE)
		return TOO_LONG;
	if (!clock_read(&trial) || strcasestr(trial.text, conversion))
		return defer_err(NO_CONVERSION, conversion);
	return NULL;
}

/* From the % over flags, width and modifier to the letter, if the format has one. */
static size_t conversion_length(const char *start)
{
	size_t length = 1 + strspn(start + 1, "_-+^#0123456789");

	length += start[length] == 'E' || start[length] == 'O';
	return length + (start[length] > 0 && start[length] < 0x7f);
}

const char *clock_check_format(const char *format)
{
	struct reading trial = { .subject = format };

	if (!*format)
		return NO_FORMAT;

	while ((format = strchr(format, '%'))) {
		int length = conversion_length(format);
		const char *problem;

		reading_print(&trial, "%.*s", length, format);
		problem = check_conversion(trial.text);
		if (problem)
			return problem;
		format += length;
	}
	clock_read(&trial);
	return trial.problem;
}
