/* SPDX-License-Identifier: GPL-2.0 */
/* Looking into sysfs, the boot folder and the kernel's log. */

#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stdbool.h>
#include <stdio.h>

#include "../cli/fail.h"

#define LINE_SIZE	8192
#define LOG_TIME_END	"] "

/* Returns a buffer that the next call uses again. */
const char *path_of(const char *format, ...) __printf(1, 2);

bool exists(const char *path);
const char *last_part(const char *path);

/* The first line of a file that has @text in it, or with @at_start, that starts with it. */
bool find_line(const char *path, const char *text, bool at_start, char line[LINE_SIZE]);

/* The kernel's log as dmesg prints it, or NULL. Close it before the next call. */
FILE *open_log(void);

/*
 * The kernel's last line that has @text in it, from after that text; empty if
 * there is none. Returns false if the log is closed to us.
 */
bool search_log(const char *text, char found[LINE_SIZE]);

#endif
