/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes a second through the interface that the subject names, or with none, that of {ip}. */

#ifndef LCDCTL_TRAFFIC_H
#define LCDCTL_TRAFFIC_H

#include "watch.h"

extern const struct source traffic_received_source;
extern const struct source traffic_sent_source;

#endif
