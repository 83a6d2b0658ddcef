// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../cli/fail.h"
#include "../text/prefix.h"
#include "chip.h"

#define FOLDER	"/dev/"
#define PREFIX	"gpiochip"
#define TWINS \
	"%s and %s both have the label '%s', and the kernel finds a chip only by that; unplug the other, or give chip=%s for the first of them"

bool chip_ask(const char *path, struct gpiochip_info *info)
{
	int fd = open(path, O_RDONLY);
	bool answered = fd >= 0 && !ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, info);

	if (fd >= 0)
		close(fd);
	return answered;
}

bool chip_is_pi_header(const char *label)
{
	return starts_with(label, "pinctrl-bcm") || !strcmp(label, "pinctrl-rp1");
}

/* Chips are told apart by their own names: a Raspberry Pi 5 has two paths for one. */
static const char *find_twin(const struct gpiochip_info *chip)
{
	const char *problem = NULL;
	glob_t paths;

	if (glob(FOLDER PREFIX "*", 0, NULL, &paths))
		return NULL;
	for (size_t i = 0; i < paths.gl_pathc; i++) {
		struct gpiochip_info other;

		if (chip_ask(paths.gl_pathv[i], &other) && strcmp(other.name, chip->name) &&
		    !strcmp(other.label, chip->label))
			problem = defer_err(TWINS, chip->name, other.name, chip->label,
					    chip->label);
	}
	globfree(&paths);
	errno = EEXIST;
	return problem;
}

const char *chip_to_label(char *chip, size_t size)
{
	const char *name = strncmp(chip, FOLDER, strlen(FOLDER)) ? chip : chip + strlen(FOLDER);
	const char *number = name + strlen(PREFIX);
	struct gpiochip_info info;
	char path[128];

	if (strncmp(name, PREFIX, strlen(PREFIX)) || !*number ||
	    number[strspn(number, "0123456789")])
		return NULL;

	snprintf(path, sizeof(path), FOLDER "%s", name);
	if (!chip_ask(path, &info))
		return errno == ENOENT ?
		       defer_err("there is no GPIO chip %s; 'gpiodetect' lists them", name) :
		       defer_err("%s: %s", path, strerror(errno));

	snprintf(chip, size, "%s", info.label);
	return find_twin(&info);
}
