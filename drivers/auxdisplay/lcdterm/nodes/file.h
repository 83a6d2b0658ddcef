/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/lcdN or /dev/lcd. */

#ifndef _LCDTERM_FILE_H
#define _LCDTERM_FILE_H

#include <linux/fs.h>
#include <linux/poll.h>

#include "../term/charlcd.h"
#include "../term/vt.h"
#include "nodes.h"

/**
 * struct lcdterm_file - one open file
 * @lcd: the panel, with a reference held
 * @legacy: opened as /dev/lcd, so that @charlcd parses its writes and not @vt
 * @may_write: opened for writing
 * @chosen: the screen that it is a user of, or NULL for whatever shows; under &lcdterm.lock
 * @cover: what it acts on in place of that, or NULL; likewise
 * @listener: its keys; likewise
 * @quiet: its changes leave an idle backlight off, under &lcdterm.lock
 * @inverts: it is one of &lcdterm_lighting.inverters, under &lcdterm.lock
 * @seen_stamp: &lcdterm_view.text_stamp as of @snapshot, under &lcdterm.lock
 * @vt: its unfinished sequence, under &lcdterm.lock
 * @charlcd: likewise
 * @ticket: what close() waits for
 * @lock: guards what follows, across user copies. Taken before &lcdterm.lock
 * @snapshot_length: 0 until the first read
 * @snapshot: the text, so that reading it in pieces gives one picture
 * @input: a write comes here first, so that a page fault holds up nobody else
 */
struct lcdterm_file {
	struct lcdterm *lcd;
	bool legacy;
	bool may_write;
	struct lcdterm_view *chosen;
	struct lcdterm_view *cover;
	struct lcdterm_listener listener;
	bool quiet;
	bool inverts;
	u64 seen_stamp;
	struct lcdterm_vt vt;
	struct lcdterm_charlcd charlcd;
	atomic64_t ticket;

	struct mutex lock;	/* see above */
	size_t snapshot_length;
	u8 snapshot[LCDTERM_DUMP_MAX];
	u8 input[LCDTERM_UPDATE_MAX];
};

/* These need &lcdterm.lock. */

static inline struct lcdterm_view *lcdterm_file_view(const struct lcdterm_file *file)
{
	return file->cover ?: file->chosen ?: lcdterm_view_shown(&file->lcd->views);
}

static inline const struct lcdterm_screen *lcdterm_file_screen(const struct lcdterm_file *file)
{
	return lcdterm_view_screen(&file->lcd->views, lcdterm_file_view(file));
}

static inline struct lcdterm_screen *lcdterm_file_edit(struct lcdterm_file *file)
{
	return lcdterm_view_edit(&file->lcd->views, lcdterm_file_view(file));
}

static inline void lcdterm_file_commit(struct lcdterm_file *file)
{
	struct lcdterm_view *view = lcdterm_file_view(file);

	atomic64_set(&file->ticket, lcdterm_commit(file->lcd, view, file->quiet));
}

/* Somebody is looking, unless @file is quiet. */
static inline void lcdterm_file_wake_light(struct lcdterm_file *file)
{
	if (file->quiet)
		return;

	lcdterm_lighting_wake(&file->lcd->views.lighting);
	lcdterm_painter_request(file->lcd, 0);
}

/* Give up any cover that @file has, for @cover or for NULL. Commit it next. */
static inline void lcdterm_file_set_cover(struct lcdterm_file *file, struct lcdterm_view *cover)
{
	struct lcdterm_views *views = &file->lcd->views;
	struct lcdterm_view *before = file->cover;

	file->cover = cover;
	file->listener.view = cover ?: file->chosen;
	if (!before)
		return;

	if (!before->withdrawn)
		lcdterm_file_wake_light(file);
	lcdterm_view_uncover(views, before, ktime_get());
	wake_up_interruptible_poll(&views->pollers, EPOLLPRI);
}

/* @view may be NULL. */
static inline void lcdterm_file_choose(struct lcdterm_file *file, struct lcdterm_view *view)
{
	struct lcdterm_view *before = file->chosen;

	file->chosen = view ? lcdterm_view_get(view) : NULL;
	file->listener.view = file->cover ?: view;
	if (before)
		lcdterm_view_put(before);
}

static inline void lcdterm_file_invert(struct lcdterm_file *file, bool inverts)
{
	if (file->inverts == inverts)
		return;

	file->inverts = inverts;
	file->lcd->views.lighting.inverters += inverts ? 1 : -1;
	atomic64_set(&file->ticket, lcdterm_painter_request(file->lcd, 0));
}

/* file.c */

int lcdterm_file_open(struct file *filp, struct lcdterm *lcd, bool legacy);
int lcdterm_file_release(struct inode *inode, struct file *filp);
int lcdterm_file_flush(struct file *filp, fl_owner_t owner);
int lcdterm_file_fsync(struct file *filp, loff_t start, loff_t end, int datasync);
ssize_t lcdterm_file_write(struct kiocb *iocb, struct iov_iter *from);

/* ioctl.c */
long lcdterm_ioctl(struct file *filp, unsigned int cmd, unsigned long arg);

#endif
