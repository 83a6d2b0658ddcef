// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../diagnose/system.h"
#include "bus.h"

#define DIGITS		"0123456789"
#define HEX4		"[0-9A-F][0-9A-F][0-9A-F][0-9A-F]"
#define PLATFORM	"/sys/devices/platform"

static int by_value(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/* The N of a folder named i2c-N, or -1. */
static int number_of(const char *folder)
{
	const char *name = last_part(folder), *digits = name + strlen("i2c-");

	if (strncmp(name, "i2c-", strlen("i2c-")) || !*digits || digits[strspn(digits, DIGITS)])
		return -1;
	return atoi(digits);
}

static unsigned int list_in(const char *folder, unsigned int numbers[MAX_BUSES])
{
	unsigned int count = 0;
	glob_t found;

	if (glob(path_of("%s/i2c-[0-9]*", folder), GLOB_NOESCAPE, NULL, &found))
		return 0;
	for (size_t i = 0; i < found.gl_pathc && count < MAX_BUSES; i++) {
		if (number_of(found.gl_pathv[i]) >= 0)
			numbers[count++] = number_of(found.gl_pathv[i]);
	}
	globfree(&found);
	qsort(numbers, count, sizeof(*numbers), by_value);
	return count;
}

bool bus_exists(unsigned int number)
{
	return exists(path_of(I2C_DEVICES "/i2c-%u", number));
}

unsigned int bus_list(unsigned int numbers[MAX_BUSES])
{
	return list_in(I2C_DEVICES, numbers);
}

static void append(char path[PATH_MAX], const char *part, size_t length, const char *more)
{
	size_t used = strlen(path);

	snprintf(path + used, PATH_MAX - used, "/%.*s%s", (int)length, part, more);
}

/* @parent is the path so far. Only a board's own devices are numbered alike at each boot. */
static void append_device(char parent[PATH_MAX], const char *name)
{
	size_t digits = strspn(name, DIGITS), length = strlen(name) - strlen("..auto");

	if (digits && name[digits] == '-') {
		/* An I2C or USB device, after its bus. */
		append(parent, "*", 1, name + digits);
	} else if (!fnmatch("usb[0-9]*", name, 0) && !name[3 + strspn(name + 3, DIGITS)]) {
		append(parent, name, strlen("usb"), "*");
	} else if (!fnmatch(HEX4 ":" HEX4 ":" HEX4 ".*", name, 0)) {
		/* A HID device. */
		append(parent, name, strcspn(name, "."), ".*");
	} else if (!fnmatch("*.[0-9]*.auto", name, 0) && strcmp(parent, PLATFORM)) {
		while (name[length] != '.')
			length--;
		append(parent, name, length, ".*.auto");
	} else {
		append(parent, name, strlen(name), "");
	}
}

/* The channel of @mux that is the bus @number, or -1. */
static int channel_of(const char *mux, int number)
{
	char target[PATH_MAX];
	int channel = -1;
	glob_t links;

	if (glob(path_of("%s/channel-*", mux), GLOB_NOESCAPE, NULL, &links))
		return -1;
	for (size_t i = 0; i < links.gl_pathc; i++) {
		if (realpath(links.gl_pathv[i], target) && number_of(target) == number)
			channel = atoi(strrchr(links.gl_pathv[i], '-') + 1);
	}
	globfree(&links);
	return channel;
}

/* The same for a device with several buses of its own, which it makes in order. */
static int rank_of(const char *host, unsigned int number)
{
	unsigned int numbers[MAX_BUSES], count = list_in(host, numbers);

	for (unsigned int rank = 0; count > 1 && rank < count; rank++) {
		if (numbers[rank] == number)
			return rank;
	}
	return -1;
}

/* Put the device that @folder hangs from into @above. Returns a bus's channel there, or -1. */
static int go_up(const char *folder, char above[PATH_MAX])
{
	int number = number_of(folder);

	if (number >= 0 && realpath(path_of("%s/mux_device", folder), above))
		return channel_of(above, number);

	snprintf(above, PATH_MAX, "%.*s", (int)(last_part(folder) - 1 - folder), folder);
	return number < 0 ? -1 : rank_of(above, number);
}

static void lasting_path(const char *folder, char path[PATH_MAX])
{
	char above[PATH_MAX], name[32];
	int channel;

	*path = '\0';
	if (!*folder)
		return;

	channel = go_up(folder, above);
	lasting_path(above, path);
	if (number_of(folder) < 0)
		append_device(path, last_part(folder));
	else if (channel >= 0)
		append(path, name, sprintf(name, "channel-%d", channel), "");
}

static bool folder_of(unsigned int number, char folder[PATH_MAX])
{
	return realpath(path_of(I2C_DEVICES "/i2c-%u", number), folder);
}

bool bus_path(unsigned int number, char path[PATH_MAX])
{
	char folder[PATH_MAX];

	if (!folder_of(number, folder))
		return false;
	lasting_path(folder, path);
	return true;
}

/* Whether @real is the bus's own folder, or that of the device that provides it. */
static bool leads_to(const char *real, unsigned int number)
{
	char folder[PATH_MAX], above[PATH_MAX];

	if (!folder_of(number, folder))
		return false;
	go_up(folder, above);
	return !strcmp(real, folder) || !strcmp(real, above);
}

unsigned int bus_find(const char *path, unsigned int *number)
{
	unsigned int numbers[MAX_BUSES], count = bus_list(numbers), found = 0;
	char real[PATH_MAX], lasting[PATH_MAX];

	if (!realpath(path, real))
		*real = '\0';

	for (unsigned int i = 0; i < count; i++) {
		if ((bus_path(numbers[i], lasting) && !strcmp(path, lasting)) ||
		    leads_to(real, numbers[i])) {
			*number = numbers[i];
			found++;
		}
	}
	return found;
}
