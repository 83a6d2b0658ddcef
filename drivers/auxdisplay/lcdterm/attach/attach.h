/* SPDX-License-Identifier: GPL-2.0 */
/* Panels that are made at run time. Their devices are probed like any that a device tree has. */

#ifndef _LCDTERM_ATTACH_H
#define _LCDTERM_ATTACH_H

#include <linux/list.h>

#include "../panel/kinds.h"
#include "../properties.h"

/* As many as a request can give, and the empty one that ends them. */
#define LCDTERM_MAX_PROPERTIES	25

/**
 * struct lcdterm_attempt - a call of LCDTERM_ATTACH
 * @request: what was asked for, and the answer
 * @kind: of its device, once the request is checked
 * @node: its device's, which tells that from others that are probed meanwhile
 * @listener: hears how the probe goes
 * @probed: the probe has run...
 * @error: ...with this result
 */
struct lcdterm_attempt {
	struct lcdterm_attach request;
	const struct lcdterm_kind *kind;
	const struct fwnode_handle *node;
	struct notifier_block listener;
	bool probed;
	int error;
};

/**
 * struct lcdterm_attached - a device that LCDTERM_ATTACH has made
 * @node: in the list of them all
 * @dev: the device, with a reference held; its adapter may have removed it already
 * @remove: removes it, and whatever else it needed
 * @bus: on I2C: the adapter's number
 * @lookup: on GPIO lines: where they are
 */
struct lcdterm_attached {
	struct list_head node;
	struct device *dev;
	void (*remove)(struct lcdterm_attached *attached);
	int bus;
	struct gpiod_lookup_table *lookup;
};

/* request.c */

/* Put a line into @request->refusal, and return @error. */
__printf(3, 4) int lcdterm_attach_refuse(struct lcdterm_attach *request, int error,
					 const char *format, ...);

/* Find the @kind that @request asks for, and check all that the probe cannot. */
int lcdterm_attach_check(struct lcdterm_attach *request, const struct lcdterm_kind **kind);

/* The entries point into @request. */
void lcdterm_attach_properties(const struct lcdterm_attach *request,
			       struct property_entry entries[LCDTERM_MAX_PROPERTIES]);

/* gpio.c and i2c.c: set @attempt->node, add the device, and fill in @attached. */

int lcdterm_attach_gpio(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt,
			const struct property_entry *properties);
int lcdterm_attach_i2c(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt,
		       const struct property_entry *properties);

/* attach.c */

/* As the ioctls. */
int lcdterm_attach(struct lcdterm_attempt *attempt);
int lcdterm_detach(unsigned int number);

void lcdterm_detach_all(void);

#endif
