// SPDX-License-Identifier: GPL-2.0
/* open(), write(), read(), poll(), fsync() and close(). */

#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "file.h"

int lcdterm_file_open(struct file *filp, struct lcdterm *lcd, bool legacy)
{
	struct lcdterm_file *file;

	if (READ_ONCE(lcd->gone))
		return -ENODEV;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	get_device(&lcd->dev);
	file->lcd = lcd;
	file->legacy = legacy;
	file->may_write = filp->f_mode & FMODE_WRITE;
	mutex_init(&file->lock);
	filp->private_data = file;

	guard(mutex)(&lcd->lock);
	lcdterm_file_choose(file, &lcd->views.shared);

	return 0;
}

static int lcdterm_open(struct inode *inode, struct file *filp)
{
	return lcdterm_file_open(filp, container_of(inode->i_cdev, struct lcdterm, cdev), false);
}

static int lcdterm_file_wait(struct lcdterm_file *file)
{
	return lcdterm_painter_wait(file->lcd, atomic64_read(&file->ticket));
}

/* Take back all that lasts only while @file is open. It may be done twice. */
static void lcdterm_file_leave(struct lcdterm_file *file)
{
	struct lcdterm *lcd = file->lcd;

	guard(mutex)(&lcd->lock);
	if (lcdterm_vt_has_leftovers(&file->vt) && !lcd->gone) {
		lcdterm_vt_finish(&file->vt, lcdterm_file_edit(file));
		lcdterm_file_commit(file);
	}
	if (file->cover) {
		lcdterm_file_set_cover(file, NULL);
		lcdterm_file_commit(file);
	}
	lcdterm_file_invert(file, false);
	lcdterm_listen(&lcd->views.listeners, &file->listener, 0);
}

static bool lcdterm_close_waits(const struct file *filp)
{
	/* A process that a signal is ending closes its files too, and should not linger. */
	return !(filp->f_flags & O_NONBLOCK) && !(current->flags & PF_SIGNALED);
}

/*
 * Unlike release(), this can make close() fail.
 *
 * A process that exits cannot be killed, so it must not wait for a pass for each of
 * its files. It flushes them all before it releases any: they leave here, and wait there.
 */
int lcdterm_file_flush(struct file *filp, fl_owner_t owner)
{
	struct lcdterm_file *file = filp->private_data;

	if (!lcdterm_close_waits(filp))
		return 0;
	if (!(current->flags & PF_EXITING))
		return lcdterm_file_wait(file);
	if (file_count(filp) > 1)
		return lcdterm_painter_wait_once(file->lcd, atomic64_read(&file->ticket));

	lcdterm_file_leave(file);
	return 0;
}

int lcdterm_file_release(struct inode *inode, struct file *filp)
{
	struct lcdterm_file *file = filp->private_data;
	struct lcdterm *lcd = file->lcd;

	lcdterm_file_leave(file);
	scoped_guard(mutex, &lcd->lock)
		lcdterm_file_choose(file, NULL);
	if (lcdterm_close_waits(filp))
		lcdterm_painter_wait_once(lcd, atomic64_read(&file->ticket));

	mutex_destroy(&file->lock);
	kfree(file);
	put_device(&lcd->dev);

	return 0;
}

/* Waits for everybody's changes so far, so that "sync /dev/lcd0" is of use. */
int lcdterm_file_fsync(struct file *filp, loff_t start, loff_t end, int datasync)
{
	struct lcdterm_file *file = filp->private_data;

	return lcdterm_painter_sync(file->lcd);
}

static void lcdterm_feed_charlcd(struct lcdterm_file *file, size_t length)
{
	size_t done;

	for (done = 0; done < length; done += LCDTERM_SLICE) {
		lcdterm_charlcd_write(&file->charlcd, lcdterm_file_edit(file), file->input + done,
				      min_t(size_t, length - done, LCDTERM_SLICE));
		lcdterm_give_way();
	}
}

static int lcdterm_file_update(struct lcdterm_file *file, struct iov_iter *from, size_t length)
{
	struct lcdterm *lcd = file->lcd;

	if (!copy_from_iter_full(file->input, length, from))
		return -EFAULT;

	guard(mutex)(&lcd->lock);
	if (lcd->gone)
		return -ENODEV;

	if (file->legacy)
		lcdterm_feed_charlcd(file, length);
	else
		lcdterm_feed(&file->vt, lcdterm_file_edit(file), file->input, length);
	lcdterm_file_commit(file);

	return 0;
}

/* Only a fatal signal cuts a write short: few programs expect that of a small display. */
static ssize_t lcdterm_file_consume(struct lcdterm_file *file, struct iov_iter *from)
{
	ssize_t written = 0;

	while (iov_iter_count(from) && !fatal_signal_pending(current)) {
		size_t length = min_t(size_t, iov_iter_count(from), sizeof(file->input));
		int ret;

		if (written)
			lcdterm_give_way();

		ret = lcdterm_file_update(file, from, length);
		if (ret)
			return written ?: ret;
		written += length;
	}

	return written;
}

ssize_t lcdterm_file_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcdterm_file *file = iocb->ki_filp->private_data;
	ssize_t written;

	if (mutex_lock_killable(&file->lock))
		return -EINTR;
	written = lcdterm_file_consume(file, from);
	mutex_unlock(&file->lock);

	if (written > 0 && iocb->ki_flags & IOCB_DSYNC)
		return lcdterm_file_wait(file) ?: written;

	return written;
}

static int lcdterm_file_refresh(struct lcdterm_file *file, loff_t offset)
{
	struct lcdterm *lcd = file->lcd;

	guard(mutex)(&lcd->lock);
	if (lcd->gone)
		return -ENODEV;

	if (!offset || !file->snapshot_length) {
		const struct lcdterm_view *view = lcdterm_file_view(file);

		file->snapshot_length = lcdterm_screen_dump(&view->screen, file->snapshot);
		file->seen_stamp = view->text_stamp;
	}

	return 0;
}

static ssize_t lcdterm_read(struct file *filp, char __user *buffer, size_t count, loff_t *offset)
{
	struct lcdterm_file *file = filp->private_data;
	ssize_t ret;

	if (mutex_lock_killable(&file->lock))
		return -EINTR;

	ret = lcdterm_file_refresh(file, *offset);
	if (!ret)
		ret = simple_read_from_buffer(buffer, count, offset, file->snapshot,
					      file->snapshot_length);
	mutex_unlock(&file->lock);

	return ret;
}

static __poll_t lcdterm_poll(struct file *filp, poll_table *wait)
{
	struct lcdterm_file *file = filp->private_data;
	struct lcdterm *lcd = file->lcd;
	__poll_t ready = DEFAULT_POLLMASK;

	poll_wait(filp, &lcd->views.pollers, wait);

	guard(mutex)(&lcd->lock);
	if (lcd->gone)
		return EPOLLHUP | EPOLLERR;

	/* As on /dev/vcs, a screen that was never read counts as changed: no stamp is 0. */
	if (file->seen_stamp != lcdterm_file_view(file)->text_stamp)
		ready |= EPOLLPRI;
	/* read() never waits, so these bits are free; and some event loops know no others. */
	if (file->listener.wanted && !file->listener.count)
		ready &= ~(EPOLLIN | EPOLLRDNORM);

	return ready;
}

const struct file_operations lcdterm_fops = {
	.owner = THIS_MODULE,
	.open = lcdterm_open,
	.release = lcdterm_file_release,
	.flush = lcdterm_file_flush,
	.fsync = lcdterm_file_fsync,
	/* Not write(), which would make each part of a writev() an update of its own. */
	.write_iter = lcdterm_file_write,
	.read = lcdterm_read,
	.llseek = no_seek_end_llseek,
	.poll = lcdterm_poll,
	.unlocked_ioctl = lcdterm_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
