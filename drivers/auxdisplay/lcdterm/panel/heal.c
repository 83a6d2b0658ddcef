// SPDX-License-Identifier: GPL-2.0
/* Finding out what a panel really holds, and getting it back when it has strayed. */

#include "../uapi/lcdterm.h"
#include "panel.h"

/* The other bits of a CGRAM byte are not shown, and some controllers do not store them. */
#define LCDTERM_CGRAM_DOTS	0x1f

static void lcdterm_panel_resync(struct lcdterm_panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->layout.controllers; i++)
		lcdterm_hd44780_resync(&panel->controllers[i]);
}

void lcdterm_panel_recover(struct lcdterm_panel *panel)
{
	unsigned int i;

	/* This may end a pulse that was cut short, and the panel may have just got its power. */
	lcdterm_bus_recover(&panel->bus);
	for (i = 0; i < panel->layout.controllers; i++)
		lcdterm_hd44780_await_power(&panel->controllers[i]);
	lcdterm_panel_resync(panel);
}

static bool lcdterm_ram_matches(struct lcdterm_hd44780 *hd, unsigned int position,
				unsigned int count, u8 mask)
{
	const s16 *expected = &hd->ram[position];
	u8 bytes[LCDTERM_DDRAM_SIZE];
	unsigned int i;

	while (count && expected[count - 1] == LCDTERM_UNKNOWN)
		count--;
	if (count)
		lcdterm_hd44780_read(hd, position, bytes, count);

	for (i = 0; i < count; i++)
		if (expected[i] != LCDTERM_UNKNOWN && (bytes[i] ^ expected[i]) & mask)
			return false;

	return true;
}

static bool lcdterm_is_intact(struct lcdterm_hd44780 *hd)
{
	if (!lcdterm_hd44780_answers(hd))
		return false;

	/* Text that a wrong mode sent to the wrong places reads back as right in that mode. */
	lcdterm_hd44780_restore_addressing(hd);

	return lcdterm_ram_matches(hd, 0, LCDTERM_DDRAM_SIZE, 0xff) &&
	       lcdterm_ram_matches(hd, LCDTERM_DDRAM_SIZE, LCDTERM_CGRAM_SIZE, LCDTERM_CGRAM_DOTS);
}

bool lcdterm_panel_heal(struct lcdterm_panel *panel)
{
	bool damaged = false;
	unsigned int i;

	if (!panel->bus.readable) {
		lcdterm_panel_resync(panel);
		return false;
	}

	for (i = 0; i < panel->layout.controllers; i++) {
		struct lcdterm_hd44780 *hd = &panel->controllers[i];

		if (lcdterm_is_intact(hd)) {
			lcdterm_hd44780_restore_view(hd);
		} else {
			lcdterm_hd44780_resync(hd);
			damaged = true;
		}
	}

	return damaged;
}

bool lcdterm_panel_answers(struct lcdterm_panel *panel)
{
	unsigned int i;

	for (i = 0; i < panel->layout.controllers; i++)
		if (!lcdterm_hd44780_answers(&panel->controllers[i]))
			return false;

	return true;
}

void lcdterm_panel_inspect(struct lcdterm_panel *panel, unsigned int controller,
			   unsigned int cursor, struct lcdterm_controller *reading)
{
	struct lcdterm_hd44780 *hd = &panel->controllers[controller];
	u8 status;

	/* Painting does not bother to place a hidden cursor. */
	lcdterm_hd44780_seek(hd, cursor);
	status = lcdterm_link_status(&hd->link);

	*reading = (struct lcdterm_controller) {
		.index = controller,
		.busy = !!(status & LCDTERM_STATUS_BUSY),
		.address = status & LCDTERM_STATUS_ADDRESS,
		.idle_lines = lcdterm_bus_sense(&panel->bus),
	};
	lcdterm_hd44780_read(hd, 0, reading->ddram, sizeof(reading->ddram));
	lcdterm_hd44780_read(hd, LCDTERM_DDRAM_SIZE, reading->cgram, sizeof(reading->cgram));
}
