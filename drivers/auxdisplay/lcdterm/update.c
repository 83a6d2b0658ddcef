// SPDX-License-Identifier: GPL-2.0
/* Changing the screen, and telling the painter and the readers about it. */

#include <linux/poll.h>
#include <linux/string.h>

#include "lcdterm.h"
#include "term/vt.h"

void lcdterm_update_init(struct lcdterm *lcd)
{
	const struct lcdterm_layout *layout = &lcd->panel.layout;
	const struct lcdterm_screen_shape shape = {
		.rows = layout->rows,
		.glass_columns = layout->columns,
		.shift_period = lcdterm_layout_line_size(layout),
		.glyph_height = layout->tall_font ? 11 : 8,
	};
	unsigned int i;

	init_waitqueue_head(&lcd->text_changed);
	lcdterm_screen_init(&lcd->screen, &shape);
	for (i = 0; i < layout->controllers; i++)
		lcdterm_font_init(&lcd->fonts[i], shape.glyph_height);
}

int lcdterm_lock(struct lcdterm *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->gone)
		return 0;

	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

/* The backlight stays: a boot script may have dimmed it through sysfs. */
static void lcdterm_wipe(struct lcdterm *lcd)
{
	unsigned int backlight = lcd->screen.backlight;

	lcdterm_screen_reset(&lcd->screen);
	lcdterm_screen_set_backlight(&lcd->screen, backlight);
	lcd->showing_boot_message = false;
}

struct lcdterm_screen *lcdterm_edit(struct lcdterm *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->showing_boot_message)
		lcdterm_wipe(lcd);

	return &lcd->screen;
}

static bool lcdterm_text_differs(const struct lcdterm_screen *a, const struct lcdterm_screen *b)
{
	return a->columns != b->columns || memcmp(a->cells, b->cells, sizeof(a->cells));
}

u64 lcdterm_commit(struct lcdterm *lcd)
{
	lockdep_assert_held(&lcd->lock);

	/* Status programs write the same screen again and again. That wakes nobody. */
	if (!memcmp(&lcd->screen, &lcd->committed, sizeof(lcd->screen)))
		return lcd->painter.issued;

	if (lcdterm_text_differs(&lcd->screen, &lcd->committed)) {
		WRITE_ONCE(lcd->text_changes, lcd->text_changes + 1);
		wake_up_interruptible_poll(&lcd->text_changed, EPOLLPRI);
	}

	if (lcd->screen.flash_wanted) {
		lcd->screen.flash_wanted = false;
		lcd->painter.jobs |= LCDTERM_JOB_FLASH;
	}
	memcpy(&lcd->committed, &lcd->screen, sizeof(lcd->screen));

	return lcdterm_painter_request(lcd, 0);
}

void lcdterm_show_message(struct lcdterm *lcd, const char *text)
{
	struct lcdterm_vt vt = {};

	lcdterm_wipe(lcd);
	lcdterm_vt_write(&vt, &lcd->screen, text, strlen(text));
	lcdterm_vt_finish(&vt, &lcd->screen);
	/* Programs that ask are told where their first character will go. */
	lcdterm_screen_set_cursor(&lcd->screen, 0, 0);
	lcdterm_commit(lcd);
}

void lcdterm_hang_up(struct lcdterm *lcd)
{
	lockdep_assert_held(&lcd->lock);

	WRITE_ONCE(lcd->gone, true);
	wake_up_all(&lcd->text_changed);
	wake_up_all(&lcd->painter.done);
}
