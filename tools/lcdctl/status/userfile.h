/* SPDX-License-Identifier: GPL-2.0 */
/* A line from the owner's file: its first, or of a FIFO or a terminal, the last that has come. */

#ifndef LCDCTL_USERFILE_H
#define LCDCTL_USERFILE_H

#include "watch.h"

extern const struct source userfile_source;

#endif
