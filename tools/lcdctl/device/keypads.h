/* SPDX-License-Identifier: GPL-2.0 */
/* The input devices that belong to a panel, from the kernel's list of them all. */

#ifndef LCDCTL_KEYPADS_H
#define LCDCTL_KEYPADS_H

#include <stdio.h>

#include "device.h"

#define KEYPAD_NAME_SIZE	256

/* NULL where there is no such list. The caller closes it. */
FILE *keypads_open(void);

/* The name of the next one in @list that @device has linked. False after the last. */
bool keypads_next(FILE *list, const struct device *device, char name[KEYPAD_NAME_SIZE]);

#endif
