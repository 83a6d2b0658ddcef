// SPDX-License-Identifier: GPL-2.0
/* The life of a panel, whatever bus it is on. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "bus/pins.h"
#include "nodes/nodes.h"
#include "properties.h"

static char *boot_message;
module_param(boot_message, charp, 0644);
MODULE_PARM_DESC(boot_message, "Text until the first write (default: name and size of the panel)");

static dev_t lcdterm_devt;
static DEFINE_IDA(lcdterm_numbers);

static struct class lcdterm_class = {
	.name = "lcdterm",
	.dev_groups = lcdterm_groups,
};

static void lcdterm_release(struct device *dev)
{
	struct lcdterm *lcd = to_lcdterm(dev);

	lcdterm_views_free(&lcd->views);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

static void lcdterm_put_device(void *dev)
{
	put_device(dev);
}

/* Not devm_kzalloc(): open files outlive the binding. */
static struct lcdterm *lcdterm_alloc(struct device *parent)
{
	struct lcdterm *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	mutex_init(&lcd->lock);
	device_initialize(&lcd->dev);
	lcd->dev.class = &lcdterm_class;
	lcd->dev.parent = parent;
	lcd->dev.release = lcdterm_release;
	device_set_pm_not_required(&lcd->dev);

	return devm_add_action_or_reset(parent, lcdterm_put_device, &lcd->dev) ? NULL : lcd;
}

static void lcdterm_free_number(void *data)
{
	struct lcdterm *lcd = data;

	ida_free(&lcdterm_numbers, lcdterm_number(lcd));
}

static int lcdterm_claim_number(struct device *parent, unsigned int wanted)
{
	int number = ida_alloc_range(&lcdterm_numbers, wanted, wanted, GFP_KERNEL);

	if (number == -ENOSPC)
		return lcdterm_refuse(parent, -EBUSY, "lcd%u is taken", wanted);

	return number;
}

static int lcdterm_alloc_number(struct device *parent)
{
	int alias = dev_of_node(parent) ? of_alias_get_id(parent->of_node, "lcd") : -ENODEV;
	int first = alias >= 0 ? alias : max(of_alias_get_highest_id("lcd") + 1, 0);
	int last = alias >= 0 ? alias : INT_MAX;
	u32 wanted;
	int number;

	if (is_software_node(dev_fwnode(parent)) &&
	    !device_property_read_u32(parent, LCDTERM_PROPERTY_NUMBER, &wanted))
		return lcdterm_claim_number(parent, wanted);

	number = ida_alloc_range(&lcdterm_numbers, first, min(last, LCDTERM_MAX_DEVICES - 1),
				 GFP_KERNEL);
	if (number == -ENOSPC)
		return lcdterm_refuse(parent, number,
				      "aliases: no free number from lcd%d; the last is lcd%d",
				      first, LCDTERM_MAX_DEVICES - 1);

	return number;
}

static int lcdterm_name(struct lcdterm *lcd, struct device *parent)
{
	int number = lcdterm_alloc_number(parent);
	int ret;

	if (number < 0)
		return number;

	lcd->dev.devt = MKDEV(MAJOR(lcdterm_devt), number);
	ret = devm_add_action_or_reset(parent, lcdterm_free_number, lcd);
	if (ret)
		return ret;

	return dev_set_name(&lcd->dev, "lcd%d", number);
}

static void lcdterm_show_boot_message(struct lcdterm *lcd)
{
	char name_and_size[sizeof("lcd255 80x8")];

	scnprintf(name_and_size, sizeof(name_and_size), "%s %ux%u", dev_name(&lcd->dev),
		  lcd->panel.layout.columns, lcd->panel.layout.rows);

	kernel_param_lock(THIS_MODULE);
	scoped_guard(mutex, &lcd->lock) {
		lcdterm_show_message(lcd, boot_message ?: name_and_size);
		lcd->views.showing_boot_message = true;
	}
	kernel_param_unlock(THIS_MODULE);
}

static void lcdterm_end_files(struct lcdterm *lcd)
{
	scoped_guard(mutex, &lcd->lock) {
		lcdterm_hang_up(lcd);
		sysfs_put(lcd->showing);
		lcd->showing = NULL;
	}
	lcdterm_alarm_stop(&lcd->alarm);
}

static void lcdterm_find_showing(struct lcdterm *lcd)
{
	struct kernfs_node *showing = sysfs_get_dirent(lcd->dev.kobj.sd, "showing");

	guard(mutex)(&lcd->lock);
	lcd->showing = showing;
	/* The panel has been in use for a moment already. */
	if (showing)
		sysfs_notify_dirent(showing);
}

static void lcdterm_remove_node(void *data)
{
	struct lcdterm *lcd = data;

	lcdterm_end_files(lcd);
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

static int lcdterm_add_node(struct lcdterm *lcd, struct device *parent)
{
	int ret;

	cdev_init(&lcd->cdev, &lcdterm_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		/* The number could be opened before that failed. */
		lcdterm_end_files(lcd);
		return ret;
	}

	lcdterm_find_showing(lcd);
	return devm_add_action_or_reset(parent, lcdterm_remove_node, lcd);
}

static int lcdterm_acquire_hardware(struct lcdterm *lcd, struct device *dev)
{
	struct lcdterm_bus *bus = lcd->panel.bus;

	return lcdterm_read_description(lcd, dev) ?:
	       lcdterm_pins_check(bus) ?:
	       (bus->ops->acquire ? bus->ops->acquire(bus) : 0) ?:
	       lcdterm_light_acquire(&lcd->light, bus);
}

static void lcdterm_log_wiring(struct lcdterm *lcd)
{
	char *wiring __free(kfree) = lcdterm_pins_list(lcd->panel.bus);
	const struct lcdterm_panel *panel = &lcd->panel;

	dev_info(&lcd->dev, "%ux%u %s at %s%s\n", panel->layout.columns, panel->layout.rows,
		 panel->model->name, dev_name(lcd->dev.parent), wiring ?: "");
}

static int lcdterm_go_live(struct lcdterm *lcd, struct device *dev)
{
	const struct lcdterm_screen_shape shape = lcdterm_render_shape(&lcd->panel.layout);

	lcdterm_alarm_init(&lcd->alarm);
	lcdterm_painter_init(lcd);
	lcdterm_render_init(lcd);
	lcdterm_views_init(&lcd->views, &shape);
	lcdterm_show_boot_message(lcd);

	return lcdterm_power_up(lcd, dev) ?:
	       lcdterm_report_started(dev) ?:
	       lcdterm_panic_watch(lcd, dev) ?:
	       lcdterm_keypads_watch(lcd, dev) ?:
	       lcdterm_add_node(lcd, dev) ?:
	       lcdterm_buttons_offer(lcd, dev) ?:
	       lcdterm_tty_offer(lcd, dev) ?:
	       lcdterm_console_offer(lcd, dev) ?:
	       (lcdterm_number(lcd) == 0 ? lcdterm_legacy_offer(lcd, dev) : 0);
}

static int lcdterm_create(struct device *dev, const struct lcdterm_kind *kind)
{
	struct lcdterm_bus *bus = kind->bus->describe(dev);
	struct lcdterm *lcd;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	lcd = lcdterm_alloc(dev);
	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);
	lcd->panel.bus = bus;
	lcd->panel.model = kind->model;

	ret = lcdterm_acquire_hardware(lcd, dev) ?:
	      lcdterm_name(lcd, dev) ?:
	      lcdterm_go_live(lcd, dev);
	if (ret)
		return ret;

	lcdterm_log_wiring(lcd);
	return 0;
}

int lcdterm_probe(struct device *dev, const struct lcdterm_kind *kind)
{
	return lcdterm_report_probed(dev, lcdterm_create(dev, kind));
}

int lcdterm_class_register(void)
{
	int ret;

	ret = alloc_chrdev_region(&lcdterm_devt, 0, LCDTERM_MAX_DEVICES, "lcdterm");
	if (ret)
		return ret;

	ret = class_register(&lcdterm_class);
	if (ret)
		unregister_chrdev_region(lcdterm_devt, LCDTERM_MAX_DEVICES);

	return ret;
}

void lcdterm_class_unregister(void)
{
	class_unregister(&lcdterm_class);
	unregister_chrdev_region(lcdterm_devt, LCDTERM_MAX_DEVICES);
}
