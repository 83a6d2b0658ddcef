/* SPDX-License-Identifier: GPL-2.0 */
/* Where a panel is: an address on a bus, or pins of a chip. */

#ifndef LCDCTL_PLACE_H
#define LCDCTL_PLACE_H

#include "parameters.h"

/*
 * Turn the path of @panel's bus into its number, or the number of its chip into
 * its label. Returns NULL or why not, and then *@absent says that there is none.
 */
const char *place_resolve(struct panel *panel, bool *absent);

/* Fill in that much of @panel for /dev/lcd@number. False if sysfs does not tell. */
bool place_of(unsigned int number, struct panel *panel);

/* Whether two panels cannot both be there. */
bool place_is_shared(const struct panel *a, const struct panel *b);

/* The N of the /dev/lcdN that is where @panel would be, or -1. */
int place_holder(const struct panel *panel);

#endif
