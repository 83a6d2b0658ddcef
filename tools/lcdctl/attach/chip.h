/* SPDX-License-Identifier: GPL-2.0 */
/* People know a GPIO chip by its number, but the kernel looks it up by its label. */

#ifndef LCDCTL_CHIP_H
#define LCDCTL_CHIP_H

#include <linux/gpio.h>
#include <stdbool.h>
#include <stddef.h>

bool chip_ask(const char *path, struct gpiochip_info *info);

bool chip_is_pi_header(const char *label);

/*
 * If @chip is gpiochipN or its path, replace it with that chip's label. Returns
 * NULL or why not, and errno is then ENOENT if there is no such chip.
 */
const char *chip_to_label(char *chip, size_t size);

#endif
