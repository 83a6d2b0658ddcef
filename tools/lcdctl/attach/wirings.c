// SPDX-License-Identifier: GPL-2.0

#include "wirings.h"

const char * const kind_names[] = {
	[KIND_BACKPACK] = "backpack",
	[KIND_PCF8574] = "pcf8574",
	[KIND_MCP23008] = "mcp23008",
	[KIND_PLATE] = "plate",
	[KIND_AIP31068] = "aip31068",
	[KIND_ST7032] = "st7032",
	[KIND_GPIO] = "gpio",
	NULL
};

const struct wiring wirings[WIRINGS] = {
	[WIRING_USUAL] = { "usual", KIND_PCF8574, 0, 1, 2, { 4, 5, 6, 7 }, 3, false },
	[WIRING_ROBOT] = { "robot", KIND_PCF8574, 0, 1, 2, { 4, 5, 6, 7 }, 3, true },
	[WIRING_MJKDZ] = { "mjkdz", KIND_PCF8574, 6, 5, 4, { 0, 1, 2, 3 }, 7, true },
	[WIRING_LCDXIO] = { "lcdxio", KIND_PCF8574, 4, 5, 6, { 0, 1, 2, 3 }, 7, true },
	[WIRING_ADAFRUIT] = { "adafruit", KIND_MCP23008, 1, NO_PIN, 2, { 3, 4, 5, 6 }, 7, false },
	[WIRING_JEELABS] = { "jeelabs", KIND_MCP23008, 4, NO_PIN, 6, { 0, 1, 2, 3 }, 7, false },
	[WIRING_WIDEHK] = { "widehk", KIND_MCP23008, 4, 5, 7, { 0, 1, 2, 3 }, 6, false },
	[WIRING_ELECFREAKS] = {
		"elecfreaks", KIND_MCP23008, 7, NO_PIN, 6, { 5, 4, 3, 2 }, 1, false
	},
	[WIRING_MLT] = { "mlt", KIND_MCP23008, 1, NO_PIN, 3, { 4, 5, 6, 7 }, 0, false },
};

void wiring_describe(struct words *words, const struct wiring *wiring, bool lit_when_low)
{
	if (wiring == &wirings[WIRING_USUAL] || wiring == &wirings[WIRING_ROBOT])
		wiring = &wirings[lit_when_low ? WIRING_ROBOT : WIRING_USUAL];

	words_set(words, "wiring=%s", wiring->name);
	words_drop(words, "bl_active_low");
	if (lit_when_low != wiring->lit_when_low)
		words_add(words, "bl_active_low%s", lit_when_low ? "" : "=off");
}
