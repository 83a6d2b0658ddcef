// SPDX-License-Identifier: GPL-2.0
/*
 * The wires of an I2C bus. Every byte arrives at the time that the bit rate gives
 * it, as from an adapter with a long queue, however late the sender is woken.
 */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "i2c.h"

#define START_BITS	1
#define BYTE_BITS	9	/* with the acknowledge */
#define STOP_BITS	1

/* Whether the byte that is on the wires now is the one that "nack" has chosen. */
static bool sim_i2c_nack_strikes(struct sim_faults *faults)
{
	return faults->nack_in && !--faults->nack_in;
}

static void sim_i2c_data_byte(struct sim_panel *panel)
{
	struct sim_i2c *i2c = &panel->i2c;
	const struct sim_i2c_chip *chip = i2c->addressed;
	u8 *byte = &i2c->msg->buf[i2c->done++];
	bool nack = sim_i2c_nack_strikes(&panel->faults);
	bool lost = nack && !panel->faults.nack_takes_byte;

	panel->count[SIM_I2C_BYTES]++;
	if ((!chip->own_supply && sim_port_begin_call(panel)) || lost)
		nack = true;
	else if (i2c->msg->flags & I2C_M_RD)
		*byte = chip->read(panel, i2c->clock);
	else if (chip->write)
		chip->write(panel, *byte, i2c->clock);

	if (nack)
		i2c->error = -EREMOTEIO;
}

/* Deliver those bytes of the message under way that have ended by @now. */
void sim_i2c_catch_up(struct sim_panel *panel, u64 now)
{
	struct sim_i2c *i2c = &panel->i2c;

	while (!i2c->error && i2c->done < i2c->msg->len &&
	       i2c->clock + BYTE_BITS * i2c->bit_ns <= now) {
		i2c->clock += BYTE_BITS * i2c->bit_ns;
		sim_i2c_data_byte(panel);
	}
}

/* A chip that has lost its supply no longer knows that it was addressed, nor anything else. */
void sim_i2c_forget(struct sim_panel *panel)
{
	struct sim_i2c *i2c = &panel->i2c;
	unsigned int i;

	if (i2c->msg && i2c->done < i2c->msg->len && !i2c->error && !i2c->addressed->own_supply)
		i2c->error = -EREMOTEIO;

	for (i = 0; i < SIM_I2C_DEVICES; i++)
		if (i2c->devices[i].chip && i2c->devices[i].chip->reset)
			i2c->devices[i].chip->reset(panel);
}

static const struct sim_i2c_chip *sim_i2c_chip_at(const struct sim_i2c *i2c, u16 address)
{
	unsigned int i;

	for (i = 0; i < SIM_I2C_DEVICES; i++)
		if (i2c->devices[i].chip && i2c->devices[i].address == address)
			return i2c->devices[i].chip;

	return NULL;
}

static bool sim_i2c_answers(struct sim_panel *panel, const struct i2c_msg *msg)
{
	const struct sim_i2c_chip *chip = panel->i2c.addressed;

	if (!chip || (msg->flags & I2C_M_RD && !chip->read))
		return false;
	if (sim_i2c_nack_strikes(&panel->faults))
		return false;
	if (chip->own_supply)
		return true;

	/* A call is a data byte, but one that would fail ends at the address. */
	return (panel->powered && !panel->faults.failing_calls) || !sim_port_begin_call(panel);
}

/* Send the start and the address. Returns when the message's last byte will end. */
static u64 sim_i2c_begin(struct sim_panel *panel, struct i2c_msg *msg)
{
	struct sim_i2c *i2c = &panel->i2c;

	i2c->msg = msg;
	i2c->addressed = sim_i2c_chip_at(i2c, msg->addr);
	i2c->done = 0;
	i2c->clock += (START_BITS + BYTE_BITS) * i2c->bit_ns;
	if (!sim_i2c_answers(panel, msg)) {
		i2c->error = -ENXIO;
		return i2c->clock;
	}

	if (i2c->addressed->start)
		i2c->addressed->start(panel);

	return i2c->clock + (u64)msg->len * BYTE_BITS * i2c->bit_ns;
}

/* The lock is dropped meanwhile, so that the panel can be watched and disturbed. */
static void sim_i2c_wait(struct sim_panel *panel, u64 until)
	__must_hold(&panel->lock)
{
	ktime_t expires = ns_to_ktime(until);

	spin_unlock_irq(&panel->lock);
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&expires, HRTIMER_MODE_ABS));
	spin_lock_irq(&panel->lock);
}

/* The I2C core lets in one transfer at a time. */
static int sim_i2c_carry(struct sim_panel *panel, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = &panel->i2c;
	int i, err;
	u64 start;

	spin_lock_irq(&panel->lock);
	if (panel->faults.hangs_until > ktime_get_ns())
		sim_i2c_wait(panel, panel->faults.hangs_until);

	start = ktime_get_ns();
	i2c->bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, i2c->hz);
	i2c->clock = start;
	i2c->error = 0;

	for (i = 0; i < count && !i2c->error; i++) {
		u64 end = sim_i2c_begin(panel, &msgs[i]);

		sim_i2c_wait(panel, end + (i == count - 1 ? STOP_BITS * i2c->bit_ns : 0));
		sim_i2c_catch_up(panel, end);
	}

	i2c->msg = NULL;
	i2c->clock += STOP_BITS * i2c->bit_ns;
	panel->count[SIM_I2C_TRANSFERS]++;
	panel->count[SIM_I2C_NACKS] += !!i2c->error;
	panel->count[SIM_I2C_BUSY_NS] += i2c->clock - start;
	panel->count[SIM_I2C_LONGEST_NS] = max(panel->count[SIM_I2C_LONGEST_NS],
					       i2c->clock - start);
	err = i2c->error;
	spin_unlock_irq(&panel->lock);

	return err;
}

int sim_i2c_transfer(struct sim_panel *panel, struct i2c_msg *msgs, int count)
{
	u32 limit = READ_ONCE(panel->i2c.write_limit);
	struct i2c_msg part = msgs[0];

	if (!limit || part.flags & I2C_M_RD || part.len <= limit)
		return sim_i2c_carry(panel, msgs, count);
	if (!READ_ONCE(panel->i2c.cuts_long_writes))
		return -EINVAL;

	part.len = limit;
	return sim_i2c_carry(panel, &part, 1) ?: -ETIMEDOUT;
}
