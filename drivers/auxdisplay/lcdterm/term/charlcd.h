/* SPDX-License-Identifier: GPL-2.0 */
/* The protocol of the kernel's charlcd driver, applied to a screen. */

#ifndef _LCDTERM_CHARLCD_H
#define _LCDTERM_CHARLCD_H

#include "screen.h"

/**
 * struct lcdterm_charlcd - one writer's unfinished escape; all zeroes when new
 * @state: where the parser is
 */
struct lcdterm_charlcd {
	unsigned int state;
};

void lcdterm_charlcd_write(struct lcdterm_charlcd *parser, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t length);

#endif
