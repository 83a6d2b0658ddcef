// SPDX-License-Identifier: GPL-2.0
/* The instruction set of the HD44780 and KS0066. */

#include <linux/kernel.h>

#include "hd44780.h"

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY_MODE		0x04
#define HD44780_ENTRY_INCREMENT		0x02
#define HD44780_DISPLAY			0x08
#define HD44780_SHIFT_LEFT		0x18
#define HD44780_SHIFT_RIGHT		0x1c
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8_BITS		0x10
#define HD44780_FUNCTION_TWO_LINES	0x08
#define HD44780_FUNCTION_TALL_FONT	0x04
#define HD44780_CGRAM_ADDRESS		0x40
#define HD44780_DDRAM_ADDRESS		0x80

static u8 lcdterm_hd44780_function(const struct lcdterm_hd44780 *hd)
{
	return HD44780_FUNCTION |
	       (hd->pacer.bus->width == 8 ? HD44780_FUNCTION_8_BITS : 0) |
	       (lcdterm_layout_two_lines(hd->layout) ? HD44780_FUNCTION_TWO_LINES : 0) |
	       (hd->layout->tall_font ? HD44780_FUNCTION_TALL_FONT : 0) |
	       (hd->model->font_banks ? hd->model->font_banks[hd->settings->rom] : 0);
}

void lcdterm_hd44780_forget(struct lcdterm_hd44780 *hd, unsigned int position, unsigned int count)
{
	while (count--)
		hd->ram[position++] = LCDTERM_UNKNOWN;
}

/* Clear and Home both undo the shift. Some clones keep their address after Clear. */
static void lcdterm_hd44780_rewind(struct lcdterm_hd44780 *hd, u8 instruction)
{
	lcdterm_pacer_long_command(&hd->pacer, instruction);
	hd->shift = 0;
	hd->position = LCDTERM_UNKNOWN;
}

static void lcdterm_hd44780_set_function(struct lcdterm_hd44780 *hd)
{
	hd->function = lcdterm_hd44780_function(hd);
	lcdterm_pacer_command(&hd->pacer, hd->function);
	hd->started = true;
}

static void lcdterm_hd44780_set_up(struct lcdterm_hd44780 *hd)
{
	if (hd->model->set_up)
		hd->model->set_up(&hd->pacer, hd->function, hd->settings);
	hd->contrast = hd->settings->contrast;

	lcdterm_pacer_command(&hd->pacer, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
}

void lcdterm_hd44780_await_power(struct lcdterm_hd44780 *hd)
{
	/* A panic cuts no power, and should not put off the reboot for longer than it must. */
	if (hd->pacer.bus->panicking && hd->started)
		lcdterm_pacer_distrust(&hd->pacer);
	else
		lcdterm_pacer_hold_off(&hd->pacer, hd->model->power_up_ms);
	hd->started = false;
}

static void lcdterm_hd44780_await_booster(struct lcdterm_hd44780 *hd)
{
	if (hd->model->booster_ms)
		lcdterm_pacer_hold_off(&hd->pacer, hd->model->booster_ms);
}

void lcdterm_hd44780_start(struct lcdterm_hd44780 *hd)
{
	unsigned int position;

	if (hd->model->wake)
		hd->model->wake(&hd->pacer, lcdterm_hd44780_function(hd));
	lcdterm_hd44780_set_function(hd);
	hd->display = LCDTERM_UNKNOWN;
	lcdterm_hd44780_set_display(hd, 0);
	lcdterm_hd44780_rewind(hd, HD44780_CLEAR);
	lcdterm_hd44780_set_up(hd);
	if (hd->model->resync_rewinds)
		lcdterm_hd44780_rewind(hd, HD44780_HOME);
	lcdterm_hd44780_await_booster(hd);

	lcdterm_hd44780_forget(hd, 0, LCDTERM_RAM_SIZE);
	for (position = 0; position < LCDTERM_DDRAM_SIZE;
	     position = lcdterm_layout_next(hd->layout, position))
		hd->ram[position] = ' ';
}

void lcdterm_hd44780_recover(struct lcdterm_hd44780 *hd)
{
	lcdterm_hd44780_resync(hd);
	lcdterm_hd44780_await_booster(hd);
	lcdterm_hd44780_restore_view(hd);
	lcdterm_hd44780_forget(hd, 0, LCDTERM_RAM_SIZE);
}

void lcdterm_hd44780_resync(struct lcdterm_hd44780 *hd)
{
	lcdterm_pacer_distrust(&hd->pacer);
	if (hd->model->resync)
		hd->model->resync(&hd->pacer, lcdterm_hd44780_function(hd));
	hd->position = LCDTERM_UNKNOWN;

	lcdterm_hd44780_restore_modes(hd);
	if (hd->model->resync_rewinds && hd->shift)
		lcdterm_hd44780_rewind(hd, HD44780_HOME);
}

void lcdterm_hd44780_restore_modes(struct lcdterm_hd44780 *hd)
{
	lcdterm_hd44780_set_function(hd);
	lcdterm_hd44780_set_up(hd);
}

void lcdterm_hd44780_restore_view(struct lcdterm_hd44780 *hd)
{
	lcdterm_hd44780_rewind(hd, HD44780_HOME);
	hd->display = LCDTERM_UNKNOWN;
}

void lcdterm_hd44780_follow_settings(struct lcdterm_hd44780 *hd)
{
	if (hd->function != lcdterm_hd44780_function(hd) || hd->contrast != hd->settings->contrast)
		lcdterm_hd44780_restore_modes(hd);
}

void lcdterm_hd44780_seek(struct lcdterm_hd44780 *hd, unsigned int position)
{
	u8 instruction;

	if (hd->position == position)
		return;

	if (position < LCDTERM_DDRAM_SIZE)
		instruction = HD44780_DDRAM_ADDRESS | position;
	else
		instruction = HD44780_CGRAM_ADDRESS | (position - LCDTERM_DDRAM_SIZE);

	lcdterm_pacer_command(&hd->pacer, instruction);
	hd->position = position;
}

void lcdterm_hd44780_write(struct lcdterm_hd44780 *hd, unsigned int position, u8 byte)
{
	if (hd->ram[position] == byte)
		return;

	lcdterm_hd44780_seek(hd, position);
	lcdterm_pacer_write(&hd->pacer, byte);
	hd->ram[position] = byte;

	/* Controllers differ in where the counter goes after a line, so each gets its address. */
	hd->position = (position + 1) % LCDTERM_SECOND_LINE ? position + 1 : LCDTERM_UNKNOWN;
}

void lcdterm_hd44780_set_display(struct lcdterm_hd44780 *hd, u8 bits)
{
	if (hd->display == bits)
		return;

	lcdterm_pacer_command(&hd->pacer, HD44780_DISPLAY | bits);
	hd->display = bits;
}

void lcdterm_hd44780_set_shift(struct lcdterm_hd44780 *hd, unsigned int shift)
{
	unsigned int ring = lcdterm_layout_line_size(hd->layout);
	unsigned int left = (shift + ring - hd->shift) % ring;
	unsigned int steps = min(left, ring - left);
	u8 instruction = steps == left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT;

	while (steps--)
		lcdterm_pacer_command(&hd->pacer, instruction);
	hd->shift = shift;
}

void lcdterm_hd44780_read(struct lcdterm_hd44780 *hd, unsigned int position, u8 *bytes,
			  unsigned int count)
{
	/* Unless the address has just been set, the first byte is stale. */
	hd->position = LCDTERM_UNKNOWN;
	lcdterm_hd44780_seek(hd, position);
	while (count--)
		*bytes++ = lcdterm_pacer_read(&hd->pacer);
	hd->position = LCDTERM_UNKNOWN;
}

static bool lcdterm_hd44780_echoes(struct lcdterm_hd44780 *hd, u8 address)
{
	lcdterm_pacer_command(&hd->pacer, HD44780_DDRAM_ADDRESS | address);
	hd->position = LCDTERM_UNKNOWN;

	return (lcdterm_pacer_status(&hd->pacer) & LCDTERM_STATUS_ADDRESS) == address;
}

bool lcdterm_hd44780_answers(struct lcdterm_hd44780 *hd)
{
	/* Both exist in either line mode, and neither survives swapped nibbles. */
	return lcdterm_hd44780_echoes(hd, 0x25) && lcdterm_hd44780_echoes(hd, 0x4a);
}
