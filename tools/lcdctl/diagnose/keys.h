/* SPDX-License-Identifier: GPL-2.0 */
/* Which input devices a panel has, and why one of the overlay's is missing. */

#ifndef LCDCTL_DIAGNOSE_KEYS_H
#define LCDCTL_DIAGNOSE_KEYS_H

#include "../device/device.h"

void check_keys(const struct device *device);

#endif
