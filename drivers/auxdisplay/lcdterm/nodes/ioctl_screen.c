// SPDX-License-Identifier: GPL-2.0
/* The ioctls for a file's screen: its text, cursor, glyphs and modes. */

#include <linux/uaccess.h>

#include "ioctl.h"

#define LCDTERM_CURSOR_FLAGS	(LCDTERM_CURSOR_ROW | LCDTERM_CURSOR_COLUMN | \
				 LCDTERM_CURSOR_LOOK | LCDTERM_CURSOR_PARKED)
#define LCDTERM_LOOK_FLAGS	(LCDTERM_LOOK_UNDERLINE | LCDTERM_LOOK_BLINK)
#define LCDTERM_ENTRY_FLAGS	(LCDTERM_ENTRY_RIGHT_TO_LEFT | LCDTERM_ENTRY_SHIFT)

static int lcdterm_get_winsize(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->winsize.ws_row = lcdterm_file_screen(file)->shape.rows;
	arg->winsize.ws_col = lcdterm_file_screen(file)->columns;
	return 0;
}

static int lcdterm_get_cursor(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_screen *screen = lcdterm_file_screen(file);
	bool parked = screen->row == screen->shape.rows;
	struct lcdterm_cursor *cursor = &arg->cursor;

	cursor->flags = parked ? LCDTERM_CURSOR_FLAGS :
				 LCDTERM_CURSOR_FLAGS & ~LCDTERM_CURSOR_PARKED;
	cursor->row = screen->row - parked;
	cursor->column = screen->column;
	cursor->look = lcdterm_screen_cursor_look(screen);
	return 0;
}

static bool lcdterm_cursor_is_valid(const struct lcdterm_screen *screen,
				    const struct lcdterm_cursor *cursor)
{
	/* The greatest value of each field; one that does not apply must be zero. */
	u32 row = cursor->flags & LCDTERM_CURSOR_ROW ? screen->shape.rows - 1 : 0;
	u32 column = cursor->flags & LCDTERM_CURSOR_COLUMN ? screen->columns - 1 : 0;
	u32 look = cursor->flags & LCDTERM_CURSOR_LOOK ? LCDTERM_LOOK_FLAGS : 0;

	if (cursor->flags & ~LCDTERM_CURSOR_FLAGS || cursor->reserved)
		return false;
	if (cursor->flags & LCDTERM_CURSOR_PARKED &&
	    (!(cursor->flags & LCDTERM_CURSOR_ROW) || cursor->row != row))
		return false;

	return cursor->row <= row && cursor->column <= column && cursor->look <= look;
}

static int lcdterm_set_cursor(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_cursor *cursor = &arg->cursor;
	unsigned int row = cursor->row + !!(cursor->flags & LCDTERM_CURSOR_PARKED);
	struct lcdterm_screen *screen;

	if (!lcdterm_cursor_is_valid(lcdterm_file_screen(file), cursor))
		return -EINVAL;

	screen = lcdterm_file_edit(file);
	if (cursor->flags & LCDTERM_CURSOR_ROW)
		lcdterm_screen_set_cursor(screen, row, screen->column);
	if (cursor->flags & LCDTERM_CURSOR_COLUMN)
		lcdterm_screen_set_cursor(screen, screen->row, cursor->column);
	if (cursor->flags & LCDTERM_CURSOR_LOOK)
		lcdterm_screen_set_cursor_look(screen, cursor->look);

	return 0;
}

static int lcdterm_clear(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	lcdterm_screen_clear(lcdterm_file_edit(file));
	return 0;
}

static int lcdterm_home(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	lcdterm_screen_home(lcdterm_file_edit(file));
	return 0;
}

static int lcdterm_fetch_text(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	u64 text = arg->put.text;

	if (arg->put.length > sizeof(file->input))
		return -EINVAL;
	if (text != (uintptr_t)text)
		return -EFAULT;

	return copy_from_user(file->input, u64_to_user_ptr(text), arg->put.length) ? -EFAULT : 0;
}

static int lcdterm_put(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_screen *screen = lcdterm_file_screen(file);
	unsigned int rows = screen->shape.rows, columns = screen->columns;
	const struct lcdterm_put *put = &arg->put;
	unsigned int first = put->row * columns + put->column;

	if (put->row >= rows || put->column >= columns || put->cells > rows * columns - first ||
	    !lcdterm_is_zero(put->reserved, sizeof(put->reserved)))
		return -EINVAL;

	lcdterm_screen_put(lcdterm_file_edit(file), first, put->cells, file->input, put->length);
	return 0;
}

static int lcdterm_set_glyph(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	unsigned int height = lcdterm_file_screen(file)->shape.glyph_height;
	const struct lcdterm_glyph *glyph = &arg->glyph;
	u32 ch = lcdterm_glyph_char(glyph->code);
	unsigned int i;

	if (!ch || glyph->flags || !lcdterm_is_zero(glyph->reserved, sizeof(glyph->reserved)))
		return -EINVAL;

	for (i = 0; i < sizeof(glyph->rows); i++)
		if (glyph->rows[i] > (i < height ? LCDTERM_GLYPH_DOTS : 0))
			return -EINVAL;

	/* If the edit wipes the boot message, it leaves room, so this cannot fail after it. */
	return lcdterm_glyphs_define(&lcdterm_file_edit(file)->glyphs, ch, glyph->rows);
}

static u32 lcdterm_glyph_code(const struct lcdterm_user_glyph *glyph)
{
	u32 number = glyph->ch - LCDTERM_CHAR_GLYPH(0);

	return number < LCDTERM_NUMBERED_GLYPHS ? number : glyph->ch;
}

/* The table is in the order of characters, which for the numbered glyphs is not that of codes. */
static const struct lcdterm_user_glyph *lcdterm_next_glyph(const struct lcdterm_glyphs *glyphs,
							   u32 code)
{
	const struct lcdterm_user_glyph *glyph, *next = NULL;

	for (glyph = glyphs->entries; glyph < glyphs->entries + glyphs->count; glyph++)
		if (lcdterm_glyph_code(glyph) >= code &&
		    (!next || lcdterm_glyph_code(glyph) < lcdterm_glyph_code(next)))
			next = glyph;

	return next;
}

static int lcdterm_get_glyph(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_glyphs *glyphs = &lcdterm_file_screen(file)->glyphs;
	struct lcdterm_glyph *glyph = &arg->glyph;
	u32 ch = lcdterm_glyph_char(glyph->code);
	const struct lcdterm_user_glyph *found;

	if (!lcdterm_is_zero(glyph->reserved, sizeof(glyph->reserved)))
		return -EINVAL;

	if (glyph->flags == LCDTERM_GLYPH_NEXT)
		found = lcdterm_next_glyph(glyphs, glyph->code);
	else if (!glyph->flags && ch)
		found = lcdterm_glyphs_find(glyphs, ch);
	else
		return -EINVAL;
	if (!found)
		return -ENOENT;

	glyph->code = lcdterm_glyph_code(found);
	memcpy_and_pad(glyph->rows, sizeof(glyph->rows), found->rows, sizeof(found->rows), 0);
	return 0;
}

static int lcdterm_delete_glyph(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	u32 ch = lcdterm_glyph_char(arg->value);

	if (!ch)
		return -EINVAL;
	/* Before the edit, which would clear the boot message. */
	if (!lcdterm_glyphs_find(&lcdterm_file_screen(file)->glyphs, ch))
		return -ENOENT;

	lcdterm_glyphs_delete(&lcdterm_file_edit(file)->glyphs, ch);
	return 0;
}

static int lcdterm_get_display(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->value = lcdterm_file_screen(file)->switches.display_on;
	return 0;
}

static int lcdterm_set_display(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value > 1)
		return -EINVAL;

	lcdterm_file_edit(file)->switches.display_on = arg->value;
	return 0;
}

static int lcdterm_get_entry_mode(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->value = lcdterm_file_screen(file)->entry_mode;
	return 0;
}

static int lcdterm_set_entry_mode(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value & ~LCDTERM_ENTRY_FLAGS)
		return -EINVAL;

	lcdterm_screen_set_entry_mode(lcdterm_file_edit(file), arg->value);
	return 0;
}

static int lcdterm_get_shift(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->value = lcdterm_file_screen(file)->shift;
	return 0;
}

static int lcdterm_set_shift(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value >= lcdterm_file_screen(file)->shape.shift_period)
		return -EINVAL;

	lcdterm_file_edit(file)->shift = arg->value;
	return 0;
}

static int lcdterm_move_shift(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	lcdterm_screen_move_shift(lcdterm_file_edit(file), arg->steps);
	return 0;
}

static int lcdterm_set_columns(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_layout *layout = &file->lcd->panel.layout;

	if (arg->value < layout->columns || arg->value > lcdterm_layout_max_columns(layout))
		return -EINVAL;

	lcdterm_screen_set_columns(lcdterm_file_edit(file), arg->value);
	return 0;
}

const struct lcdterm_ioctl lcdterm_screen_ioctls[] = {
	{ TIOCGWINSZ, lcdterm_get_winsize },
	{ LCDTERM_GET_CURSOR, lcdterm_get_cursor },
	{ LCDTERM_SET_CURSOR, lcdterm_set_cursor, LCDTERM_CHANGES },
	{ LCDTERM_CLEAR, lcdterm_clear, LCDTERM_CHANGES },
	{ LCDTERM_HOME, lcdterm_home, LCDTERM_CHANGES },
	{ LCDTERM_PUT, lcdterm_put, LCDTERM_CHANGES | LCDTERM_USES_INPUT, lcdterm_fetch_text },
	{ LCDTERM_SET_GLYPH, lcdterm_set_glyph, LCDTERM_CHANGES },
	{ LCDTERM_GET_GLYPH, lcdterm_get_glyph },
	{ LCDTERM_DELETE_GLYPH, lcdterm_delete_glyph, LCDTERM_CHANGES },
	{ LCDTERM_GET_DISPLAY, lcdterm_get_display },
	{ LCDTERM_SET_DISPLAY, lcdterm_set_display, LCDTERM_CHANGES },
	{ LCDTERM_GET_ENTRY_MODE, lcdterm_get_entry_mode },
	{ LCDTERM_SET_ENTRY_MODE, lcdterm_set_entry_mode, LCDTERM_CHANGES },
	{ LCDTERM_GET_SHIFT, lcdterm_get_shift },
	{ LCDTERM_SET_SHIFT, lcdterm_set_shift, LCDTERM_CHANGES },
	{ LCDTERM_MOVE_SHIFT, lcdterm_move_shift, LCDTERM_CHANGES },
	{ LCDTERM_SET_COLUMNS, lcdterm_set_columns, LCDTERM_CHANGES },
	{ }
};
