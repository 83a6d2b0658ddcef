// SPDX-License-Identifier: GPL-2.0
/* An I2C controller that makes the voltage for its glass itself. */

#include "../model.h"

#define ST7032_SECOND_TABLE		0x01
/* A bias of 1/5 and about 183 frames a second. */
#define ST7032_OSCILLATOR		0x14
#define ST7032_CONTRAST_LOW		0x70
#define ST7032_BOOSTER_CONTRAST_HIGH	0x54
#define ST7032_FOLLOWER_ON		0x6c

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

const struct lcdterm_model lcdterm_model_st7032 = {
	.name = "st7032",
	.line_length = 40,
	.power_up_ms = 50,
	.booster_ms = 200,
	.usual_rom = LCDTERM_ROM_ASCII,
	.has_contrast = true,
	.set_up = lcdterm_set_up_st7032,
};
