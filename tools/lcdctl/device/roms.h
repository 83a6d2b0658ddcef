/* SPDX-License-Identifier: GPL-2.0 */
/* A controller cannot be asked which characters it has, so the owner must look. */

#ifndef LCDCTL_ROMS_H
#define LCDCTL_ROMS_H

#include "device.h"

#define KNOWN_ROMS	6

/**
 * struct rom - a set of characters
 * @picture: what the sample looks like in it
 * @name: as the driver has it
 * @description: for people
 */
struct rom {
	const char *picture;
	const char *name;
	const char *description;
};

extern const struct rom roms[KNOWN_ROMS];

/* Draw "ROM" and three codes in which they all differ, on the top row. */
void roms_draw_sample(const struct device *device);

#endif
