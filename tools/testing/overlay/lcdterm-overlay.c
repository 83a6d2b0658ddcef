// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a test change the live device tree, for which the kernel has no
 * interface of its own. In the debugfs folder lcdterm-overlay, one write of a
 * whole .dtbo to "apply" applies it, and any write to "remove" takes it away.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

static DEFINE_MUTEX(overlay_lock);
static struct dentry *overlay_folder;
/* Zero while no overlay is applied. */
static int overlay_id;

static int overlay_apply(const void *blob, size_t size)
{
	int err;

	if (overlay_id)
		return -EBUSY;

	err = of_overlay_fdt_apply(blob, size, &overlay_id, NULL);
	/* A failure can leave part of it applied. */
	if (err)
		of_overlay_remove(&overlay_id);

	return err;
}

static ssize_t overlay_apply_write(struct file *file, const char __user *data, size_t size,
				   loff_t *offset)
{
	void *blob = memdup_user(data, size);
	int err;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

	mutex_lock(&overlay_lock);
	err = overlay_apply(blob, size);
	mutex_unlock(&overlay_lock);
	kfree(blob);

	return err ?: size;
}

static ssize_t overlay_remove_write(struct file *file, const char __user *data, size_t size,
				    loff_t *offset)
{
	int err;

	mutex_lock(&overlay_lock);
	err = overlay_id ? of_overlay_remove(&overlay_id) : -ENOENT;
	mutex_unlock(&overlay_lock);

	return err ?: size;
}

static const struct file_operations overlay_apply_fops = {
	.owner = THIS_MODULE,
	.write = overlay_apply_write,
};

static const struct file_operations overlay_remove_fops = {
	.owner = THIS_MODULE,
	.write = overlay_remove_write,
};

static int __init overlay_init(void)
{
	overlay_folder = debugfs_create_dir("lcdterm-overlay", NULL);
	debugfs_create_file("apply", 0200, overlay_folder, NULL, &overlay_apply_fops);
	debugfs_create_file("remove", 0200, overlay_folder, NULL, &overlay_remove_fops);

	return 0;
}
module_init(overlay_init);

static void __exit overlay_exit(void)
{
	debugfs_remove(overlay_folder);
	of_overlay_remove(&overlay_id);
}
module_exit(overlay_exit);

MODULE_DESCRIPTION("Applies and removes a device-tree overlay, for lcdterm's tests");
MODULE_LICENSE("GPL");
