// SPDX-License-Identifier: GPL-2.0
/* A platform device for a panel on GPIO lines, which finds them through a lookup table. */

#include <linux/gpio/machine.h>
#include <linux/idr.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "../bus/pins.h"
#include "attach.h"

static DEFINE_IDA(lcdterm_device_ids);

static unsigned int lcdterm_line_index(const struct lcdterm_attach *request, unsigned int pin)
{
	if (pin > LCDTERM_PIN_DB(7))
		return pin == LCDTERM_PIN_E2;

	return request->pins[LCDTERM_PIN_DB(0)] == LCDTERM_UNSET ? pin - LCDTERM_PIN_DB(4) : pin;
}

static struct gpiod_lookup lcdterm_line_lookup(const struct lcdterm_attach *request,
					       const char *chip, unsigned int pin)
{
	bool inverted = pin == LCDTERM_PIN_BACKLIGHT &&
			request->flags & LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW;

	return GPIO_LOOKUP_IDX(chip, request->pins[pin], lcdterm_pins_function(pin),
			       lcdterm_line_index(request, pin),
			       inverted ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
}

static void lcdterm_lookup_free(struct gpiod_lookup_table *lookup)
{
	kfree(lookup->table[0].key);
	kfree(lookup->dev_id);
	kfree(lookup);
}

static struct gpiod_lookup_table *lcdterm_lookup_alloc(const struct lcdterm_attach *request,
						       const struct platform_device *pdev)
{
	struct gpiod_lookup_table *lookup;
	unsigned int pin, count = 0;
	const char *chip;

	lookup = kzalloc(struct_size(lookup, table, LCDTERM_NUM_PINS + 1), GFP_KERNEL);
	if (!lookup)
		return NULL;

	chip = kstrdup(request->chip, GFP_KERNEL);
	for (pin = 0; pin < LCDTERM_NUM_PINS; pin++)
		if (request->pins[pin] != LCDTERM_UNSET)
			lookup->table[count++] = lcdterm_line_lookup(request, chip, pin);

	lookup->dev_id = kasprintf(GFP_KERNEL, "%s.%d", pdev->name, pdev->id);
	if (chip && lookup->dev_id)
		return lookup;

	lcdterm_lookup_free(lookup);
	return NULL;
}

static void lcdterm_withdraw_lookup(struct lcdterm_attached *attached)
{
	gpiod_remove_lookup_table(attached->lookup);
	lcdterm_lookup_free(attached->lookup);
}

static void lcdterm_remove_gpio(struct lcdterm_attached *attached)
{
	struct platform_device *pdev = to_platform_device(attached->dev);

	platform_device_del(pdev);
	lcdterm_withdraw_lookup(attached);
	ida_free(&lcdterm_device_ids, pdev->id);
}

static int lcdterm_add_device(struct lcdterm_attached *attached, struct platform_device *pdev,
			      struct lcdterm_attempt *attempt,
			      const struct property_entry *properties)
{
	int ret;

	attached->lookup = lcdterm_lookup_alloc(&attempt->request, pdev);
	if (!attached->lookup)
		return -ENOMEM;
	gpiod_add_lookup_table(attached->lookup);

	ret = device_create_managed_software_node(&pdev->dev, properties, NULL);
	WRITE_ONCE(attempt->node, dev_fwnode(&pdev->dev));
	if (!ret)
		ret = platform_device_add(pdev);
	if (ret) {
		lcdterm_withdraw_lookup(attached);
		return ret;
	}

	attached->dev = &pdev->dev;
	attached->remove = lcdterm_remove_gpio;
	return 0;
}

int lcdterm_attach_gpio(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt,
			const struct property_entry *properties)
{
	int id = ida_alloc(&lcdterm_device_ids, GFP_KERNEL);
	struct platform_device *pdev;
	int ret;

	if (id < 0)
		return id;

	pdev = platform_device_alloc(attempt->kind->name, id);
	ret = pdev ? lcdterm_add_device(attached, pdev, attempt, properties) : -ENOMEM;
	if (ret) {
		platform_device_put(pdev);
		ida_free(&lcdterm_device_ids, id);
	}

	return ret;
}
