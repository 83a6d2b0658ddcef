// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fail.h"

#define DEFERRED_MESSAGES	4

static __printf(1, 0) void say(const char *format, va_list args)
{
	char message[MESSAGE_SIZE];

	vsnprintf(message, sizeof(message), format, args);

	/* Messages quote the user's text, which must not break the line or drive the terminal. */
	for (char *c = message; *c; c++) {
		if (iscntrl((unsigned char)*c))
			*c = '?';
	}

	fflush(stdout);
	fprintf(stderr, "lcdctl: %s\n", message);
}

void warn(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args);
	va_end(args);
}

void quit(int status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say(format, args);
	va_end(args);
	exit(status);
}

const char *defer_err(const char *format, ...)
{
	static char messages[DEFERRED_MESSAGES][MESSAGE_SIZE];
	static unsigned int count;
	char *message = messages[count++ % DEFERRED_MESSAGES];
	va_list args;

	va_start(args, format);
	vsnprintf(message, MESSAGE_SIZE, format, args);
	va_end(args);
	return message;
}

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		fatal_err("out of memory");
	return memory;
}

void flush_output(void)
{
	if (fflush(stdout) || ferror(stdout))
		fatal_err("cannot write to standard output: %s", strerror(errno));
}
