/* SPDX-License-Identifier: GPL-2.0 */
/* Panels that are made at run time. Their devices are probed like any that a device tree has. */

#ifndef _LCDTERM_ATTACH_H
#define _LCDTERM_ATTACH_H

#include <linux/list.h>

#include "../panel/kinds.h"
#include "../properties.h"

/* As many as a request can give, and the empty one that ends them. */
#define LCDTERM_MAX_PROPERTIES	20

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

/* gpio.c and i2c.c: add the device, with @attempt as its platform data, and fill in @attached. */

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
