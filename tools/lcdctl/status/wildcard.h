/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Paths with a * in them. glob() would make ? and [ special too, and would need glibc's
 * shared libraries in a static program.
 */

#ifndef LCDCTL_WILDCARD_H
#define LCDCTL_WILDCARD_H

#include <limits.h>

#include "reading.h"

/*
 * The first path, in the order of bytes, that the subject matches. As in the shell, a *
 * matches neither a / nor a name's leading dot. A subject without one need not exist.
 */
bool wildcard_resolve(struct reading *reading, char path[PATH_MAX]);

#endif
