// SPDX-License-Identifier: GPL-2.0
/*
 * A character LCD seen from its pins, built as its device-tree node says.
 *
 * It is written from the datasheets and shares nothing with the driver, so that
 * a mistake in one is not repeated in the other.
 */

#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

static struct dentry *sim_debugfs_root;

static int sim_add_port(struct device *dev, struct sim_panel *panel)
{
	if (!panel->glass.model->speaks_i2c && !device_property_read_bool(dev, "i2c-backpack") &&
	    !device_property_present(dev, "wiring"))
		return sim_gpio_add(dev, panel);
	if (IS_ENABLED(CONFIG_I2C))
		return sim_adapter_add(dev, panel);

	return dev_err_probe(dev, -ENODEV, "an I2C bus needs CONFIG_I2C\n");
}

static int sim_add_dimmer(struct device *dev, struct sim_panel *panel)
{
	if (!panel->glass.dimmed)
		return 0;
	if (panel->glass.has_pmic && IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE))
		return sim_pmic_add(dev, panel);
	if (!panel->glass.has_pmic && IS_ENABLED(CONFIG_PWM))
		return sim_pwm_add(dev, panel);

	return dev_err_probe(dev, -ENODEV,
			     "#pwm-cells needs CONFIG_PWM, and power-chip CONFIG_BACKLIGHT_CLASS_DEVICE\n");
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *panel;
	int err;

	panel = devm_kzalloc(dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	platform_set_drvdata(pdev, panel);
	err = sim_made_check(dev) ?: sim_describe(dev, panel);
	if (err)
		return err;

	return sim_add_port(dev, panel) ?: sim_add_dimmer(dev, panel) ?:
	       sim_witness_add(dev, panel) ?: sim_debugfs_add(dev, panel, sim_debugfs_root);
}

/* This runs after the driver's shutdown, when no program is left to look at the panel. */
static void sim_shutdown(struct platform_device *pdev)
{
	if (device_property_read_bool(&pdev->dev, "report-at-shutdown"))
		sim_snapshot_log(platform_get_drvdata(pdev), "at shutdown");
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcdterm,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static const struct platform_device_id sim_ids[] = {
	{ .name = SIM_DRIVER_NAME },
	{ }
};

static const struct attribute_group *sim_driver_groups[] = { &sim_made_group, NULL };

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.id_table = sim_ids,
	.driver = {
		.name = SIM_DRIVER_NAME,
		.groups = sim_driver_groups,
		.of_match_table = sim_of_match,
	},
};

static struct platform_driver * const sim_drivers[] = {
	&sim_driver,
#ifdef CONFIG_GPIOLIB_IRQCHIP
	&sim_switches_driver,
#endif
};

static int __init sim_init(void)
{
	int err;

	sim_debugfs_root = debugfs_create_dir("lcdterm-sim", NULL);
	err = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (err)
		debugfs_remove(sim_debugfs_root);

	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	sim_made_delete_all();
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated character LCD behind a GPIO chip or an I2C adapter");
MODULE_LICENSE("GPL");
