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
	ktime_t now = ktime_get();

	return lcdterm_catch_up(lcd, lcdterm_view_commit(&lcd->views, view, quiet, now), now);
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
