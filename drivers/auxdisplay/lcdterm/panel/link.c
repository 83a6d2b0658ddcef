// SPDX-License-Identifier: GPL-2.0
/*
 * A busy controller drops what it is sent. After each byte we note when it will
 * be ready, and sleep until then only when the next one is due.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "link.h"

/*
 * Execution times at LCDTERM_DEFAULT_OSCILLATOR_HZ. The first two are the data
 * sheets' 39 and 43 us at 270 kHz. Clear and Home would need 2175, but real
 * panels have taken over 3000, and we rarely send them.
 */
#define LCDTERM_COMMAND_US	56
#define LCDTERM_DATA_US		62
#define LCDTERM_LONG_COMMAND_US	7000

/* The address counter changes this long after the busy flag has cleared. */
#define LCDTERM_ADDRESS_LAG_US	8

/* Going to sleep and waking again costs more than a wait shorter than this. */
#define LCDTERM_SPIN_NS		3000
/* Without high-resolution timers, a sleep lasts a tick; that is too long for a byte. */
#define LCDTERM_COARSE_SPIN_NS	100000

/*
 * A look at the busy flag that comes too early costs a second one, so the first
 * creeps earlier for as long as it finds the controller ready, and jumps later
 * when it does not. No controller is ready before the minimum.
 */
#define LCDTERM_POLL_MIN_NS	20000
#define LCDTERM_POLL_EARLIER_NS	125
#define LCDTERM_POLL_LATER_NS	1500

void lcdterm_link_init(struct lcdterm_link *link, struct lcdterm_bus *bus,
		       unsigned int controller, unsigned int oscillator_hz)
{
	*link = (struct lcdterm_link) {
		.bus = bus,
		.controller = controller,
		.oscillator_khz = oscillator_hz / 1000,
		.first_poll_ns = LCDTERM_POLL_MIN_NS,
	};
}

static unsigned int lcdterm_link_scale(const struct lcdterm_link *link, unsigned int us)
{
	return DIV_ROUND_UP(us * (LCDTERM_DEFAULT_OSCILLATOR_HZ / 1000), link->oscillator_khz);
}

static void lcdterm_sleep_until(ktime_t deadline)
{
	s64 spin = hrtimer_resolution > NSEC_PER_USEC ? LCDTERM_COARSE_SPIN_NS : LCDTERM_SPIN_NS;

	while (ktime_sub(deadline, ktime_get()) > spin) {
		/* Not fsleep(), which may take twice as long. Idle, to add no load average. */
		set_current_state(TASK_IDLE);
		if (!schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS))
			return;
	}

	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}

static void lcdterm_link_expect(struct lcdterm_link *link, unsigned int us, bool may_poll)
{
	link->sent = link->bus->last_pulse;
	link->ready = ktime_add_us(link->sent, us);
	/* Behind an expander, one look at the flag takes longer than the whole wait. */
	link->may_poll = may_poll && link->bus->readable && !link->bus->slow;
}

static u8 lcdterm_link_receive(struct lcdterm_link *link, enum lcdterm_register reg)
{
	u8 byte = lcdterm_bus_read(link->bus, link->controller, reg);

	if (link->bus->width == 4)
		byte |= lcdterm_bus_read(link->bus, link->controller, reg) >> 4;

	return byte;
}

/*
 * The flag can only shorten the blind wait, so one that never clears, or a
 * missing panel, costs no time and needs no special case.
 */
static void lcdterm_link_poll(struct lcdterm_link *link)
{
	ktime_t first_poll = ktime_add_ns(link->sent, link->first_poll_ns);

	if (link->first_poll_ns > LCDTERM_POLL_MIN_NS)
		link->first_poll_ns -= LCDTERM_POLL_EARLIER_NS;

	if (!ktime_before(first_poll, link->ready)) {
		lcdterm_link_settle(link);
		return;
	}

	lcdterm_bus_release(link->bus);
	lcdterm_sleep_until(first_poll);
	while (ktime_before(ktime_get(), link->ready) &&
	       lcdterm_link_receive(link, LCDTERM_REGISTER_CONTROL) & LCDTERM_STATUS_BUSY)
		link->first_poll_ns += LCDTERM_POLL_LATER_NS;
}

void lcdterm_link_settle(struct lcdterm_link *link)
{
	if (!link->bus->error)
		lcdterm_sleep_until(link->ready);
}

static void lcdterm_link_send(struct lcdterm_link *link, enum lcdterm_register reg, u8 byte)
{
	if (link->may_poll && ktime_before(ktime_get(), link->ready))
		lcdterm_link_poll(link);
	else
		lcdterm_link_settle(link);

	lcdterm_bus_write(link->bus, link->controller, reg, byte);
	if (link->bus->width == 4)
		lcdterm_bus_write(link->bus, link->controller, reg, byte << 4);
}

void lcdterm_link_hold_off(struct lcdterm_link *link, unsigned int us)
{
	link->ready = ktime_add_us(ktime_get(), us);
	link->may_poll = false;
}

void lcdterm_link_pulse(struct lcdterm_link *link, u8 bits, unsigned int us)
{
	lcdterm_link_settle(link);
	lcdterm_bus_write(link->bus, link->controller, LCDTERM_REGISTER_CONTROL, bits);
	/* The data sheets give these waits outright: a fast clock does not shorten them. */
	lcdterm_link_expect(link, max(us, lcdterm_link_scale(link, us)), false);
}

void lcdterm_link_command(struct lcdterm_link *link, u8 instruction)
{
	lcdterm_link_send(link, LCDTERM_REGISTER_CONTROL, instruction);
	lcdterm_link_expect(link, lcdterm_link_scale(link, LCDTERM_COMMAND_US), true);
}

void lcdterm_link_long_command(struct lcdterm_link *link, u8 instruction)
{
	lcdterm_link_send(link, LCDTERM_REGISTER_CONTROL, instruction);
	lcdterm_link_expect(link, lcdterm_link_scale(link, LCDTERM_LONG_COMMAND_US), false);
}

void lcdterm_link_write(struct lcdterm_link *link, u8 data)
{
	lcdterm_link_send(link, LCDTERM_REGISTER_DATA, data);
	lcdterm_link_expect(link, lcdterm_link_scale(link, LCDTERM_DATA_US), true);
}

u8 lcdterm_link_read(struct lcdterm_link *link)
{
	u8 data;

	lcdterm_link_settle(link);
	data = lcdterm_link_receive(link, LCDTERM_REGISTER_DATA);
	lcdterm_link_expect(link, lcdterm_link_scale(link, LCDTERM_DATA_US), false);

	return data;
}

u8 lcdterm_link_status(struct lcdterm_link *link)
{
	link->ready = ktime_add_us(link->ready, lcdterm_link_scale(link, LCDTERM_ADDRESS_LAG_US));
	lcdterm_link_settle(link);

	return lcdterm_link_receive(link, LCDTERM_REGISTER_CONTROL);
}
