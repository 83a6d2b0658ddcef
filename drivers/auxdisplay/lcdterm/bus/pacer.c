// SPDX-License-Identifier: GPL-2.0
/*
 * A busy controller drops what it is sent. So each byte waits for the busy flag
 * where that can be read quickly, and elsewhere for the slowest controller's time.
 */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "../trace.h"
#include "pacer.h"

/* The clock for which the data sheets give their times. */
#define LCDTERM_NOMINAL_HZ	270000

/* A controller that can be asked may be this much slower than we were told. */
#define LCDTERM_PATIENCE	4

/*
 * A look at the busy flag that comes too early costs a second one, so the first
 * creeps earlier for as long as it finds the controller ready, and jumps later
 * when it does not. No controller is ready before the minimum.
 */
#define LCDTERM_LOOK_MIN_NS	20000
#define LCDTERM_LOOK_EARLIER_NS	100
#define LCDTERM_LOOK_LATER_NS	1500
/* Later looks are spaced by this share of the time that has gone, so that few are needed. */
#define LCDTERM_LOOK_SPACING	8

/* The address counter lags the busy flag by a clock and a half: a seventh of an instruction. */
#define LCDTERM_ADDRESS_LAG	7

/* Times scale with the clock, but the data sheets give some of the waits outright. */
static const struct {
	u32 nominal_us;
	u32 least_us;
} lcdterm_times[LCDTERM_NUM_TAKES] = {
	[LCDTERM_TAKES_COMMAND] = { 39 },
	[LCDTERM_TAKES_DATA] = { 43 },
	[LCDTERM_TAKES_WAKING] = { 2 * 39, 100 },
	/* Real panels have taken twice the data sheets' time, and we rarely send these. */
	[LCDTERM_TAKES_LONG] = { 2 * 1530, 7000 },
	[LCDTERM_TAKES_RESET] = { 15000 },
};

void lcdterm_pacer_init(struct lcdterm_pacer *pacer, struct lcdterm_bus *bus,
			unsigned int controller, unsigned int oscillator_hz)
{
	unsigned int i;

	*pacer = (struct lcdterm_pacer) {
		.bus = bus,
		.controller = controller,
		/* Behind an expander, one look at the flag takes longer than the whole wait. */
		.polls = bus->readable && !bus->sleeps && !bus->panicking,
		.first_look_ns = LCDTERM_LOOK_MIN_NS,
	};

	if (pacer->polls)
		oscillator_hz /= LCDTERM_PATIENCE;

	for (i = 0; i < LCDTERM_NUM_TAKES; i++) {
		u64 scaled = (u64)lcdterm_times[i].nominal_us * NSEC_PER_USEC * LCDTERM_NOMINAL_HZ;

		pacer->takes_ns[i] = max_t(u32, DIV_ROUND_UP_ULL(scaled, oscillator_hz),
					   lcdterm_times[i].least_us * NSEC_PER_USEC);
	}
}

static u8 lcdterm_pacer_receive(struct lcdterm_pacer *pacer, enum lcdterm_register reg)
{
	struct lcdterm_bus *bus = pacer->bus;
	u8 byte = bus->ops->read(bus, pacer->controller, reg);

	if (bus->width == 4)
		byte |= bus->ops->read(bus, pacer->controller, reg) >> 4;

	return byte;
}

/* @when is set to a time before the flag was sampled. */
static bool lcdterm_pacer_is_busy_at(struct lcdterm_pacer *pacer, ktime_t *when)
{
	lcdterm_bus_sleep_until(pacer->bus, *when);
	*when = ktime_get();

	return lcdterm_pacer_receive(pacer, LCDTERM_REGISTER_CONTROL) & LCDTERM_STATUS_BUSY;
}

/* False if the flag is still set at a look after the deadline. */
static bool lcdterm_pacer_poll(struct lcdterm_pacer *pacer)
{
	ktime_t deadline = pacer->bus->ready[pacer->controller];
	ktime_t look = min(ktime_add_ns(pacer->sent, pacer->first_look_ns), deadline);
	u32 busy_for = 0;

	pacer->bus->ops->release(pacer->bus);
	while (lcdterm_pacer_is_busy_at(pacer, &look)) {
		if (!ktime_before(look, deadline))
			return false;

		busy_for = ktime_sub(look, pacer->sent);
		look = ktime_add_ns(look, busy_for / LCDTERM_LOOK_SPACING);
	}

	if (busy_for && pacer->last_takes != LCDTERM_TAKES_LONG)
		pacer->first_look_ns = busy_for + LCDTERM_LOOK_LATER_NS;
	else if (pacer->first_look_ns > LCDTERM_LOOK_MIN_NS)
		pacer->first_look_ns -= LCDTERM_LOOK_EARLIER_NS;

	return true;
}

static void lcdterm_pacer_ask(struct lcdterm_pacer *pacer)
{
	if (pacer->polls && pacer->unfinished) {
		pacer->timed_out |= !lcdterm_pacer_poll(pacer);
		pacer->bus->ready[pacer->controller] = 0;
	}
	pacer->unfinished = false;
}

/* A read does not wait by itself, as that of the busy flag must not. */
static void lcdterm_pacer_wait(struct lcdterm_pacer *pacer)
{
	lcdterm_pacer_ask(pacer);
	lcdterm_bus_sleep_until(pacer->bus, pacer->bus->ready[pacer->controller]);
}

void lcdterm_pacer_finish(struct lcdterm_pacer *pacer)
{
	bool was_unfinished = pacer->unfinished;

	lcdterm_pacer_ask(pacer);
	pacer->bus->ops->flush(pacer->bus);
	if (was_unfinished)
		pacer->sent = lcdterm_bus_now(pacer->bus);
	lcdterm_pacer_wait(pacer);
}

static void lcdterm_pacer_note_byte(struct lcdterm_pacer *pacer, enum lcdterm_takes takes)
{
	pacer->unfinished = true;
	pacer->last_takes = takes;
	pacer->sent = lcdterm_bus_now(pacer->bus);
}

static void lcdterm_pacer_send(struct lcdterm_pacer *pacer, enum lcdterm_register reg, u8 byte,
			       enum lcdterm_takes takes)
{
	struct lcdterm_bus *bus = pacer->bus;

	lcdterm_pacer_ask(pacer);
	if (!bus->error)
		trace_lcdterm_send(bus, pacer->controller, reg, byte, true);
	if (bus->width == 4) {
		bus->ops->write(bus, pacer->controller, reg, byte, 0);
		byte <<= 4;
	}
	bus->ops->write(bus, pacer->controller, reg, byte, pacer->takes_ns[takes]);
	lcdterm_pacer_note_byte(pacer, takes);
}

void lcdterm_pacer_hold_off(struct lcdterm_pacer *pacer, unsigned int ms)
{
	u32 ns = max_t(u32, ms * NSEC_PER_MSEC, pacer->takes_ns[LCDTERM_TAKES_RESET]);
	struct lcdterm_bus *bus = pacer->bus;

	bus->ops->flush(bus);
	lcdterm_bus_hold_off(bus, pacer->controller, ktime_add_ns(lcdterm_bus_now(bus), ns));
	pacer->unfinished = false;
}

void lcdterm_pacer_distrust(struct lcdterm_pacer *pacer)
{
	lcdterm_bus_hold_off(pacer->bus, pacer->controller,
			     ktime_add_ns(pacer->sent, pacer->takes_ns[LCDTERM_TAKES_LONG]));
	pacer->unfinished = false;
}

void lcdterm_pacer_pulse(struct lcdterm_pacer *pacer, u8 bits, enum lcdterm_takes takes)
{
	struct lcdterm_bus *bus = pacer->bus;

	if (!bus->error)
		trace_lcdterm_send(bus, pacer->controller, LCDTERM_REGISTER_CONTROL, bits, false);
	bus->ops->write(bus, pacer->controller, LCDTERM_REGISTER_CONTROL, bits,
			pacer->takes_ns[takes]);
	pacer->unfinished = false;
}

/* The first pulse may complete any instruction, the slowest included. */
void lcdterm_pacer_pulse_thrice(struct lcdterm_pacer *pacer, u8 bits)
{
	lcdterm_pacer_pulse(pacer, bits, LCDTERM_TAKES_LONG);
	lcdterm_pacer_pulse(pacer, bits, LCDTERM_TAKES_WAKING);
	lcdterm_pacer_pulse(pacer, bits, LCDTERM_TAKES_WAKING);
}

void lcdterm_pacer_command(struct lcdterm_pacer *pacer, u8 instruction)
{
	lcdterm_pacer_send(pacer, LCDTERM_REGISTER_CONTROL, instruction, LCDTERM_TAKES_COMMAND);
}

void lcdterm_pacer_long_command(struct lcdterm_pacer *pacer, u8 instruction)
{
	lcdterm_pacer_send(pacer, LCDTERM_REGISTER_CONTROL, instruction, LCDTERM_TAKES_LONG);
}

void lcdterm_pacer_write(struct lcdterm_pacer *pacer, u8 data)
{
	lcdterm_pacer_send(pacer, LCDTERM_REGISTER_DATA, data, LCDTERM_TAKES_DATA);
}

u8 lcdterm_pacer_read(struct lcdterm_pacer *pacer)
{
	u32 busy_ns = pacer->takes_ns[LCDTERM_TAKES_DATA] + pacer->bus->settle_ns;
	u8 data;

	lcdterm_pacer_wait(pacer);
	data = lcdterm_pacer_receive(pacer, LCDTERM_REGISTER_DATA);
	lcdterm_pacer_note_byte(pacer, LCDTERM_TAKES_DATA);
	lcdterm_bus_hold_off(pacer->bus, pacer->controller, ktime_add_ns(pacer->sent, busy_ns));

	return data;
}

u8 lcdterm_pacer_status(struct lcdterm_pacer *pacer)
{
	u32 lag_ns = pacer->takes_ns[LCDTERM_TAKES_COMMAND] / LCDTERM_ADDRESS_LAG;

	lcdterm_pacer_wait(pacer);
	lcdterm_bus_sleep_until(pacer->bus, ktime_add_ns(ktime_get(), lag_ns));

	return lcdterm_pacer_receive(pacer, LCDTERM_REGISTER_CONTROL);
}
