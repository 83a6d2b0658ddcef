/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated panel's pins, driven through the GPIO character device with no driver. */
#ifndef LCDTERM_TEST_PINS_H
#define LCDTERM_TEST_PINS_H

#include <linux/const.h>

#include "panel.h"

#define PIN_DB		0xffU
#define PIN_DB7		0x80U
#define PIN_RS		_BITUL(SIM_LINE_RS)
#define PIN_RW		_BITUL(SIM_LINE_RW)
#define PIN_BACKLIGHT	_BITUL(SIM_LINE_BACKLIGHT)
#define PIN_E		_BITUL(SIM_LINE_E)
#define PIN_E2		_BITUL(SIM_LINE_E2)

/**
 * struct pins - the host's end of the wires
 * @lcd: the panel
 * @fd: the request that holds every line
 * @lines: all of them
 * @inputs: those that are inputs
 * @enable: the E lines that a pulse raises
 * @nibbles: a byte is two pulses
 */
struct pins {
	struct panel lcd;
	int fd;
	unsigned int lines;
	unsigned int inputs;
	unsigned int enable;
	bool nibbles;
};

/* Power the panel up afresh and take its lines, as low outputs. */
void pins_open(struct pins *pins, const char *name);
/* pins_open(), and set it up: two lines, display on, counters zero. */
void pins_start(struct pins *pins, const char *name, int bus_width);
void pins_close(struct pins *pins);

/* One call each, with no pause. pins_direct() sets every output low. */
void pins_direct(struct pins *pins, unsigned int inputs);
void pins_set(struct pins *pins, unsigned int levels);
int pins_try_set(struct pins *pins, unsigned int levels);	/* 0, or a negative errno */
int pins_get(struct pins *pins);	/* the levels, or a negative errno */

/* Three levels that arrive exactly @spacing_ns apart. Returns the count of @breach. */
int pins_provoke(struct pins *pins, enum sim_counter breach, const unsigned int levels[3],
		 int spacing_ns);

/* One well-timed pulse with these levels on DB, RS and RW. Returns what DB held. */
int pins_pulse(struct pins *pins, unsigned int levels);
/* Sleep until the controllers have finished and their address counters are right. */
void pins_wait(struct pins *pins);

/* Each of these waits first. @rs is PIN_RS or 0. */
void pins_send(struct pins *pins, unsigned int rs, __u8 byte);
int pins_receive(struct pins *pins, unsigned int rs);
/* @bytes are instructions; @text is data. */
void pins_instruct(struct pins *pins, const char *bytes);
void pins_print(struct pins *pins, const char *text);

#endif /* LCDTERM_TEST_PINS_H */
