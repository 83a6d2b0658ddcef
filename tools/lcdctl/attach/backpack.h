/* SPDX-License-Identifier: GPL-2.0 */
/* attach backpack: finding out what the owner has not said. */

#ifndef LCDCTL_ATTACH_BACKPACK_H
#define LCDCTL_ATTACH_BACKPACK_H

#include "parameters.h"

/*
 * Turn @words, which @panel was made of, into those of the chip that is there,
 * and say so on standard error. Returns NULL or what is wrong.
 */
const char *backpack_recognise(struct words *words, const struct panel *panel);

#endif
