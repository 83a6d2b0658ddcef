/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes to and from one controller, each when it is ready. Every call may sleep. */

#ifndef _LCDTERM_PACER_H
#define _LCDTERM_PACER_H

#include "bus.h"

/**
 * enum lcdterm_takes - how long a controller may be busy with something
 * @LCDTERM_TAKES_COMMAND: most instructions
 * @LCDTERM_TAKES_DATA: a byte to or from its RAM
 * @LCDTERM_TAKES_WAKING: a later pulse of the start sequence
 * @LCDTERM_TAKES_LONG: Clear, Home, or an instruction that is not known
 * @LCDTERM_TAKES_RESET: its own reset when it gets power
 * @LCDTERM_NUM_TAKES: how many there are
 */
enum lcdterm_takes {
	LCDTERM_TAKES_COMMAND,
	LCDTERM_TAKES_DATA,
	LCDTERM_TAKES_WAKING,
	LCDTERM_TAKES_LONG,
	LCDTERM_TAKES_RESET,
	LCDTERM_NUM_TAKES
};

/**
 * struct lcdterm_pacer - what decides when one controller gets its next byte
 * @bus: the wires, which two controllers may share
 * @controller: which of them is ours
 * @polls: the busy flag says when it is ready, and @takes_ns only bounds the wait
 * @takes_ns: by &enum lcdterm_takes
 * @unfinished: the last byte is not yet known to have taken effect
 * @last_takes: what kind of byte that was
 * @sent: a time after it was sent or, until lcdterm_pacer_finish(), queued
 * @first_look_ns: how long after @sent to look at the busy flag
 * @timed_out: a busy flag did not clear; whoever takes note of that clears this
 */
struct lcdterm_pacer {
	struct lcdterm_bus *bus;
	unsigned int controller;
	bool polls;
	u32 takes_ns[LCDTERM_NUM_TAKES];
	bool unfinished;
	enum lcdterm_takes last_takes;
	ktime_t sent;
	u32 first_look_ns;
	bool timed_out;
};

/* Set up or set anew, for a controller that may run as slowly as @oscillator_hz. */
void lcdterm_pacer_init(struct lcdterm_pacer *pacer, struct lcdterm_bus *bus,
			unsigned int controller, unsigned int oscillator_hz);

/* Send what is queued, wait until it has taken effect, and leave the wires at rest. */
void lcdterm_pacer_finish(struct lcdterm_pacer *pacer);

/* Send nothing for @ms from now, or for as long as the controller's own reset takes. */
void lcdterm_pacer_hold_off(struct lcdterm_pacer *pacer, unsigned int ms);

/* The controller may have taken the last byte for any other, so allow for the slowest. */
void lcdterm_pacer_distrust(struct lcdterm_pacer *pacer);

/* One pulse of E for a controller in an unknown state, which cannot be asked. */
void lcdterm_pacer_pulse(struct lcdterm_pacer *pacer, u8 bits, enum lcdterm_takes takes);

/* Three of them, which is how a controller is told the width of its bus. */
void lcdterm_pacer_pulse_thrice(struct lcdterm_pacer *pacer, u8 bits);

void lcdterm_pacer_command(struct lcdterm_pacer *pacer, u8 instruction);

/* For Clear and Home. */
void lcdterm_pacer_long_command(struct lcdterm_pacer *pacer, u8 instruction);

void lcdterm_pacer_write(struct lcdterm_pacer *pacer, u8 data);
u8 lcdterm_pacer_read(struct lcdterm_pacer *pacer);

#define LCDTERM_STATUS_BUSY	0x80
#define LCDTERM_STATUS_ADDRESS	0x7f

/* Busy flag and address counter, once the last byte has taken effect. */
u8 lcdterm_pacer_status(struct lcdterm_pacer *pacer);

#endif
