/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A whole panel: one or two controllers on a bus. Every call may sleep, and
 * only one may run at a time. Failures are left in &lcdterm_bus.error.
 */

#ifndef _LCDTERM_PANEL_H
#define _LCDTERM_PANEL_H

#include "hd44780.h"

struct lcdterm_controller;

/**
 * struct lcdterm_frame - what one controller should hold
 * @ram: the byte for each position
 * @cursor: position of the cursor
 * @display: LCDTERM_DISPLAY_* bits
 * @shift: steps to the left
 */
struct lcdterm_frame {
	u8 ram[LCDTERM_RAM_SIZE];
	u8 cursor;
	u8 display;
	u8 shift;
};

/**
 * struct lcdterm_panel - the hardware
 * @layout: the glass
 * @oscillator_hz: the slowest the controllers may run
 * @bus: the wires
 * @controllers: upper and, if there is one, lower
 */
struct lcdterm_panel {
	struct lcdterm_layout layout;
	unsigned int oscillator_hz;
	struct lcdterm_bus bus;
	struct lcdterm_hd44780 controllers[LCDTERM_MAX_CONTROLLERS];
};

/* panel.c */

/* Needs the layout, the oscillator and the kind of bus filled in. Sends nothing. */
int lcdterm_panel_acquire(struct lcdterm_panel *panel, struct device *dev);

/* Initialise the controllers. The glass is blank until it is painted. */
void lcdterm_panel_start(struct lcdterm_panel *panel);

/* Send what differs from @frames, one for each controller, and wait until it shows. */
void lcdterm_panel_paint(struct lcdterm_panel *panel, const struct lcdterm_frame *frames);

/* heal.c */

/* After a failure: trust nothing that the controllers hold, so that the next paint sends it all. */
void lcdterm_panel_recover(struct lcdterm_panel *panel);

/* Resynchronise unless the panel can be read and is intact. True if it was found damaged. */
bool lcdterm_panel_heal(struct lcdterm_panel *panel);

/* These two need a readable bus. They move the cursor, so paint afterwards. */
bool lcdterm_panel_answers(struct lcdterm_panel *panel);
void lcdterm_panel_inspect(struct lcdterm_panel *panel, unsigned int controller,
			   unsigned int cursor, struct lcdterm_controller *reading);

#endif
