// SPDX-License-Identifier: GPL-2.0
/* The panels that LCDTERM_ATTACH has made. */

#include <linux/slab.h>

#include "../lcdterm.h"
#include "attach.h"

/* Held across a whole attach or detach. Taken before any device's lock. */
static DEFINE_MUTEX(lcdterm_attach_lock);
static LIST_HEAD(lcdterm_attached_list);

static void lcdterm_attached_remove(struct lcdterm_attached *attached)
{
	list_del(&attached->node);
	attached->remove(attached);
	put_device(attached->dev);
	kfree(attached);
}

/* The N of its /dev/lcdN, or -ENOENT if it is no longer bound. */
static int lcdterm_attached_number(const struct lcdterm_attached *attached)
{
	struct device *dev = attached->dev;
	int number = -ENOENT;

	device_lock(dev);
	if (dev->driver && !strcmp(dev->driver->name, "lcdterm"))
		number = lcdterm_number(dev_get_drvdata(dev));
	device_unlock(dev);

	return number;
}

/* A panel whose adapter or GPIO chip has gone has no node left by which to detach it. */
static void lcdterm_remove_unbound(void)
{
	struct lcdterm_attached *attached, *next;

	list_for_each_entry_safe(attached, next, &lcdterm_attached_list, node)
		if (lcdterm_attached_number(attached) < 0)
			lcdterm_attached_remove(attached);
}

static int lcdterm_add_device(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt)
{
	struct property_entry properties[LCDTERM_MAX_PROPERTIES];

	lcdterm_attach_properties(&attempt->request, properties);
	if (IS_ENABLED(CONFIG_LCDTERM_I2C) && lcdterm_kind_is_on_i2c(attempt->kind))
		return lcdterm_attach_i2c(attached, attempt, properties);

	return lcdterm_attach_gpio(attached, attempt, properties);
}

static int lcdterm_refuse_silence(struct lcdterm_attempt *attempt, int bus_error)
{
	struct lcdterm_attach *request = &attempt->request;

	if (!bus_error)
		return lcdterm_attach_refuse(request, -ENXIO,
					     "the panel answers, but no %s does for its light",
					     request->light_chip);
	if (!lcdterm_kind_is_on_i2c(attempt->kind))
		return lcdterm_attach_refuse(request, -ENXIO, "the GPIO chip does not answer");
	if (bus_error == -ECONNRESET)
		return lcdterm_attach_refuse(request, -ENXIO,
					     "what answers at 0x%02x on i2c-%u is no %s",
					     request->address, request->bus,
					     attempt->kind->bus->name);

	return lcdterm_attach_refuse(request, -ENXIO, "nothing answers at 0x%02x on i2c-%u",
				     request->address, request->bus);
}

/* A panel in a device tree may be plugged in later, but whoever attaches one wants to know. */
static int lcdterm_await_answer(struct lcdterm_attempt *attempt, struct device *dev)
{
	struct lcdterm *lcd = dev_get_drvdata(dev);
	const struct lcdterm_health *health = &lcd->painter.health;
	int ret = lcdterm_painter_sync(lcd);

	if (ret == -EIO)
		ret = lcdterm_refuse_silence(attempt, READ_ONCE(health->last_error));
	else if (!ret && lcd->light.chip && READ_ONCE(health->light_failing))
		ret = lcdterm_refuse_silence(attempt, 0);
	else
		return ret;

	return dev_err_probe(dev, ret, "%s\n", attempt->request.refusal);
}

static int lcdterm_hear_probe(struct notifier_block *listener, unsigned long event, void *data)
{
	struct lcdterm_attempt *attempt = container_of(listener, struct lcdterm_attempt, listener);
	const struct fwnode_handle *node = READ_ONCE(attempt->node);
	const struct lcdterm_report *report = data;

	if (!node || node != dev_fwnode(report->dev))
		return NOTIFY_DONE;

	switch (event) {
	case LCDTERM_REPORT_REFUSAL:
		lcdterm_attach_refuse(&attempt->request, report->error, "%s", report->reason);
		break;
	case LCDTERM_REPORT_STARTED:
		return notifier_from_errno(lcdterm_await_answer(attempt, report->dev));
	case LCDTERM_REPORT_PROBED:
		attempt->probed = true;
		attempt->error = report->error;
		if (!report->error)
			attempt->request.number = lcdterm_number(dev_get_drvdata(report->dev));
		break;
	}

	return NOTIFY_OK;
}

static int lcdterm_probe_result(struct lcdterm_attempt *attempt, struct device *dev, int bound)
{
	struct lcdterm_attach *request = &attempt->request;

	if (!attempt->probed)
		return lcdterm_attach_refuse(request, bound < 0 ? bound : -EBUSY,
					     "%s went to another driver", dev_name(dev));
	if (attempt->error == -EPROBE_DEFER)
		return lcdterm_attach_refuse(request, -ENODEV, "there is no GPIO chip \"%s\"",
					     request->chip);

	return attempt->error;
}

static int lcdterm_attach_locked(struct lcdterm_attempt *attempt)
{
	struct lcdterm_attached *attached = kzalloc(sizeof(*attached), GFP_KERNEL);
	int ret, bound = 0;

	if (!attached)
		return -ENOMEM;

	attempt->listener.notifier_call = lcdterm_hear_probe;
	lcdterm_report_listen(&attempt->listener);
	ret = lcdterm_add_device(attached, attempt);
	/* A bus can be told not to probe its new devices by itself. */
	if (!ret && !attempt->probed)
		bound = device_attach(attached->dev);
	lcdterm_report_unlisten(&attempt->listener);

	if (ret) {
		kfree(attached);
		return ret;
	}

	list_add(&attached->node, &lcdterm_attached_list);
	ret = lcdterm_probe_result(attempt, attached->dev, bound);
	if (ret)
		lcdterm_attached_remove(attached);

	return ret;
}

int lcdterm_attach(struct lcdterm_attempt *attempt)
{
	int ret;

	ret = lcdterm_attach_check(&attempt->request, &attempt->kind);
	if (ret)
		return ret;

	if (mutex_lock_killable(&lcdterm_attach_lock))
		return -EINTR;
	lcdterm_remove_unbound();
	ret = lcdterm_attach_locked(attempt);
	mutex_unlock(&lcdterm_attach_lock);

	return ret;
}

int lcdterm_detach(unsigned int number)
{
	struct lcdterm_attached *attached;
	int ret = -ENOENT;

	if (number >= LCDTERM_MAX_DEVICES)
		return -ENOENT;

	if (mutex_lock_killable(&lcdterm_attach_lock))
		return -EINTR;
	list_for_each_entry(attached, &lcdterm_attached_list, node) {
		if (lcdterm_attached_number(attached) == number) {
			lcdterm_attached_remove(attached);
			ret = 0;
			break;
		}
	}
	mutex_unlock(&lcdterm_attach_lock);

	return ret;
}

void lcdterm_detach_all(void)
{
	struct lcdterm_attached *attached, *next;

	guard(mutex)(&lcdterm_attach_lock);
	list_for_each_entry_safe(attached, next, &lcdterm_attached_list, node)
		lcdterm_attached_remove(attached);
}
