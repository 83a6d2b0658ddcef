/* SPDX-License-Identifier: GPL-2.0 */
/* Making the debug kernel's allocations fail. */
#ifndef LCDTERM_TEST_FAILSLAB_H
#define LCDTERM_TEST_FAILSLAB_H

#include "calls.h"

static inline void set_failslab(const char *setting, const char *value)
{
	if (file_put(value, "/sys/kernel/debug/failslab/%s", setting))
		test_abort("this kernel cannot make allocations fail");
}

/* Makes the @nth allocation from now fail. The result is for failure_has_struck(). */
static inline int fail_nth(int nth)
{
	int fd = open("/proc/self/fail-nth", O_RDWR);

	if (dprintf(fd, "%d", nth) < 0)
		test_abort("cannot use fail-nth: %m");

	return fd;
}

static inline bool failure_has_struck(int fd)
{
	char left = '\0';

	/* A failure that is still to come may strike these two instead. */
	if (pread(fd, &left, 1, 0) == 1)
		write_text(fd, "0");
	close(fd);

	return left == '0';
}

/* Probe with the @nth allocation failing. False if there were fewer. */
static inline bool probe_with_failure(struct panel *lcd, int nth, int *result)
{
	int failure = fail_nth(nth);

	*result = panel_probe(lcd, "lcdterm");

	return failure_has_struck(failure);
}

#endif /* LCDTERM_TEST_FAILSLAB_H */
