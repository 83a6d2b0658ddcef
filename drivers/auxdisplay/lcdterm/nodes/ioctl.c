// SPDX-License-Identifier: GPL-2.0
/* Finding an ioctl's handler, and all that is the same for each of them. */

#include <linux/uaccess.h>

#include "ioctl.h"

static const struct lcdterm_ioctl * const lcdterm_ioctl_tables[] = {
	lcdterm_screen_ioctls,
	lcdterm_panel_ioctls,
	lcdterm_view_ioctls,
#ifdef CONFIG_LCDTERM_KEYS
	lcdterm_key_ioctls,
#endif
};

static const struct lcdterm_ioctl *lcdterm_find_ioctl(unsigned int cmd)
{
	const struct lcdterm_ioctl *ioctl;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcdterm_ioctl_tables); i++)
		for (ioctl = lcdterm_ioctl_tables[i]; ioctl->handler; ioctl++)
			if (ioctl->cmd == cmd)
				return ioctl;

	return NULL;
}

static int lcdterm_run_ioctl(const struct lcdterm_ioctl *ioctl, struct lcdterm_file *file,
			     union lcdterm_argument *arg)
{
	struct lcdterm *lcd = file->lcd;
	int ret;

	ret = ioctl->prepare ? ioctl->prepare(file, arg) : 0;
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	if (lcd->gone)
		return -ENODEV;
	if (ioctl->flags & LCDTERM_NEEDS_LIGHT && !lcdterm_light_is_present(&lcd->light))
		return -EOPNOTSUPP;
	if (ioctl->flags & LCDTERM_NEEDS_COLOR && !lcd->light.has_colors)
		return -EOPNOTSUPP;

	ret = ioctl->handler(file, arg);
	if (!ret && ioctl->flags & LCDTERM_COMMITS)
		lcdterm_file_commit(file);

	return ret;
}

long lcdterm_ioctl(struct file *filp, unsigned int cmd, unsigned long address)
{
	/* On most architectures, the number of TIOCGWINSZ has neither size nor direction. */
	unsigned int direction = cmd == TIOCGWINSZ ? _IOC_READ : _IOC_DIR(cmd);
	size_t size = cmd == TIOCGWINSZ ? sizeof(struct winsize) : _IOC_SIZE(cmd);
	const struct lcdterm_ioctl *ioctl = lcdterm_find_ioctl(cmd);
	struct lcdterm_file *file = filp->private_data;
	void __user *user = (void __user *)address;
	union lcdterm_argument arg;
	int ret;

	if (!ioctl || size > sizeof(arg))
		return -ENOTTY;
	if (ioctl->flags & LCDTERM_NEEDS_WRITER && !file->may_write)
		return -EBADF;

	memset(&arg, 0, sizeof(arg));
	if (direction & _IOC_WRITE && copy_from_user(&arg, user, size))
		return -EFAULT;

	if (ioctl->flags & LCDTERM_USES_INPUT && mutex_lock_killable(&file->lock))
		return -EINTR;
	ret = lcdterm_run_ioctl(ioctl, file, &arg);
	if (ioctl->flags & LCDTERM_USES_INPUT)
		mutex_unlock(&file->lock);

	if (!ret && direction & _IOC_READ && copy_to_user(user, &arg, size))
		return -EFAULT;

	return ret;
}
