/* SPDX-License-Identifier: GPL-2.0 */
/* Named screens in few words. Those that return an int give what the ioctl did. */
#ifndef LCDTERM_TEST_SCREENS_H
#define LCDTERM_TEST_SCREENS_H

#include "calls.h"

static inline int screen_call(int fd, unsigned long request, const char *name, __u32 flags)
{
	struct lcdterm_screen_name which = { .flags = flags };

	for (size_t i = 0; i < sizeof(which.name) && name[i]; i++)
		which.name[i] = name[i];

	return ioctl(fd, request, &which);
}

static inline int screen_choose(int fd, const char *name)
{
	return screen_call(fd, LCDTERM_CHOOSE_SCREEN, name, LCDTERM_NAME_CREATE);
}

/* One of the LCDTERM_SETTING_* flags. */
static inline int screen_set(int fd, __u32 flag, int value)
{
	struct lcdterm_screen_settings settings = {
		.flags = flag,
		.priority = flag == LCDTERM_SETTING_PRIORITY ? value : 0,
		.turn_ms = flag == LCDTERM_SETTING_TURN ? value : 0,
		.expire_ms = flag == LCDTERM_SETTING_EXPIRE ? value : 0,
		.stay_ms = flag == LCDTERM_SETTING_STAY ? value : 0,
	};

	return ioctl(fd, LCDTERM_SET_SCREEN, &settings);
}

/* Its id is 0 if there is none. */
static inline struct lcdterm_screen_info screen_info(int fd, __u32 which, __u64 id)
{
	struct lcdterm_screen_info info = { .which = which, .id = id };

	return ioctl(fd, LCDTERM_GET_SCREEN, &info) ? (struct lcdterm_screen_info){ } : info;
}

/* A new file on that screen, with @text written and on the glass if it shows. */
static inline int screen_open(struct panel *lcd, const char *name, const char *text)
{
	int fd = open(lcd->path, O_RDWR);

	if (screen_choose(fd, name) || write_text(fd, text) < 0 || fsync(fd))
		test_abort("cannot write to the screen %s: %m", name);

	return fd;
}

#endif /* LCDTERM_TEST_SCREENS_H */
