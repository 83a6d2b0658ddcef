// SPDX-License-Identifier: GPL-2.0
/*
 * A panel on eight pins of an I2C expander. The chip sets them at each byte's acknowledge,
 * so one transfer carries many pulses of E, and the bus's own pace is the delay.
 */

#include <linux/bits.h>
#include <linux/math.h>

#include "../properties.h"
#include "expander.h"
#include "pins.h"

/* No line has to stay at a level for longer than a cycle of E, once it has settled. */
#define LCDTERM_CYCLE_NS	1200

/* A longer wait is slept, which leaves the bus to others. */
#define LCDTERM_PADDING_NS	400000

/* How many bytes each change of the pins takes; only very slow leads make it more than one. */
static unsigned int lcdterm_expander_repeats(const struct lcdterm_expander *chip)
{
	return DIV_ROUND_UP(LCDTERM_CYCLE_NS + chip->stream.bus.settle_ns, chip->stream.byte_ns);
}

void lcdterm_expander_set(struct lcdterm_expander *chip, u8 mask, u8 levels)
{
	unsigned int i = lcdterm_expander_repeats(chip);

	chip->levels = (chip->levels & ~mask) | (levels & mask);
	while (i--)
		lcdterm_stream_put(&chip->stream, chip->levels);
}

/* The pins for the upper half of @bits. */
static u8 lcdterm_expander_spread(const struct lcdterm_expander *chip, u8 bits)
{
	unsigned int line;
	u8 levels = 0;

	for (line = LCDTERM_PIN_DB(4); line <= LCDTERM_PIN_DB(7); line++)
		if (bits & BIT(line))
			levels |= chip->masks[line];

	return levels;
}

/* An instruction's time counts from one fall of E to the next, so the pulse is part of it. */
static void lcdterm_expander_await(struct lcdterm_expander *chip, unsigned int controller)
{
	unsigned int until_fall = lcdterm_expander_repeats(chip) + 1;
	struct lcdterm_stream *stream = &chip->stream;

	/* With one change a transfer, padding costs more than it saves. */
	if (stream->owed_ns[controller] <= LCDTERM_PADDING_NS && stream->most > stream->least)
		while (stream->owed_ns[controller] > until_fall * stream->byte_ns)
			lcdterm_stream_put(stream, chip->levels);

	if (!lcdterm_stream_is_ready(stream, controller, until_fall))
		lcdterm_stream_await(stream, controller, until_fall);
}

void lcdterm_expander_write(struct lcdterm_bus *bus, unsigned int controller,
			    enum lcdterm_register reg, u8 bits, u32 busy_ns)
{
	struct lcdterm_expander *chip = to_lcdterm_expander(bus);
	u8 enable = chip->masks[LCDTERM_PIN_E + controller];
	u8 rs = chip->masks[LCDTERM_PIN_RS];

	/* RS has to be there before E rises. Data counts only as E falls. */
	if ((chip->levels & rs) != (reg ? rs : 0))
		lcdterm_expander_set(chip, rs, ~chip->levels);

	lcdterm_expander_await(chip, controller);
	lcdterm_expander_set(chip, enable | lcdterm_expander_spread(chip, 0xff),
			     enable | lcdterm_expander_spread(chip, bits));
	lcdterm_expander_set(chip, enable, 0);

	chip->stream.owed_ns[controller] = busy_ns ? busy_ns + bus->settle_ns : 0;
}

void lcdterm_expander_flush(struct lcdterm_bus *bus)
{
	lcdterm_stream_flush(to_lcdterm_stream(bus));
}

void lcdterm_expander_set_backlight(struct lcdterm_bus *bus, unsigned int parts)
{
	struct lcdterm_expander *chip = to_lcdterm_expander(bus);

	lcdterm_expander_set(chip, chip->masks[LCDTERM_PIN_BACKLIGHT],
			     (parts ? 0xff : 0) ^ chip->active_low);
	lcdterm_stream_flush(&chip->stream);
}

void lcdterm_expander_ground(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *chip = to_lcdterm_expander(bus);

	lcdterm_expander_set(chip, lcdterm_expander_spread(chip, 0xff) |
				   chip->masks[LCDTERM_PIN_RS], 0);
	lcdterm_stream_flush(&chip->stream);
}

void lcdterm_expander_measure(struct lcdterm_expander *chip)
{
	const u8 as_they_are[] = { chip->levels, chip->levels };

	lcdterm_stream_measure(&chip->stream, as_they_are);
}

/* The pins are only numbers here, so there is nothing to take. */
int lcdterm_expander_acquire(struct lcdterm_bus *bus)
{
	struct lcdterm_expander *chip = to_lcdterm_expander(bus);
	unsigned int pin;
	int ret = 0;

	for (pin = 0; pin < LCDTERM_NUM_PINS && !ret; pin++)
		if (chip->masks[pin])
			ret = lcdterm_pins_note(bus, pin, dev_name(bus->dev),
						chip->first_pin + __ffs(chip->masks[pin]));

	return ret;
}

static int lcdterm_expander_assign(struct lcdterm_expander *chip, const char *property,
				   unsigned int pin, u32 number)
{
	struct device *dev = chip->stream.bus.dev;

	if (number >= BITS_PER_BYTE)
		return lcdterm_refuse(dev, -EINVAL, "%s: %s is on pin %u; should be 0 to %u",
				      property, lcdterm_pins_signal(pin), number,
				      BITS_PER_BYTE - 1);

	chip->masks[pin] = BIT(number);
	return 0;
}

static int lcdterm_expander_read_data_pins(struct lcdterm_expander *chip, struct device *dev)
{
	u32 numbers[LCDTERM_EXPANDER_WIDTH];
	unsigned int i;
	int ret = 0;

	if (device_property_count_u32(dev, "data-pins") != ARRAY_SIZE(numbers) ||
	    device_property_read_u32_array(dev, "data-pins", numbers, ARRAY_SIZE(numbers)))
		return lcdterm_refuse(dev, -EINVAL, "data-pins: should have 4 pins (DB4-DB7)");

	for (i = 0; i < ARRAY_SIZE(numbers) && !ret; i++)
		ret = lcdterm_expander_assign(chip, "data-pins", LCDTERM_PIN_DB(4 + i), numbers[i]);

	return ret;
}

static int lcdterm_expander_read_pins(struct lcdterm_expander *chip, struct device *dev)
{
	unsigned int pin;
	u32 number;
	int ret;

	for (pin = LCDTERM_PIN_RS; pin <= LCDTERM_PIN_BACKLIGHT; pin++) {
		const char *property = lcdterm_pins_number_property(pin);

		if (pin != LCDTERM_PIN_RS && pin != LCDTERM_PIN_E &&
		    !device_property_present(dev, property))
			continue;

		ret = lcdterm_read_number(dev, property, 0, BITS_PER_BYTE - 1, "", &number) ?:
		      lcdterm_expander_assign(chip, property, pin, number);
		if (ret)
			return ret;
	}

	return lcdterm_expander_read_data_pins(chip, dev);
}

int lcdterm_expander_describe(struct lcdterm_expander *chip)
{
	struct lcdterm_bus *bus = &chip->stream.bus;
	int ret = lcdterm_expander_read_pins(chip, bus->dev);

	if (ret)
		return ret;

	if (device_property_present(bus->dev, "backlight-active-low"))
		chip->active_low = chip->masks[LCDTERM_PIN_BACKLIGHT];
	chip->levels = ~chip->active_low;

	bus->width = LCDTERM_EXPANDER_WIDTH;
	bus->controllers = chip->masks[LCDTERM_PIN_E2] ? 2 : 1;
	bus->has_backlight = chip->masks[LCDTERM_PIN_BACKLIGHT];
	return 0;
}
