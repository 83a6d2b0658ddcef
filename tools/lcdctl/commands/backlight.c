// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight. */

#include <string.h>

#include "../cli/color.h"
#include "../cli/stop.h"
#include "../device/device.h"

#define FLASHES		3
#define FLASH_MS	200

static u32 parse_level(const char *word)
{
	double level;
	bool percent;

	if (!strcmp(word, "on"))
		return LCDTERM_BACKLIGHT_FULL;
	if (!strcmp(word, "off"))
		return 0;
	if (!scan_decimal(word, &level, &percent) || level < 0 || level > LCDTERM_BACKLIGHT_FULL)
		usage_err("backlight takes on, off, flash or a level from 0%% to 100%%, not '%s'",
			  word);

	/* Only zero is off. */
	return level > 0 && level < 1 ? 1 : level + 0.5;
}

static void check_light(const struct device *device)
{
	if (device_light_is_failing(device))
		fatal_err("%s: the backlight cannot be switched; check the chip that does that",
			  device->path);
}

/* A driver that is older than lcdctl can only be given one level after another. */
static void invert(struct device *device, u32 inverted, u32 level)
{
	if (ioctl(device->fd, LCDTERM_INVERT_BACKLIGHT, &inverted))
		device_set(device, LCDTERM_SET_BACKLIGHT,
			   !inverted ? level : level ? 0 : LCDTERM_BACKLIGHT_FULL);
	device_settle(device);
}

static void flash(struct device *device)
{
	u32 level = device_get(device, LCDTERM_GET_BACKLIGHT);

	stop_catch();
	for (int i = 0; i < FLASHES && stop_or_sleep(i ? FLASH_MS : 0); i++) {
		invert(device, true, level);
		check_light(device);
		stop_or_sleep(FLASH_MS);
		invert(device, false, level);
	}
}

static void set_color(const struct device *device, u32 color)
{
	if (!(device->info.abilities & LCDTERM_CAN_COLOR))
		fatal_err("%s has a backlight without colours", device->path);
	device_set(device, LCDTERM_SET_COLOR, color);
}

static void backlight_run(const struct args *args)
{
	const char *action = args->count ? args->operands[0] : NULL;
	const char *idle = args_value(args, "--idle");
	const char *color = args_value(args, "--color");
	u32 seconds = idle ? parse_whole("--idle", idle, 0, LCDTERM_BACKLIGHT_IDLE_MAX) : 0;
	u32 rgb = color ? parse_color(color) : 0;
	bool flashing = action && !strcmp(action, "flash");
	u32 level = action && !flashing ? parse_level(action) : 0;
	struct device device;

	if (!action && !idle && !color)
		usage_err("backlight needs on|off|flash|N%%, --color or --idle; see 'lcdctl backlight --help'");

	device_open(&device, args, O_WRONLY);
	if (!(device.info.abilities & LCDTERM_CAN_BACKLIGHT))
		fatal_err("%s has no backlight to switch; if one is wired, name its pin with pin_bl or its chip with light, or give backlight-gpios in the device tree",
			  device.path);

	if (color)
		set_color(&device, rgb);
	if (idle)
		device_set(&device, LCDTERM_SET_BACKLIGHT_IDLE, seconds);
	if (flashing) {
		flash(&device);
		return;
	}

	if (action)
		device_set(&device, LCDTERM_SET_BACKLIGHT, level);
	device_sync(&device);
	if (action || color)
		check_light(&device);
}

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|flash|N%]",
	.summary = "switch, dim, colour or flash the backlight",
	.details = "Switch the backlight, or set its level from 0% to 100%; one that cannot be\n"
		   "dimmed is on at any level but 0. flash blinks it three times and leaves it as\n"
		   "it was.\n\n"
		   "A COLOR is red, green, blue, yellow, cyan, magenta, white or RRGGBB in hex.\n\n"
		   "With --idle, the light goes off when the text has not changed for so long, and\n"
		   "on at the next change. Scrolling and the refreshes of status do not count.\n\n"
		   "  lcdctl backlight --idle 60\n",
	.options = {
		{ "--color", "COLOR", "for a light that has colours" },
		{ "--idle", "SECONDS", "turn the light off after so long; 0 is never" },
	},
	.max_operands = 1,
	.reach = REACH_PANEL,
	.run = backlight_run,
};
