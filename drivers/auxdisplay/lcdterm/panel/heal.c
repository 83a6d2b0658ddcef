// SPDX-License-Identifier: GPL-2.0
/* Getting a panel back when it has strayed, in steps so short that new text hardly waits. */

#include "panel.h"

/* Divides the length of every line. On an expander, this many take 8 ms. */
#define LCDTERM_HEAL_BYTES	8

/* The other bits of a CGRAM byte are not shown, and some controllers do not store them. */
#define LCDTERM_CGRAM_DOTS	0x1f

static bool lcdterm_ram_matches(struct lcdterm_hd44780 *hd, unsigned int position)
{
	u8 mask = position < LCDTERM_DDRAM_SIZE ? 0xff : LCDTERM_CGRAM_DOTS;
	const s16 *expected = &hd->ram[position];
	unsigned int count = LCDTERM_HEAL_BYTES, i;
	u8 bytes[LCDTERM_HEAL_BYTES];

	while (count && expected[count - 1] == LCDTERM_UNKNOWN)
		count--;
	if (count)
		lcdterm_hd44780_read(hd, position, bytes, count);

	for (i = 0; i < count; i++)
		if (expected[i] != LCDTERM_UNKNOWN && (bytes[i] ^ expected[i]) & mask)
			return false;

	return true;
}

static void lcdterm_heal_advance(struct lcdterm_hd44780 *hd, struct lcdterm_healing *healing)
{
	healing->position = lcdterm_layout_next(hd->layout,
						healing->position + LCDTERM_HEAL_BYTES - 1);
	if (healing->position == LCDTERM_RAM_SIZE)
		healing->stage = LCDTERM_HEAL_VIEW;
}

static void lcdterm_heal_resync(struct lcdterm_hd44780 *hd, struct lcdterm_healing *healing)
{
	lcdterm_hd44780_resync(hd);
	healing->damaged = healing->stage != LCDTERM_HEAL_RESYNC;
	healing->stage = LCDTERM_HEAL_REWRITE;
	healing->position = 0;
}

static void lcdterm_heal_step(struct lcdterm_hd44780 *hd, struct lcdterm_healing *healing)
{
	switch (healing->stage) {
	case LCDTERM_HEAL_ASK:
		if (!lcdterm_hd44780_answers(hd)) {
			lcdterm_heal_resync(hd, healing);
			break;
		}
		/* Text that a wrong mode sent to the wrong places reads as right in that mode. */
		lcdterm_hd44780_restore_modes(hd);
		healing->stage = LCDTERM_HEAL_COMPARE;
		break;
	case LCDTERM_HEAL_COMPARE:
		if (lcdterm_ram_matches(hd, healing->position))
			lcdterm_heal_advance(hd, healing);
		else
			lcdterm_heal_resync(hd, healing);
		break;
	case LCDTERM_HEAL_RESYNC:
		lcdterm_heal_resync(hd, healing);
		break;
	case LCDTERM_HEAL_REWRITE:
		lcdterm_hd44780_forget(hd, healing->position, LCDTERM_HEAL_BYTES);
		lcdterm_heal_advance(hd, healing);
		break;
	case LCDTERM_HEAL_VIEW:
		/* Last, so that a display that was switched off comes back with the right text. */
		lcdterm_hd44780_restore_view(hd);
		healing->stage = LCDTERM_HEAL_DONE;
		break;
	case LCDTERM_HEAL_DONE:
		break;
	}
}

void lcdterm_panel_begin_healing(struct lcdterm_panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->layout.controllers; i++)
		panel->healing[i] = (struct lcdterm_healing) {
			.stage = panel->bus->readable ? LCDTERM_HEAL_ASK : LCDTERM_HEAL_RESYNC,
		};
}

bool lcdterm_panel_is_healing(const struct lcdterm_panel *panel)
{
	return panel->healing[0].stage != LCDTERM_HEAL_DONE ||
	       panel->healing[1].stage != LCDTERM_HEAL_DONE;
}

bool lcdterm_panel_was_damaged(const struct lcdterm_panel *panel)
{
	return panel->healing[0].damaged || panel->healing[1].damaged;
}

void lcdterm_panel_heal(struct lcdterm_panel *panel, const struct lcdterm_frame *frames)
{
	unsigned int i;

	for (i = 0; i < panel->layout.controllers; i++)
		lcdterm_heal_step(&panel->controllers[i], &panel->healing[i]);

	lcdterm_panel_paint(panel, frames);
}
