/* SPDX-License-Identifier: GPL-2.0 */
/* The way to a panel, whatever the wires. Every call may sleep, and only one may run at a time. */

#ifndef _LCDTERM_BUS_H
#define _LCDTERM_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../uapi/lcdterm.h"

#define LCDTERM_MAX_CONTROLLERS	2

/* On I2C; the others are reserved. */
#define LCDTERM_FIRST_ADDRESS	0x08
#define LCDTERM_LAST_ADDRESS	0x77

struct device;
struct lcdterm_bus;

/* The level of RS. */
enum lcdterm_register {
	LCDTERM_REGISTER_CONTROL,
	LCDTERM_REGISTER_DATA,
};

/* Of a light with colours. */
enum lcdterm_part {
	LCDTERM_PART_RED,
	LCDTERM_PART_GREEN,
	LCDTERM_PART_BLUE,
	LCDTERM_NUM_PARTS,
};

enum lcdterm_button {
	LCDTERM_BUTTON_SELECT,
	LCDTERM_BUTTON_RIGHT,
	LCDTERM_BUTTON_DOWN,
	LCDTERM_BUTTON_UP,
	LCDTERM_BUTTON_LEFT,
	LCDTERM_NUM_BUTTONS,
};

/**
 * struct lcdterm_bus_ops - one kind of wires
 * @name: for sysfs
 * @signals: a bit for each LCDTERM_PIN_* that can be wired; none if the controller speaks I2C
 * @prewired: its pins are always the same, and so are not described
 * @describe: read how @dev is wired, and touch nothing yet. Returns ERR_PTR()
 * @acquire: optional: take the wires for as long as the device is bound, and log what is wrong
 * @write: hand @bits to a controller as soon as it is ready, or queue them;
 *	it is then busy for @busy_ns. Bit n is DBn, so four wires carry the upper half
 * @flush: send what is queued, and leave the wires at rest
 * @recover: set the wires up again, from any state
 * @ground: on a bus with @signals: take the lines low, so that none feeds a panel without power
 * @verify: optional: fail with -ECONNRESET if the bus's chip has lost what @recover gave it
 * @leave: optional: put that chip as other software expects it, but for its pins
 * @set_backlight: optional: switch a backlight that has pins on this bus, given a bit
 *	for each &enum lcdterm_part
 * @read_buttons: optional: a bit for each &enum lcdterm_button that is surely down, or an
 *	error, given the last result. Unlike the others, this may run at any time
 * @release: on a readable bus: stop driving the data lines, ahead of @read
 * @read: on a readable bus: one transfer from a controller, at once
 * @sense: on a readable bus: the levels of the data lines while neither side drives them
 * @seize: on a bus that does not sleep: as @recover, in a panic
 */
struct lcdterm_bus_ops {
	const char *name;
	u32 signals;
	bool prewired;
	struct lcdterm_bus *(*describe)(struct device *dev);
	int (*acquire)(struct lcdterm_bus *bus);
	void (*write)(struct lcdterm_bus *bus, unsigned int controller, enum lcdterm_register reg,
		      u8 bits, u32 busy_ns);
	void (*flush)(struct lcdterm_bus *bus);
	void (*recover)(struct lcdterm_bus *bus);
	void (*ground)(struct lcdterm_bus *bus);
	void (*verify)(struct lcdterm_bus *bus);
	void (*leave)(struct lcdterm_bus *bus);
	void (*set_backlight)(struct lcdterm_bus *bus, unsigned int parts);
	int (*read_buttons)(struct lcdterm_bus *bus, unsigned int before);
	void (*release)(struct lcdterm_bus *bus);
	u8 (*read)(struct lcdterm_bus *bus, unsigned int controller, enum lcdterm_register reg);
	u8 (*sense)(struct lcdterm_bus *bus);
	void (*seize)(struct lcdterm_bus *bus);
};

/**
 * struct lcdterm_bus - what all kinds of wires have in common; freed at unbind
 * @ops: the kind
 * @dev: the device that describes them
 * @width: bits in a transfer, 4 or 8
 * @controllers: 1 or 2
 * @readable: RW may be raised
 * @sleeps: a transfer may sleep, and takes longer than most instructions
 * @has_backlight: &lcdterm_bus_ops.set_backlight does something
 * @has_colors: it tells the parts apart
 * @pins: by LCDTERM_PIN_*: "CHIP:PIN", a line for each, or NULL where nothing is wired
 * @settle_ns: how long a line takes to reach its level at the panel
 * @ready: when each controller will have finished all that was sent, at the latest
 * @panicking: nothing may sleep or read the clock
 * @panic_clock: stands in for the clock then, and counts only our own delays
 * @error: the first failure. Until lcdterm_bus_recover(), all calls do nothing
 *	and reads give 0, so a sequence needs only one check
 */
struct lcdterm_bus {
	const struct lcdterm_bus_ops *ops;
	struct device *dev;
	unsigned int width;
	unsigned int controllers;
	bool readable;
	bool sleeps;
	bool has_backlight;
	bool has_colors;
	const char *pins[LCDTERM_NUM_PINS];
	unsigned int settle_ns;
	ktime_t ready[LCDTERM_MAX_CONTROLLERS];
	bool panicking;
	ktime_t panic_clock;
	int error;
};

extern const struct lcdterm_bus_ops lcdterm_bus_gpio;
extern const struct lcdterm_bus_ops lcdterm_bus_pcf8574;
extern const struct lcdterm_bus_ops lcdterm_bus_mcp23008;
extern const struct lcdterm_bus_ops lcdterm_bus_plate;
extern const struct lcdterm_bus_ops lcdterm_bus_onchip;

/* The names of the signals, as in the overlays' parameters, by LCDTERM_PIN_*. */
extern const char * const lcdterm_pin_names[LCDTERM_NUM_PINS];

static inline bool lcdterm_bus_has_lines(const struct lcdterm_bus *bus)
{
	return bus->ops->signals;
}

static inline void lcdterm_bus_check(struct lcdterm_bus *bus, int result)
{
	if (result < 0 && !bus->error)
		bus->error = result;
}

static inline void lcdterm_bus_verify(struct lcdterm_bus *bus)
{
	if (bus->ops->verify && !bus->error)
		bus->ops->verify(bus);
}

static inline ktime_t lcdterm_bus_now(const struct lcdterm_bus *bus)
{
	return bus->panicking ? bus->panic_clock : ktime_get();
}

void lcdterm_bus_sleep_until(struct lcdterm_bus *bus, ktime_t deadline);

/* Send @controller nothing more before @time. */
void lcdterm_bus_hold_off(struct lcdterm_bus *bus, unsigned int controller, ktime_t time);

/* Forget @bus->error and set up the wires again. */
void lcdterm_bus_recover(struct lcdterm_bus *bus);

/* A panic has stopped the painter. No call sleeps after this; the first must recover the bus. */
void lcdterm_bus_panic(struct lcdterm_bus *bus);

/*
 * Have the panel unbound, suspended and shut down before the driver that provides
 * @supplier, also without fw_devlink. False if that cannot be arranged.
 */
bool lcdterm_bus_depend_on(struct lcdterm_bus *bus, struct device *supplier);

#endif
