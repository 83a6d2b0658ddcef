// SPDX-License-Identifier: GPL-2.0
/*
 * Switches to ground, as a GPIO chip with an interrupt for each line. The device's
 * sysfs file "closed" takes a bit for each switch. An open line reads low unless
 * it has been given a pull-up, as most of a Raspberry Pi's do.
 */

#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "sim.h"

#define SWITCHES	28

/**
 * struct sim_switches - a bit for each line
 * @chip: the lines
 * @closed: its switch is
 * @pulled_up: it has been asked to be
 * @rising: that edge interrupts
 * @falling: likewise
 */
struct sim_switches {
	struct gpio_chip chip;
	unsigned long closed;
	unsigned long pulled_up;
	unsigned long rising;
	unsigned long falling;
};

static int sim_switch_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_switches *switches = gpiochip_get_data(chip);

	return test_bit(line, &switches->pulled_up) && !test_bit(line, &switches->closed);
}

static int sim_switch_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int sim_switch_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int sim_switch_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	struct sim_switches *switches = gpiochip_get_data(chip);

	if (pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP)
		return -ENOTSUPP;

	set_bit(line, &switches->pulled_up);
	return 0;
}

static int sim_switch_set_type(struct irq_data *data, unsigned int type)
{
	struct sim_switches *switches = gpiochip_get_data(irq_data_get_irq_chip_data(data));

	if (type & ~IRQ_TYPE_EDGE_BOTH)
		return -EINVAL;

	assign_bit(irqd_to_hwirq(data), &switches->rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irqd_to_hwirq(data), &switches->falling, type & IRQ_TYPE_EDGE_FALLING);
	return 0;
}

/* There is nothing to switch: the interrupt core itself holds back one that is disabled. */
static void sim_switch_mask(struct irq_data *data)
{
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void sim_switch_unmask(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static const struct irq_chip sim_switch_irq_chip = {
	.name = "lcdterm-sim",
	.irq_mask = sim_switch_mask,
	.irq_unmask = sim_switch_unmask,
	.irq_set_type = sim_switch_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static ssize_t closed_store(struct device *dev, struct device_attribute *attr, const char *text,
			    size_t length)
{
	struct sim_switches *switches = dev_get_drvdata(dev);
	unsigned long closed, edges;
	unsigned int line, irq;

	if (kstrtoul(text, 0, &closed) || closed >> SWITCHES)
		return -EINVAL;

	edges = (xchg(&switches->closed, closed) ^ closed) & switches->pulled_up;
	edges &= (closed & switches->falling) | (~closed & switches->rising);
	for_each_set_bit(line, &edges, SWITCHES) {
		irq = irq_find_mapping(switches->chip.irq.domain, line);
		if (irq)
			generic_handle_irq_safe(irq);
	}

	return length;
}
static DEVICE_ATTR_WO(closed);

static struct attribute *sim_switches_attrs[] = { &dev_attr_closed.attr, NULL };
ATTRIBUTE_GROUPS(sim_switches);

static int sim_switches_probe(struct platform_device *pdev)
{
	struct sim_switches *switches = devm_kzalloc(&pdev->dev, sizeof(*switches), GFP_KERNEL);
	struct gpio_chip *chip;

	if (!switches)
		return -ENOMEM;

	platform_set_drvdata(pdev, switches);
	chip = &switches->chip;
	chip->label = "switches";
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = SWITCHES;
	chip->get = sim_switch_get;
	chip->get_direction = sim_switch_get_direction;
	chip->direction_input = sim_switch_direction_input;
	chip->set_config = sim_switch_set_config;
	chip->irq.handler = handle_simple_irq;
	gpio_irq_chip_set_chip(&chip->irq, &sim_switch_irq_chip);

	return devm_gpiochip_add_data(&pdev->dev, chip, switches);
}

static const struct of_device_id sim_switches_of_match[] = {
	{ .compatible = "lcdterm,sim-switches" },
	{ }
};

struct platform_driver sim_switches_driver = {
	.probe = sim_switches_probe,
	.driver = {
		.name = "lcdterm-sim-switches",
		.dev_groups = sim_switches_groups,
		.of_match_table = sim_switches_of_match,
	},
};
