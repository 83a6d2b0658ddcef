// SPDX-License-Identifier: GPL-2.0
/* The node through which root attaches and detaches panels. */

#include <linux/capability.h>
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/uaccess.h>

#include "../attach/attach.h"
#include "nodes.h"

static int lcdterm_control_attach(struct lcdterm_attach __user *user)
{
	struct lcdterm_attempt attempt = {};
	struct lcdterm_attach *request = &attempt.request;
	int ret;

	if (copy_from_user(request, user, offsetof(struct lcdterm_attach, refusal)))
		return -EFAULT;

	ret = lcdterm_attach(&attempt);
	if (!copy_to_user(user, request, sizeof(*request)))
		return ret;

	if (!ret)
		lcdterm_detach(request->number);
	return -EFAULT;
}

static int lcdterm_control_detach(const u32 __user *user)
{
	u32 number;

	return get_user(number, user) ?: lcdterm_detach(number);
}

static long lcdterm_control_ioctl(struct file *filp, unsigned int cmd, unsigned long address)
{
	void __user *user = (void __user *)address;

	if (cmd != LCDTERM_ATTACH && cmd != LCDTERM_DETACH)
		return -ENOTTY;
	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	return cmd == LCDTERM_ATTACH ? lcdterm_control_attach(user) : lcdterm_control_detach(user);
}

static const struct file_operations lcdterm_control_fops = {
	.owner = THIS_MODULE,
	.open = nonseekable_open,
	.unlocked_ioctl = lcdterm_control_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

/* The name does not begin with "lcd", as scripts find their panels with /dev/lcd*. */
static struct miscdevice lcdterm_control = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = LCDTERM_CONTROL_NAME,
	.fops = &lcdterm_control_fops,
};

int lcdterm_control_register(void)
{
	return misc_register(&lcdterm_control);
}

void lcdterm_control_unregister(void)
{
	misc_deregister(&lcdterm_control);
	lcdterm_detach_all();
}
