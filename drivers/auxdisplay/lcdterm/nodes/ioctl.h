/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The ioctls of a panel. Each handler runs under &lcdterm.lock, and checks its
 * whole argument before it calls lcdterm_file_edit(), so that a refused call
 * changes nothing.
 */

#ifndef _LCDTERM_IOCTL_H
#define _LCDTERM_IOCTL_H

#include <linux/string.h>
#include <linux/termios.h>

#include "file.h"

union lcdterm_argument {
	u32 value;
	s32 steps;
	struct lcdterm_info info;
	struct lcdterm_cursor cursor;
	struct lcdterm_put put;
	struct lcdterm_glyph glyph;
	struct lcdterm_controller controller;
	struct lcdterm_screen_name name;
	struct lcdterm_screen_info screen;
	struct lcdterm_screen_settings settings;
	struct lcdterm_key key;
	struct winsize winsize;
};

#define LCDTERM_NEEDS_WRITER	BIT(0)
#define LCDTERM_NEEDS_LIGHT	BIT(1)
#define LCDTERM_NEEDS_COLOR	BIT(2)
/* It needs &lcdterm_file.input, and so &lcdterm_file.lock. */
#define LCDTERM_USES_INPUT	BIT(3)
/* What it does to the file's screen is committed. */
#define LCDTERM_COMMITS		BIT(4)
#define LCDTERM_CHANGES		(LCDTERM_NEEDS_WRITER | LCDTERM_COMMITS)

/**
 * struct lcdterm_ioctl - one command
 * @cmd: its number, which also has the size and direction of its argument
 * @handler: runs under &lcdterm.lock
 * @flags: what it needs
 * @prepare: optional: whatever has to wait, before @handler and without that lock
 */
struct lcdterm_ioctl {
	unsigned int cmd;
	int (*handler)(struct lcdterm_file *file, union lcdterm_argument *arg);
	unsigned int flags;
	int (*prepare)(struct lcdterm_file *file, union lcdterm_argument *arg);
};

/* Each ends with an empty row. */
extern const struct lcdterm_ioctl lcdterm_screen_ioctls[];
extern const struct lcdterm_ioctl lcdterm_panel_ioctls[];
extern const struct lcdterm_ioctl lcdterm_view_ioctls[];
extern const struct lcdterm_ioctl lcdterm_key_ioctls[];

static inline bool lcdterm_is_zero(const void *field, size_t size)
{
	return !memchr_inv(field, 0, size);
}

#endif
