/* SPDX-License-Identifier: GPL-2.0 */
/* A whole layout on a panel: a sheet for each of its sections. */

#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "../device/device.h"
#include "layout.h"

/**
 * struct pace - how a layout is shown
 * @once: draw the first pages, and end
 * @page_time: the least milliseconds for each page
 * @sets_turns: and for each turn of a {screen:NAME}
 */
struct pace {
	bool once;
	unsigned int page_time;
	bool sets_turns;
};

/*
 * Until a signal comes. Returns false, with errno, if the panel cannot be drawn on.
 * A bus that fails meanwhile is for the driver to mend.
 */
bool board_show(const struct device *panel, const struct layout *layout, const struct pace *pace);

#endif
