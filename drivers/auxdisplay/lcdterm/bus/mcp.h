/* SPDX-License-Identifier: GPL-2.0 */
/* What the MCP23008 and the MCP23017 share. */

#ifndef _LCDTERM_MCP_H
#define _LCDTERM_MCP_H

#include <linux/mutex.h>

#include "expander.h"

/* The MCP23008's registers, which with IOCON.BANK are also those of an MCP23017's port A. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* MCP23017: each port's registers are together, and so a stream stays on one port. */
#define MCP_IOCON_BANK	0x80
/* The pointer stays on its register. */
#define MCP_IOCON_SEQOP	0x20

struct lcdterm_mcp_setting {
	u8 address;
	u8 value;
};

/**
 * struct lcdterm_mcp - such a chip
 * @expander: the port that has the panel
 * @lock: held while the chip's set-up changes
 * @settings: the registers that must stay as they are set, IOCON first
 * @num_settings: how many there are
 */
struct lcdterm_mcp {
	struct lcdterm_expander expander;
	struct mutex lock;	/* see above */
	const struct lcdterm_mcp_setting *settings;
	unsigned int num_settings;
};

static inline struct lcdterm_mcp *to_lcdterm_mcp(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_mcp, expander.stream.bus);
}

/* The stream goes to the register @latch. Logs what is wrong. */
int lcdterm_mcp_init(struct lcdterm_mcp *mcp, struct device *dev,
		     const struct lcdterm_bus_ops *ops, u8 latch);

/* At once. A failure is the bus's. */
void lcdterm_mcp_write(struct lcdterm_mcp *mcp, u8 address, u8 value);

/* 0 if the chip has that @setting, or all of its own; -ECONNRESET if not; or another error. */
int lcdterm_mcp_expect(struct lcdterm_mcp *mcp, struct lcdterm_mcp_setting setting);
int lcdterm_mcp_compare(struct lcdterm_mcp *mcp);

/* Give the chip its settings, and the panel's lines their levels at rest. Needs @mcp->lock. */
void lcdterm_mcp_set_up(struct lcdterm_mcp *mcp);

/* For &struct lcdterm_bus_ops. */
void lcdterm_mcp_verify(struct lcdterm_bus *bus);

#endif
