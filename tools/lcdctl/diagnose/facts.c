// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../device/keypads.h"
#include "../device/modes.h"
#include "../device/number.h"
#include "../text/quote.h"
#include "discreet.h"
#include "facts.h"

/**
 * struct output - the output so far
 * @json: whether it is JSON
 * @started: whether a key has been printed
 */
struct output {
	bool json;
	bool started;
};

static void put_key(struct output *output, const char *key)
{
	if (output->json)
		printf("%s\n  \"%s\": ", output->started ? "," : "{", key);
	else
		printf("%s%s:%*s", output->started ? "\n" : "", key, 18 - (int)strlen(key), "");
	output->started = true;
}

static void put_number(struct output *output, const char *key, unsigned long long number)
{
	put_key(output, key);
	printf("%llu", number);
}

static void put_flag(struct output *output, const char *key, bool flag)
{
	put_key(output, key);
	fputs(output->json ? (flag ? "true" : "false") : (flag ? "yes" : "no"), stdout);
}

static void put_unknown(struct output *output, const char *key)
{
	put_key(output, key);
	fputs(output->json ? "null" : "-", stdout);
}

static void put_string(struct output *output, const char *key, const char *text)
{
	put_key(output, key);
	quote_print(text, output->json);
}

static void put_hardware(struct output *output, const struct lcdterm_info *info)
{
	put_number(output, "rows", info->rows);
	put_number(output, "columns", info->columns);
	put_number(output, "glass_columns", info->glass_columns);
	put_number(output, "max_columns", info->max_columns);
	put_number(output, "shift_period", info->shift_period);
	put_number(output, "bus_width", info->bus_width);
	put_number(output, "controllers", info->controllers);
	put_number(output, "oscillator_hz", info->oscillator_hz);
	put_string(output, "rom", info->rom);
	put_number(output, "glyph_slots", info->glyph_slots);
	put_number(output, "glyph_height", info->glyph_height);
	put_number(output, "max_glyphs", info->max_glyphs);
	put_flag(output, "bus_readable", info->abilities & LCDTERM_CAN_READ);
	put_flag(output, "has_backlight", info->abilities & LCDTERM_CAN_BACKLIGHT);
	put_flag(output, "dimmable", info->abilities & LCDTERM_CAN_DIM);
	put_flag(output, "has_colors", info->abilities & LCDTERM_CAN_COLOR);
}

static void put_modes(struct output *output, const struct device *device)
{
	u32 entry_mode = device_get(device, LCDTERM_GET_ENTRY_MODE);
	struct lcdterm_cursor cursor;

	if (device->info.abilities & LCDTERM_CAN_BACKLIGHT)
		put_number(output, "backlight", device_get(device, LCDTERM_GET_BACKLIGHT));
	else
		put_unknown(output, "backlight");
	put_flag(output, "display_on", device_get(device, LCDTERM_GET_DISPLAY));
	put_number(output, "shift", device_get(device, LCDTERM_GET_SHIFT));
	put_string(output, "entry", direction_names[entry_mode & LCDTERM_ENTRY_RIGHT_TO_LEFT]);
	put_flag(output, "entry_shift", entry_mode & LCDTERM_ENTRY_SHIFT);

	device_call(device, LCDTERM_GET_CURSOR, &cursor);
	put_number(output, "cursor_row", cursor.row + 1);
	put_number(output, "cursor_column", cursor.column + 1);
	put_flag(output, "cursor_parked", cursor.flags & LCDTERM_CURSOR_PARKED);
	put_string(output, "cursor_look", look_names[cursor.look]);
}

enum content { NUMBER, WORD, OWNERS_TEXT };

/* An initramfs or a container may have the node and no sysfs. */
static void put_attribute(struct output *output, const struct device *device, const char *name,
			  enum content content)
{
	char value[SYSFS_VALUE_SIZE];

	if (!device_attribute(device, name, value))
		put_unknown(output, name);
	else if (content == NUMBER)
		put_number(output, name, strtoull(value, NULL, 10));
	else
		put_string(output, name, content == OWNERS_TEXT ? discreet(value) : value);
}

/* As in sysfs, but known with the node alone. */
static void put_showing(struct output *output, const struct device *device)
{
	struct lcdterm_screen_info shown;

	if (!screen_ask(device->fd, LCDTERM_WHICH_SHOWN, &shown)) {
		put_unknown(output, "showing");
		return;
	}
	if (shown.state & LCDTERM_STATE_COVER)
		snprintf(shown.name, sizeof(shown.name), "cover %d", shown.pid);
	put_string(output, "showing", discreet(shown.name));
}

static void put_tty(struct output *output, const struct device *device)
{
	char path[32];

	sprintf(path, "/dev/ttyLCD%d", panel_number(device->path));
	if (access(path, F_OK))
		put_unknown(output, "tty");
	else
		put_string(output, "tty", path);
}

/* The keys are the overlays' parameters. A backlight may have several pins, a line each. */
static void put_pins(struct output *output, const struct device *device)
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
		put_string(output, name, value);
	}
}

static void put_input_devices(struct output *output, const struct device *device)
{
	FILE *list = keypads_open();
	char name[KEYPAD_NAME_SIZE];
	unsigned int count = 0;

	if (!list) {
		put_unknown(output, "input_devices");
		return;
	}

	put_key(output, "input_devices");
	fputs(output->json ? "[" : "", stdout);
	while (keypads_next(list, device, name)) {
		fputs(count++ ? ", " : "", stdout);
		quote_print(discreet(name), output->json);
	}
	fputs(output->json ? "]" : count ? "" : "none", stdout);
	fclose(list);
}

void print_facts(const struct device *device, bool json)
{
	struct output output = { .json = json };

	put_string(&output, "device", device->path);
	put_hardware(&output, &device->info);
	put_tty(&output, device);
	put_attribute(&output, device, "controller", WORD);
	put_attribute(&output, device, "bus", WORD);
	put_attribute(&output, device, "settle_time_ns", NUMBER);
	put_attribute(&output, device, "contrast", NUMBER);
	put_attribute(&output, device, "supply_mv", NUMBER);
	put_pins(&output, device);
	put_modes(&output, device);
	put_showing(&output, device);
	put_attribute(&output, device, "backlight_lit", NUMBER);
	put_attribute(&output, device, "backlight_color", WORD);
	put_attribute(&output, device, "backlight_idle_s", NUMBER);
	put_attribute(&output, device, "keypads", OWNERS_TEXT);
	put_input_devices(&output, device);
	put_attribute(&output, device, "responding", WORD);
	put_attribute(&output, device, "heal_interval_ms", NUMBER);
	put_attribute(&output, device, "heals", NUMBER);
	put_attribute(&output, device, "repairs", NUMBER);
	put_attribute(&output, device, "bus_errors", NUMBER);
	put_attribute(&output, device, "shutdown_action", WORD);
	put_attribute(&output, device, "shutdown_message", OWNERS_TEXT);
	put_attribute(&output, device, "panic_action", WORD);
	puts(output.json ? "\n}" : "");
}
