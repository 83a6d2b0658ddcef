/* SPDX-License-Identifier: GPL-2.0 */
/* Ctrl-C, SIGTERM and SIGHUP, for the commands that take time and must tidy up. */

#ifndef LCDCTL_STOP_H
#define LCDCTL_STOP_H

#include <limits.h>
#include <poll.h>
#include <stdbool.h>
#include <stdnoreturn.h>

#define NEVER	LLONG_MAX

/* Milliseconds on a clock that nobody sets; all deadlines are on it. */
long long now_ms(void);

/*
 * From now on those signals end the waits below. The program then has a moment to
 * tidy up, and dies of the signal even if it is stuck in some other wait. Call it once.
 */
void stop_catch(void);

/*
 * Wait until @deadline, or until @file, which may be NULL, is ready. These two
 * return false once a signal has come.
 */
bool stop_or_wait(struct pollfd *file, long long deadline);
bool stop_or_sleep(unsigned int milliseconds);

/* Die of the signal, if one came, so that a shell loop around lcdctl ends too. */
void stop_finish(void);

/* The same, and otherwise end with status 1 and no message: nobody has answered. */
noreturn void stop_unanswered(void);

#endif
