/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _TOOLS_LINUX_KERNEL_H
#define _TOOLS_LINUX_KERNEL_H

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int hex_to_bin(unsigned char ch)
{
	if (ch >= '0' && ch <= '9')
		return ch - '0';

	ch |= 'a' - 'A';

	return ch >= 'a' && ch <= 'f' ? ch - 'a' + 10 : -1;
}

#endif
