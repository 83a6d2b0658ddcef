// SPDX-License-Identifier: GPL-2.0
/* Runs a program's TEST()s in the order they are written, and prints KTAP. */

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "unit.h"

#define MAX_TESTS	256

/* A check in a loop may fail a million times. */
#define MAX_REPORTS	20

static struct {
	const char *name;
	void (*run)(void);
} tests[MAX_TESTS];

static unsigned int test_count, failed_checks;

void unit_add(const char *name, void (*run)(void))
{
	assert(test_count < MAX_TESTS);
	tests[test_count].name = name;
	tests[test_count++].run = run;
}

/* Every line gets its mark, so that no message can pass for a result. */
static void print_diagnostic(const char *file, int line, const char *message)
{
	printf("# %s:%d: ", file, line);
	for (; *message; message++) {
		putchar(*message);
		if (*message == '\n')
			printf("#   ");
	}
	putchar('\n');
}

bool unit_check(bool held, const char *file, int line, const char *format, ...)
{
	char message[4096];
	va_list args;

	if (held || ++failed_checks > MAX_REPORTS)
		return held;

	va_start(args, format);
	vsnprintf(message, sizeof(message), format, args);
	va_end(args);
	print_diagnostic(file, line, message);

	return false;
}

bool unit_check_eq(long long expected, long long seen, const char *file, int line,
		   const char *what)
{
	return unit_check(expected == seen, file, line, "%s is %lld (%#llx), not %lld (%#llx)",
			  what, seen, seen, expected, expected);
}

bool unit_check_streq(const char *expected, const char *seen, const char *file, int line,
		      const char *what)
{
	return unit_check(!strcmp(expected, seen), file, line, "%s is \"%s\", not \"%s\"",
			  what, seen, expected);
}

int main(void)
{
	bool failed = false;

	/* A sanitizer ends the program without flushing. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	printf("KTAP version 1\n1..%u\n", test_count);

	for (unsigned int i = 0; i < test_count; i++) {
		failed_checks = 0;
		tests[i].run();
		printf("%sok %u %s\n", failed_checks ? "not " : "", i + 1, tests[i].name);
		failed |= failed_checks != 0;
	}

	return failed;
}
