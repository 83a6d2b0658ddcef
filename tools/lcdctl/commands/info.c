// SPDX-License-Identifier: GPL-2.0
/* lcdctl info: all that is known about a panel, for people or as JSON. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../device/keypads.h"
#include "../device/modes.h"
#include "../device/number.h"
#include "../text/quote.h"

/**
 * struct report - the output so far
 * @json: whether it is JSON
 * @started: whether a key has been printed
 */
struct report {
	bool json;
	bool started;
};

static void put_key(struct report *report, const char *key)
{
	if (report->json)
		printf("%s\n  \"%s\": ", report->started ? "," : "{", key);
	else
		printf("%s%s:%*s", report->started ? "\n" : "", key, 18 - (int)strlen(key), "");
	report->started = true;
}

static void put_number(struct report *report, const char *key, unsigned long long number)
{
	put_key(report, key);
	printf("%llu", number);
}

static void put_flag(struct report *report, const char *key, bool flag)
{
	put_key(report, key);
	fputs(report->json ? (flag ? "true" : "false") : (flag ? "yes" : "no"), stdout);
}

static void put_unknown(struct report *report, const char *key)
{
	put_key(report, key);
	fputs(report->json ? "null" : "-", stdout);
}

static void put_string(struct report *report, const char *key, const char *text)
{
	put_key(report, key);
	quote_print(text, report->json);
}

static void put_hardware(struct report *report, const struct lcdterm_info *info)
{
	put_number(report, "rows", info->rows);
	put_number(report, "columns", info->columns);
	put_number(report, "glass_columns", info->glass_columns);
	put_number(report, "max_columns", info->max_columns);
	put_number(report, "shift_period", info->shift_period);
	put_number(report, "bus_width", info->bus_width);
	put_number(report, "controllers", info->controllers);
	put_number(report, "oscillator_hz", info->oscillator_hz);
	put_string(report, "rom", info->rom);
	put_number(report, "glyph_slots", info->glyph_slots);
	put_number(report, "glyph_height", info->glyph_height);
	put_number(report, "max_glyphs", info->max_glyphs);
	put_flag(report, "bus_readable", info->abilities & LCDTERM_CAN_READ);
	put_flag(report, "has_backlight", info->abilities & LCDTERM_CAN_BACKLIGHT);
	put_flag(report, "dimmable", info->abilities & LCDTERM_CAN_DIM);
	put_flag(report, "has_colors", info->abilities & LCDTERM_CAN_COLOR);
}

static void put_modes(struct report *report, const struct device *device)
{
	u32 entry_mode = device_get(device, LCDTERM_GET_ENTRY_MODE);
	struct lcdterm_cursor cursor;

	if (device->info.abilities & LCDTERM_CAN_BACKLIGHT)
		put_number(report, "backlight", device_get(device, LCDTERM_GET_BACKLIGHT));
	else
		put_unknown(report, "backlight");
	put_flag(report, "display_on", device_get(device, LCDTERM_GET_DISPLAY));
	put_number(report, "shift", device_get(device, LCDTERM_GET_SHIFT));
	put_string(report, "entry", direction_names[entry_mode & LCDTERM_ENTRY_RIGHT_TO_LEFT]);
	put_flag(report, "entry_shift", entry_mode & LCDTERM_ENTRY_SHIFT);

	device_call(device, LCDTERM_GET_CURSOR, &cursor);
	put_number(report, "cursor_row", cursor.row + 1);
	put_number(report, "cursor_column", cursor.column + 1);
	put_flag(report, "cursor_parked", cursor.flags & LCDTERM_CURSOR_PARKED);
	put_string(report, "cursor_look", look_names[cursor.look]);
}

/* An initramfs or a container may have the node and no sysfs. */
static void put_attribute(struct report *report, const struct device *device, const char *name,
			  bool numeric)
{
	char value[SYSFS_VALUE_SIZE];

	if (!device_attribute(device, name, value))
		put_unknown(report, name);
	else if (numeric)
		put_number(report, name, strtoull(value, NULL, 10));
	else
		put_string(report, name, value);
}

/* As in sysfs, but known with the node alone. */
static void put_showing(struct report *report, const struct device *device)
{
	struct lcdterm_screen_info shown;

	if (!screen_ask(device->fd, LCDTERM_WHICH_SHOWN, &shown)) {
		put_unknown(report, "showing");
		return;
	}
	if (shown.state & LCDTERM_STATE_COVER)
		snprintf(shown.name, sizeof(shown.name), "cover %d", shown.pid);
	put_string(report, "showing", shown.name);
}

static void put_tty(struct report *report, const struct device *device)
{
	char path[32];

	sprintf(path, "/dev/ttyLCD%d", panel_number(device->path));
	if (access(path, F_OK))
		put_unknown(report, "tty");
	else
		put_string(report, "tty", path);
}

/* The keys are the overlays' parameters. A backlight may have several pins, a line each. */
static void put_pins(struct report *report, const struct device *device)
{
	static const char * const signals[] = {
		"rs", "rw", "en", "en2", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7",
		"bl", "vdd", NULL
	};

	for (const char * const *signal = signals; *signal; signal++) {
		char name[16], value[SYSFS_VALUE_SIZE];

		sprintf(name, "pins/%s", *signal);
		if (!device_attribute(device, name, value))
			continue;
		for (char *end = value; (end = strchr(end, '\n'));)
			*end = ' ';
		sprintf(name, "pin_%s", *signal);
		put_string(report, name, value);
	}
}

static void put_input_devices(struct report *report, const struct device *device)
{
	FILE *list = keypads_open();
	char name[KEYPAD_NAME_SIZE];
	unsigned int count = 0;

	if (!list) {
		put_unknown(report, "input_devices");
		return;
	}

	put_key(report, "input_devices");
	fputs(report->json ? "[" : "", stdout);
	while (keypads_next(list, device, name)) {
		fputs(count++ ? ", " : "", stdout);
		quote_print(name, report->json);
	}
	fputs(report->json ? "]" : count ? "" : "none", stdout);
	fclose(list);
}

static void info_run(const struct args *args)
{
	struct report report = { .json = args_value(args, "--json") };
	struct device device;

	device_open(&device, args, O_RDONLY);
	put_string(&report, "device", device.path);
	put_hardware(&report, &device.info);
	put_tty(&report, &device);
	put_attribute(&report, &device, "controller", false);
	put_attribute(&report, &device, "bus", false);
	put_attribute(&report, &device, "settle_time_ns", true);
	put_attribute(&report, &device, "contrast", true);
	put_attribute(&report, &device, "supply_mv", true);
	put_pins(&report, &device);
	put_modes(&report, &device);
	put_showing(&report, &device);
	put_attribute(&report, &device, "backlight_lit", true);
	put_attribute(&report, &device, "backlight_color", false);
	put_attribute(&report, &device, "backlight_idle_s", true);
	put_attribute(&report, &device, "keypads", false);
	put_input_devices(&report, &device);
	put_attribute(&report, &device, "responding", false);
	put_attribute(&report, &device, "heal_interval_ms", true);
	put_attribute(&report, &device, "heals", true);
	put_attribute(&report, &device, "repairs", true);
	put_attribute(&report, &device, "bus_errors", true);
	put_attribute(&report, &device, "shutdown_action", false);
	put_attribute(&report, &device, "shutdown_message", false);
	put_attribute(&report, &device, "panic_action", false);
	puts(report.json ? "\n}" : "");
}

const struct command info_command = {
	.name = "info",
	.summary = "print all that is known about the panel",
	.details = "Print the panel's size, bus, pins, timing, ROM, modes, keys and health.\n",
	.options = {
		{ "--json", NULL, "as one JSON object" },
	},
	.run = info_run,
};
