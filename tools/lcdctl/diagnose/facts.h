/* SPDX-License-Identifier: GPL-2.0 */
/* All that is known about a panel, for people or as JSON. */

#ifndef LCDCTL_FACTS_H
#define LCDCTL_FACTS_H

#include "../device/device.h"

void print_facts(const struct device *device, bool json);

#endif
