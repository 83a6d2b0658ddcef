/* SPDX-License-Identifier: GPL-2.0 */
/* What /dev/ttyLCDN and the console share. */

#ifndef _LCDTERM_TTY_H
#define _LCDTERM_TTY_H

#include "nodes.h"

#define LCDTERM_TTY_NAME	"ttyLCD"

extern struct tty_driver *lcdterm_tty_driver;

/* Runs the parser for both, as their writers may not sleep. */
extern struct workqueue_struct *lcdterm_tty_queue;

/* Both write to the shared screen only. Needs the lock. */
static inline struct lcdterm_screen *lcdterm_edit_shared(struct lcdterm *lcd)
{
	return lcdterm_view_edit(&lcd->views, &lcd->views.shared);
}

#endif
