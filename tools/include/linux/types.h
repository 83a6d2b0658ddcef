/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The headers in this folder stand in for the kernel's, so that term/ and
 * font/ compile unchanged in user space.
 */

#ifndef _TOOLS_LINUX_TYPES_H
#define _TOOLS_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#endif
