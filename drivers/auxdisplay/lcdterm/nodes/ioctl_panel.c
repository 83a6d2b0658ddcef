// SPDX-License-Identifier: GPL-2.0
/* The ioctls for the panel itself: what it is, its light, and its controllers. */

#include <linux/nospec.h>

#include "ioctl.h"

static int lcdterm_get_info(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	const struct lcdterm_screen *screen = lcdterm_file_screen(file);
	const struct lcdterm_panel *panel = &file->lcd->panel;
	const struct lcdterm *lcd = file->lcd;
	struct lcdterm_info *info = &arg->info;

	info->abilities = (panel->bus->readable ? LCDTERM_CAN_READ : 0) |
			  (lcdterm_light_is_present(&lcd->light) ? LCDTERM_CAN_BACKLIGHT : 0) |
			  (lcd->light.dims ? LCDTERM_CAN_DIM : 0) |
			  (lcd->light.has_colors ? LCDTERM_CAN_COLOR : 0);
	info->oscillator_hz = lcd->settings.oscillator_hz;
	info->rows = panel->layout.rows;
	info->columns = screen->columns;
	info->glass_columns = panel->layout.columns;
	info->max_columns = lcdterm_layout_max_columns(&panel->layout);
	info->shift_period = screen->shape.shift_period;
	info->max_glyphs = LCDTERM_MAX_GLYPHS;
	info->bus_width = panel->bus->width;
	info->controllers = panel->layout.controllers;
	info->glyph_slots = lcd->fonts[0].slots;
	info->glyph_height = screen->shape.glyph_height;
	strscpy(info->rom, lcdterm_rom_names[lcd->settings.rom], sizeof(info->rom));
	return 0;
}

static int lcdterm_get_backlight(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->value = lcdterm_file_screen(file)->switches.backlight;
	return 0;
}

static int lcdterm_set_backlight(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value > LCDTERM_BACKLIGHT_FULL)
		return -EINVAL;

	lcdterm_screen_set_backlight(lcdterm_file_edit(file), arg->value);
	return 0;
}

static int lcdterm_get_color(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->value = lcdterm_file_screen(file)->switches.color;
	return 0;
}

static int lcdterm_set_color(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value > LCDTERM_COLOR_WHITE)
		return -EINVAL;

	lcdterm_screen_set_color(lcdterm_file_edit(file), arg->value);
	return 0;
}

static int lcdterm_get_idle(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	arg->value = file->lcd->views.lighting.idle_s;
	return 0;
}

static int lcdterm_set_idle(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value > LCDTERM_BACKLIGHT_IDLE_MAX)
		return -EINVAL;

	lcdterm_lighting_set_idle(&file->lcd->views.lighting, arg->value);
	lcdterm_painter_request(file->lcd, 0);
	return 0;
}

static int lcdterm_set_quiet(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value > 1)
		return -EINVAL;

	file->quiet = arg->value;
	return 0;
}

static int lcdterm_invert_backlight(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	if (arg->value > 1)
		return -EINVAL;

	lcdterm_file_invert(file, arg->value);
	return 0;
}

static int lcdterm_reset(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	lcdterm_painter_request(file->lcd, LCDTERM_JOB_START);
	return 0;
}

static int lcdterm_inspect(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	struct lcdterm_controller *controller = &arg->controller;
	struct lcdterm *lcd = file->lcd;
	u64 ticket;

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->gone)
			return -ENODEV;
		if (!lcd->panel.bus->readable)
			return -EOPNOTSUPP;
		if (controller->index >= lcd->panel.layout.controllers || controller->reserved0 ||
		    !lcdterm_is_zero(controller->reserved, sizeof(controller->reserved)))
			return -EINVAL;

		ticket = lcdterm_painter_request(lcd, LCDTERM_JOB_INSPECT(controller->index));
	}

	return lcdterm_painter_wait(lcd, ticket);
}

static int lcdterm_get_reading(struct lcdterm_file *file, union lcdterm_argument *arg)
{
	unsigned int index = array_index_nospec(arg->controller.index, LCDTERM_MAX_CONTROLLERS);

	arg->controller = file->lcd->painter.readings[index];
	return 0;
}

const struct lcdterm_ioctl lcdterm_panel_ioctls[] = {
	{ LCDTERM_GET_INFO, lcdterm_get_info },
	{ LCDTERM_GET_BACKLIGHT, lcdterm_get_backlight, LCDTERM_NEEDS_LIGHT },
	{ LCDTERM_SET_BACKLIGHT, lcdterm_set_backlight, LCDTERM_CHANGES | LCDTERM_NEEDS_LIGHT },
	{ LCDTERM_RESET, lcdterm_reset, LCDTERM_CHANGES },
	{ LCDTERM_READ_CONTROLLER, lcdterm_get_reading, 0, lcdterm_inspect },
	{ LCDTERM_GET_BACKLIGHT_IDLE, lcdterm_get_idle, LCDTERM_NEEDS_LIGHT },
	{ LCDTERM_SET_BACKLIGHT_IDLE, lcdterm_set_idle, LCDTERM_CHANGES | LCDTERM_NEEDS_LIGHT },
	{ LCDTERM_SET_QUIET, lcdterm_set_quiet, LCDTERM_CHANGES },
	{ LCDTERM_INVERT_BACKLIGHT, lcdterm_invert_backlight,
	  LCDTERM_CHANGES | LCDTERM_NEEDS_LIGHT },
	{ LCDTERM_GET_COLOR, lcdterm_get_color, LCDTERM_NEEDS_COLOR },
	{ LCDTERM_SET_COLOR, lcdterm_set_color, LCDTERM_CHANGES | LCDTERM_NEEDS_COLOR },
	{ }
};
