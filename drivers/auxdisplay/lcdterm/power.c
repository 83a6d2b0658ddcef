// SPDX-License-Identifier: GPL-2.0
/* Switching the panel on and off: at bind and unbind, around sleep, and at shutdown. */

#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "bus/pins.h"
#include "nodes/nodes.h"
#include "properties.h"

static int lcdterm_set_supply(struct lcdterm *lcd, bool on)
{
	int ret = 0;

	if (lcd->powered == on)
		return 0;

	if (lcd->vdd)
		ret = on ? regulator_enable(lcd->vdd) : regulator_disable(lcd->vdd);
	else if (lcd->power_line)
		ret = gpiod_direction_output(lcd->power_line, on);
	if (!ret)
		lcd->powered = on;

	return ret;
}

static int lcdterm_switch_on(struct lcdterm *lcd)
{
	int ret = lcdterm_set_supply(lcd, true);

	if (!ret)
		lcdterm_painter_start(lcd);

	return ret;
}

/* A bus that has failed does nothing until it is recovered. */
static void lcdterm_ground_lines(struct lcdterm_bus *bus)
{
	if (bus->error)
		lcdterm_bus_recover(bus);
	bus->ops->ground(bus);
}

static void lcdterm_leave_bus(struct lcdterm_bus *bus)
{
	if (bus->ops->leave)
		bus->ops->leave(bus);
}

static void lcdterm_switch_off(struct lcdterm *lcd, bool dark)
{
	bool has_switch = lcd->vdd || lcd->power_line;
	struct lcdterm_bus *bus = lcd->panel.bus;

	lcdterm_painter_stop(lcd, dark);
	if (has_switch && lcd->powered && lcdterm_bus_has_lines(bus))
		lcdterm_ground_lines(bus);
	lcdterm_leave_bus(bus);
	if (has_switch)
		lcdterm_set_supply(lcd, false);
}

/* A panel that keeps its power keeps its picture. */
static void lcdterm_power_down(void *lcd)
{
	lcdterm_switch_off(lcd, false);
}

static int lcdterm_take_supply(struct lcdterm *lcd, struct device *dev)
{
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");
	struct gpio_desc *line;

	if (!IS_ERR(vdd))
		lcd->vdd = vdd;
	else if (PTR_ERR(vdd) != -ENODEV)
		return lcdterm_refuse(dev, PTR_ERR(vdd), "vdd-supply: cannot get the regulator");

	if (!lcdterm_pins_present(dev, LCDTERM_PIN_VDD))
		return 0;
	if (lcd->vdd)
		return lcdterm_refuse(dev, -EINVAL,
				      "power-gpios: give this or vdd-supply, not both");

	line = lcdterm_pins_take(lcd->panel.bus, LCDTERM_PIN_VDD, 0, false);
	if (IS_ERR(line))
		return PTR_ERR(line);

	lcd->power_line = line;
	return 0;
}

int lcdterm_power_up(struct lcdterm *lcd, struct device *dev)
{
	int ret;

	ret = lcdterm_take_supply(lcd, dev);
	if (ret)
		return ret;

	strscpy(lcd->shutdown_message, "System stopped", sizeof(lcd->shutdown_message));

	ret = lcdterm_switch_on(lcd);
	if (ret)
		return lcdterm_refuse(dev, ret, "%s: cannot switch it on",
				      lcd->vdd ? "vdd-supply" : "power-gpios");

	return devm_add_action_or_reset(dev, lcdterm_power_down, lcd);
}

static enum lcdterm_farewell lcdterm_say_farewell(struct lcdterm *lcd)
{
	guard(mutex)(&lcd->lock);

	/* First, so that no other screen takes the message's place. */
	lcdterm_hang_up(lcd);
	if (lcd->shutdown_action == LCDTERM_FAREWELL_MESSAGE)
		lcdterm_show_message(lcd, lcd->shutdown_message);

	return lcd->shutdown_action;
}

void lcdterm_power_shutdown(struct lcdterm *lcd)
{
	if (lcdterm_say_farewell(lcd) == LCDTERM_FAREWELL_OFF) {
		lcdterm_switch_off(lcd, true);
	} else {
		lcdterm_painter_stop(lcd, false);
		lcdterm_leave_bus(lcd->panel.bus);
	}
}

static int lcdterm_suspend(struct device *dev)
{
	lcdterm_switch_off(dev_get_drvdata(dev), true);
	return 0;
}

static int lcdterm_resume(struct device *dev)
{
	return lcdterm_switch_on(dev_get_drvdata(dev));
}

const struct dev_pm_ops lcdterm_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdterm_suspend, lcdterm_resume)
};
