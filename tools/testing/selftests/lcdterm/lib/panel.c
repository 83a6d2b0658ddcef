// SPDX-License-Identifier: GPL-2.0
/* Binding a simulated panel and talking to it. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "calls.h"

#define PLATFORM	"/sys/bus/platform"
#define I2C		"/sys/bus/i2c"
#define ATTRIBUTE	"/sys/class/lcdterm/lcd%d/%s"

/* A panel's devices are named ROLE-NAME. Each of these may need those before it. */
static const char *const supplier_roles[] = { "sim", "vdd", "backlight" };

/* A device's folder. It lasts until the next call. */
static char *device_path(const struct panel *lcd, const char *role)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), PLATFORM "/devices/%s-%s", role, lcd->name);

	return path;
}

/* The same for the chip on the panel's I2C bus, or NULL. A light's chip has no node. */
static char *client_path(const struct panel *lcd)
{
	char *path = strcat(device_path(lcd, "sim"), "/i2c-*/*-00[0-7]?/of_node");
	glob_t found;

	if (glob(path, 0, NULL, &found))
		return NULL;

	snprintf(path, PATH_MAX, "%s", found.gl_pathv[0]);
	*strrchr(path, '/') = '\0';
	globfree(&found);

	return path;
}

static bool is_platform_device(const struct panel *lcd)
{
	return !access(device_path(lcd, "lcd"), F_OK);
}

const char *panel_device(const struct panel *lcd)
{
	return (is_platform_device(lcd) ? NULL : client_path(lcd)) ?: device_path(lcd, "lcd");
}

static void device_probe(const char *device)
{
	file_put(basename(device), "%s/subsystem/drivers_probe", device);
}

static void device_unbind(const char *device)
{
	int err = file_put(basename(device), "%s/driver/unbind", device);

	if (err && err != -ENOENT)
		test_abort("cannot unbind %s: %s", device, strerror(-err));
}

void panel_unbind_all(void)
{
	glob_t bound = { };

	glob(PLATFORM "/drivers/*/lcd-*", 0, NULL, &bound);
	glob(I2C "/drivers/lcdterm/*-00*", GLOB_APPEND, NULL, &bound);
	for (size_t i = 0; i < bound.gl_pathc; i++)
		device_unbind(bound.gl_pathv[i]);
	globfree(&bound);
}

void panel_unbind(struct panel *lcd)
{
	if (lcd->fd >= 0)
		close(lcd->fd);
	lcd->fd = -1;
	device_unbind(panel_device(lcd));
}

void panel_remove(struct panel *lcd)
{
	device_unbind(device_path(lcd, "sim"));
}

void panel_power_up(struct panel *lcd, const char *name)
{
	*lcd = (struct panel) { .name = name, .number = -1, .fd = -1 };

	/* Otherwise the driver would follow its suppliers by itself, a moment later. */
	file_put("0", PLATFORM "/drivers_autoprobe");
	file_put("0", I2C "/drivers_autoprobe");

	panel_unbind(lcd);
	for (int i = ARRAY_SIZE(supplier_roles) - 1; i >= 0; i--)
		device_unbind(device_path(lcd, supplier_roles[i]));
	for (size_t i = 0; i < ARRAY_SIZE(supplier_roles); i++)
		device_probe(device_path(lcd, supplier_roles[i]));

	/* A backpack that serves as a GPIO chip is one more supplier. */
	if (is_platform_device(lcd) && client_path(lcd))
		device_probe(client_path(lcd));
	file_put("1", I2C "/drivers_autoprobe");

	panel_look(lcd);
}

int panel_probe(struct panel *lcd, const char *driver)
{
	const char *device = panel_device(lcd);

	return file_put(basename(device), "%s/subsystem/drivers/%s/bind", device, driver);
}

void panel_open(struct panel *lcd)
{
	const char *node = file_find("%s/lcdterm/lcd*", panel_device(lcd));

	lcd->number = atoi(node + strlen("lcd"));
	snprintf(lcd->path, sizeof(lcd->path), "/dev/lcd%d", lcd->number);
	lcd->fd = open(lcd->path, O_RDWR | O_CLOEXEC);
	if (lcd->fd < 0)
		test_abort("cannot open %s: %m", lcd->path);
}

void panel_start(struct panel *lcd)
{
	int err = panel_probe(lcd, "lcdterm");

	if (err)
		test_abort("cannot bind the panel %s: %s", lcd->name, strerror(-err));
	panel_open(lcd);
}

void panel_add(struct panel *lcd, const char *name)
{
	panel_power_up(lcd, name);
	panel_start(lcd);
}

void panel_bind(struct panel *lcd, const char *name)
{
	panel_unbind_all();
	panel_add(lcd, name);
}

int panel_flush(struct panel *lcd)
{
	return -errno_of(fsync(lcd->fd));
}

void panel_sync(struct panel *lcd)
{
	if (panel_flush(lcd))
		test_abort("fsync of the panel %s: %m", lcd->name);
}

void panel_send(struct panel *lcd, const void *bytes, size_t length)
{
	ssize_t written = write(lcd->fd, bytes, length);

	if (written != (ssize_t)length)
		test_abort("the panel %s took %zd of %zu bytes: %m", lcd->name, written, length);
}

void panel_write(struct panel *lcd, const void *bytes, size_t length)
{
	panel_send(lcd, bytes, length);
	panel_sync(lcd);
}

void panel_restart(struct panel *lcd, int shift)
{
	panel_set_value(lcd, LCDTERM_SET_SHIFT, shift);
	panel_ioctl(lcd, LCDTERM_RESET, NULL);
}

/* The text lasts until the next call. It may contain NULs, hence @length. */
static __printf(2, 0) const char *formatted(size_t *length, const char *format, va_list args)
{
	static __thread char text[8192];

	*length = vsnprintf(text, sizeof(text), format, args);
	if (*length >= sizeof(text))
		test_abort("\"%s\" makes too long a text", format);

	return text;
}

void panel_print(struct panel *lcd, const char *format, ...)
{
	const char *text;
	size_t length;
	va_list args;

	va_start(args, format);
	text = formatted(&length, format, args);
	va_end(args);

	panel_write(lcd, text, length);
}

void panel_control(struct panel *lcd, const char *format, ...)
{
	const char *command;
	size_t length;
	va_list args;
	int err;

	va_start(args, format);
	command = formatted(&length, format, args);
	va_end(args);

	err = file_put(command, SIM_DEBUGFS "/%s/control", lcd->name);
	if (err)
		test_abort("the panel %s refuses \"%s\": %s", lcd->name, command, strerror(-err));
}

int panel_set(struct panel *lcd, const char *attribute, const char *format, ...)
{
	const char *value;
	size_t length;
	va_list args;

	va_start(args, format);
	value = formatted(&length, format, args);
	va_end(args);

	return file_put(value, ATTRIBUTE, lcd->number, attribute);
}

const char *panel_get(struct panel *lcd, const char *attribute)
{
	return file_text(ATTRIBUTE, lcd->number, attribute);
}

long panel_get_number(struct panel *lcd, const char *attribute)
{
	const char *text = panel_get(lcd, attribute);
	char *end;
	long number = strtol(text, &end, 10);

	if (end == text || *end)
		test_abort("%s is \"%s\", not a number", attribute, text);

	return number;
}

const struct sim_state *panel_look(struct panel *lcd)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), SIM_DEBUGFS "/%s/state", lcd->name);
	fd = open(path, O_RDONLY);
	if (fd < 0 || read(fd, &lcd->state, sizeof(lcd->state)) != sizeof(lcd->state))
		test_abort("cannot read %s: %m", path);
	close(fd);

	return &lcd->state;
}

unsigned long long panel_count(struct panel *lcd, enum sim_counter counter)
{
	return panel_look(lcd)->count[counter];
}
