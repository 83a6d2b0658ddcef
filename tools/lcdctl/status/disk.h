/* SPDX-License-Identifier: GPL-2.0 */
/* The file system that has the subject on it, in df's figures. */

#ifndef LCDCTL_DISK_H
#define LCDCTL_DISK_H

#include "watch.h"

extern const struct source disk_share_source;
extern const struct source disk_free_source;

#endif
