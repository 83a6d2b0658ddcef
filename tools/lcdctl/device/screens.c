// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

#include "../cli/fail.h"
#include "screens.h"

#define NAME_RULE "a name has 1 to 31 letters from A to Z, digits, dots, dashes or underscores"

const char *screen_check_name(const char *name)
{
	size_t length = strspn(name, LCDTERM_NAME_CHARS);

	if (length && length < LCDTERM_NAME_SIZE && !name[length])
		return NULL;
	return defer_err("no screen can be called '%.64s': %s", name, NAME_RULE);
}

bool screen_call(int fd, unsigned int request, const char *name, u32 flags)
{
	struct lcdterm_screen_name which = { .flags = flags };

	snprintf(which.name, sizeof(which.name), "%s", name);
	return !ioctl(fd, request, &which);
}

bool screen_ask(int fd, u32 which, struct lcdterm_screen_info *info)
{
	u64 after = which == LCDTERM_WHICH_AFTER ? info->id : 0;

	*info = (struct lcdterm_screen_info){ .id = after, .which = which };
	return !ioctl(fd, LCDTERM_GET_SCREEN, info);
}

bool screen_expire(int fd, unsigned int milliseconds)
{
	struct lcdterm_screen_settings settings = {
		.flags = LCDTERM_SETTING_EXPIRE,
		.expire_ms = milliseconds,
	};

	return !ioctl(fd, LCDTERM_SET_SCREEN, &settings);
}

bool screen_turn_is_coming(int fd)
{
	struct lcdterm_screen_info own, shown;

	return screen_ask(fd, LCDTERM_WHICH_OWN, &own) &&
	       screen_ask(fd, LCDTERM_WHICH_SHOWN, &shown) && shown.priority <= own.priority &&
	       !(own.state & (LCDTERM_STATE_HAS_TURN | LCDTERM_STATE_BLANK | LCDTERM_STATE_GONE));
}

bool screen_stay(int fd, unsigned int milliseconds)
{
	struct lcdterm_screen_settings settings = {
		.flags = LCDTERM_SETTING_STAY,
		.stay_ms = milliseconds,
	};

	return !ioctl(fd, LCDTERM_SET_SCREEN, &settings);
}

bool screen_owner(const struct lcdterm_screen_info *cover, char name[PROCESS_NAME_SIZE])
{
	char path[32];
	FILE *file;

	snprintf(path, sizeof(path), "/proc/%d/comm", cover->pid);
	file = fopen(path, "r");
	if (!file)
		return false;

	if (!fgets(name, PROCESS_NAME_SIZE, file))
		*name = '\0';
	fclose(file);
	name[strcspn(name, "\n")] = '\0';
	return *name;
}
