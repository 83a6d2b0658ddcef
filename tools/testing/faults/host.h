/* SPDX-License-Identifier: GPL-2.0 */
/* The driver and the simulator in one program on the host, with one panel at a time. */

#ifndef HOST_H
#define HOST_H

#include "../../sim/sim.h"
#include "../selftests/lcdterm/lib/panel.h"

/**
 * struct host_board - a panel, as a device tree would describe it
 * @kind: the name of the driver's kind of device
 * @both: properties for both nodes, as "flag number=1 numbers=1,2 string=text"
 * @sim: more for the simulator's
 * @lcd: more for the driver's
 */
struct host_board {
	const char *kind;
	const char *both;
	const char *sim;
	const char *lcd;
};

/* The far end of every GPIO line and I2C transfer. */
extern struct sim_panel host_sim;

/* device.c */
void host_free_devices(void);

/* panel.c, which also has the part of lib/panel.h that lib/faults.c uses */
void host_bind(struct panel *lcd, const struct host_board *board, int heal_interval_ms);
void host_unbind(void);

#endif
