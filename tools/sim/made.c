// SPDX-License-Identifier: GPL-2.0
/*
 * Panels made at run time, for a kernel without a device tree:
 *
 *	echo desk columns=16 rows=2 i2c-backpack > new_panel
 *	echo desk > delete_panel
 *
 * With socket=N its device has the same name each time, as a USB adapter has in one socket.
 */

#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define MAX_PROPERTIES	16
#define BLANKS		"\n\t "

/**
 * struct sim_made - a panel that "new_panel" made
 * @node: in sim_made_panels
 * @pdev: its device
 * @words: what was written, cut into words; the first is the label
 */
struct sim_made {
	struct list_head node;
	struct platform_device *pdev;
	char words[];
};

/* As a board's devices have, and as a driver that is forced on one must leave alone. */
static const u8 sim_made_platform_data[1024];

static LIST_HEAD(sim_made_panels);
static DEFINE_MUTEX(sim_made_lock);

/* NAME, NAME=NUMBER or NAME=TEXT */
static struct property_entry sim_made_property(char *word)
{
	const char *name = strsep(&word, "=");
	u32 number;

	if (!word)
		return PROPERTY_ENTRY_BOOL(name);
	if (!kstrtou32(word, 0, &number))
		return PROPERTY_ENTRY_U32(name, number);

	return PROPERTY_ENTRY_STRING(name, word);
}

static int sim_made_parse(char *text, struct property_entry *properties)
{
	const char *label = strsep(&text, BLANKS);
	unsigned int count = 0;
	char *word;

	if (!*label || strchr(label, '/'))
		return -EINVAL;

	properties[count++] = PROPERTY_ENTRY_STRING("label", label);
	while ((word = strsep(&text, BLANKS))) {
		if (!*word)
			continue;
		if (count == MAX_PROPERTIES)
			return -E2BIG;
		properties[count++] = sim_made_property(word);
	}

	return 0;
}

static struct sim_made *sim_made_find(const char *label)
{
	struct sim_made *made;

	list_for_each_entry(made, &sim_made_panels, node)
		if (sysfs_streq(made->words, label))
			return made;

	return NULL;
}

/*
 * Not a managed node, as platform_device_register_full() would make: the GPIO chip's
 * device shares it, and each device that goes would drop the one reference.
 */
static struct platform_device *sim_made_register(const struct property_entry *properties)
{
	struct fwnode_handle *node = fwnode_create_software_node(properties, NULL);
	u32 socket = PLATFORM_DEVID_AUTO;
	struct platform_device *pdev;
	int err = -ENOMEM;

	if (IS_ERR(node))
		return ERR_CAST(node);

	fwnode_property_read_u32(node, "socket", &socket);
	pdev = platform_device_alloc(SIM_DRIVER_NAME, socket);
	if (pdev)
		err = device_add_software_node(&pdev->dev, to_software_node(node)) ?:
		      platform_device_add_data(pdev, sim_made_platform_data,
					       sizeof(sim_made_platform_data)) ?:
		      platform_device_add(pdev);
	fwnode_handle_put(node);
	if (!err)
		return pdev;

	if (pdev)
		device_remove_software_node(&pdev->dev);
	platform_device_put(pdev);
	return ERR_PTR(err);
}

int sim_made_check(struct device *dev)
{
	const void *data = dev_get_platdata(dev);

	if (data && memcmp(data, sim_made_platform_data, sizeof(sim_made_platform_data)))
		return dev_err_probe(dev, -EINVAL, "somebody has written to its platform data\n");

	return 0;
}

static void sim_made_unregister(struct platform_device *pdev)
{
	platform_device_del(pdev);
	device_remove_software_node(&pdev->dev);
	platform_device_put(pdev);
}

static int sim_made_add(struct sim_made *made)
{
	struct property_entry properties[MAX_PROPERTIES + 1] = { };
	int err;

	err = sim_made_parse(made->words, properties);
	if (err)
		return err;
	if (sim_made_find(made->words))
		return -EEXIST;

	made->pdev = sim_made_register(properties);
	if (IS_ERR(made->pdev))
		return PTR_ERR(made->pdev);

	/* Tests switch the bus's own probing off. A probe that fails has logged why. */
	if (device_attach(&made->pdev->dev) <= 0) {
		sim_made_unregister(made->pdev);
		return -EINVAL;
	}

	list_add(&made->node, &sim_made_panels);
	return 0;
}

static void sim_made_delete(struct sim_made *made)
{
	list_del(&made->node);
	sim_made_unregister(made->pdev);
	kfree(made);
}

static ssize_t new_panel_store(struct device_driver *driver, const char *text, size_t length)
{
	struct sim_made *made = kzalloc(struct_size(made, words, length + 1), GFP_KERNEL);
	int err;

	if (!made)
		return -ENOMEM;

	memcpy(made->words, text, length);
	mutex_lock(&sim_made_lock);
	err = sim_made_add(made);
	mutex_unlock(&sim_made_lock);
	if (err)
		kfree(made);

	return err ?: (ssize_t)length;
}
static DRIVER_ATTR_WO(new_panel);

static ssize_t delete_panel_store(struct device_driver *driver, const char *text, size_t length)
{
	struct sim_made *made;

	mutex_lock(&sim_made_lock);
	made = sim_made_find(text);
	if (made)
		sim_made_delete(made);
	mutex_unlock(&sim_made_lock);

	return made ? (ssize_t)length : -ENOENT;
}
static DRIVER_ATTR_WO(delete_panel);

static struct attribute *sim_made_attributes[] = {
	&driver_attr_new_panel.attr,
	&driver_attr_delete_panel.attr,
	NULL
};

const struct attribute_group sim_made_group = { .attrs = sim_made_attributes };

/* Call this when the two files are gone. */
void sim_made_delete_all(void)
{
	struct sim_made *made, *next;

	list_for_each_entry_safe(made, next, &sim_made_panels, node)
		sim_made_delete(made);
}
