/* SPDX-License-Identifier: GPL-2.0 */
/* Modes that programs leave behind, and that make the glass look broken. */

#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "../device/device.h"

/* It leaves @device on the screen that has the turn. */
void check_picture(struct device *device);

#endif
