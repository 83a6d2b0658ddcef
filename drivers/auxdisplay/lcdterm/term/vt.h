/* SPDX-License-Identifier: GPL-2.0 */
/* The terminal: UTF-8 text and VT102 escapes, applied to a screen. */

#ifndef _LCDTERM_VT_H
#define _LCDTERM_VT_H

#include "screen.h"
#include "sequences.h"
#include "text.h"

/**
 * struct lcdterm_vt - one writer's unfinished sequence; all zeroes when new
 * @state: where the parser is
 * @string_length: bytes so far of a title or another string
 * @sequence: the escape so far
 * @utf8: the character so far
 */
struct lcdterm_vt {
	unsigned int state;
	unsigned int string_length;
	struct lcdterm_sequence sequence;
	struct lcdterm_utf8 utf8;
};

void lcdterm_vt_write(struct lcdterm_vt *vt, struct lcdterm_screen *screen,
		      const u8 *bytes, size_t length);

/* Whether the start of a UTF-8 sequence is still waiting to be shown. */
bool lcdterm_vt_has_leftovers(const struct lcdterm_vt *vt);

/* The writer has gone: show its leftover bytes as Windows-1252. */
void lcdterm_vt_finish(struct lcdterm_vt *vt, struct lcdterm_screen *screen);

#endif
