// SPDX-License-Identifier: GPL-2.0
/* The HD44780, the KS0066 and their clones. */

#include <linux/kernel.h>

#include "../model.h"

/* Three times "8 bits" from any state; the fourth pulse asks for 4 bits. */
static void lcdterm_wake_hd44780(struct lcdterm_pacer *pacer, u8 function)
{
	lcdterm_pacer_pulse_thrice(pacer, 0x30);
	if (pacer->bus->width == 4)
		lcdterm_pacer_pulse(pacer, 0x20, LCDTERM_TAKES_WAKING);
}

/*
 * A healthy panel takes these nibbles for two addresses, 0x83 and 0x82, and so
 * stays in its mode. Out of step they make 0x38 and 0x2F, and in 8-bit mode
 * 0x8F, 0x3F, 0x8F and 0x2F. What the first completes ends in 8, so it is
 * never Clear or Home.
 */
static void lcdterm_resync_hd44780(struct lcdterm_pacer *pacer, u8 function)
{
	static const u8 nibbles[] = { 0x80, 0x30, 0x80, 0x20 };
	unsigned int i;

	if (pacer->bus->width == 8) {
		lcdterm_pacer_pulse_thrice(pacer, function);
		return;
	}

	for (i = 0; i < ARRAY_SIZE(nibbles); i++)
		lcdterm_pacer_pulse(pacer, nibbles[i], LCDTERM_TAKES_DATA);
}

/* The data sheets ask for 40 ms after power at 3 V. */
const struct lcdterm_model lcdterm_model_hd44780 = {
	.name = "hd44780",
	.line_length = 40,
	.power_up_ms = 50,
	.usual_rom = LCDTERM_ROM_A00,
	.has_tall_font = true,
	.wake = lcdterm_wake_hd44780,
	.resync = lcdterm_resync_hd44780,
};
