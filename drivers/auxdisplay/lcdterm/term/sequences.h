/* SPDX-License-Identifier: GPL-2.0 */
/* What each control character and each finished escape sequence means. */

#ifndef _LCDTERM_SEQUENCES_H
#define _LCDTERM_SEQUENCES_H

#include "screen.h"

#define LCDTERM_MAX_PARAMS	16

/**
 * struct lcdterm_sequence - an escape sequence without its final byte
 * @params: the numbers of a CSI sequence; those not given are 0. None is more
 *	than one above LCDTERM_UNICODE_MAX, so sums and products with a size fit an int
 * @last: index of the last number; LCDTERM_MAX_PARAMS if there were too many
 * @leader: the private marker, such as '?', or 0
 * @intermediate: the byte before the final one, such as '(', or 0
 */
struct lcdterm_sequence {
	u32 params[LCDTERM_MAX_PARAMS];
	u8 last;
	u8 leader;
	u8 intermediate;
};

void lcdterm_run_control(struct lcdterm_screen *screen, u8 control);
void lcdterm_run_escape(struct lcdterm_screen *screen, u8 intermediate, u8 final);
void lcdterm_run_csi(struct lcdterm_screen *screen, const struct lcdterm_sequence *csi, u8 final);

#endif
