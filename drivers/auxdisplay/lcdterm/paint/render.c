// SPDX-License-Identifier: GPL-2.0
/* From the screen to what each controller should hold. */

#include <linux/build_bug.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../lcdterm.h"

static_assert(sizeof_field(struct lcdterm_screen, cells) / sizeof(u32) ==
	      LCDTERM_MAX_CONTROLLERS * LCDTERM_CELLS_EACH);

struct lcdterm_screen_shape lcdterm_render_shape(const struct lcdterm_layout *layout)
{
	return (struct lcdterm_screen_shape) {
		.rows = layout->rows,
		.glass_columns = layout->columns,
		.shift_period = lcdterm_layout_line_size(layout),
		.glyph_height = lcdterm_layout_glyph_height(layout),
	};
}

void lcdterm_render_init(struct lcdterm *lcd)
{
	const struct lcdterm_layout *layout = &lcd->panel.layout;
	unsigned int i;

	for (i = 0; i < layout->controllers; i++) {
		lcdterm_font_init(&lcd->fonts[i], lcdterm_layout_glyph_height(layout));
		lcdterm_font_limit(&lcd->fonts[i], layout->glyph_slots, layout->sure_glyph_slots);
	}
}

static void lcdterm_render_text(struct lcdterm *lcd, const struct lcdterm_screen *screen,
				struct lcdterm_font *font, unsigned int first_row,
				unsigned int rows, struct lcdterm_frame *frame)
{
	unsigned int row, column, columns = screen->columns;
	u8 codes[LCDTERM_CELLS_EACH];

	lcdterm_font_render(font, lcd->settings.rom, &screen->glyphs,
			    &screen->cells[first_row * columns], rows * columns, codes);

	/* RAM that no cell uses comes into view when the display is shifted. */
	memset(frame->ram, ' ', LCDTERM_DDRAM_SIZE);
	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			frame->ram[lcdterm_layout_position(&lcd->panel.layout, row, column)] =
				codes[row * columns + column];

	BUILD_BUG_ON(sizeof(font->cgram) != LCDTERM_CGRAM_SIZE);
	memcpy(&frame->ram[LCDTERM_DDRAM_SIZE], font->cgram, LCDTERM_CGRAM_SIZE);
}

static void lcdterm_render_modes(const struct lcdterm *lcd, const struct lcdterm_screen *screen,
				 unsigned int first_row, unsigned int rows,
				 struct lcdterm_frame *frame)
{
	unsigned int look = lcdterm_screen_cursor_look(screen);
	bool on = screen->switches.display_on && !lcd->painter.dark;

	frame->shift = screen->shift;
	frame->display = on ? LCDTERM_DISPLAY_ON : 0;
	frame->cursor = 0;

	/* Each controller has a cursor, and the hidden row belongs to neither. */
	if (screen->row < first_row || screen->row >= first_row + rows)
		return;

	frame->cursor = lcdterm_layout_position(&lcd->panel.layout, screen->row - first_row,
						screen->column);
	if (look & LCDTERM_LOOK_UNDERLINE)
		frame->display |= LCDTERM_DISPLAY_UNDERLINE;
	if (look & LCDTERM_LOOK_BLINK)
		frame->display |= LCDTERM_DISPLAY_BLINK;
}

void lcdterm_render(struct lcdterm *lcd, const struct lcdterm_screen *screen,
		    struct lcdterm_frame *frames)
{
	const struct lcdterm_layout *layout = &lcd->panel.layout;
	unsigned int rows_each = lcdterm_layout_rows_each(layout);
	unsigned int i;

	for (i = 0; i < layout->controllers; i++) {
		unsigned int first_row = i * rows_each;
		unsigned int rows = min(rows_each, layout->rows - first_row);

		lcdterm_render_text(lcd, screen, &lcd->fonts[i], first_row, rows, &frames[i]);
		lcdterm_render_modes(lcd, screen, first_row, rows, &frames[i]);
	}
}
