/* SPDX-License-Identifier: GPL-2.0 */

#ifndef _TOOLS_LINUX_COMPILER_H
#define _TOOLS_LINUX_COMPILER_H

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))

#endif
