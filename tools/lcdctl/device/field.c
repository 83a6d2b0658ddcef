// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "field.h"

struct field field_parse(const struct args *args)
{
	static const char * const alignments[] = { "left", "center", "right", NULL };
	struct field field;

	field.row = args_positive(args, "--row", 1) - 1;
	field.column = args_positive(args, "--col", 1) - 1;
	field.width = args_positive(args, "--width", 0);
	field.align = parse_choice("--align", args_value(args, "--align") ?: "left", alignments);
	return field;
}

static void check_position(const struct device *device, const char *noun, unsigned int index,
			   unsigned int count)
{
	if (index < count)
		return;
	if (count == 1)
		usage_err("there is no %s %u: %s has 1 %s; give 1",
			  noun, index + 1, device->path, noun);
	usage_err("there is no %s %u: %s has %u %ss; give 1 to %u",
		  noun, index + 1, device->path, count, noun, count);
}

void field_fit(struct field *field, const struct device *device)
{
	unsigned int room = device->info.columns - field->column;

	check_position(device, "row", field->row, device->info.rows);
	check_position(device, "column", field->column, device->info.columns);
	if (field->width > room)
		usage_err("a width of %u from column %u does not fit: %s has %u columns; give at most %u",
			  field->width, field->column + 1, device->path, device->info.columns,
			   room);
	if (!field->width)
		field->width = room;
}

void field_arrange(const struct field *field, u32 *line, const u32 *cells, size_t count)
{
	size_t shown = count < field->width ? count : field->width;
	size_t spare = field->width - shown;
	size_t indent = 0;

	if (field->align == ALIGN_CENTER)
		indent = spare / 2;
	else if (field->align == ALIGN_RIGHT)
		indent = spare;

	cells_fill(line, field->width, ' ');
	memcpy(line + indent, cells, shown * sizeof(*cells));
}

void field_draw(const struct field *field, const struct device *device, const u32 *line)
{
	device_put(device, field->row, field->column, line, field->width);
	device_sync(device);
}
