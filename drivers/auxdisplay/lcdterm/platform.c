// SPDX-License-Identifier: GPL-2.0
/* Panels on GPIO lines are platform devices. */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "lcdterm.h"

/* Each step undoes itself through devres, so there is no remove(). */
static int lcdterm_platform_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	const char *name = id ? id->name : device_get_match_data(&pdev->dev);

	return lcdterm_probe(&pdev->dev, lcdterm_kind_named(name ?: LCDTERM_USUAL_KIND));
}

static void lcdterm_platform_shutdown(struct platform_device *pdev)
{
	lcdterm_power_shutdown(platform_get_drvdata(pdev));
}

static struct platform_driver lcdterm_platform_driver = {
	.probe = lcdterm_platform_probe,
	.shutdown = lcdterm_platform_shutdown,
	.id_table = lcdterm_platform_ids,
	.driver = {
		.name = "lcdterm",
		.of_match_table = lcdterm_platform_of_match,
		.pm = pm_sleep_ptr(&lcdterm_pm_ops),
		/* LCDTERM_ATTACH returns the result of the probe. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
};

int lcdterm_platform_register(void)
{
	return platform_driver_register(&lcdterm_platform_driver);
}

void lcdterm_platform_unregister(void)
{
	platform_driver_unregister(&lcdterm_platform_driver);
}
