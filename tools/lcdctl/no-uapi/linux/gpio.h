/* SPDX-License-Identifier: GPL-2.0 */

#ifndef LCDCTL_LINUX_GPIO_H
#define LCDCTL_LINUX_GPIO_H

#include <linux/ioctl.h>

struct gpiochip_info {
	char name[32];
	char label[32];
	unsigned int lines;
};

#define GPIO_GET_CHIPINFO_IOCTL	_IOR(0xb4, 0x01, struct gpiochip_info)

#endif
