/* SPDX-License-Identifier: GPL-2.0 */
/* Taking a device's GPIO lines, and saying why one cannot be had. */

#ifndef _LCDTERM_PINS_H
#define _LCDTERM_PINS_H

#include <linux/gpio/consumer.h>

#include "bus.h"

/* How many lines the device has for @pin, one of LCDTERM_PIN_*, and its likes. */
unsigned int lcdterm_pins_count(struct device *dev, unsigned int pin);

/* True also for a property that is malformed, so that taking its line fails. */
bool lcdterm_pins_present(struct device *dev, unsigned int pin);

/*
 * Refuse a node that names a pin twice, as a GPIO or by number. Asking for the lines would
 * not tell: with CONFIG_GPIO_SHARED such a pin is not busy, and may defer the probe for ever.
 */
int lcdterm_pins_check(const struct lcdterm_bus *bus);

/*
 * Take line @index of the property that has @pin, as an output at @level, for
 * as long as the device is bound. Notes it in @bus->pins. Returns ERR_PTR().
 */
struct gpio_desc *lcdterm_pins_take(struct lcdterm_bus *bus, unsigned int pin, unsigned int index,
				    bool level);

/* Note in @bus->pins that @pin is number @offset of @chip. */
int lcdterm_pins_note(struct lcdterm_bus *bus, unsigned int pin, const char *chip,
		      unsigned int offset);

/* ", rs CHIP:PIN" and so on for every line, for the log. The caller frees it. May be NULL. */
char *lcdterm_pins_list(const struct lcdterm_bus *bus);

/* What a panel's header calls @pin. */
const char *lcdterm_pins_signal(unsigned int pin);

/* The FUNCTION of the property FUNCTION-gpios that has @pin. */
const char *lcdterm_pins_function(unsigned int pin);

/* The property that has @pin as a plain number, as on a backpack. */
const char *lcdterm_pins_number_property(unsigned int pin);

#endif
