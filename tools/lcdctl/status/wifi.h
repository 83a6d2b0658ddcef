/* SPDX-License-Identifier: GPL-2.0 */
/* The signal of the first Wi-Fi interface that has one. Its driver may have to ask the radio. */

#ifndef LCDCTL_WIFI_H
#define LCDCTL_WIFI_H

#include "watch.h"

extern const struct source wifi_source;

#endif
