/* SPDX-License-Identifier: GPL-2.0 */
/* Giving a file new contents in one step, so that a power cut leaves the old or the new. */

#ifndef LCDCTL_REPLACE_H
#define LCDCTL_REPLACE_H

#include <stdbool.h>
#include <stddef.h>

/* It keeps its owner and mode, and a link stays a link. Returns false, with errno, on failure. */
bool replace_file(const char *path, const char *text, size_t size);

#endif
