// SPDX-License-Identifier: GPL-2.0

#include <linux/kernel.h>

#include "roms.h"

const struct rom roms[KNOWN_ROMS] = {
	{ "ｲαﾆ", "a00", "Japanese, the most common" },
	{ "²àÆ", "a02", "European, by Hitachi" },
	{ "°β↓", "st7066-0b", "European, by Sitronix" },
	{ "бДю", "cyrillic", "English and Russian" },
	{ "ĳα¤", "ws0010-west", "Western European, on Winstar OLEDs" },
	{ "ｲáﾆ", "st7032", "Japanese and European, on the ST7032" },
};

void roms_draw_sample(const struct device *device)
{
	static const u32 sample[] = {
		'R', 'O', 'M', ' ',
		LCDTERM_CHAR_ROM(0xb2), LCDTERM_CHAR_ROM(0xe0), LCDTERM_CHAR_ROM(0xc6),
	};
	unsigned int skipped = device->info.columns < ARRAY_SIZE(sample) ?
			       ARRAY_SIZE(sample) - device->info.columns : 0;

	device_put(device, 0, 0, sample + skipped, ARRAY_SIZE(sample) - skipped);
}
