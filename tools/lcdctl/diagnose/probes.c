// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "findings.h"
#include "probes.h"
#include "system.h"

#define SHARING_CURE	"move the panel to pins of its own"

/* With CONFIG_GPIO_SHARED a pin that the tree names twice needs the proxy's module. */
static bool lacks_proxy(void)
{
	bool lacking = false;
	glob_t proxies;

	if (glob("/sys/bus/auxiliary/devices/gpiolib_shared.proxy.*", 0, NULL, &proxies))
		return false;
	for (size_t i = 0; i < proxies.gl_pathc; i++)
		lacking |= !exists(path_of("%s/driver", proxies.gl_pathv[i]));
	globfree(&proxies);
	return lacking;
}

/* Sets @reason, which may be empty. Only root has the first source, and the last is late. */
static bool is_deferred(const char *folder, char reason[LINE_SIZE])
{
	char line[LINE_SIZE], start[NAME_MAX + 32];

	*reason = '\0';
	snprintf(start, sizeof(start), "%s\t", last_part(folder));
	if (find_line("/sys/kernel/debug/devices_deferred", start, true, line)) {
		snprintf(reason, LINE_SIZE, "%s", strchr(line, '\t') + 1);
		return true;
	}
	if (exists("/sys/kernel/debug/devices_deferred"))
		return false;
	if (find_line(path_of("%s/waiting_for_supplier", folder), "1", true, line))
		return true;

	snprintf(start, sizeof(start), " %s: deferred probe pending: ", last_part(folder));
	return search_log(start, reason) && *reason;
}

static void explain_deferral(const char *node, const char *reason)
{
	if (strstr(reason, "-gpios") && lacks_proxy())
		doctor_warn("%s is waiting (%s), probably as that pin is shared: the device tree gives it to another device too; %s",
			    node, reason, SHARING_CURE);
	else
		doctor_warn("%s is waiting for another device (%s); load that one's driver and check the pin numbers, and for an I2C backpack check the address and that I2C is on",
			    node, *reason ? reason : "its GPIO chip, backlight or supply");
}

/* A kernel without CONFIG_SYMBOLIC_ERRNAME logs the number. */
static bool is_busy(const char *error)
{
	return strstr(error, "-EBUSY") || strtol(error, NULL, 10) == -EBUSY;
}

static void explain_failure(const char *node, const char *error)
{
	if (strstr(error, "is shared"))
		doctor_warn("%s did not start, a pin is shared (%s); " SHARING_CURE, node, error);
	else if (strstr(error, "in use, by "))
		doctor_warn("%s did not start, it names a pin twice (%s); a signal that you do not name keeps its default pin",
			    node, error);
	else if (is_busy(error))
		doctor_warn("%s did not start, a pin is in use (%s); 'gpioinfo' shows by what: move the panel to a free one",
			    node, error);
	else
		doctor_warn("%s did not start (%s); mend the overlay's parameters or the device tree",
			    node, error);
}

static void explain_unbound(const char *bus, const char *folder)
{
	const char *node = last_part(folder);
	char cause[LINE_SIZE], start[NAME_MAX + 32];

	snprintf(start, sizeof(start), "lcdterm %s: error ", node);
	if (is_deferred(folder, cause))
		explain_deferral(node, cause);
	else if (!search_log(start, cause))
		doctor_warn("%s did not start, and the reason is in the kernel's log; run 'sudo lcdctl doctor'",
			    node);
	else if (*cause)
		explain_failure(node, cause);
	else
		doctor_warn("%s is not bound to a driver; run 'echo %s | sudo tee /sys/bus/%s/drivers/lcdterm/bind'",
			    node, node, bus);
}

static bool is_panel(const char *folder)
{
	static const char * const compatibles[] = {
		"Csamsung,ks0066", "Chit,hd44780", "Cwinstar,ws0010", "Clcdterm,pcf8574-",
		"Clcdterm,mcp230", "Cwuxi-icore,aip31068", "Csitronix,st7032", NULL
	};
	const char *path = path_of("%s/modalias", folder);
	char line[LINE_SIZE];

	for (const char * const *compatible = compatibles; *compatible; compatible++) {
		if (find_line(path, *compatible, false, line))
			return true;
	}
	return false;
}

/* Returns whether the panel is in trouble. */
static bool check_node(const char *bus, const char *folder, bool loaded)
{
	char driver[PATH_MAX] = "";

	if (readlink(path_of("%s/driver", folder), driver, sizeof(driver) - 1) < 0) {
		if (loaded)
			explain_unbound(bus, folder);
		return true;
	}
	if (!strcmp(last_part(driver), "lcdterm"))
		return false;

	doctor_warn("the rival driver %s has the panel %s; change the overlay to lcdterm, or to try it run 'sudo modprobe -r %s && sudo modprobe lcdterm'",
		    last_part(driver), last_part(folder), last_part(driver));
	return true;
}

static bool check_bus(const char *bus, bool loaded)
{
	bool troubled = false;
	glob_t folders;

	if (glob(path_of("/sys/bus/%s/devices/*", bus), 0, NULL, &folders))
		return false;
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		if (is_panel(folders.gl_pathv[i]))
			troubled |= check_node(bus, folders.gl_pathv[i], loaded);
	}
	globfree(&folders);
	return troubled;
}

bool explain_probes(bool loaded)
{
	bool troubled = check_bus("platform", loaded);

	return check_bus("i2c", loaded) || troubled;
}
