// SPDX-License-Identifier: GPL-2.0
/* Winstar's controller for OLEDs. */

#include "../model.h"

#define WS0010_SYNC_NIBBLES		5
#define WS0010_CHARACTERS_POWER_ON	0x17

/*
 * Its maker's sequence; Hitachi's is reported to garble a running WS0010. A
 * controller that was in step may take the last two nibbles for Home.
 */
static void lcdterm_resync_ws0010(struct lcdterm_pacer *pacer, u8 function)
{
	unsigned int i;

	if (pacer->bus->width == 8) {
		lcdterm_pacer_pulse_thrice(pacer, function);
		return;
	}

	for (i = 0; i < WS0010_SYNC_NIBBLES; i++)
		lcdterm_pacer_pulse(pacer, 0x00, LCDTERM_TAKES_WAKING);
	lcdterm_pacer_pulse(pacer, 0x20, LCDTERM_TAKES_LONG);
}

/* A stray instruction can switch its supply off, or turn it to graphics. */
static void lcdterm_set_up_ws0010(struct lcdterm_pacer *pacer, u8 function,
				  const struct lcdterm_settings *settings)
{
	lcdterm_pacer_command(pacer, WS0010_CHARACTERS_POWER_ON);
}

/* The other ROMs are none of its banks, and get the Japanese one for its ASCII. */
static const u8 lcdterm_ws0010_banks[LCDTERM_NUM_ROMS] = {
	[LCDTERM_ROM_WS0010_WEST] = 1,
	[LCDTERM_ROM_CYRILLIC] = 2,
};

/* Its later data sheets ask for 500 ms after power. */
const struct lcdterm_model lcdterm_model_ws0010 = {
	.name = "ws0010",
	.line_length = 64,
	.power_up_ms = 500,
	.usual_rom = LCDTERM_ROM_A00,
	.has_tall_font = true,
	.resync_rewinds = true,
	.font_banks = lcdterm_ws0010_banks,
	.wake = lcdterm_resync_ws0010,
	.resync = lcdterm_resync_ws0010,
	.set_up = lcdterm_set_up_ws0010,
};
