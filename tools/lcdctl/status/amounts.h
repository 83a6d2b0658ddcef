/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers as "status" writes them. */

#ifndef LCDCTL_AMOUNTS_H
#define LCDCTL_AMOUNTS_H

#include "reading.h"

/* As df -h writes a size: in powers of 1024, rounded up, with one decimal below 10. */
bool amount_of_bytes(struct reading *reading, unsigned long long bytes);

/* These two take the number from the text of @reading, and fail if that is none. */
bool amount_as_level(struct reading *reading);
bool amount_as_degrees(struct reading *reading);

#endif
