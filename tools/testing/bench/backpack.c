// SPDX-License-Identifier: GPL-2.0
/* Backpacks under both drivers, on the same I2C bus. */

#include <stdio.h>

#include "bench.h"

/* Two nibbles a character, two bytes a nibble, nine bits a byte. */
#define FRAME_BITS	(ROWS * COLUMNS * 2 * 2 * 9)
#define REST_MS		200

/* @prefix starts the names of the panels that have @chip. */
static void print_speed(const char *chip, const char *prefix, int khz, double ratio, double share)
{
	char lines[32], direct[32], what[64];
	struct frame_cost old, by_lines, new;

	snprintf(lines, sizeof(lines), "%slines-%d", prefix, khz);
	snprintf(direct, sizeof(direct), "%sdirect-%d", prefix, khz);
	snprintf(what, sizeof(what), "%s at %d kHz: full frame", chip, khz);
	old = frames_theirs(lines, every_cell_changes, REST_MS);
	by_lines = frames_ours(lines, every_cell_changes, REST_MS);
	new = frames_ours(direct, every_cell_changes, REST_MS);

	row_print_ratio(what, old.finish_ns, new.finish_ns, ratio, old.breaches + new.breaches);
	row_print_share("  of the wires' limit", FRAME_BITS * 1e6 / khz, new.finish_ns, share,
			new.breaches);
	row_print_limit("  longest transfer", new.transfer_ns / 1e6, 5, " ms", new.breaches);
	row_print_ratio("  as GPIO lines", old.finish_ns, by_lines.finish_ns, NO_TARGET,
			by_lines.breaches);
}

void bench_backpack(void)
{
	print_speed("PCF8574", "", 100, 3.5, NO_TARGET);
	print_speed("PCF8574", "", 400, NO_TARGET, NO_TARGET);
	print_speed("MCP23008", "mcp-", 100, NO_TARGET, 85);
}
