// SPDX-License-Identifier: GPL-2.0
/* Switching the panel on and off: at bind and unbind, around sleep, and at shutdown. */

#include <linux/pm.h>
#include <linux/regulator/consumer.h>

#include "lcdterm.h"

static int lcdterm_switch_on(struct lcdterm *lcd)
{
	int ret;

	if (lcd->vdd && !lcd->powered) {
		ret = regulator_enable(lcd->vdd);
		if (ret)
			return ret;
		lcd->powered = true;
	}

	lcdterm_painter_start(lcd);
	return 0;
}

static void lcdterm_switch_off(struct lcdterm *lcd, bool dark)
{
	lcdterm_painter_stop(lcd, dark);

	if (lcd->powered) {
		lcdterm_bus_ground(&lcd->panel.bus);
		lcd->powered = regulator_disable(lcd->vdd) != 0;
	}
}

/* A panel that keeps its power keeps its picture. */
static void lcdterm_power_down(void *lcd)
{
	lcdterm_switch_off(lcd, false);
}

int lcdterm_power_up(struct lcdterm *lcd, struct device *dev)
{
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");
	int ret;

	if (!IS_ERR(vdd))
		lcd->vdd = vdd;
	else if (PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(vdd), "vdd-supply: cannot get the regulator\n");

	strscpy(lcd->shutdown_message, "System stopped", sizeof(lcd->shutdown_message));

	ret = lcdterm_switch_on(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot switch it on\n");

	return devm_add_action_or_reset(dev, lcdterm_power_down, lcd);
}

void lcdterm_power_shutdown(struct lcdterm *lcd)
{
	enum lcdterm_shutdown_action action;

	mutex_lock(&lcd->lock);
	action = lcd->shutdown_action;
	if (action == LCDTERM_SHUTDOWN_MESSAGE)
		lcdterm_show_message(lcd, lcd->shutdown_message);
	lcdterm_hang_up(lcd);
	mutex_unlock(&lcd->lock);

	if (action == LCDTERM_SHUTDOWN_OFF)
		lcdterm_switch_off(lcd, true);
	else
		lcdterm_painter_stop(lcd, false);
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
