// SPDX-License-Identifier: GPL-2.0
/* From what LCDTERM_ATTACH is given to the properties that a device tree would have. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "../bus/pins.h"
#include "../lcdterm.h"
#include "attach.h"

#define LCDTERM_GLASS_FLAGS	(LCDTERM_ATTACH_CONTIGUOUS_ROW | LCDTERM_ATTACH_FONT_5X11)

#define LCDTERM_LOWER_PINS	GENMASK(LCDTERM_PIN_DB(3), LCDTERM_PIN_DB(0))
#define LCDTERM_NEEDED_PINS	(GENMASK(LCDTERM_PIN_RS, LCDTERM_PIN_DB(4)) | BIT(LCDTERM_PIN_E))

int lcdterm_attach_refuse(struct lcdterm_attach *request, int error, const char *format, ...)
{
	va_list args;

	memset(request->refusal, 0, sizeof(request->refusal));
	va_start(args, format);
	vscnprintf(request->refusal, sizeof(request->refusal), format, args);
	va_end(args);

	return error;
}

static int lcdterm_check_unused(struct lcdterm_attach *request, bool given, const char *name)
{
	return given ? lcdterm_attach_refuse(request, -EINVAL,
					     "%s: this kind of panel has no use for it", name) : 0;
}

static int lcdterm_check_place(struct lcdterm_attach *request, const struct lcdterm_kind *kind)
{
	if (!lcdterm_kind_is_on_i2c(kind) && !request->chip[0])
		return lcdterm_attach_refuse(request, -EINVAL, "chip: missing");
	if (!lcdterm_kind_is_on_i2c(kind))
		return lcdterm_check_unused(request, request->bus != LCDTERM_UNSET, "bus") ?:
		       lcdterm_check_unused(request, request->address != LCDTERM_UNSET, "address");

	if (request->bus > INT_MAX)
		return lcdterm_attach_refuse(request, -EINVAL, "bus: should be the N of i2c-N");
	if (request->address < LCDTERM_FIRST_ADDRESS || request->address > LCDTERM_LAST_ADDRESS)
		return lcdterm_attach_refuse(request, -EINVAL,
					     "address: is 0x%02x; should be 0x%02x to 0x%02x",
					     request->address, LCDTERM_FIRST_ADDRESS,
					     LCDTERM_LAST_ADDRESS);

	return lcdterm_check_unused(request, request->chip[0] && request->kind != LCDTERM_KIND_I2C,
				    "chip");
}

static int lcdterm_check_pin(struct lcdterm_attach *request, unsigned int pin, u32 possible,
			     u32 needed)
{
	const char *signal = lcdterm_pins_signal(pin);
	u32 number = request->pins[pin];

	if (number == LCDTERM_UNSET && needed & possible & BIT(pin))
		return lcdterm_attach_refuse(request, -EINVAL, "%s has no pin", signal);
	if (number == LCDTERM_UNSET)
		return 0;
	if (!(possible & BIT(pin)))
		return lcdterm_attach_refuse(request, -EINVAL,
					     "this kind of panel has no pin for %s", signal);
	/* In a lookup table, U16_MAX makes the chip's label the name of a line. */
	if (number >= U16_MAX)
		return lcdterm_attach_refuse(request, -EINVAL,
					     "%s is on pin %u, which does not exist",
					     signal, number);

	return 0;
}

static int lcdterm_check_pins(struct lcdterm_attach *request, u32 possible)
{
	u32 needed = LCDTERM_NEEDED_PINS;
	unsigned int pin;
	int ret = 0;

	for (pin = LCDTERM_PIN_DB(0); pin <= LCDTERM_PIN_DB(3); pin++)
		if (request->pins[pin] != LCDTERM_UNSET)
			needed |= LCDTERM_LOWER_PINS;

	for (pin = 0; pin < LCDTERM_NUM_PINS && !ret; pin++)
		ret = lcdterm_check_pin(request, pin, possible, needed);

	return ret;
}

static int lcdterm_check_form(struct lcdterm_attach *request)
{
	if (memchr_inv(request->reserved, 0, sizeof(request->reserved)))
		return lcdterm_attach_refuse(request, -EINVAL, "reserved: should be zero");
	if (request->glyph_slots && !(request->flags & LCDTERM_ATTACH_GLYPH_SLOTS))
		return lcdterm_attach_refuse(request, -EINVAL, "glyph_slots: needs its flag");
	if (!memchr(request->rom, '\0', sizeof(request->rom)) ||
	    !memchr(request->chip, '\0', sizeof(request->chip)) ||
	    !memchr(request->light_chip, '\0', sizeof(request->light_chip)))
		return lcdterm_attach_refuse(request, -EINVAL,
					     "rom, chip and light_chip must end with a NUL");
	if (request->number != LCDTERM_UNSET && request->number >= LCDTERM_MAX_DEVICES)
		return lcdterm_attach_refuse(request, -EINVAL, "number: is %u; should be 0 to %u",
					     request->number, LCDTERM_MAX_DEVICES - 1);

	return 0;
}

static int lcdterm_find_kind(struct lcdterm_attach *request, const struct lcdterm_kind **kind)
{
	if (request->kind > LCDTERM_KIND_I2C)
		return lcdterm_attach_refuse(request, -EINVAL, "kind: %u is unknown",
					     request->kind);
	if (request->kind != LCDTERM_KIND_GPIO && !IS_ENABLED(CONFIG_LCDTERM_I2C))
		return lcdterm_attach_refuse(request, -ENODEV, "lcdterm was built without I2C");

	if (request->kind != LCDTERM_KIND_I2C) {
		*kind = lcdterm_kind_numbered(request->kind, request->flags);
		return 0;
	}

	*kind = lcdterm_kind_named(request->chip);
	if (!*kind || !lcdterm_kind_is_on_i2c(*kind))
		return lcdterm_attach_refuse(request, -EINVAL,
					     "chip: no kind on I2C is named \"%s\"", request->chip);

	return 0;
}

/* The signals that a request gives pins for. */
static u32 lcdterm_named_signals(const struct lcdterm_kind *kind)
{
	return kind->bus->prewired ? 0 : kind->bus->signals;
}

static int lcdterm_check_flags(struct lcdterm_attach *request, const struct lcdterm_kind *kind)
{
	u32 useless = request->flags & ~(LCDTERM_GLASS_FLAGS | kind->flag);

	if (lcdterm_named_signals(kind) & BIT(LCDTERM_PIN_BACKLIGHT))
		useless &= ~LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW;
	if (kind->bus->read)
		useless &= ~LCDTERM_ATTACH_BUS_READABLE;
	if (kind->model->has_straps)
		useless &= ~LCDTERM_ATTACH_GLYPH_SLOTS;
	if (kind->bus->read_buttons)
		useless &= ~LCDTERM_ATTACH_NO_KEYS;
	if (useless)
		return lcdterm_attach_refuse(request, -EINVAL,
					     "flags: this kind of panel has no use for 0x%x",
					     useless);

	return 0;
}

static int lcdterm_check_for_kind(struct lcdterm_attach *request, const struct lcdterm_kind *kind)
{
	return lcdterm_check_flags(request, kind) ?:
	       lcdterm_check_place(request, kind) ?:
	       lcdterm_check_pins(request, lcdterm_named_signals(kind)) ?:
	       lcdterm_check_unused(request, request->settle_time_ns != LCDTERM_UNSET &&
				    !kind->bus->signals, "settle-time-ns") ?:
	       lcdterm_check_unused(request, request->contrast != LCDTERM_UNSET &&
				    !kind->model->makes_voltage, "contrast") ?:
	       lcdterm_check_unused(request, request->supply_mv && !kind->model->makes_voltage,
				    "supply-mv") ?:
	       lcdterm_check_unused(request, (request->light_chip[0] || request->light_address) &&
				    kind->bus->signals, "light-chip");
}

int lcdterm_attach_check(struct lcdterm_attach *request, const struct lcdterm_kind **kind)
{
	return lcdterm_check_form(request) ?:
	       lcdterm_find_kind(request, kind) ?:
	       lcdterm_check_for_kind(request, *kind);
}

/* These return the next free entry. */
static struct property_entry *lcdterm_add_number(struct property_entry *entry, const char *name,
						 u32 value)
{
	if (value != LCDTERM_UNSET)
		*entry++ = PROPERTY_ENTRY_U32(name, value);

	return entry;
}

static struct property_entry *lcdterm_add_flag(struct property_entry *entry, const char *name,
					       bool set)
{
	if (set)
		*entry++ = PROPERTY_ENTRY_BOOL(name);

	return entry;
}

/* GPIO lines come from a lookup table, but the probe sees here if one is named twice. */
static struct property_entry *lcdterm_add_pins(struct property_entry *entry,
					       const struct lcdterm_attach *request)
{
	unsigned int pin = request->pins[LCDTERM_PIN_DB(0)] == LCDTERM_UNSET ? LCDTERM_PIN_DB(4) :
									       LCDTERM_PIN_DB(0);

	*entry++ = PROPERTY_ENTRY_U32_ARRAY_LEN(lcdterm_pins_number_property(pin),
						&request->pins[pin], LCDTERM_PIN_RS - pin);
	for (pin = LCDTERM_PIN_RS; pin < LCDTERM_NUM_PINS; pin++)
		entry = lcdterm_add_number(entry, lcdterm_pins_number_property(pin),
					   request->pins[pin]);

	return lcdterm_add_flag(entry, "backlight-active-low",
				request->flags & LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW);
}

void lcdterm_attach_properties(const struct lcdterm_attach *request,
			       struct property_entry entries[LCDTERM_MAX_PROPERTIES])
{
	struct property_entry *entry = entries;
	u32 flags = request->flags;

	entry = lcdterm_add_number(entry, LCDTERM_PROPERTY_NUMBER, request->number);
	entry = lcdterm_add_number(entry, "display-width-chars", request->columns);
	entry = lcdterm_add_number(entry, "display-height-chars", request->rows);
	entry = lcdterm_add_number(entry, "internal-buffer-width", request->buffer_width);
	entry = lcdterm_add_number(entry, "oscillator-hz", request->oscillator_hz);
	entry = lcdterm_add_number(entry, "settle-time-ns", request->settle_time_ns);
	entry = lcdterm_add_number(entry, "contrast", request->contrast);
	if (request->supply_mv)
		*entry++ = PROPERTY_ENTRY_U32("supply-mv", request->supply_mv);
	if (flags & LCDTERM_ATTACH_GLYPH_SLOTS)
		*entry++ = PROPERTY_ENTRY_U32("glyph-slots", request->glyph_slots);
	entry = lcdterm_add_flag(entry, "bus-readable", flags & LCDTERM_ATTACH_BUS_READABLE);
	entry = lcdterm_add_flag(entry, "contiguous-row", flags & LCDTERM_ATTACH_CONTIGUOUS_ROW);
	entry = lcdterm_add_flag(entry, "font-5x11", flags & LCDTERM_ATTACH_FONT_5X11);
	entry = lcdterm_add_flag(entry, "no-keys", flags & LCDTERM_ATTACH_NO_KEYS);
	if (request->light_chip[0])
		*entry++ = PROPERTY_ENTRY_STRING("light-chip", request->light_chip);
	if (request->light_address)
		*entry++ = PROPERTY_ENTRY_U32("light-address", request->light_address);
	if (request->rom[0])
		*entry++ = PROPERTY_ENTRY_STRING("character-rom", request->rom);
	if (request->pins[LCDTERM_PIN_E] != LCDTERM_UNSET)
		entry = lcdterm_add_pins(entry, request);

	*entry = (struct property_entry){};
}
