// SPDX-License-Identifier: GPL-2.0
/* Finding which kinds of light a panel has, and switching them. */

#include <linux/kernel.h>

#include "../report.h"
#include "light.h"

/* Those that dim come first. */
static const struct lcdterm_light_ops * const lcdterm_light_kinds[] = {
	&lcdterm_light_dimmer,
#ifdef CONFIG_LCDTERM_I2C
	&lcdterm_light_chip,
#endif
	&lcdterm_light_lines,
	&lcdterm_light_bus_pin,
};

static int lcdterm_light_add(struct lcdterm_light *light, const struct lcdterm_light_ops *kind)
{
	if (light->dims || light->num_kinds == ARRAY_SIZE(light->kinds))
		return lcdterm_refuse(light->bus->dev, -EINVAL, "%s: give this or %s, not both",
				      light->kinds[0]->property, kind->property);

	light->kinds[light->num_kinds++] = kind;
	light->dims = kind->dims;
	return 0;
}

int lcdterm_light_acquire(struct lcdterm_light *light, struct lcdterm_bus *bus)
{
	unsigned int i;
	int ret = 0;

	light->bus = bus;
	for (i = 0; i < ARRAY_SIZE(lcdterm_light_kinds) && !ret; i++)
		if (lcdterm_light_kinds[i]->is_described(bus))
			ret = lcdterm_light_add(light, lcdterm_light_kinds[i]);

	for (i = 0; i < light->num_kinds && !ret; i++)
		ret = light->kinds[i]->acquire(light);

	return ret;
}

int lcdterm_light_set(struct lcdterm_light *light, unsigned int level, u32 color, bool afresh)
{
	unsigned int i;
	int ret = 0;

	if (!light->dims)
		level = !!level;
	if (!light->has_colors)
		color = LCDTERM_COLOR_WHITE;
	if (!afresh && light->level_is_known && light->level == level && light->color == color)
		return 0;

	for (i = 0; i < light->num_kinds; i++)
		ret = light->kinds[i]->set(light, level, color) ?: ret;

	light->level = level;
	light->color = color;
	light->level_is_known = !ret;
	if (!ret)
		WRITE_ONCE(light->lit, light->num_kinds && level && color);

	return ret;
}

void lcdterm_light_doubt(struct lcdterm_light *light)
{
	unsigned int i;

	for (i = 0; i < light->num_kinds; i++)
		if (light->kinds[i]->forgets)
			light->level_is_known = false;
}

void lcdterm_light_panic(struct lcdterm_light *light)
{
	unsigned int i;

	for (i = 0; i < light->num_kinds; i++)
		if (light->kinds[i]->panic)
			light->kinds[i]->panic(light);
}
