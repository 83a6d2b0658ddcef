// SPDX-License-Identifier: GPL-2.0
/* The kinds of controller, and what each needs beyond the common instructions. */

#include <linux/kernel.h>

#include "model.h"

#define WS0010_SYNC_NIBBLES		5
#define WS0010_CHARACTERS_POWER_ON	0x17

#define ST7032_SECOND_TABLE		0x01
/* A bias of 1/5 and about 183 frames a second. */
#define ST7032_OSCILLATOR		0x14
#define ST7032_CONTRAST_LOW		0x70
#define ST7032_BOOSTER_CONTRAST_HIGH	0x54
#define ST7032_FOLLOWER_ON		0x6c

/* The first pulse may complete any instruction, the slowest included. */
static void lcdterm_pulse_thrice(struct lcdterm_pacer *pacer, u8 bits)
{
	lcdterm_pacer_pulse(pacer, bits, LCDTERM_TAKES_LONG);
	lcdterm_pacer_pulse(pacer, bits, LCDTERM_TAKES_WAKING);
	lcdterm_pacer_pulse(pacer, bits, LCDTERM_TAKES_WAKING);
}

/* Three times "8 bits" from any state; the fourth pulse asks for 4 bits. */
static void lcdterm_wake_hd44780(struct lcdterm_pacer *pacer, u8 function)
{
	lcdterm_pulse_thrice(pacer, 0x30);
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
		lcdterm_pulse_thrice(pacer, function);
		return;
	}

	for (i = 0; i < ARRAY_SIZE(nibbles); i++)
		lcdterm_pacer_pulse(pacer, nibbles[i], LCDTERM_TAKES_DATA);
}

/*
 * Its maker's sequence; Hitachi's is reported to garble a running WS0010. A
 * controller that was in step may take the last two nibbles for Home.
 */
static void lcdterm_resync_ws0010(struct lcdterm_pacer *pacer, u8 function)
{
	unsigned int i;

	if (pacer->bus->width == 8) {
		lcdterm_pulse_thrice(pacer, function);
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

/* The second table has no shift and no glyph addresses, so we do not stay in it. */
static void lcdterm_set_up_st7032(struct lcdterm_pacer *pacer, u8 function,
				  const struct lcdterm_settings *settings)
{
	lcdterm_pacer_command(pacer, function | ST7032_SECOND_TABLE);
	lcdterm_pacer_command(pacer, ST7032_OSCILLATOR);
	lcdterm_pacer_command(pacer, ST7032_CONTRAST_LOW | (settings->contrast & 0x0f));
	lcdterm_pacer_command(pacer, ST7032_BOOSTER_CONTRAST_HIGH | settings->contrast >> 4);
	lcdterm_pacer_command(pacer, ST7032_FOLLOWER_ON);
	lcdterm_pacer_command(pacer, function);
}

/* The other ROMs are none of its banks, and get the Japanese one for its ASCII. */
static const u8 lcdterm_ws0010_banks[LCDTERM_NUM_ROMS] = {
	[LCDTERM_ROM_WS0010_WEST] = 1,
	[LCDTERM_ROM_CYRILLIC] = 2,
};

/* The data sheets ask for 40 ms after power at 3 V, and Winstar's later ones for 500. */
const struct lcdterm_model lcdterm_models[LCDTERM_NUM_MODELS] = {
	[LCDTERM_MODEL_HD44780] = {
		.name = "hd44780",
		.line_length = 40,
		.power_up_ms = 50,
		.usual_rom = LCDTERM_ROM_A00,
		.has_tall_font = true,
		.wake = lcdterm_wake_hd44780,
		.resync = lcdterm_resync_hd44780,
	},
	[LCDTERM_MODEL_WS0010] = {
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
	},
	[LCDTERM_MODEL_AIP31068] = {
		.name = "aip31068",
		.line_length = 40,
		.power_up_ms = 50,
		.usual_rom = LCDTERM_ROM_A00,
		.has_tall_font = true,
	},
	[LCDTERM_MODEL_ST7032] = {
		.name = "st7032",
		.line_length = 40,
		.power_up_ms = 50,
		.booster_ms = 200,
		.usual_rom = LCDTERM_ROM_ASCII,
		.has_contrast = true,
		.set_up = lcdterm_set_up_st7032,
	},
};
