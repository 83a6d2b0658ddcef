/* SPDX-License-Identifier: GPL-2.0 */
/* The protocol of the kernel's charlcd driver, applied to a screen. */

#ifndef _LCDTERM_CHARLCD_H
#define _LCDTERM_CHARLCD_H

#include "screen.h"

/* As in charlcd, an escape that is unfinished after this many bytes is dropped. */
#define LCDTERM_CHARLCD_ESCAPE_MAX	25

/**
 * struct lcdterm_charlcd - one writer's unfinished escape; all zeroes when new
 * @length: bytes in @escape; 0 outside an escape
 * @escape: the escape so far, from its ESC
 */
struct lcdterm_charlcd {
	unsigned int length;
	u8 escape[LCDTERM_CHARLCD_ESCAPE_MAX];
};

void lcdterm_charlcd_write(struct lcdterm_charlcd *parser, struct lcdterm_screen *screen,
			   const u8 *bytes, size_t length);

#endif
