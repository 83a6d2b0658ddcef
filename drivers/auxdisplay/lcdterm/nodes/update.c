// SPDX-License-Identifier: GPL-2.0
/* What every way in does with a screen: feed it text, and tell the painter. */

#include "../term/vt.h"
#include "nodes.h"

void lcdterm_feed(struct lcdterm_vt *vt, struct lcdterm_screen *screen, const u8 *bytes,
		  size_t length)
{
	for (; length > LCDTERM_SLICE; bytes += LCDTERM_SLICE, length -= LCDTERM_SLICE) {
		lcdterm_vt_write(vt, screen, bytes, LCDTERM_SLICE);
		lcdterm_give_way();
	}
	lcdterm_vt_write(vt, screen, bytes, length);
}

u64 lcdterm_commit(struct lcdterm *lcd, struct lcdterm_view *view, bool quiet)
{
	unsigned int outcome;

	lockdep_assert_held(&lcd->lock);

	outcome = lcdterm_view_commit(&lcd->views, view, quiet);
	if (outcome & LCDTERM_COMMIT_RESIZED && lcd->width_changed)
		lcd->width_changed(lcd);
	if (outcome & LCDTERM_COMMIT_CLEARED)
		lcdterm_painter_hold(lcd);

	return outcome ? lcdterm_painter_request(lcd, 0) : lcd->painter.issued;
}

void lcdterm_show_message(struct lcdterm *lcd, const char *text)
{
	lcdterm_view_put_message(&lcd->views, text);
	lcdterm_commit(lcd, &lcd->views.shared, false);
}

void lcdterm_hang_up(struct lcdterm *lcd)
{
	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->gone, true);
	lcdterm_views_close(&lcd->views);
	wake_up_all(&lcd->painter.done);
}
