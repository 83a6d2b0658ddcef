/* SPDX-License-Identifier: GPL-2.0 */
/* How lcdctl gives up: one line on standard error, with the cause and the cure. */

#ifndef LCDCTL_FAIL_H
#define LCDCTL_FAIL_H

#include <stdlib.h>
#include <stdnoreturn.h>

#define EXIT_USAGE	2
#define MESSAGE_SIZE	1024

#define __printf(string, first)	__attribute((__format__(__printf__, string, first)))

noreturn void quit(int status, const char *format, ...) __printf(2, 3);

#define fatal_err(...)	quit(EXIT_FAILURE, __VA_ARGS__)
#define usage_err(...)	quit(EXIT_USAGE, __VA_ARGS__)

/* The same line, but carry on. */
void warn(const char *format, ...) __printf(1, 2);

/* Such a line, for a caller that may want to go on. It outlasts the next three. */
const char *defer_err(const char *format, ...) __printf(1, 2);

/* Zeroed memory, or no return. */
void *allocate(size_t count, size_t size);

/* Fails if any output was lost, as on a full disk. */
void flush_output(void);

#endif
