/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's device node. Any call that goes wrong ends the program with a message. */

#ifndef LCDCTL_DEVICE_H
#define LCDCTL_DEVICE_H

#include <fcntl.h>
#include <sys/ioctl.h>

#include "../text/cells.h"
#include "../cli/command.h"
#include "screens.h"

#define SYSFS_VALUE_SIZE	4097

/* How long device_await() gives a bus that fails. */
#define PATIENCE_MS		5000

/* In place of a screen's name, for reading: whichever screen or cover is showing. */
#define SCREEN_SHOWN		""

/**
 * struct device - an open panel
 * @path: its node
 * @screen: the screen to draw on or read, or NULL for the shared one
 * @screen_is_optional: if that is missing, the shared one will do
 * @always_quiet: as if device_quiet() were never switched off
 * @fd: the open file
 * @info: what it was like when last asked
 * @quiet: see device_quiet()
 * @patience_ends: while its bus fails: when device_await() gives up; else 0
 */
struct device {
	char path[PATH_MAX];
	const char *screen;
	bool screen_is_optional;
	bool always_quiet;
	int fd;
	struct lcdterm_info info;
	bool quiet;
	long long patience_ends;
};

/* Set only what comes before @device->fd, from the command line or the environment. */
void device_choose(struct device *device, const struct args *args);

/*
 * Open the chosen device as O_RDONLY, O_WRONLY or O_RDWR; the last two make its screen
 * if need be. Returns NULL, or the reason why it cannot be used and the cure.
 */
const char *device_try_open(struct device *device, int access);

/* The same, but this fails. */
void device_open_chosen(struct device *device, int access);

/* Choose and open. */
void device_open(struct device *device, const struct args *args, int access);

/* Report errno from a call on the device. */
noreturn void device_fail(const struct device *device);

/* The same for a call about the screen @name. */
noreturn void device_fail_on(const struct device *device, const char *name);

void device_call(const struct device *device, unsigned int request, void *argument);

/* For the ioctls that take one number. */
u32 device_get(const struct device *device, unsigned int request);
void device_set(const struct device *device, unsigned int request, u32 value);

/* Replace @count cells, in reading order from @row and @column, in one update. */
void device_put(const struct device *device, unsigned int row, unsigned int column,
		const u32 *cells, unsigned int count);

/* The same, but on failure returns false with errno set. */
bool device_try_put(const struct device *device, unsigned int row, unsigned int column,
		    const u32 *cells, unsigned int count);

/* While @quiet, drawing neither wakes an idle backlight nor keeps it on. */
void device_quiet(struct device *device, bool quiet);

/*
 * Draw on a new, blank, lit screen of our own, until device_uncover() or the program's
 * end. It makes @device quiet, so that an idle light is off again afterwards.
 */
void device_cover(struct device *device);
void device_uncover(struct device *device);

/* Wait until the glass shows all that was asked. */
void device_sync(const struct device *device);

/*
 * The same for commands that run for a while: a bus that fails is given some seconds
 * to come back, and a signal ends the wait. The first returns false, with errno, on failure.
 */
bool device_await(struct device *device);
void device_settle(struct device *device);

/* Fetch the screen into @cells, which holds LCDTERM_MAX_CELLS. Returns its width now. */
unsigned int device_read(const struct device *device, u32 *cells);

/* Open one of the panel's sysfs files for reading. Returns as open(). */
int device_open_attribute(const struct device *device, const char *name);

/* One of the panel's sysfs files, without the newline. False if it cannot be read. */
bool device_attribute(const struct device *device, const char *name, char value[SYSFS_VALUE_SIZE]);

/* The same for a file that holds a number. */
bool device_number(const struct device *device, const char *name, unsigned int *number);

/* Whether the driver's last try to switch the backlight failed. */
bool device_light_is_failing(const struct device *device);

#endif
