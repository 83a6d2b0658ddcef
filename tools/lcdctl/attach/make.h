/* SPDX-License-Identifier: GPL-2.0 */
/* Having the driver make a panel. */

#ifndef LCDCTL_MAKE_H
#define LCDCTL_MAKE_H

#include "parameters.h"

/* Why a panel was not made. */
enum hitch {
	/* A word or a value is wrong. */
	HITCH_WORDS,
	/* The words may be right, but something is absent, silent or taken. */
	HITCH_HARDWARE,
};

/*
 * @panel is what @words were parsed into. For a backpack both then say what was found.
 * Returns NULL, with the N of /dev/lcdN in the request; or what is wrong, with *@hitch.
 */
const char *make_panel(struct panel *panel, struct words *words, enum hitch *hitch);

void unmake_panel(const struct panel *panel);

#endif
