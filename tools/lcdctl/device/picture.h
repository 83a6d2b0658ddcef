/* SPDX-License-Identifier: GPL-2.0 */
/* The screen in the terminal. */

#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "device.h"

#define SHOWN_OPTION	{ "--shown", NULL, "whichever screen or cover is on the glass" }

/* As device_open(), to read the screen that the command line asks for. */
void picture_open(struct device *device, const struct args *args);

/* To standard output: in a frame for people, or as bare rows that "show --file" takes back. */
void picture_print(const struct device *device, bool framed);

#endif
