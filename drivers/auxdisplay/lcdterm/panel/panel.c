// SPDX-License-Identifier: GPL-2.0
/* Starting a panel and painting the difference. */

#include <linux/bits.h>

#include "panel.h"

/* Codes 0-7 select a block of CGRAM, and 8-15 repeat them. */
#define LCDTERM_CGRAM_CODES	16
#define LCDTERM_CGRAM_BLOCK	8

/* Starting or recovering may end a pulse that was cut short, or follow the panel's power. */
static void lcdterm_panel_prepare(struct lcdterm_panel *panel)
{
	unsigned int i;

	panel->bus->settle_ns = panel->settings.settle_ns;
	lcdterm_bus_recover(panel->bus);

	for (i = 0; i < panel->layout.controllers; i++) {
		struct lcdterm_hd44780 *hd = &panel->controllers[i];

		hd->model = panel->model;
		hd->layout = &panel->layout;
		hd->settings = &panel->settings;
		lcdterm_pacer_init(&hd->pacer, panel->bus, i, panel->settings.oscillator_hz);
		lcdterm_hd44780_await_power(hd);
		panel->healing[i].stage = LCDTERM_HEAL_DONE;
	}
}

void lcdterm_panel_start(struct lcdterm_panel *panel)
{
	unsigned int i;

	lcdterm_panel_prepare(panel);
	for (i = 0; i < panel->layout.controllers; i++)
		lcdterm_hd44780_start(&panel->controllers[i]);
}

void lcdterm_panel_recover(struct lcdterm_panel *panel)
{
	unsigned int i;

	lcdterm_panel_prepare(panel);
	for (i = 0; i < panel->layout.controllers; i++)
		lcdterm_hd44780_recover(&panel->controllers[i]);
}

/* A mask of the blocks of CGRAM that @frame shows. A tall glyph takes two. */
static u8 lcdterm_frame_glyph_blocks(const struct lcdterm_frame *frame, bool tall_font)
{
	unsigned int i;
	u8 blocks = 0;

	for (i = 0; i < LCDTERM_DDRAM_SIZE; i++) {
		u8 code = frame->ram[i];

		if (code < LCDTERM_CGRAM_CODES)
			blocks |= tall_font ? 3 << (code & 6) : 1 << (code & 7);
	}

	return blocks;
}

static void lcdterm_paint_glyphs(struct lcdterm_hd44780 *hd, const struct lcdterm_frame *frame)
{
	u8 blocks = lcdterm_frame_glyph_blocks(frame, hd->layout->tall_font);
	unsigned int i;

	for (i = 0; blocks && i < LCDTERM_CGRAM_SIZE; i++)
		if (blocks & BIT(i / LCDTERM_CGRAM_BLOCK))
			lcdterm_hd44780_write(hd, LCDTERM_DDRAM_SIZE + i,
					      frame->ram[LCDTERM_DDRAM_SIZE + i]);
}

static void lcdterm_paint_modes(struct lcdterm_hd44780 *hd, const struct lcdterm_frame *frame)
{
	/* The cursor is drawn at the address counter; if it is hidden, anywhere will do. */
	if (frame->display & (LCDTERM_DISPLAY_UNDERLINE | LCDTERM_DISPLAY_BLINK))
		lcdterm_hd44780_seek(hd, frame->cursor);
	lcdterm_hd44780_set_display(hd, frame->display);
}

void lcdterm_panel_paint(struct lcdterm_panel *panel, const struct lcdterm_frame *frames)
{
	unsigned int count = panel->layout.controllers, position, i;
	struct lcdterm_hd44780 *hd = panel->controllers;

	/* The shift first, since healing has undone it; glyphs before the cells that show them. */
	for (i = 0; i < count; i++) {
		lcdterm_hd44780_follow_settings(&hd[i]);
		lcdterm_hd44780_set_shift(&hd[i], frames[i].shift);
		lcdterm_paint_glyphs(&hd[i], &frames[i]);
	}

	/* In turns, so that one controller is written while the other is busy. */
	for (position = 0; position < LCDTERM_DDRAM_SIZE;
	     position = lcdterm_layout_next(&panel->layout, position))
		for (i = 0; i < count; i++)
			lcdterm_hd44780_write(&hd[i], position, frames[i].ram[position]);

	for (i = 0; i < count; i++)
		lcdterm_paint_modes(&hd[i], &frames[i]);

	for (i = 0; i < count; i++)
		lcdterm_pacer_finish(&hd[i].pacer);
}
