// SPDX-License-Identifier: GPL-2.0
/*
 * What the file "control" takes: settings and faults. With "after N" a command waits
 * for N more pulses of E, or for N bytes on an I2C controller. A setting that has the
 * name of a property changes that. C is the controller, 0 by default.
 *
 * To remove an I2C adapter, unbind the simulator's device.
 */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

/**
 * struct sim_command - one word that "control" knows
 * @name: the word
 * @run: carries it out, with the lock held
 * @required: how many arguments it needs
 * @max: the largest value of each argument; 0 from the first that it does not take
 * @fault: it is counted as one
 */
struct sim_command {
	const char *name;
	void (*run)(struct sim_panel *panel, const u32 *arg, u64 now);
	unsigned int required;
	u32 max[SIM_COMMAND_ARGS];
	bool fault;
};

/* Forget the counts. */
static void sim_zero(struct sim_panel *panel, const u32 *arg, u64 now)
{
	memset(panel->count, 0, sizeof(panel->count));
	panel->function_sets = 0;
}

static void sim_oscillator(struct sim_panel *panel, const u32 *arg, u64 now)
{
	sim_timing_set(panel, arg[0]);
}

static void sim_jitter(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->timing.jitter_clocks = arg[0];
}

static void sim_settle(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->bus.settle_ns = arg[0];
}

static void sim_call_cost(struct sim_panel *panel, const u32 *arg, u64 now)
{
	WRITE_ONCE(panel->port.call_ns, arg[0]);
}

/* SPACING_NS HOLD_NS: post the writes; 0 ends that. */
static void sim_posted(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->port.spacing_ns = arg[0];
	panel->port.hold_ns = arg[1];
}

/* 0|1: what an undriven line reads as. */
static void sim_pull_up(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->port.pulls_up = arg[0];
}

/* 0|1: make Clear act as on some clones. */
static void sim_clear_keeps_address(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->clear_keeps_address = arg[0];
}

/* N [1]: the adapter fails longer writes, unannounced; with 1 the first N bytes arrive. */
static void sim_write_limit(struct sim_panel *panel, const u32 *arg, u64 now)
{
	WRITE_ONCE(panel->i2c.write_limit, arg[0]);
	WRITE_ONCE(panel->i2c.cuts_long_writes, arg[1]);
}

/* RS DB [C]: add a pulse; a nibble goes in bits 4 to 7. */
static void sim_stray(struct sim_panel *panel, const u32 *arg, u64 now)
{
	struct sim_controller *ctl = &panel->controller[arg[2]];
	u8 db = arg[1] | (panel->bus.unwired & SIM_DB);

	if (panel->glass.model->speaks_i2c)
		sim_controller_execute(ctl, arg[0], arg[1], now);
	else
		sim_controller_latch(ctl, arg[0], db & ~panel->bus.grounded, now);
}

/* [C]: lose the next pulse. */
static void sim_lose(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->controller[arg[0]].miss_next = true;
}

/* BYTE [C]: carry it out, even between nibbles. */
static void sim_instruction(struct sim_panel *panel, const u32 *arg, u64 now)
{
	sim_controller_execute(&panel->controller[arg[1]], false, arg[0], now);
}

/* ADDRESS MASK [C]: invert those bits; likewise the next. */
static void sim_flip_ddram(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->controller[arg[2]].regs.ddram[arg[0]] ^= arg[1];
}

static void sim_flip_cgram(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->controller[arg[2]].regs.cgram[arg[0]] ^= arg[1];
}

/* Take away the supply and the signals. */
static void sim_unplug(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.unplugged = true;
}

static void sim_replug(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.unplugged = false;
}

static void sim_power_cut(struct sim_panel *panel, const u32 *arg, u64 now)
{
	bool unplugged = panel->faults.unplugged;

	panel->faults.unplugged = true;
	sim_bus_update(panel, now);
	panel->faults.unplugged = unplugged;
}

static void sim_light_power_cut(struct sim_panel *panel, const u32 *arg, u64 now)
{
	sim_light_reset(panel);
}

/* KEYS US [BOUNCE_US]: hold the plate's keys, a bit each, for so long. */
static void sim_press(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->press = (struct sim_press) {
		.keys = arg[0],
		.from = now,
		.until = now + (u64)arg[1] * NSEC_PER_USEC,
		.bounce_ns = arg[2] * NSEC_PER_USEC,
	};
}

/* LINE: short it; likewise the next. */
static void sim_stuck_high(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.stuck_high |= BIT(arg[0]);
}

static void sim_stuck_low(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.stuck_low |= BIT(arg[0]);
}

/* LINE: break its wire. */
static void sim_open(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.open |= BIT(arg[0]);
}

static void sim_stuck_busy(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.stuck_busy = true;
}

/* [N]: fail all GPIO calls or transfers, or the next N. */
static void sim_fail_calls(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.failing_calls = arg[0] ?: U32_MAX;
}

/* N: fail the Nth request for a line. */
static void sim_fail_request(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.failing_request = arg[0];
}

/* N [1]: withhold the Nth acknowledge; with 1 the byte still counts. */
static void sim_nack(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.nack_in = arg[0];
	panel->faults.nack_takes_byte = arg[1];
}

/* MS: hold up every I2C transfer for so long. */
static void sim_hang(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults.hangs_until = now + (u64)arg[0] * NSEC_PER_MSEC;
}

/* Fail switching on and dimming. */
static void sim_fail_pmic(struct sim_panel *panel, const u32 *arg, u64 now)
{
	WRITE_ONCE(panel->faults.failing_pmic, true);
}

/* End every lasting fault. */
static void sim_mend(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->faults = (struct sim_faults) { };
}

/* Forget the commands that are waiting. */
static void sim_disarm(struct sim_panel *panel, const u32 *arg, u64 now)
{
	panel->armed_count = 0;
}

static const struct sim_command sim_commands[] = {
	{ "zero",		sim_zero },
	{ "oscillator-hz",	sim_oscillator,		1, { SIM_MAX_OSCILLATOR_HZ } },
	{ "jitter-clocks",	sim_jitter,		1, { SIM_MAX_JITTER_CLOCKS } },
	{ "settle-ns",		sim_settle,		1, { SIM_MAX_SETTLE_NS } },
	{ "call-ns",		sim_call_cost,		1, { SIM_MAX_CALL_NS } },
	{ "posted",		sim_posted,		2, { 10000, U32_MAX } },
	{ "pull-up",		sim_pull_up,		1, { 1 } },
	{ "clear-keeps-address", sim_clear_keeps_address, 1, { 1 } },
	{ "write-limit",	sim_write_limit,	1, { 0xffff, 1 } },
	{ "press",		sim_press,		2, { SIM_PLATE_KEYS, U32_MAX, 100000 } },
	{ "mend",		sim_mend },
	{ "disarm",		sim_disarm },
	{ "replug",		sim_replug },
	{ "stray",		sim_stray,		2, { 1, 0xff, 1 },	true },
	{ "lose",		sim_lose,		0, { 1 },		true },
	{ "instruction",	sim_instruction,	1, { 0xff, 1 },		true },
	{ "flip-ddram",		sim_flip_ddram,		2, { 0x7f, 0xff, 1 },	true },
	{ "flip-cgram",		sim_flip_cgram,		2, { 0x3f, 0xff, 1 },	true },
	{ "power-cut",		sim_power_cut,		0, { },			true },
	{ "light-power-cut",	sim_light_power_cut,	0, { },			true },
	{ "unplug",		sim_unplug,		0, { },			true },
	{ "stuck-high",		sim_stuck_high,		1, { SIM_LINES - 1 },	true },
	{ "stuck-low",		sim_stuck_low,		1, { SIM_LINES - 1 },	true },
	{ "open",		sim_open,		1, { SIM_LINES - 1 },	true },
	{ "stuck-busy",		sim_stuck_busy,		0, { },			true },
	{ "fail-calls",		sim_fail_calls,		0, { U32_MAX },		true },
	{ "fail-request",	sim_fail_request,	1, { U32_MAX },		true },
	{ "nack",		sim_nack,		1, { U32_MAX, 1 },	true },
	{ "hang",		sim_hang,		1, { 60000 },		true },
	{ "fail-power-chip",	sim_fail_pmic,		0, { },			true },
};

static void sim_order_run(struct sim_panel *panel, const struct sim_order *order, u64 now)
{
	order->command->run(panel, order->arg, now);
	if (order->command->fault)
		panel->count[SIM_FAULTS]++;
	sim_bus_update(panel, now);
}

/* Run the armed commands that @pulses more E pulses make due. */
void sim_commands_count_down(struct sim_panel *panel, unsigned int pulses, u64 now)
{
	struct sim_order due[SIM_ARMED_COMMANDS];
	unsigned int i, due_count = 0, kept = 0;

	for (i = 0; i < panel->armed_count; i++) {
		struct sim_order order = panel->armed[i];

		if (order.pulses <= pulses) {
			due[due_count++] = order;
		} else {
			order.pulses -= pulses;
			panel->armed[kept++] = order;
		}
	}
	panel->armed_count = kept;

	for (i = 0; i < due_count; i++)
		sim_order_run(panel, &due[i], now);
}

static const struct sim_command *sim_command_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_commands); i++)
		if (!strcmp(name, sim_commands[i].name))
			return &sim_commands[i];

	return NULL;
}

static int sim_order_parse_args(struct sim_order *order, char *text)
{
	const struct sim_command *command = order->command;
	unsigned int i;

	for (i = 0; text; i++) {
		if (i == SIM_COMMAND_ARGS || !command->max[i] ||
		    kstrtou32(strsep(&text, " "), 0, &order->arg[i]))
			return -EINVAL;
		if (order->arg[i] > command->max[i])
			return -ERANGE;
	}
	if (i < command->required)
		return -EINVAL;
	if (command->run == sim_oscillator && order->arg[0] < SIM_MIN_OSCILLATOR_HZ)
		return -ERANGE;

	return 0;
}

/* [after PULSES] NAME [NUMBER...] */
static int sim_order_parse(struct sim_order *order, char *text)
{
	const char *word = strsep(&text, " ");

	if (!strcmp(word, "after")) {
		word = strsep(&text, " ");
		if (!text || kstrtou32(word, 0, &order->pulses))
			return -EINVAL;
		word = strsep(&text, " ");
	}

	order->command = sim_command_find(word);
	if (!order->command)
		return -EINVAL;

	return sim_order_parse_args(order, text);
}

int sim_command_submit(struct sim_panel *panel, char *text)
{
	struct sim_order order = { };
	unsigned long flags;
	int err;
	u64 now;

	err = sim_order_parse(&order, text);
	if (err)
		return err;

	spin_lock_irqsave(&panel->lock, flags);
	now = sim_port_catch_up(panel);
	if (!order.pulses)
		sim_order_run(panel, &order, now);
	else if (panel->armed_count < SIM_ARMED_COMMANDS)
		panel->armed[panel->armed_count++] = order;
	else
		err = -ENOSPC;
	spin_unlock_irqrestore(&panel->lock, flags);

	return err;
}
