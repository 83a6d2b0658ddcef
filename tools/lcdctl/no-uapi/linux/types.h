/* SPDX-License-Identifier: GPL-2.0 */
/* This folder is searched last, for a compiler without the kernel's headers such as musl-gcc. */

#ifndef LCDCTL_NO_UAPI_TYPES_H
#define LCDCTL_NO_UAPI_TYPES_H

#include <stdalign.h>

#define __u8		unsigned char
#define __u16		unsigned short
#define __u32		unsigned int
#define __s32		int
#define __u64		unsigned long long
#define __aligned_u64	alignas(8) __u64

#endif
