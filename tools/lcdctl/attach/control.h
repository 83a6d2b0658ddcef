/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's control node, through which panels are made and removed. */

#ifndef LCDCTL_CONTROL_H
#define LCDCTL_CONTROL_H

#include <stdnoreturn.h>

void load_module(const char *name);

/* Without devtmpfs, a daemon makes a node a moment later. */
void await_node(const char *path);

/* Loads the module if need be. Returns the file, which stays open, or fails. */
int control_open(void);

/* Report errno from a call on it. */
noreturn void control_fail(void);

#endif
