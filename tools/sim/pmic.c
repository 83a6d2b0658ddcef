// SPDX-License-Identifier: GPL-2.0
/*
 * A power chip that switches the supply and dims the backlight. Its calls can
 * fail, which regulator-fixed and pwm-backlight never pass on.
 */

#include <linux/backlight.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/machine.h>

#include "sim.h"

#define PMIC_BACKLIGHT_STEPS	10

static int sim_pmic_enable(struct regulator_dev *supply)
{
	struct sim_panel *panel = rdev_get_drvdata(supply);

	if (READ_ONCE(panel->faults.failing_pmic))
		return -EREMOTEIO;

	return sim_port_write(panel, SIM_POWER, SIM_POWER, SIM_POWER);
}

static int sim_pmic_disable(struct regulator_dev *supply)
{
	return sim_port_write(rdev_get_drvdata(supply), SIM_POWER, 0, SIM_POWER);
}

static int sim_pmic_is_enabled(struct regulator_dev *supply)
{
	struct sim_panel *panel = rdev_get_drvdata(supply);

	return !!(READ_ONCE(panel->port.outputs.levels) & SIM_POWER);
}

static const struct regulator_ops sim_pmic_supply_ops = {
	.enable = sim_pmic_enable,
	.disable = sim_pmic_disable,
	.is_enabled = sim_pmic_is_enabled,
};

static const struct regulator_desc sim_pmic_supply = {
	.name = "lcdterm-sim",
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
	.ops = &sim_pmic_supply_ops,
};

static int sim_pmic_add_supply(struct device *dev, struct sim_panel *panel)
{
	static const struct regulator_init_data switchable = {
		.constraints.valid_ops_mask = REGULATOR_CHANGE_STATUS,
	};
	const struct regulator_config config = {
		.dev = dev,
		.of_node = dev->of_node,
		.init_data = &switchable,
		.driver_data = panel,
	};

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &sim_pmic_supply, &config));
}

static int sim_pmic_dim(struct backlight_device *dimmer)
{
	struct sim_panel *panel = bl_get_data(dimmer);
	unsigned long flags;
	int err = 0;

	spin_lock_irqsave(&panel->lock, flags);
	if (panel->faults.failing_pmic)
		err = -EREMOTEIO;
	else
		panel->duty_percent = backlight_get_brightness(dimmer) * 100 / PMIC_BACKLIGHT_STEPS;
	spin_unlock_irqrestore(&panel->lock, flags);

	return err;
}

static int sim_pmic_add_dimmer(struct device *dev, struct sim_panel *panel)
{
	static const struct backlight_ops ops = { .update_status = sim_pmic_dim };
	const struct backlight_properties steps = {
		.type = BACKLIGHT_RAW,
		.max_brightness = PMIC_BACKLIGHT_STEPS,
	};

	return PTR_ERR_OR_ZERO(devm_backlight_device_register(dev, dev_name(dev), dev, panel,
							      &ops, &steps));
}

int sim_pmic_add(struct device *dev, struct sim_panel *panel)
{
	return sim_pmic_add_supply(dev, panel) ?: sim_pmic_add_dimmer(dev, panel);
}
