/* SPDX-License-Identifier: GPL-2.0 */
/* The value of --color. */

#ifndef LCDCTL_COLOR_H
#define LCDCTL_COLOR_H

/* Returns 0xRRGGBB, or fails as wrong usage. */
unsigned int parse_color(const char *word);

#endif
