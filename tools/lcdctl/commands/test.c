// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: patterns to judge the glass by. */

#include <linux/kernel.h>
#include <stdio.h>

#include "../cli/stop.h"
#include "../diagnose/wiring.h"

#define DEFAULT_DELAY	1500
#define FIRST_ROM_CODE	0x10
#define LAST_ROM_CODE	0xff

static const struct {
	u32 ch;
	const char *caption;
} fills[] = {
	{ FULL_BLOCK, "All dots on: every cell is a full block. If not, turn the contrast knob." },
	{ ' ', "All dots off: the glass is blank. If blocks remain, turn the knob back." },
	{ 0x25a4, "Stripes across." },
	{ 0x25a5, "Stripes down." },
	{ 0x1fb95, "Checks." },
	{ 0x1fb96, "Checks the other way round: every dot changes." },
};

static unsigned int glass_cells(const struct device *device)
{
	return device->info.rows * device->info.glass_columns;
}

/* Show @cells, which fill the glass, for a while. Returns whether to go on. */
static bool show_page(struct device *device, const u32 *cells, unsigned int delay)
{
	unsigned int width = device->info.glass_columns;

	fflush(stdout);
	for (unsigned int row = 0; row < device->info.rows; row++)
		device_put(device, row, 0, cells + row * width, width);

	device_settle(device);
	return stop_or_sleep(delay);
}

static bool show_fills(struct device *device, unsigned int delay)
{
	u32 cells[LCDTERM_MAX_CELLS];

	for (size_t i = 0; i < ARRAY_SIZE(fills); i++) {
		puts(fills[i].caption);
		cells_fill(cells, glass_cells(device), fills[i].ch);
		if (!show_page(device, cells, delay))
			return false;
	}
	return true;
}

static bool show_cell_order(struct device *device, unsigned int delay)
{
	static const u8 letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
	unsigned int width = device->info.glass_columns;
	u32 cells[LCDTERM_MAX_CELLS];

	puts("Cell order: each row has its number, then ABC... If not, the size is set wrong.");
	for (unsigned int i = 0; i < glass_cells(device); i++) {
		unsigned int column = i % width;

		cells[i] = column ? letters[(column - 1) % (sizeof(letters) - 1)] : '1' + i / width;
	}
	return show_page(device, cells, delay);
}

static void show_rom(struct device *device, unsigned int delay)
{
	unsigned int code = FIRST_ROM_CODE;
	u32 cells[LCDTERM_MAX_CELLS];

	do {
		printf("Character ROM, codes 0x%02x", code);
		cells_fill(cells, glass_cells(device), ' ');
		for (unsigned int i = 0; i < glass_cells(device) && code <= LAST_ROM_CODE; i++)
			cells[i] = LCDTERM_CHAR_ROM(code++);
		printf(" to 0x%02x.\n", code - 1);
	} while (show_page(device, cells, delay) && code <= LAST_ROM_CODE);
}

static void take_over(struct device *device)
{
	device_cover(device);
	if (device->info.abilities & LCDTERM_CAN_BACKLIGHT)
		device_set(device, LCDTERM_SET_BACKLIGHT, LCDTERM_BACKLIGHT_FULL);
}

/* A newer cover or a passing fault spoils a check, so a wire is blamed only by two. */
static const char *check_lines(struct device *device)
{
	if (!wiring_check(device))
		return NULL;

	take_over(device);
	device_settle(device);
	return wiring_check(device);
}

static void test_run(const struct args *args)
{
	unsigned int delay = args_milliseconds(args, "--delay", DEFAULT_DELAY);
	const char *fault = NULL;
	struct device device;

	device_open(&device, args, O_RDWR);
	stop_catch();
	take_over(&device);

	if (device.info.abilities & LCDTERM_CAN_READ) {
		fault = check_lines(&device);
		if (!fault)
			puts("Data lines: all carry both 0 and 1.");
	}
	if (!fault && show_fills(&device, delay) && show_cell_order(&device, delay))
		show_rom(&device, delay);

	device_uncover(&device);
	if (fault && stop_or_sleep(0))
		fatal_err("%s: %s", device.path, fault);
}

const struct command test_command = {
	.name = "test",
	.summary = "show test patterns, and check the data lines",
	.details = "Show all dots, stripes, checks, the order of the cells and the character ROM,\n"
		   "saying what you should see, then the picture that was there. On a readable bus,\n"
		   "first look for a data line that is stuck or open.\n",
	.options = {
		{ "--delay", "SECONDS", "how long each pattern stays (1.5)" },
	},
	.reach = REACH_PANEL,
	.run = test_run,
};
