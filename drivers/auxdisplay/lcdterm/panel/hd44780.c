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

#define HD44780_SECOND_LINE		0x40

/* The data sheets ask for 15 ms at 5 V and 40 ms at 2.7 V. */
#define HD44780_POWER_UP_US		50000
/* The first pulse may complete any instruction, the slowest included. */
#define HD44780_FIRST_PULSE_US		4100
#define HD44780_PULSE_US		100

static u8 lcdterm_hd44780_function(const struct lcdterm_hd44780 *hd)
{
	return HD44780_FUNCTION |
	       (hd->link.bus->width == 8 ? HD44780_FUNCTION_8_BITS : 0) |
	       (lcdterm_layout_two_lines(hd->layout) ? HD44780_FUNCTION_TWO_LINES : 0) |
	       (hd->layout->tall_font ? HD44780_FUNCTION_TALL_FONT : 0);
}

static u8 lcdterm_hd44780_address(const struct lcdterm_hd44780 *hd, unsigned int position)
{
	if (position >= lcdterm_layout_line_size(hd->layout))
		return HD44780_SECOND_LINE + position - LCDTERM_LINE_SIZE;

	return position;
}

static void lcdterm_hd44780_forget_ram(struct lcdterm_hd44780 *hd)
{
	unsigned int i;

	for (i = 0; i < LCDTERM_RAM_SIZE; i++)
		hd->ram[i] = LCDTERM_UNKNOWN;
}

static void lcdterm_hd44780_pulses(struct lcdterm_hd44780 *hd, const u8 *bits, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		lcdterm_link_pulse(&hd->link, bits[i],
				   i ? HD44780_PULSE_US : HD44780_FIRST_PULSE_US);
}

/* Clear and Home both undo the shift. Some clones keep their address after Clear. */
static void lcdterm_hd44780_rewind(struct lcdterm_hd44780 *hd, u8 instruction)
{
	lcdterm_link_long_command(&hd->link, instruction);
	hd->shift = 0;
	hd->position = LCDTERM_UNKNOWN;
}

void lcdterm_hd44780_await_power(struct lcdterm_hd44780 *hd)
{
	lcdterm_link_hold_off(&hd->link, HD44780_POWER_UP_US);
}

void lcdterm_hd44780_start(struct lcdterm_hd44780 *hd)
{
	/* Three times "8 bits" from any state; the fourth pulse asks for 4 bits. */
	static const u8 wake[] = { 0x30, 0x30, 0x30, 0x20 };
	unsigned int i;

	lcdterm_hd44780_pulses(hd, wake, hd->link.bus->width == 4 ? 4 : 3);
	lcdterm_link_command(&hd->link, lcdterm_hd44780_function(hd));
	hd->display = LCDTERM_UNKNOWN;
	lcdterm_hd44780_set_display(hd, 0);
	lcdterm_hd44780_rewind(hd, HD44780_CLEAR);
	lcdterm_link_command(&hd->link, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);

	lcdterm_hd44780_forget_ram(hd);
	for (i = 0; i < LCDTERM_DDRAM_SIZE; i++)
		hd->ram[i] = ' ';
}

void lcdterm_hd44780_resync(struct lcdterm_hd44780 *hd)
{
	/*
	 * To a healthy panel on four wires, the start sequence begins with 0x33,
	 * one-line mode, and it flickers. This begins with 0x38 instead, after
	 * which the pull-ups on DB0-DB3 keep two lines selected.
	 */
	static const u8 narrow[] = { 0x30, 0x80, 0x30, 0x30, 0x30, 0x20 };
	u8 function = lcdterm_hd44780_function(hd);
	const u8 wide[] = { function, function, function };

	if (hd->link.bus->width == 4)
		lcdterm_hd44780_pulses(hd, narrow, ARRAY_SIZE(narrow));
	else
		lcdterm_hd44780_pulses(hd, wide, ARRAY_SIZE(wide));

	lcdterm_hd44780_restore_addressing(hd);
	lcdterm_hd44780_restore_view(hd);
	lcdterm_hd44780_forget_ram(hd);
}

void lcdterm_hd44780_restore_addressing(struct lcdterm_hd44780 *hd)
{
	lcdterm_link_command(&hd->link, lcdterm_hd44780_function(hd));
	lcdterm_link_command(&hd->link, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
}

void lcdterm_hd44780_restore_view(struct lcdterm_hd44780 *hd)
{
	lcdterm_hd44780_rewind(hd, HD44780_HOME);
	hd->display = LCDTERM_UNKNOWN;
}

void lcdterm_hd44780_seek(struct lcdterm_hd44780 *hd, unsigned int position)
{
	u8 instruction;

	if (hd->position == position)
		return;

	if (position < LCDTERM_DDRAM_SIZE)
		instruction = HD44780_DDRAM_ADDRESS | lcdterm_hd44780_address(hd, position);
	else
		instruction = HD44780_CGRAM_ADDRESS | (position - LCDTERM_DDRAM_SIZE);

	lcdterm_link_command(&hd->link, instruction);
	hd->position = position;
}

void lcdterm_hd44780_write(struct lcdterm_hd44780 *hd, unsigned int position, u8 byte)
{
	if (hd->ram[position] == byte)
		return;

	lcdterm_hd44780_seek(hd, position);
	lcdterm_link_write(&hd->link, byte);
	hd->ram[position] = byte;
	/* The counter runs on through both lines and round to the start of the first. */
	hd->position = position == LCDTERM_DDRAM_SIZE - 1 ? 0 : position + 1;
}

void lcdterm_hd44780_set_display(struct lcdterm_hd44780 *hd, u8 bits)
{
	if (hd->display == bits)
		return;

	lcdterm_link_command(&hd->link, HD44780_DISPLAY | bits);
	hd->display = bits;
}

void lcdterm_hd44780_set_shift(struct lcdterm_hd44780 *hd, unsigned int shift)
{
	unsigned int ring = lcdterm_layout_line_size(hd->layout);
	unsigned int left = (shift + ring - hd->shift) % ring;
	unsigned int steps = min(left, ring - left);
	u8 instruction = steps == left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT;

	while (steps--)
		lcdterm_link_command(&hd->link, instruction);
	hd->shift = shift;
}

void lcdterm_hd44780_read(struct lcdterm_hd44780 *hd, unsigned int position, u8 *bytes,
			  unsigned int count)
{
	/* Unless the address has just been set, the first byte is stale. */
	hd->position = LCDTERM_UNKNOWN;
	lcdterm_hd44780_seek(hd, position);
	while (count--)
		*bytes++ = lcdterm_link_read(&hd->link);
	hd->position = LCDTERM_UNKNOWN;
}

static bool lcdterm_hd44780_echoes(struct lcdterm_hd44780 *hd, u8 address)
{
	lcdterm_link_command(&hd->link, HD44780_DDRAM_ADDRESS | address);
	hd->position = LCDTERM_UNKNOWN;

	return (lcdterm_link_status(&hd->link) & LCDTERM_STATUS_ADDRESS) == address;
}

bool lcdterm_hd44780_answers(struct lcdterm_hd44780 *hd)
{
	/* Both exist in either line mode, and neither survives swapped nibbles. */
	return lcdterm_hd44780_echoes(hd, 0x25) && lcdterm_hd44780_echoes(hd, 0x4a);
}
