/* SPDX-License-Identifier: GPL-2.0 */
/* The wall clock. */

#ifndef LCDCTL_CLOCK_H
#define LCDCTL_CLOCK_H

#include "reading.h"

/* The local time, with the subject as the format for strftime(). */
bool clock_read(struct reading *reading);

/* NULL, or what is wrong with @format. */
const char *clock_check_format(const char *format);

#endif
