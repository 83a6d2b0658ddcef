// SPDX-License-Identifier: GPL-2.0
/*
 * The wires: their levels, the supply, and the timing of every edge.
 *
 * On slow leads an edge arrives at any time up to settle_ns after it was made.
 * Each limit is checked for the worst case: the first edge late, the second prompt.
 */

#include "sim.h"

/* The strictest figures of all the datasheets, which are those for 3.3 V. */
#define E_CYCLE_NS		1200
#define E_HIGH_NS		450
#define ADDRESS_SETUP_NS	60
#define ADDRESS_HOLD_NS		20
#define DATA_SETUP_NS		195
#define DATA_HOLD_NS		10
#define READ_VALID_NS		360

#define PULLED_UP		(SIM_DB | SIM_RS | SIM_RW)

static bool sim_too_soon(struct sim_panel *panel, enum sim_counter breach, u64 earliest, u64 now)
{
	if (now >= earliest + panel->bus.settle_ns)
		return false;

	panel->count[breach]++;
	return true;
}

static u16 sim_bus_cut(const struct sim_panel *panel)
{
	return panel->bus.unwired | panel->faults.open;
}

static u16 sim_bus_short(const struct sim_panel *panel, u16 levels)
{
	return (levels | panel->faults.stuck_high) & ~panel->faults.stuck_low;
}

static u16 sim_bus_levels(const struct sim_panel *panel)
{
	const struct sim_bus *bus = &panel->bus;
	u16 driven = bus->host.driven & ~sim_bus_cut(panel);

	return sim_bus_short(panel, (bus->host.levels & driven) |
				    (PULLED_UP & ~driven & ~bus->grounded));
}

/* The DB lines that a controller drives. */
static u16 sim_bus_driven_by(const struct sim_panel *panel, unsigned int index)
{
	const struct sim_controller *ctl = &panel->controller[index];
	u16 reading = SIM_RW | SIM_E(index);

	if ((panel->bus.levels & reading) != reading || !panel->powered || ctl->missing)
		return 0;

	return ctl->regs.eight_bit ? SIM_DB : SIM_DB_HIGH;
}

static void sim_bus_check_conflict(struct sim_panel *panel)
{
	u16 host = panel->bus.host.driven & ~sim_bus_cut(panel);
	u16 upper = sim_bus_driven_by(panel, 0);
	u16 lower = sim_bus_driven_by(panel, 1);
	bool conflict = (upper & lower) || (host & (upper | lower));

	if (conflict && !panel->bus.conflict)
		panel->count[SIM_CONFLICTS]++;
	panel->bus.conflict = conflict;
}

static void sim_bus_address_changed(struct sim_panel *panel, u16 before, u64 now)
{
	unsigned int i;

	panel->bus.address_changed = now;
	for (i = 0; i < panel->glass.controllers; i++) {
		u64 fell = before & SIM_E(i) ? now : panel->controller[i].e_fell;

		sim_too_soon(panel, SIM_ADDRESS_HOLD, fell + ADDRESS_HOLD_NS, now);
	}
}

static void sim_bus_e_rose(struct sim_panel *panel, struct sim_controller *ctl, u64 now)
{
	/* One rise takes as long as the next, but the fall between them must arrive. */
	if (now < ctl->e_rose + E_CYCLE_NS)
		panel->count[SIM_E_CYCLE]++;
	else
		sim_too_soon(panel, SIM_E_CYCLE, ctl->e_fell, now);

	sim_too_soon(panel, SIM_ADDRESS_SETUP, panel->bus.address_changed + ADDRESS_SETUP_NS, now);
	ctl->e_rose = now;
	ctl->missing = ctl->miss_next;
	ctl->miss_next = false;
}

/* What the panel has on DB, where the host has @levels. */
static u8 sim_bus_arrived_data(const struct sim_bus *bus, u16 levels, u64 now)
{
	return now < bus->data_changed + bus->settle_ns ? bus->settled_data : levels & SIM_DB;
}

static void sim_bus_e_fell(struct sim_panel *panel, struct sim_controller *ctl, u16 before, u64 now)
{
	struct sim_bus *bus = &panel->bus;

	sim_too_soon(panel, SIM_E_HIGH, ctl->e_rose + E_HIGH_NS, now);
	ctl->e_fell = now;
	if (ctl->missing || now < ctl->e_rose + bus->settle_ns)
		return;

	if (before & SIM_RW) {
		sim_controller_end_read(ctl, before & SIM_RS, now);
	} else {
		sim_too_soon(panel, SIM_DATA_SETUP, bus->data_changed + DATA_SETUP_NS, now);
		bus->write_ended = now;
		if (sim_controller_listens(ctl, now))
			sim_controller_latch(ctl, before & SIM_RS,
					     sim_bus_arrived_data(bus, before, now), now);
	}
}

/* The order makes a change at the very instant of an edge of E a breach. */
static void sim_bus_follow_edges(struct sim_panel *panel, u16 before, u64 now)
{
	struct sim_bus *bus = &panel->bus;
	u16 changed = before ^ bus->levels;
	unsigned int i;

	if (changed & (SIM_RS | SIM_RW))
		sim_bus_address_changed(panel, before, now);

	for (i = 0; i < panel->glass.controllers; i++) {
		if (changed & before & SIM_E(i))
			sim_bus_e_fell(panel, &panel->controller[i], before, now);
		else if (changed & SIM_E(i))
			sim_bus_e_rose(panel, &panel->controller[i], now);
	}

	if (changed & SIM_DB) {
		sim_too_soon(panel, SIM_DATA_HOLD, bus->write_ended + DATA_HOLD_NS, now);
		bus->settled_data = sim_bus_arrived_data(bus, before, now);
		bus->data_changed = now;
	}
}

static void sim_bus_switch_power(struct sim_panel *panel, u64 now)
{
	unsigned int i;

	panel->powered = !panel->powered;
	if (panel->powered)
		panel->count[SIM_POWER_ONS]++;

	for (i = 0; i < panel->glass.controllers; i++)
		sim_controller_reset(&panel->controller[i], now);

	if (panel->port.on_panel) {
		sim_i2c_forget(panel);
		panel->bus.host = panel->port.outputs;
		panel->bus.levels = sim_bus_levels(panel);
	}
}

/*
 * Follow a change of the host's outputs or of the faults. Returns how many E
 * pulses it ended, whether or not the panel had power to notice them.
 */
unsigned int sim_bus_update(struct sim_panel *panel, u64 now)
{
	u16 before = panel->bus.levels;
	u16 levels = sim_bus_levels(panel);
	u16 fell = before & ~levels;
	unsigned int pulses = !!(fell & SIM_E(0)) + !!(fell & SIM_E(1));
	bool supplied = !panel->faults.unplugged && (!panel->glass.switched || levels & SIM_POWER);

	panel->bus.levels = levels;
	panel->count[SIM_E_PULSES] += pulses;
	if (levels & ~before & SIM_RW)
		panel->count[SIM_RW_RAISED]++;

	if (supplied != panel->powered)
		sim_bus_switch_power(panel, now);
	else if (supplied)
		sim_bus_follow_edges(panel, before, now);

	if ((levels | before) & SIM_RW)
		sim_bus_check_conflict(panel);

	return pulses;
}

/* The levels on the panel's side with its outputs, which are wrong until they are valid. */
static u16 sim_bus_panel_levels(struct sim_panel *panel, u64 now)
{
	u16 levels = panel->bus.levels;
	unsigned int i;

	for (i = 0; i < panel->glass.controllers; i++) {
		const struct sim_controller *ctl = &panel->controller[i];
		u16 driven = sim_bus_driven_by(panel, i);
		u8 byte;

		if (!driven)
			continue;

		byte = sim_controller_output(ctl, levels & SIM_RS);
		/* E has to get there, and then the answer has to get back. */
		if (sim_too_soon(panel, SIM_READ_EARLY,
				 ctl->e_rose + panel->bus.settle_ns + READ_VALID_NS, now))
			byte = ~byte;
		levels = (levels & ~driven) | (byte & driven);
	}

	return levels;
}

/* What the host reads on @lines. @now matters only if one of them is an input. */
u16 sim_bus_sample(struct sim_panel *panel, u16 lines, u64 now)
{
	const struct sim_outputs *host = &panel->bus.host;
	u16 from_panel = panel->powered ? PULLED_UP & ~sim_bus_cut(panel) & ~host->driven : 0;
	u16 floating = ~(host->driven | from_panel);
	u16 levels = host->levels & host->driven;

	if (lines & from_panel & SIM_DB)
		levels |= sim_bus_panel_levels(panel, now) & from_panel;
	else
		levels |= from_panel;

	if (panel->port.pulls_up)
		levels |= floating;

	return sim_bus_short(panel, levels) & lines;
}
