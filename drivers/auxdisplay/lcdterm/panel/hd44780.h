/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One controller's instructions. Each is sent only if it changes what the
 * controller is known to hold. Every call may sleep.
 */

#ifndef _LCDTERM_HD44780_H
#define _LCDTERM_HD44780_H

#include "layout.h"
#include "model.h"

#define LCDTERM_UNKNOWN		(-1)

/* The bits of the display control instruction. */
#define LCDTERM_DISPLAY_BLINK		0x01
#define LCDTERM_DISPLAY_UNDERLINE	0x02
#define LCDTERM_DISPLAY_ON		0x04

/**
 * struct lcdterm_hd44780 - what we believe a controller holds
 * @pacer: the way to it
 * @model: its kind
 * @layout: the glass that it drives
 * @settings: what its owner wants
 * @started: it has taken instructions since it last may have got its power
 * @function: its last function set
 * @contrast: what it was last given
 * @position: of its address counter, or LCDTERM_UNKNOWN
 * @display: LCDTERM_DISPLAY_* bits, or LCDTERM_UNKNOWN
 * @shift: steps to the left
 * @ram: the byte at each position, or LCDTERM_UNKNOWN
 */
struct lcdterm_hd44780 {
	struct lcdterm_pacer pacer;
	const struct lcdterm_model *model;
	const struct lcdterm_layout *layout;
	const struct lcdterm_settings *settings;
	bool started;
	u8 function;
	unsigned int contrast;
	int position;
	int display;
	unsigned int shift;
	s16 ram[LCDTERM_RAM_SIZE];
};

/* Hold back whatever comes next until a supply switched on now has settled. */
void lcdterm_hd44780_await_power(struct lcdterm_hd44780 *hd);

/* From power-on, or any other state, to a blank display that is off. */
void lcdterm_hd44780_start(struct lcdterm_hd44780 *hd);

/* The same without blanking a display that has kept its picture. Forgets the RAM. */
void lcdterm_hd44780_recover(struct lcdterm_hd44780 *hd);

/* From any state to our modes, so that what is sent next lands where it should. */
void lcdterm_hd44780_resync(struct lcdterm_hd44780 *hd);

/* What cannot be read back: send the modes; undo the shift and forget the display. */
void lcdterm_hd44780_restore_modes(struct lcdterm_hd44780 *hd);
void lcdterm_hd44780_restore_view(struct lcdterm_hd44780 *hd);

/* Send the modes if the font bank or the contrast has changed. */
void lcdterm_hd44780_follow_settings(struct lcdterm_hd44780 *hd);

/* Have these bytes sent again the next time that they are written. */
void lcdterm_hd44780_forget(struct lcdterm_hd44780 *hd, unsigned int position, unsigned int count);

void lcdterm_hd44780_seek(struct lcdterm_hd44780 *hd, unsigned int position);
void lcdterm_hd44780_write(struct lcdterm_hd44780 *hd, unsigned int position, u8 byte);
void lcdterm_hd44780_set_display(struct lcdterm_hd44780 *hd, u8 bits);
void lcdterm_hd44780_set_shift(struct lcdterm_hd44780 *hd, unsigned int shift);

/* These two need a readable bus. A read must stay within one line. */
void lcdterm_hd44780_read(struct lcdterm_hd44780 *hd, unsigned int position, u8 *bytes,
			  unsigned int count);
bool lcdterm_hd44780_answers(struct lcdterm_hd44780 *hd);

#endif
