/* SPDX-License-Identifier: GPL-2.0 */
/* The section [lcdterm] of LCDd.conf. */

#ifndef LCDPROC_SETTINGS_H
#define LCDPROC_SETTINGS_H

#include <limits.h>
#include <stdbool.h>

#include "lcdterm.h"

/**
 * struct settings - which panel, and how to use it
 * @path: of its node
 * @screen: for LCDTERM_CHOOSE_SCREEN
 * @keys: for LCDTERM_ASK_KEYS
 */
struct settings {
	char path[PATH_MAX];
	struct lcdterm_screen_name screen;
	__u32 keys;
};

/* LCDd's name for each of LCDTERM_KEY_*. */
extern const char * const key_names[LCDTERM_NUM_KEYS];

/* Returns false once it has reported what is wrong. */
bool settings_read(struct settings *settings);

#endif
