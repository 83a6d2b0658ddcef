// SPDX-License-Identifier: GPL-2.0
/* The ioctls for keys. Whoever may write to the panel may take its keys, and press them. */

#include "ioctl.h"

static int lcdterm_ask_keys(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	struct lcdterm_views *views = &file->lcd->views;

	if (arg->value & ~LCDTERM_ALL_KEYS)
		return -EINVAL;

	lcdterm_listen(&views->listeners, &file->listener, arg->value);
	if (!arg->value)
		wake_up_interruptible_poll(&views->pollers, EPOLLIN | EPOLLRDNORM);
	return 0;
}

static int lcdterm_take_key(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	struct lcdterm_stroke key;

	if (!lcdterm_key_take(&file->listener, &key))
		return -EAGAIN;

	arg->key.code = key.code;
	arg->key.flags = key.flags;
	return 0;
}

static bool lcdterm_key_is_valid(const struct lcdterm_key *key)
{
	if (!lcdterm_is_zero(key->reserved, sizeof(key->reserved)))
		return false;
	if (key->flags == LCDTERM_FROM_KNOB)
		return key->code <= LCDTERM_KEY_DOWN;
	if (key->flags == LCDTERM_FROM_REPEAT)
		return key->code <= LCDTERM_KEY_RIGHT;

	return !key->flags && key->code < LCDTERM_NUM_KEYS;
}

static int lcdterm_press_key(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_stroke key = { .code = arg->key.code, .flags = arg->key.flags };

	if (!lcdterm_key_is_valid(&arg->key))
		return -EINVAL;

	atomic64_set(&file->ticket, lcdterm_press(file->lcd, key));
	return 0;
}

const struct lcdterm_ioctl lcdterm_key_ioctls[] = {
	{ LCDTERM_ASK_KEYS, lcdterm_ask_keys, LCDTERM_NEEDS_WRITER },
	{ LCDTERM_TAKE_KEY, lcdterm_take_key, LCDTERM_NEEDS_WRITER },
	{ LCDTERM_PRESS_KEY, lcdterm_press_key, LCDTERM_NEEDS_WRITER },
	{ }
};
