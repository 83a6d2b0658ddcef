/* SPDX-License-Identifier: GPL-2.0 */
/* What all expanders share: a panel on eight pins, which each byte of a stream sets. */

#ifndef _LCDTERM_EXPANDER_H
#define _LCDTERM_EXPANDER_H

#include "i2c_stream.h"

#define LCDTERM_EXPANDER_WIDTH		4
#define LCDTERM_EXPANDER_SIGNALS	GENMASK(LCDTERM_PIN_BACKLIGHT, LCDTERM_PIN_DB(4))

/**
 * struct lcdterm_expander - a backpack
 * @stream: the way to it
 * @masks: by LCDTERM_PIN_*: the signal's bit in a byte, or 0
 * @first_pin: what the chip calls the pin of bit 0
 * @active_low: the backlight's bit, if that is 0 for light
 * @levels: the last byte in the stream
 */
struct lcdterm_expander {
	struct lcdterm_stream stream;
	u8 masks[LCDTERM_NUM_PINS];
	u8 first_pin;
	u8 active_low;
	u8 levels;
};

static inline struct lcdterm_expander *to_lcdterm_expander(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_expander, stream.bus);
}

/* Read the pins from the properties, once the stream is initialised. Logs what is wrong. */
int lcdterm_expander_describe(struct lcdterm_expander *chip);

/* Queue a change of the pins in @mask. */
void lcdterm_expander_set(struct lcdterm_expander *chip, u8 mask, u8 levels);

/* As lcdterm_stream_measure(), leaving the pins as they are. */
void lcdterm_expander_measure(struct lcdterm_expander *chip);

/* For &struct lcdterm_bus_ops. */
int lcdterm_expander_acquire(struct lcdterm_bus *bus);
void lcdterm_expander_write(struct lcdterm_bus *bus, unsigned int controller,
			    enum lcdterm_register reg, u8 bits, u32 busy_ns);
void lcdterm_expander_flush(struct lcdterm_bus *bus);
void lcdterm_expander_ground(struct lcdterm_bus *bus);
void lcdterm_expander_set_backlight(struct lcdterm_bus *bus, unsigned int parts);

#endif
