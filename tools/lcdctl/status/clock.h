/* SPDX-License-Identifier: GPL-2.0 */
/* The wall clock. */

#ifndef LCDCTL_CLOCK_H
#define LCDCTL_CLOCK_H

#include "reading.h"

/* As a deadline: just after its next second begins, or @lead milliseconds before one does. */
long long clock_next_second(unsigned int lead);

/* For threads, which take no notice of signals. */
void clock_sleep_until(long long deadline);

/* The local time, with the subject as the format for strftime(). */
bool clock_read(struct reading *reading);

/* NULL, or what is wrong with @format. */
const char *clock_check_format(const char *format);

#endif
