/* SPDX-License-Identifier: GPL-2.0 */
/* The panels that come back at each boot: a line of attach's words for each. */

#ifndef LCDCTL_SAVED_H
#define LCDCTL_SAVED_H

#include "parameters.h"

#define SAVED_FOLDER	"/etc/lcdterm"
#define SAVED_PATH	SAVED_FOLDER "/panels.conf"

/*
 * Keep @panel, which has been made of @words, instead of any other in its place.
 * @words gain the number of its node. Returns NULL or what is wrong.
 */
const char *saved_keep(const struct panel *panel, struct words *words);

/* Take away any line for the place of @panel. Returns as above. */
const char *saved_forget(const struct panel *panel);

/* The lines without their comments. */
void saved_print(void);

/* Attach those that are there, and print their nodes. False if a line is bad. */
bool saved_attach(void);

#endif
