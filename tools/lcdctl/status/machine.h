/* SPDX-License-Identifier: GPL-2.0 */
/* The name and the state of the machine, which the kernel tells without delay. */

#ifndef LCDCTL_MACHINE_H
#define LCDCTL_MACHINE_H

#include "reading.h"

bool machine_host(struct reading *reading);
bool machine_temp(struct reading *reading);
bool machine_cpu(struct reading *reading);
bool machine_mem(struct reading *reading);
bool machine_load(struct reading *reading);
bool machine_uptime(struct reading *reading);

#endif
