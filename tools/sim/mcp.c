// SPDX-License-Identifier: GPL-2.0
/* An MCP23008 or, on a board with 16 pins, an MCP23017, on the panel's supply. */

#include <linux/string.h>

#include "i2c.h"

enum sim_mcp_register {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT,
};

#define IOCON_BANK		0x80
#define IOCON_SEQOP		0x20
#define IOCON_OF_MCP23008	0x3e
#define IOCON_OF_MCP23017	0xfe
#define SECOND_BANK		0x10

static bool sim_mcp_has_two_ports(const struct sim_panel *panel)
{
	return panel->backpack.pins == SIM_MAX_PINS;
}

/* The two ports' registers take turns, as after a reset. */
static bool sim_mcp_is_interleaved(const struct sim_panel *panel)
{
	return sim_mcp_has_two_ports(panel) && !(panel->mcp.registers[0][IOCON] & IOCON_BANK);
}

/* Which register the pointer is at. False if there is none at that address. */
static bool sim_mcp_decode(const struct sim_panel *panel, unsigned int *port, unsigned int *index)
{
	u8 pointer = panel->mcp.pointer;

	*port = sim_mcp_is_interleaved(panel) ? pointer % 2 : pointer / SECOND_BANK;
	*index = sim_mcp_is_interleaved(panel) ? pointer / 2 : pointer % SECOND_BANK;
	if (*index > OLAT || *port > sim_mcp_has_two_ports(panel))
		return false;

	if (*index == IOCON)
		*port = 0;
	return true;
}

/* The data sheets do not say what follows an address that does not exist. Here it is the first. */
static void sim_mcp_advance(struct sim_panel *panel)
{
	struct sim_mcp *mcp = &panel->mcp;
	unsigned int port, index;

	if (mcp->registers[0][IOCON] & IOCON_SEQOP) {
		mcp->pointer ^= sim_mcp_is_interleaved(panel);
		return;
	}

	mcp->pointer++;
	if (!sim_mcp_decode(panel, &port, &index))
		mcp->pointer = sim_mcp_has_two_ports(panel) && mcp->pointer == OLAT + 1 ?
			       SECOND_BANK : 0;
}

static u16 sim_mcp_both(const struct sim_panel *panel, enum sim_mcp_register index)
{
	return panel->mcp.registers[1][index] << 8 | panel->mcp.registers[0][index];
}

/* The pins' levels as far as the chip alone decides them. */
static u16 sim_mcp_levels(const struct sim_panel *panel)
{
	u16 inputs = sim_mcp_both(panel, IODIR);

	return (sim_mcp_both(panel, OLAT) & ~inputs) |
	       ((sim_mcp_both(panel, GPPU) | panel->mcp.charge) & inputs);
}

/* A pull-up is too weak for the light, but E has nothing to hold it down. */
static void sim_mcp_drive(struct sim_panel *panel, u64 now)
{
	u16 outputs = ~sim_mcp_both(panel, IODIR);
	u16 pulled = sim_backpack_lines(panel, sim_mcp_both(panel, GPPU)) & (SIM_E(0) | SIM_E(1));
	u16 levels = sim_mcp_levels(panel);

	/* A key that closes would short the pin. */
	if (outputs & levels & panel->backpack.keys)
		panel->count[SIM_CONFLICTS]++;

	panel->mcp.charge = levels;
	panel->port.outputs.levels = sim_backpack_lines(panel, levels);
	panel->port.outputs.driven = sim_backpack_lines(panel, outputs) | pulled;
	sim_port_arrive(panel, panel->port.outputs, now);
}

static void sim_mcp_store(struct sim_panel *panel, unsigned int port, unsigned int index, u8 byte)
{
	if (index == IOCON)
		byte &= sim_mcp_has_two_ports(panel) ? IOCON_OF_MCP23017 : IOCON_OF_MCP23008;
	if (index != INTF && index != INTCAP)
		panel->mcp.registers[port][index == GPIO ? OLAT : index] = byte;
}

static void sim_mcp_write(struct sim_panel *panel, u8 byte, u64 now)
{
	unsigned int port, index;

	if (sim_i2c_is_first_byte(panel)) {
		panel->mcp.pointer = byte;
		return;
	}

	if (sim_mcp_decode(panel, &port, &index))
		sim_mcp_store(panel, port, index, byte);
	sim_mcp_advance(panel);
	sim_mcp_drive(panel, now);
}

static u8 sim_mcp_read_port(struct sim_panel *panel, unsigned int port, u64 now)
{
	u16 inputs = sim_mcp_both(panel, IODIR);

	panel->mcp.charge = sim_backpack_sample(panel, sim_mcp_levels(panel), inputs, now);

	return (panel->mcp.charge ^ (sim_mcp_both(panel, IPOL) & inputs)) >> (8 * port);
}

static u8 sim_mcp_read(struct sim_panel *panel, u64 now)
{
	unsigned int port, index;
	u8 byte = 0;

	if (sim_mcp_decode(panel, &port, &index))
		byte = index == GPIO ? sim_mcp_read_port(panel, port, now) :
				       panel->mcp.registers[port][index];
	sim_mcp_advance(panel);

	return byte;
}

static void sim_mcp_reset(struct sim_panel *panel)
{
	panel->mcp = (struct sim_mcp) { .registers = { { 0xff }, { 0xff } } };
	panel->port.outputs = (struct sim_outputs) { };
}

const struct sim_i2c_chip sim_mcp_chip = {
	.reset = sim_mcp_reset,
	.write = sim_mcp_write,
	.read = sim_mcp_read,
};
