// SPDX-License-Identifier: GPL-2.0
/* An HD44780 that speaks I2C, and so has no width to agree on. */

#include "../model.h"

const struct lcdterm_model lcdterm_model_aip31068 = {
	.name = "aip31068",
	.line_length = 40,
	.power_up_ms = 50,
	.usual_rom = LCDTERM_ROM_A00,
	.has_tall_font = true,
};
