/* SPDX-License-Identifier: GPL-2.0 */
/* Pictures that fill a panel. */
#ifndef LCDTERM_TEST_FRAMES_H
#define LCDTERM_TEST_FRAMES_H

#include "panel.h"

/*
 * Picture @number, as rows with newlines between them; it lasts until the next
 * call. A cell differs from its neighbours, from the rest of its column, and
 * from itself in the next picture.
 */
const char *frame_text(struct panel *lcd, int number);

/* Write that picture in one update and wait for it. Returns its text. */
const char *frame_show(struct panel *lcd, int number);

#endif /* LCDTERM_TEST_FRAMES_H */
