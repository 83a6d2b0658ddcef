/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's screens and covers, in the terminal. */

#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "device.h"

/* From LCDTERM_PRIORITY_LOW up, and a NULL. */
extern const char * const priority_names[];

void listing_print(const struct device *device, bool json);

#endif
