/* SPDX-License-Identifier: GPL-2.0 */
/* The panel as setup believes it to be so far. Unless it is kept, it goes when the program ends. */

#ifndef LCDCTL_TRIAL_H
#define LCDCTL_TRIAL_H

#include "../attach/parameters.h"
#include "../device/device.h"

/**
 * struct trial - that panel
 * @words: as attach would take them; any step may change them, and then starts it again
 * @panel: what they were last parsed into
 * @device: open, with a cover, while @attached
 * @attached: the driver has it
 */
struct trial {
	struct words words;
	struct panel panel;
	struct device device;
	bool attached;
};

/* The only one, now of @kind, with no parameters and not attached. */
struct trial *trial_new(enum kind kind);

/* Attach it as its words say now, showing "Hello". The first returns NULL or what is wrong. */
const char *trial_try(struct trial *trial);
void trial_start(struct trial *trial);

/* Let it stay as it is attached, with the driver's own greeting. */
void trial_keep(struct trial *trial);

#endif
