// SPDX-License-Identifier: GPL-2.0
/* What a panel on a readable bus says of itself. */

#include "panel.h"

bool lcdterm_panel_timed_out(struct lcdterm_panel *panel)
{
	bool timed_out = false;
	unsigned int i;

	for (i = 0; i < panel->layout.controllers; i++) {
		timed_out |= panel->controllers[i].pacer.timed_out;
		panel->controllers[i].pacer.timed_out = false;
	}

	return timed_out;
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
	bool two_lines = lcdterm_layout_two_lines(&panel->layout);
	u8 status;

	/* Painting does not bother to place a hidden cursor. */
	lcdterm_hd44780_seek(hd, cursor);
	status = lcdterm_pacer_status(&hd->pacer);

	*reading = (struct lcdterm_controller) {
		.index = controller,
		.busy = !!(status & LCDTERM_STATUS_BUSY),
		.address = status & LCDTERM_STATUS_ADDRESS,
		.idle_lines = panel->bus->ops->sense(panel->bus),
	};
	lcdterm_hd44780_read(hd, 0, reading->ddram, LCDTERM_LINE_CELLS);
	lcdterm_hd44780_read(hd, two_lines ? LCDTERM_SECOND_LINE : LCDTERM_LINE_CELLS,
			     reading->ddram + LCDTERM_LINE_CELLS, LCDTERM_LINE_CELLS);
	lcdterm_hd44780_read(hd, LCDTERM_DDRAM_SIZE, reading->cgram, sizeof(reading->cgram));
}
