// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "cures.h"
#include "discreet.h"
#include "findings.h"
#include "picture.h"

#define DIM_PERCENT	10

static void check_light(const struct device *device, const char *lcdctl)
{
	u32 level = device_get(device, LCDTERM_GET_BACKLIGHT);
	unsigned int idle;

	if (!level)
		doctor_warn("the backlight is off, and many panels show nothing without it; run '%s backlight on'",
			    lcdctl);
	else if (level < DIM_PERCENT && device->info.abilities & LCDTERM_CAN_DIM)
		doctor_notice("the backlight is at only %u%%; '%s backlight 100%%' brightens it",
			      level, lcdctl);
	if (device_number(device, "backlight_idle_s", &idle) && idle)
		doctor_notice("the backlight goes off after %u s without new text; '%s backlight --idle 0' keeps it on",
			      idle, lcdctl);
}

static void check_modes(const struct device *device, const char *lcdctl)
{
	u32 shift = device_get(device, LCDTERM_GET_SHIFT);
	u32 entry = device_get(device, LCDTERM_GET_ENTRY_MODE);

	if (shift)
		doctor_notice("the display is shifted left by %u; '%s shift home' undoes that",
			      shift, lcdctl);
	if (device->info.columns > device->info.glass_columns)
		doctor_notice("the screen is %u columns wide, so text runs off the glass; '%s shift narrow' cuts it to %u",
			      device->info.columns, lcdctl, device->info.glass_columns);
	if (entry & LCDTERM_ENTRY_RIGHT_TO_LEFT)
		doctor_notice("text runs from right to left; '%s entry ltr' turns it round",
			      lcdctl);
	if (entry & LCDTERM_ENTRY_SHIFT)
		doctor_notice("each character shifts the display; '%s entry ltr' stops that",
			      lcdctl);
}

/* Other characters are usually given a glyph because the panel lacks them. */
static void check_glyphs(const struct device *device, const char *lcdctl)
{
	for (u32 code = ' '; code <= 'z'; code++) {
		struct lcdterm_glyph glyph = { .code = code };

		if ((!isalnum(code) && code != ' ') || ioctl(device->fd, LCDTERM_GET_GLYPH, &glyph))
			continue;
		doctor_notice("the character \"%c\" has been given another shape; '%s glyph --delete U+%04X' brings back its own",
			      code, lcdctl, code);
	}
}

static bool is_blank(const struct device *device)
{
	u32 cells[LCDTERM_MAX_CELLS];
	unsigned int count = device_read(device, cells) * device->info.rows;

	while (count && cells[count - 1] == ' ')
		count--;
	return !count;
}

static void name_cover(const struct lcdterm_screen_info *cover)
{
	char owner[PROCESS_NAME_SIZE] = "";

	if (!cover->pid) {
		doctor_notice("a process that cannot be seen from here covers the screen, which comes back when that ends");
		return;
	}

	screen_owner(cover, owner);
	for (char *c = owner; *c; c++)
		*c = isgraph((unsigned char)*c) ? *c : '?';
	doctor_notice("process %d (%s) covers the screen, which comes back when that ends",
		      cover->pid, *owner ? discreet(owner) : "unknown");
}

/* Move @device to the screen that has the turn. An older driver has only the shared one. */
static struct lcdterm_screen_info enter_turn(struct device *device)
{
	struct lcdterm_screen_info screen = {};

	while (screen_ask(device->fd, LCDTERM_WHICH_AFTER, &screen)) {
		if (screen.state & LCDTERM_STATE_HAS_TURN &&
		    screen_call(device->fd, LCDTERM_CHOOSE_SCREEN, screen.name, 0)) {
			device_call(device, LCDTERM_GET_INFO, &device->info);
			return screen;
		}
	}
	return (struct lcdterm_screen_info){ .name = LCDTERM_SHARED_NAME };
}

static void check_screen(struct device *device, const char *panels_lcdctl)
{
	struct lcdterm_screen_info screen = enter_turn(device);
	bool is_named = strcmp(screen.name, LCDTERM_SHARED_NAME);
	const char *name = discreet(screen.name);
	char lcdctl[PATH_MAX + 64];

	snprintf(lcdctl, sizeof(lcdctl), "%s", panels_lcdctl);
	if (is_named || getenv("LCDTERM_SCREEN"))
		snprintf(lcdctl, sizeof(lcdctl), "%s -s %s", panels_lcdctl, name);

	if (is_named)
		doctor_notice("the screen %s has the turn, not the shared one that echo writes to; '%s screen' lists them",
			      name, panels_lcdctl);
	check_modes(device, lcdctl);
	check_glyphs(device, lcdctl);
	if (is_blank(device))
		doctor_notice("the screen is blank; '%s show hello' gives it something to show",
			      lcdctl);
}

void check_picture(struct device *device)
{
	const char *lcdctl = lcdctl_for(device);
	struct lcdterm_screen_info shown;

	if (!device_get(device, LCDTERM_GET_DISPLAY))
		doctor_warn("the display is switched off; run '%s display on'", lcdctl);
	if (device->info.abilities & LCDTERM_CAN_BACKLIGHT)
		check_light(device, lcdctl);
	if (screen_ask(device->fd, LCDTERM_WHICH_SHOWN, &shown) &&
	    shown.state & LCDTERM_STATE_COVER)
		name_cover(&shown);
	check_screen(device, lcdctl);
}
