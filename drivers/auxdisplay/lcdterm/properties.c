// SPDX-License-Identifier: GPL-2.0
/* Reading the device-tree node. Each refusal is one line that says what should be there. */

#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "lcdterm.h"

#define LCDTERM_ROWS_PER_CONTROLLER	4
#define LCDTERM_MIN_OSCILLATOR_HZ	10000
#define LCDTERM_MAX_OSCILLATOR_HZ	1000000

static int lcdterm_read_number(struct device *dev, const char *name, u32 min, u32 max,
			       const char *context, u32 *value)
{
	if (device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: missing; should be %u to %u%s\n",
				     name, min, max, context);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: is %u; should be %u to %u%s\n",
				     name, *value, min, max, context);

	return 0;
}

/* Leaves @value alone if the property is absent. */
static int lcdterm_read_optional_number(struct device *dev, const char *name, u32 min, u32 max,
					u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return lcdterm_read_number(dev, name, min, max, "", value);
}

static int lcdterm_count_lines(struct device *dev, const char *function)
{
	return max(gpiod_count(dev, function), 0);
}

static int lcdterm_read_wiring(struct lcdterm_panel *panel, struct device *dev)
{
	panel->bus.width = lcdterm_count_lines(dev, "data");
	if (panel->bus.width != 4 && panel->bus.width != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios: has %u lines; should have 4 (DB4-DB7) or 8 (DB0-DB7)\n",
				     panel->bus.width);

	panel->layout.controllers = lcdterm_count_lines(dev, "enable");
	if (!panel->layout.controllers || panel->layout.controllers > LCDTERM_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios: has %u lines; should have 1, or 2 for two controllers\n",
				     panel->layout.controllers);

	panel->bus.readable = device_property_present(dev, "bus-readable");
	if (panel->bus.readable && !lcdterm_count_lines(dev, "rw"))
		return dev_err_probe(dev, -EINVAL, "rw-gpios: missing; bus-readable needs RW\n");

	return 0;
}

static int lcdterm_read_size(struct lcdterm_layout *layout, struct device *dev)
{
	const char *context = layout->controllers == 1 ?
			      " at this height, with one line in enable-gpios" : " at this height";
	unsigned int rows_each;
	int ret;

	ret = lcdterm_read_number(dev, "display-height-chars", layout->controllers,
				  layout->controllers * LCDTERM_ROWS_PER_CONTROLLER,
				  " with these enable-gpios", &layout->rows);
	if (ret)
		return ret;

	/* Three rows take the room of four. */
	rows_each = lcdterm_layout_rows_each(layout);
	return lcdterm_read_number(dev, "display-width-chars", 1,
				   LCDTERM_DDRAM_SIZE / roundup_pow_of_two(rows_each),
				   context, &layout->columns);
}

static int lcdterm_read_addressing(struct lcdterm_layout *layout, struct device *dev)
{
	bool contiguous = device_property_present(dev, "contiguous-row") ||
			  of_device_is_compatible(dev->of_node, "hit,hd44780");

	layout->split = layout->rows == 1 && layout->columns == 16 && !contiguous;

	layout->tall_font = device_property_present(dev, "font-5x11");
	if (layout->tall_font && (layout->rows > 1 || layout->split))
		return dev_err_probe(dev, -EINVAL,
				     "font-5x11: needs a panel of one row, and on 16x1 contiguous-row\n");

	if (lcdterm_layout_rows_each(layout) <= 2)
		return 0;

	layout->lower_rows_start = layout->columns;
	return lcdterm_read_optional_number(dev, "internal-buffer-width", layout->columns,
					    LCDTERM_LINE_SIZE - layout->columns,
					    &layout->lower_rows_start);
}

static int lcdterm_read_rom(struct lcdterm *lcd, struct device *dev)
{
	const char *name = "";
	int rom;

	if (!device_property_present(dev, "character-rom")) {
		lcd->rom = LCDTERM_ROM_A00;
		return 0;
	}

	device_property_read_string(dev, "character-rom", &name);
	rom = match_string(lcdterm_rom_names, LCDTERM_NUM_ROMS, name);
	if (rom < 0)
		return dev_err_probe(dev, rom,
				     "character-rom: is \"%s\"; should be a00, a02, st7066-0b, cyrillic or ascii\n",
				     name);

	lcd->rom = rom;
	return 0;
}

int lcdterm_read_properties(struct lcdterm *lcd, struct device *dev)
{
	struct lcdterm_panel *panel = &lcd->panel;
	int ret;

	ret = lcdterm_read_wiring(panel, dev);
	if (ret)
		return ret;

	ret = lcdterm_read_size(&panel->layout, dev);
	if (ret)
		return ret;

	ret = lcdterm_read_addressing(&panel->layout, dev);
	if (ret)
		return ret;

	panel->oscillator_hz = LCDTERM_DEFAULT_OSCILLATOR_HZ;
	ret = lcdterm_read_optional_number(dev, "oscillator-hz", LCDTERM_MIN_OSCILLATOR_HZ,
					   LCDTERM_MAX_OSCILLATOR_HZ, &panel->oscillator_hz);
	if (ret)
		return ret;

	return lcdterm_read_rom(lcd, dev);
}
