/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _TOOLS_LINUX_KERNEL_H
#define _TOOLS_LINUX_KERNEL_H

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#define container_of(pointer, type, member) ((type *)((char *)(pointer) - offsetof(type, member)))
#define __maybe_unused		__attribute((__unused__))

#endif
