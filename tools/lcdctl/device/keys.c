// SPDX-License-Identifier: GPL-2.0

#include <errno.h>

#include "../cli/stop.h"
#include "keys.h"

const char * const key_names[] = {
	[LCDTERM_KEY_UP] = "up",
	[LCDTERM_KEY_DOWN] = "down",
	[LCDTERM_KEY_LEFT] = "left",
	[LCDTERM_KEY_RIGHT] = "right",
	[LCDTERM_KEY_OK] = "ok",
	[LCDTERM_KEY_BACK] = "back",
	NULL
};

void keys_fail(const struct device *device)
{
	if (errno == ENOTTY)
		fatal_err("%s: the loaded driver has no keys; it is older than lcdctl, or was built without CONFIG_LCDTERM_KEYS",
			  device->path);
	device_fail(device);
}

bool keys_try_ask(const struct device *device, u32 wanted)
{
	return !ioctl(device->fd, LCDTERM_ASK_KEYS, &wanted);
}

void keys_ask(const struct device *device, u32 wanted)
{
	if (!keys_try_ask(device, wanted))
		keys_fail(device);
}

bool keys_wait(const struct device *device, struct lcdterm_key *key, long long deadline)
{
	struct pollfd file = { .fd = device->fd, .events = POLLIN };

	while (stop_or_wait(&file, deadline)) {
		if (!ioctl(device->fd, LCDTERM_TAKE_KEY, key))
			return true;
		if (errno != EAGAIN)
			keys_fail(device);
		if (now_ms() >= deadline)
			break;
	}
	return false;
}
