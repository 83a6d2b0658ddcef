// SPDX-License-Identifier: GPL-2.0
/* Changing the screens, and telling the painter and the readers about it. */

#include <linux/poll.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcdterm.h"
#include "term/vt.h"

void lcdterm_blank_screen(const struct lcdterm *lcd, struct lcdterm_screen *screen)
{
	const struct lcdterm_layout *layout = &lcd->panel.layout;
	const struct lcdterm_screen_shape shape = {
		.rows = layout->rows,
		.glass_columns = layout->columns,
		.shift_period = lcdterm_layout_line_size(layout),
		.glyph_height = lcdterm_layout_glyph_height(layout),
	};

	lcdterm_screen_init(screen, &shape);
}

void lcdterm_update_init(struct lcdterm *lcd)
{
	init_waitqueue_head(&lcd->text_changed);
	INIT_LIST_HEAD(&lcd->covers);
	lcdterm_blank_screen(lcd, &lcd->shared.screen);
}

/* A cover must not be what stays on the glass, as its owner could no longer lift it. */
struct lcdterm_view *lcdterm_shown(struct lcdterm *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->gone || list_empty(&lcd->covers))
		return &lcd->shared;

	return list_first_entry(&lcd->covers, struct lcdterm_view, node);
}

/* The backlight stays: a boot script may have dimmed it through sysfs. */
static void lcdterm_wipe(struct lcdterm *lcd)
{
	struct lcdterm_screen *screen = &lcd->shared.screen;
	unsigned int backlight = screen->backlight;

	lcdterm_screen_reset(screen);
	lcdterm_screen_set_backlight(screen, backlight);
	screen->events = 0;
	lcd->showing_boot_message = false;
}

struct lcdterm_screen *lcdterm_edit(struct lcdterm *lcd, struct lcdterm_view *view)
{
	lockdep_assert_held(&lcd->lock);

	if (view == &lcd->shared && lcd->showing_boot_message)
		lcdterm_wipe(lcd);

	return &view->screen;
}

void lcdterm_feed(struct lcdterm_vt *vt, struct lcdterm_screen *screen, const u8 *bytes,
		  size_t length)
{
	for (; length > LCDTERM_SLICE; bytes += LCDTERM_SLICE, length -= LCDTERM_SLICE) {
		lcdterm_vt_write(vt, screen, bytes, LCDTERM_SLICE);
		lcdterm_give_way();
	}
	lcdterm_vt_write(vt, screen, bytes, length);
}

static void lcdterm_announce_text(struct lcdterm *lcd, struct lcdterm_view *view, bool quiet)
{
	const struct lcdterm_screen *now = &view->screen, *before = &view->committed;
	bool resized = now->columns != before->columns;

	if (!resized && !memcmp(now->cells, before->cells, sizeof(now->cells)))
		return;

	view->text_stamp = ++lcd->text_changes;
	wake_up_interruptible_poll(&lcd->text_changed, EPOLLPRI);
	lcd->lighting.stirred |= !quiet;
	if (resized && view == &lcd->shared && lcd->width_changed)
		lcd->width_changed(lcd);
}

/* True if the light has to be looked at, though the screen may be as it was. */
static bool lcdterm_pass_on_events(struct lcdterm *lcd, unsigned int events)
{
	bool was_idle = lcd->lighting.idle;

	if (events & LCDTERM_EVENT_LEVEL_SET)
		lcdterm_lighting_wake(lcd);
	if (events & LCDTERM_EVENT_FLASH)
		lcdterm_lighting_flash(lcd);

	return events & LCDTERM_EVENT_FLASH || was_idle != lcd->lighting.idle;
}

u64 lcdterm_commit(struct lcdterm *lcd, struct lcdterm_view *view, bool quiet)
{
	unsigned int events = view->screen.events;
	bool relight;

	lockdep_assert_held(&lcd->lock);

	view->screen.events = 0;
	relight = lcdterm_pass_on_events(lcd, events);

	/* Status programs write the same screen again and again. That wakes nobody. */
	if (!relight && !memcmp(&view->screen, &view->committed, sizeof(view->screen)))
		return lcd->painter.issued;

	lcdterm_announce_text(lcd, view, quiet);
	memcpy(&view->committed, &view->screen, sizeof(view->screen));
	if (events & LCDTERM_EVENT_CLEARED && view == lcdterm_shown(lcd))
		lcdterm_painter_hold(lcd);

	return lcdterm_painter_request(lcd, 0);
}

struct lcdterm_view *lcdterm_cover(struct lcdterm *lcd)
{
	struct lcdterm_view *cover = kzalloc(sizeof(*cover), GFP_KERNEL_ACCOUNT);
	const struct lcdterm_screen *shared = &lcd->shared.screen;

	lockdep_assert_held(&lcd->lock);

	if (!cover)
		return NULL;

	lcdterm_blank_screen(lcd, &cover->screen);
	cover->screen.glyphs = shared->glyphs;
	cover->screen.backlight = shared->backlight;
	cover->screen.lit_backlight = shared->lit_backlight;
	list_add(&cover->node, &lcd->covers);

	return cover;
}

u64 lcdterm_uncover(struct lcdterm *lcd, struct lcdterm_view *cover)
{
	lockdep_assert_held(&lcd->lock);

	list_del(&cover->node);
	kfree(cover);
	lcdterm_lighting_wake(lcd);
	wake_up_interruptible_poll(&lcd->text_changed, EPOLLPRI);

	return lcdterm_painter_request(lcd, 0);
}

void lcdterm_show_message(struct lcdterm *lcd, const char *text)
{
	struct lcdterm_screen *screen = &lcd->shared.screen;
	struct lcdterm_vt vt = {};

	lcdterm_wipe(lcd);
	lcdterm_vt_write(&vt, screen, text, strlen(text));
	lcdterm_vt_finish(&vt, screen);
	/* Programs that ask are told where their first character will go. */
	lcdterm_screen_set_cursor(screen, 0, 0);
	lcdterm_commit(lcd, &lcd->shared, false);
}

void lcdterm_hang_up(struct lcdterm *lcd)
{
	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->gone, true);
	wake_up_all(&lcd->text_changed);
	wake_up_all(&lcd->painter.done);
}
