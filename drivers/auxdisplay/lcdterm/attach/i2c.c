// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C client for a panel. An adapter that goes away removes its clients, ours
 * included. So ours join the list of those that users make through its new_device
 * file: whoever takes a client off that list, under its lock, is the one to remove it.
 */

#include <linux/i2c.h>
#include <linux/string.h>

#include "../compat.h"
#include "attach.h"

static int lcdterm_is_adapter(struct device *dev, const void *bus)
{
	const struct i2c_adapter *adapter = i2c_verify_adapter(dev);

	return adapter && adapter->nr == *(const int *)bus;
}

/* Its device with a reference held, or NULL. i2c_get_adapter() can find one that is being freed. */
static struct device *lcdterm_find_adapter(int bus)
{
	return bus_find_device(&i2c_bus_type, NULL, &bus, lcdterm_is_adapter);
}

static void lcdterm_remove_i2c(struct lcdterm_attached *attached)
{
	struct device *dev __free(put_device) = lcdterm_find_adapter(attached->bus);
	struct i2c_client *client;

	if (!dev)
		return;

	guard(mutex)(&to_i2c_adapter(dev)->userspace_clients_lock);
	list_for_each_entry(client, &to_i2c_adapter(dev)->userspace_clients, detected) {
		if (&client->dev == attached->dev) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			return;
		}
	}
}

/*
 * For an adapter that its host's lock does not keep, such as a multiplexer's channel.
 * Newer kernels take its number away before they go through the list. On older ones
 * the only sign comes after that, and for that moment we share a race with new_device.
 */
static bool lcdterm_adapter_is_leaving(struct i2c_adapter *adapter)
{
	struct i2c_adapter *numbered = i2c_get_adapter(adapter->nr);

	i2c_put_adapter(numbered);
	return numbered != adapter || !device_is_registered(&adapter->dev);
}

static int lcdterm_add_client(struct lcdterm_attached *attached, struct i2c_adapter *adapter,
			      const struct i2c_board_info *info)
{
	struct i2c_client *client;

	guard(mutex)(&adapter->userspace_clients_lock);
	if (lcdterm_adapter_is_leaving(adapter))
		return -ENODEV;

	client = i2c_new_client_device(adapter, info);
	if (IS_ERR(client))
		return PTR_ERR(client);

	list_add_tail(&client->detected, &adapter->userspace_clients);
	attached->dev = get_device(&client->dev);
	attached->remove = lcdterm_remove_i2c;
	attached->bus = adapter->nr;
	return 0;
}

static int lcdterm_add_to_bus(struct lcdterm_attached *attached, int bus,
			      const struct i2c_board_info *info)
{
	struct device *adapter __free(put_device) = lcdterm_find_adapter(bus);

	return adapter ? lcdterm_add_client(attached, to_i2c_adapter(adapter), info) : -ENODEV;
}

/* The device that provides @bus, with a reference held, or NULL. */
static struct device *lcdterm_find_host(int bus)
{
	struct device *adapter __free(put_device) = lcdterm_find_adapter(bus);

	return adapter ? get_device(adapter->parent) : NULL;
}

/*
 * An adapter goes when its host is unbound, so the host's lock keeps it. Unbinding waits
 * for all references to the adapter, so we must hold none while we wait for that lock.
 */
static int lcdterm_add_while_bound(struct lcdterm_attached *attached, int bus,
				   const struct i2c_board_info *info)
{
	struct device *host __free(put_device) = lcdterm_find_host(bus);
	int ret;

	if (!host)
		return lcdterm_add_to_bus(attached, bus, info);

	ret = device_lock_interruptible(host);
	if (!ret) {
		ret = lcdterm_add_to_bus(attached, bus, info);
		device_unlock(host);
	}

	return ret;
}

static int lcdterm_add_panel(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt,
			     const struct property_entry *properties)
{
	struct fwnode_handle *node = fwnode_create_software_node(properties, NULL);
	struct i2c_board_info info = { .addr = attempt->request.address };
	int ret;

	if (IS_ERR(node))
		return PTR_ERR(node);

	WRITE_ONCE(attempt->node, node);
	strscpy(info.type, attempt->kind->name, sizeof(info.type));
	info.swnode = to_software_node(node);
	ret = lcdterm_add_while_bound(attached, attempt->request.bus, &info);

	/* The client has a reference of its own. */
	fwnode_handle_put(node);
	return ret;
}

int lcdterm_attach_i2c(struct lcdterm_attached *attached, struct lcdterm_attempt *attempt,
		       const struct property_entry *properties)
{
	struct lcdterm_attach *request = &attempt->request;
	int ret = lcdterm_add_panel(attached, attempt, properties);

	if (ret == -ENODEV)
		lcdterm_attach_refuse(request, ret, "there is no bus i2c-%u", request->bus);
	if (ret == -EBUSY)
		lcdterm_attach_refuse(request, ret,
				      "address 0x%02x on i2c-%u is taken by another device",
				      request->address, request->bus);

	return ret;
}
