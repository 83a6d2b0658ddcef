/* SPDX-License-Identifier: GPL-2.0 */
/* The overlays' parameters and defaults, as a request to the driver. */

#ifndef LCDCTL_PARAMETERS_H
#define LCDCTL_PARAMETERS_H

#include <limits.h>
#include <linux/types.h>

#include "uapi/lcdterm.h"
#include "wirings.h"

/**
 * struct panel - what attach's words ask for
 * @kind: the first of them
 * @request: for the driver, but for its bus if that is given by @bus_path
 * @bus_path: as bus= has it, or empty for a number
 * @wiring: as wiring= has it, or NULL
 * @meant: the address that was probably meant if addr= seems to lack its 0x, or else 0
 */
struct panel {
	enum kind kind;
	struct lcdterm_attach request;
	char bus_path[PATH_MAX];
	const struct wiring *wiring;
	u32 meant;
};

/*
 * Returns NULL, or what is wrong. That is only what cannot be put into
 * @panel: which values are right is the kernel's business.
 */
const char *parameters_parse(struct panel *panel, const struct words *words);

#endif
