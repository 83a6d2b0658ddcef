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

static int lcdterm_hear_probe(struct notifier_block *listener, unsigned long event, void *data)
{
	struct lcdterm_attempt *attempt = container_of(listener, struct lcdterm_attempt, listener);
	const struct fwnode_handle *node = READ_ONCE(attempt->node);
	const struct lcdterm_report *report = data;

	if (!node || node != dev_fwnode(report->dev))
		return NOTIFY_DONE;

	if (event == LCDTERM_REPORT_REFUSAL) {
		lcdterm_attach_refuse(&attempt->request, report->error, "%s", report->reason);
		return NOTIFY_OK;
	}

	attempt->probed = true;
	attempt->error = report->error;
	if (!report->error)
		attempt->request.number = lcdterm_number(dev_get_drvdata(report->dev));

	return NOTIFY_OK;
}

/* Add the device, and have it probed. Fails only if there is no device. */
static int lcdterm_add_and_probe(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt)
{
	int ret;

	attempt->listener.notifier_call = lcdterm_hear_probe;
	lcdterm_report_listen(&attempt->listener);

	ret = lcdterm_add_device(attached, attempt);
	/* A bus can be told not to probe its new devices by itself. */
	if (!ret && !attempt->probed) {
		int bound = device_attach(attached->dev);

		if (!attempt->probed)
			attempt->error = bound < 0 ? bound : -EBUSY;
	}

	lcdterm_report_unlisten(&attempt->listener);
	return ret;
}

/* The probe's reasons speak of the device. These speak of the request. */
static int lcdterm_explain(struct lcdterm_attempt *attempt, struct device *dev)
{
	struct lcdterm_attach *request = &attempt->request;
	int error = attempt->error;

	if (!attempt->probed)
		return lcdterm_attach_refuse(request, error, "%s went to another driver",
					     dev_name(dev));
	if (error == -EPROBE_DEFER)
		return lcdterm_attach_refuse(request, -ENODEV, "there is no GPIO chip \"%s\"",
					     request->chip);
	if (error == -ENXIO && lcdterm_kind_is_on_i2c(attempt->kind))
		return lcdterm_attach_refuse(request, error, "nothing answers at 0x%02x on i2c-%u",
					     request->address, request->bus);
	if (error == -ENXIO)
		return lcdterm_attach_refuse(request, error, "the GPIO chip does not answer");

	return error;
}

static int lcdterm_attach_locked(struct lcdterm_attempt *attempt)
{
	struct lcdterm_attached *attached = kzalloc(sizeof(*attached), GFP_KERNEL);
	int ret;

	if (!attached)
		return -ENOMEM;

	ret = lcdterm_add_and_probe(attached, attempt);
	if (ret) {
		kfree(attached);
		return ret;
	}

	list_add(&attached->node, &lcdterm_attached_list);
	ret = lcdterm_explain(attempt, attached->dev);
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
