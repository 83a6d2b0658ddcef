// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <grp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../cli/stop.h"
#include "../text/prefix.h"
#include "device.h"

#define RETRY_MS	250

static __printf(2, 3) const char *explain(const char *path, const char *format, ...)
{
	static char explanation[PATH_MAX + 256];
	int length = sprintf(explanation, "%s: ", path);
	va_list args;

	va_start(args, format);
	vsnprintf(explanation + length, sizeof(explanation) - length, format, args);
	va_end(args);
	return explanation;
}

static bool is_number(const char *word)
{
	return *word && !word[strspn(word, "0123456789")];
}

static const char *choose_screen(const struct args *args)
{
	const char *name = args->screen ?: getenv("LCDTERM_SCREEN");
	const char *problem;

	if (args->command->reach == REACH_PANEL || !name || (!*name && !args->screen))
		return NULL;

	problem = screen_check_name(name);
	if (problem)
		usage_err("%s%s", args->screen ? "" : "LCDTERM_SCREEN: ", problem);
	return name;
}

void device_choose(struct device *device, const struct args *args)
{
	const char *name = args->device ?: getenv("LCDTERM_DEVICE");
	const char *prefix;

	if (args->device && !*args->device)
		usage_err("the device's name is empty; give a path, lcd1 or 1");
	if (!name || !*name)
		name = "lcd0";

	prefix = is_number(name) ? "/dev/lcd" : strchr(name, '/') ? "" : "/dev/";
	snprintf(device->path, sizeof(device->path), "%s%s", prefix, name);
	device->screen = choose_screen(args);
	device->screen_is_optional = args->command->reach == REACH_COVER;
	device->always_quiet = args->quiet;
}

/* Not getgrgid(), which glibc cannot link statically. */
static void find_group_name(gid_t gid, char *name, size_t size)
{
	FILE *file = fopen("/etc/group", "r");
	const struct group *group;

	snprintf(name, size, "%u", gid);
	if (!file)
		return;

	while ((group = fgetgrent(file))) {
		if (group->gr_gid == gid) {
			snprintf(name, size, "%s", group->gr_name);
			break;
		}
	}
	fclose(file);
}

static const char *explain_permission(const char *path, const struct stat *node)
{
	char group[64];

	if (!node->st_gid || (node->st_mode & 0060) != 0060)
		return explain(path,
			       "no permission; use sudo, or install lcdterm's udev rule, which gives it to group video");

	find_group_name(node->st_gid, group, sizeof(group));
	return explain(path,
		       "no permission; join group %s ('sudo usermod -aG %s $USER') and log in again",
		       group, group);
}

static const char *explain_errno(const char *path)
{
	switch (errno) {
	case ENOENT:
	case ENODEV:
	case ENXIO:
		return explain(path, "no such device; 'lcdctl doctor' finds out why");
	case EIO:
		return explain(path, "the bus failed; check the wiring, and run 'lcdctl doctor'");
	case ENOTTY:
		return explain(path, "the loaded driver is older than lcdctl; reboot or reload it");
	default:
		return explain(path, "%s", strerror(errno));
	}
}

#define NO_ROOM "no room for the screen %s: all %d are in use; see 'lcdctl screen', and remove one"

static const char *explain_screen(const char *path, const char *name)
{
	switch (errno) {
	case ENOENT:
		return explain(path, "there is no screen %s; 'lcdctl screen' lists them", name);
	case ENODATA:
		return explain(path, "the screen %s is blank; draw on it first", name);
	case ENOSPC:
		return explain(path, NO_ROOM, name, LCDTERM_MAX_SCREENS);
	default:
		return explain_errno(path);
	}
}

static const char *explain_stranger(const char *path, const struct stat *node)
{
	/* As left by root writing to the node's name while the driver was not there. */
	if (S_ISREG(node->st_mode) && starts_with(path, "/dev/lcd"))
		return explain(path, "an ordinary file, not a panel; remove it and reload lcdterm");
	return explain(path, "not an lcdterm panel; give -d a node such as /dev/lcd0");
}

/* Having a glyph decides how many cells some characters take. */
static void learn_glyphs(const struct device *device)
{
	struct lcdterm_glyphs glyphs = {};

	for (u32 code = LCDTERM_NUMBERED_GLYPHS;;) {
		struct lcdterm_glyph glyph = { .code = code, .flags = LCDTERM_GLYPH_NEXT };

		if (ioctl(device->fd, LCDTERM_GET_GLYPH, &glyph))
			break;
		lcdterm_glyphs_define(&glyphs, glyph.code, glyph.rows);
		code = glyph.code + 1;
	}
	cells_know_glyphs(&glyphs);
}

static bool enter_screen(struct device *device, int access)
{
	u32 flags = access == O_RDONLY || device->screen_is_optional ? 0 : LCDTERM_NAME_CREATE;

	if (!screen_call(device->fd, LCDTERM_CHOOSE_SCREEN, device->screen,
			 *device->screen ? flags : LCDTERM_NAME_SHOWN))
		return device->screen_is_optional;

	/* It has its own width. */
	return !ioctl(device->fd, LCDTERM_GET_INFO, &device->info);
}

/* Returns NULL or what is wrong. */
static const char *get_acquainted(struct device *device, int access, const struct stat *node)
{
	const char *path = device->path;

	if (ioctl(device->fd, LCDTERM_GET_INFO, &device->info))
		return errno == ENODEV ? explain_errno(path) : explain_stranger(path, node);
	if (device->screen && !enter_screen(device, access))
		return explain_screen(path, device->screen);

	device->quiet = false;
	device->patience_ends = 0;
	device_quiet(device, false);
	learn_glyphs(device);
	return NULL;
}

const char *device_try_open(struct device *device, int access)
{
	const char *path = device->path;
	const char *problem;
	struct stat node;

	if (stat(path, &node))
		return explain_errno(path);
	if (!S_ISCHR(node.st_mode))
		return explain_stranger(path, &node);

	/* O_NONBLOCK: close() need not wait again after device_sync(), nor open() for a modem. */
	device->fd = open(path, access | O_NOCTTY | O_NONBLOCK);
	if (device->fd < 0)
		return errno == EACCES ? explain_permission(path, &node) : explain_errno(path);

	problem = get_acquainted(device, access, &node);
	if (problem)
		close(device->fd);
	return problem;
}

void device_open_chosen(struct device *device, int access)
{
	const char *problem = device_try_open(device, access);

	if (problem)
		fatal_err("%s", problem);
}

void device_open(struct device *device, const struct args *args, int access)
{
	device_choose(device, args);
	device_open_chosen(device, access);
}

void device_fail_on(const struct device *device, const char *name)
{
	fatal_err("%s", explain_screen(device->path, name));
}

void device_fail(const struct device *device)
{
	fatal_err("%s", explain_errno(device->path));
}

void device_call(const struct device *device, unsigned int request, void *argument)
{
	if (ioctl(device->fd, request, argument))
		device_fail(device);
}

u32 device_get(const struct device *device, unsigned int request)
{
	u32 value;

	device_call(device, request, &value);
	return value;
}

void device_set(const struct device *device, unsigned int request, u32 value)
{
	device_call(device, request, &value);
}

bool device_try_put(const struct device *device, unsigned int row, unsigned int column,
		    const u32 *cells, unsigned int count)
{
	char text[LCDTERM_DUMP_MAX];
	struct lcdterm_put put = {
		.text = (uintptr_t)text,
		.length = cells_to_utf8(cells, count, text),
		.row = row,
		.column = column,
		.cells = count,
	};

	return !ioctl(device->fd, LCDTERM_PUT, &put);
}

void device_put(const struct device *device, unsigned int row, unsigned int column,
		const u32 *cells, unsigned int count)
{
	if (!device_try_put(device, row, column, cells, count))
		device_fail(device);
}

void device_quiet(struct device *device, bool quiet)
{
	u32 value = quiet || device->always_quiet;

	/* A driver that does not know the call has no idle timer either. */
	if (value != device->quiet)
		ioctl(device->fd, LCDTERM_SET_QUIET, &value);
	device->quiet = value;
}

void device_cover(struct device *device)
{
	device_quiet(device, true);
	device_set(device, LCDTERM_COVER, false);
	device_set(device, LCDTERM_COVER, true);
	device_call(device, LCDTERM_GET_INFO, &device->info);
	if (device->info.abilities & LCDTERM_CAN_BACKLIGHT &&
	    !device_get(device, LCDTERM_GET_BACKLIGHT))
		device_set(device, LCDTERM_SET_BACKLIGHT, LCDTERM_BACKLIGHT_FULL);
}

void device_uncover(struct device *device)
{
	device_set(device, LCDTERM_COVER, false);
	device_settle(device);
}

void device_sync(const struct device *device)
{
	if (fsync(device->fd))
		device_fail(device);
}

bool device_await(struct device *device)
{
	while (fsync(device->fd)) {
		if (errno != EIO)
			return false;
		if (!stop_or_sleep(0))
			return true;

		device->patience_ends = device->patience_ends ?: now_ms() + PATIENCE_MS;
		if (now_ms() >= device->patience_ends) {
			errno = EIO;
			return false;
		}
		stop_or_sleep(RETRY_MS);
	}
	device->patience_ends = 0;
	return true;
}

void device_settle(struct device *device)
{
	if (!device_await(device))
		device_fail(device);
}

unsigned int device_read(const struct device *device, u32 *cells)
{
	char text[LCDTERM_DUMP_MAX];
	ssize_t length = pread(device->fd, text, sizeof(text), 0);
	unsigned int count = 0;

	if (length < 0)
		device_fail(device);

	for (const char *line = text, *end; (end = memchr(line, '\n', text + length - line));
	     line = end + 1)
		count += lcdterm_text_to_cells((const u8 *)line, end - line, cells + count,
					       LCDTERM_MAX_CELLS - count);
	return count / device->info.rows;
}

int device_open_attribute(const struct device *device, const char *name)
{
	struct stat node;
	char path[128];

	if (fstat(device->fd, &node))
		return -1;
	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s",
		 major(node.st_rdev), minor(node.st_rdev), name);
	return open(path, O_RDONLY);
}

bool device_attribute(const struct device *device, const char *name, char value[SYSFS_VALUE_SIZE])
{
	int fd = device_open_attribute(device, name);
	ssize_t length;

	if (fd < 0)
		return false;
	length = read(fd, value, SYSFS_VALUE_SIZE - 1);
	close(fd);
	if (length < 0)
		return false;

	if (length && value[length - 1] == '\n')
		length--;
	value[length] = '\0';
	return true;
}

bool device_number(const struct device *device, const char *name, unsigned int *number)
{
	char value[SYSFS_VALUE_SIZE];

	if (!device_attribute(device, name, value))
		return false;
	*number = strtoul(value, NULL, 10);
	return true;
}

bool device_light_is_failing(const struct device *device)
{
	unsigned int failing;

	return device_number(device, "backlight_failing", &failing) && failing;
}
