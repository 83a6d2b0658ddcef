/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of panel, and the ways in which backpacks are known to be wired. */

#ifndef LCDCTL_WIRINGS_H
#define LCDCTL_WIRINGS_H

#include <stdbool.h>

#include "words.h"

#define NO_PIN		(-1)
#define DATA_LINES	4

enum kind {
	/* Either of the next two, until it has been read. */
	KIND_BACKPACK,
	KIND_PCF8574,
	KIND_MCP23008,
	KIND_PLATE,
	KIND_AIP31068,
	KIND_ST7032,
	KIND_GPIO,
};

/* Up to a NULL. */
extern const char * const kind_names[];

/* Of each chip's, the commonest comes first. */
enum wiring_name {
	WIRING_USUAL,
	WIRING_ROBOT,
	WIRING_MJKDZ,
	WIRING_LCDXIO,
	WIRING_ADAFRUIT,
	WIRING_JEELABS,
	WIRING_WIDEHK,
	WIRING_ELECFREAKS,
	WIRING_MLT,
	WIRINGS,
};

/* The members are pins of the chip, and @data is DB4 to DB7. */
struct wiring {
	const char *name;
	enum kind kind;
	int rs, rw, enable, data[DATA_LINES], light;
	bool lit_when_low;
};

extern const struct wiring wirings[WIRINGS];

/* Give @words the fewest that stand for those pins, with a light of either polarity. */
void wiring_describe(struct words *words, const struct wiring *wiring, bool lit_when_low);

#endif
