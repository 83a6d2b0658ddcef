// SPDX-License-Identifier: GPL-2.0
/* /sys/class/lcdterm/lcdN, see Documentation/ABI/testing/sysfs-class-lcdterm. */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "nodes.h"

/* A day, which keeps deadlines comparable in 32-bit jiffies. */
#define LCDTERM_MAX_HEAL_MS	86400000

static const char * const lcdterm_farewell_names[] = {
	[LCDTERM_FAREWELL_KEEP] = "keep",
	[LCDTERM_FAREWELL_MESSAGE] = "message",
	[LCDTERM_FAREWELL_OFF] = "off",
};

static const char * const lcdterm_responding_names[] = {
	[LCDTERM_RESPONDING_UNKNOWN] = "unknown",
	[LCDTERM_RESPONDING_YES] = "yes",
	[LCDTERM_RESPONDING_NO] = "no",
};

/**
 * struct lcdterm_number - an attribute that shows an unsigned int
 * @attr: the attribute
 * @offset: where in &struct lcdterm the number is
 */
struct lcdterm_number {
	struct device_attribute attr;
	size_t offset;
};

#define LCDTERM_NUMBER(name, field, mode, store)			\
	struct lcdterm_number lcdterm_##name = {			\
		.attr = __ATTR(name, mode, lcdterm_number_show, store),	\
		.offset = offsetof(struct lcdterm, field),		\
	}

static ssize_t lcdterm_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdterm_number *number = container_of(attr, struct lcdterm_number, attr);
	struct lcdterm *lcd = to_lcdterm(dev);

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "%u\n", *(unsigned int *)((void *)lcd + number->offset));
}

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdterm *lcd = to_lcdterm(dev);

	return sysfs_emit(buf, "%s\n", lcdterm_rom_names[READ_ONCE(lcd->settings.rom)]);
}

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm *lcd = to_lcdterm(dev);

	if (!lcdterm_light_is_present(&lcd->light))
		return sysfs_emit(buf, "0\n");

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "%u\n", lcd->views.shared.screen.switches.backlight);
}

static ssize_t backlight_color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm *lcd = to_lcdterm(dev);

	if (!lcd->light.has_colors)
		return -EOPNOTSUPP;

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "#%06x\n", lcd->views.shared.screen.switches.color);
}

static ssize_t backlight_failing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_lcdterm(dev)->painter.health.light_failing));
}

static ssize_t backlight_lit_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_lcdterm(dev)->light.lit));
}

static ssize_t showing_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm *lcd = to_lcdterm(dev);
	const struct lcdterm_view *view;

	guard(mutex)(&lcd->lock);
	view = lcdterm_view_shown(&lcd->views);
	if (lcdterm_view_is_cover(view))
		return sysfs_emit(buf, "cover %d\n", lcdterm_cover_owner(view));

	return sysfs_emit(buf, "%s\n", view->name);
}

static ssize_t responding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdterm_health *health = &to_lcdterm(dev)->painter.health;

	return sysfs_emit(buf, "%s\n", lcdterm_responding_names[READ_ONCE(health->responding)]);
}

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcdterm(dev)->panel.model->name);
}

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcdterm(dev)->panel.bus->ops->name);
}

static ssize_t panic_action_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdterm *lcd = to_lcdterm(dev);

	return sysfs_emit(buf, "%s\n", lcdterm_farewell_names[READ_ONCE(lcd->panic_action)]);
}

static ssize_t shutdown_action_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdterm *lcd = to_lcdterm(dev);

	return sysfs_emit(buf, "%s\n", lcdterm_farewell_names[READ_ONCE(lcd->shutdown_action)]);
}

static ssize_t shutdown_message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm *lcd = to_lcdterm(dev);

	guard(mutex)(&lcd->lock);
	return sysfs_emit(buf, "%s\n", lcd->shutdown_message);
}

static int lcdterm_parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	return kstrtouint(buf, 10, &value) || value > max ? -EINVAL : value;
}

/* A store returns once the glass shows the result, so that people can try value after value. */
static int lcdterm_change_setting(struct lcdterm *lcd, unsigned int *setting, int value,
				  unsigned int jobs)
{
	u64 ticket;

	if (value < 0)
		return value;

	scoped_guard(mutex, &lcd->lock) {
		*setting = value;
		ticket = lcdterm_painter_request(lcd, jobs);
	}

	return lcdterm_painter_wait(lcd, ticket);
}

static ssize_t oscillator_hz_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	int hz = lcdterm_parse_number(buf, LCDTERM_MAX_OSCILLATOR_HZ);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (hz < LCDTERM_MIN_OSCILLATOR_HZ)
		return -EINVAL;

	return lcdterm_change_setting(lcd, &lcd->settings.oscillator_hz, hz,
				      LCDTERM_JOB_START) ?: count;
}

static ssize_t settle_time_ns_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	int ns = lcdterm_parse_number(buf, LCDTERM_MAX_SETTLE_NS);
	struct lcdterm *lcd = to_lcdterm(dev);

	return lcdterm_change_setting(lcd, &lcd->settings.settle_ns, ns,
				      LCDTERM_JOB_START) ?: count;
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int contrast = lcdterm_parse_number(buf, LCDTERM_MAX_CONTRAST);
	struct lcdterm *lcd = to_lcdterm(dev);

	return lcdterm_change_setting(lcd, &lcd->settings.contrast, contrast, 0) ?: count;
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(lcdterm_rom_names, buf);
	struct lcdterm *lcd = to_lcdterm(dev);
	u64 ticket;

	if (rom < 0)
		return rom;

	scoped_guard(mutex, &lcd->lock) {
		WRITE_ONCE(lcd->settings.rom, rom);
		ticket = lcdterm_painter_request(lcd, 0);
	}

	return lcdterm_painter_wait(lcd, ticket) ?: count;
}

static int lcdterm_change_light(struct lcdterm *lcd, int value,
				void (*set)(struct lcdterm_screen *screen, unsigned int value))
{
	u64 ticket;

	if (value < 0)
		return value;

	scoped_guard(mutex, &lcd->lock) {
		set(&lcd->views.shared.screen, value);
		lcdterm_commit(lcd, &lcd->views.shared, false);
		ticket = lcdterm_painter_request(lcd, 0);
	}

	return lcdterm_painter_wait(lcd, ticket) ?:
	       (READ_ONCE(lcd->painter.health.light_failing) ? -EIO : 0);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	int level = lcdterm_parse_number(buf, LCDTERM_BACKLIGHT_FULL);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (!lcdterm_light_is_present(&lcd->light))
		return -EOPNOTSUPP;

	return lcdterm_change_light(lcd, level, lcdterm_screen_set_backlight) ?: count;
}

/* Six hex digits, with or without a # before them. */
static int lcdterm_parse_color(const char *buf)
{
	const char *digits = buf + (*buf == '#');
	unsigned int color;

	if (strspn(digits, "0123456789abcdefABCDEF") != 6 || kstrtouint(digits, 16, &color))
		return -EINVAL;

	return color;
}

static ssize_t backlight_color_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct lcdterm *lcd = to_lcdterm(dev);

	if (!lcd->light.has_colors)
		return -EOPNOTSUPP;

	return lcdterm_change_light(lcd, lcdterm_parse_color(buf), lcdterm_screen_set_color) ?:
	       count;
}

static ssize_t backlight_idle_s_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	int seconds = lcdterm_parse_number(buf, LCDTERM_BACKLIGHT_IDLE_MAX);
	struct lcdterm *lcd = to_lcdterm(dev);
	u64 ticket;

	if (!lcdterm_light_is_present(&lcd->light))
		return -EOPNOTSUPP;
	if (seconds < 0)
		return seconds;

	scoped_guard(mutex, &lcd->lock) {
		lcdterm_lighting_set_idle(&lcd->views.lighting, seconds);
		ticket = lcdterm_painter_request(lcd, 0);
	}

	return lcdterm_painter_wait(lcd, ticket) ?: count;
}

static ssize_t heal_interval_ms_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	int interval = lcdterm_parse_number(buf, LCDTERM_MAX_HEAL_MS);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (interval < 0)
		return interval;

	guard(mutex)(&lcd->lock);
	/* Healing may have been off for longer than jiffies can tell. */
	if (!lcd->painter.heal_interval_ms)
		lcd->painter.heal_began = jiffies;
	lcd->painter.heal_interval_ms = interval;
	/* A pass ends by setting the alarm anew. */
	lcdterm_painter_request(lcd, 0);

	return count;
}

static ssize_t shutdown_action_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	int action = sysfs_match_string(lcdterm_farewell_names, buf);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (action < 0)
		return action;

	guard(mutex)(&lcd->lock);
	WRITE_ONCE(lcd->shutdown_action, action);

	return count;
}

static ssize_t panic_action_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	int action = sysfs_match_string(lcdterm_farewell_names, buf);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (action < 0 || action == LCDTERM_FAREWELL_OFF)
		return -EINVAL;
	if (action == LCDTERM_FAREWELL_MESSAGE && lcd->panel.bus->sleeps)
		return -EOPNOTSUPP;

	WRITE_ONCE(lcd->panic_action, action);
	return count;
}

static ssize_t shutdown_message_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	size_t length = count - (count && buf[count - 1] == '\n');
	struct lcdterm *lcd = to_lcdterm(dev);

	if (length >= sizeof(lcd->shutdown_message))
		return -E2BIG;
	if (memchr(buf, '\0', length))
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	memcpy(lcd->shutdown_message, buf, length);
	lcd->shutdown_message[length] = '\0';

	return count;
}

static LCDTERM_NUMBER(rows, views.shared.screen.shape.rows, 0444, NULL);
static LCDTERM_NUMBER(columns, views.shared.screen.columns, 0444, NULL);
static DEVICE_ATTR_RO(controller);
static DEVICE_ATTR_RO(bus);
static LCDTERM_NUMBER(oscillator_hz, settings.oscillator_hz, 0644, oscillator_hz_store);
static LCDTERM_NUMBER(settle_time_ns, settings.settle_ns, 0644, settle_time_ns_store);
static LCDTERM_NUMBER(contrast, settings.contrast, 0644, contrast_store);
static LCDTERM_NUMBER(supply_mv, settings.supply_mv, 0444, NULL);
static DEVICE_ATTR_RW(rom);
static DEVICE_ATTR_RW(backlight);
static DEVICE_ATTR_RW(backlight_color);
static LCDTERM_NUMBER(backlight_idle_s, views.lighting.idle_s, 0644, backlight_idle_s_store);
static LCDTERM_NUMBER(heal_interval_ms, painter.heal_interval_ms, 0644, heal_interval_ms_store);
static LCDTERM_NUMBER(heals, painter.health.heals, 0444, NULL);
static LCDTERM_NUMBER(repairs, painter.health.repairs, 0444, NULL);
static LCDTERM_NUMBER(bus_errors, painter.health.bus_errors, 0444, NULL);
static DEVICE_ATTR_RO(backlight_failing);
static DEVICE_ATTR_RO(backlight_lit);
static DEVICE_ATTR_RO(showing);
static DEVICE_ATTR_RO(responding);
static DEVICE_ATTR_RW(shutdown_action);
static DEVICE_ATTR_RW(shutdown_message);
static DEVICE_ATTR_RW(panic_action);

static struct attribute *lcdterm_attrs[] = {
	&lcdterm_rows.attr.attr,
	&lcdterm_columns.attr.attr,
	&dev_attr_controller.attr,
	&dev_attr_bus.attr,
	&lcdterm_oscillator_hz.attr.attr,
	&lcdterm_settle_time_ns.attr.attr,
	&lcdterm_contrast.attr.attr,
	&lcdterm_supply_mv.attr.attr,
	&dev_attr_rom.attr,
	&dev_attr_backlight.attr,
	&dev_attr_backlight_color.attr,
	&lcdterm_backlight_idle_s.attr.attr,
	&lcdterm_heal_interval_ms.attr.attr,
	&lcdterm_heals.attr.attr,
	&lcdterm_repairs.attr.attr,
	&lcdterm_bus_errors.attr.attr,
	&dev_attr_backlight_failing.attr,
	&dev_attr_backlight_lit.attr,
	&dev_attr_showing.attr,
	&dev_attr_responding.attr,
	&dev_attr_shutdown_action.attr,
	&dev_attr_shutdown_message.attr,
	&dev_attr_panic_action.attr,
	NULL
};

static umode_t lcdterm_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct lcdterm_panel *panel = &to_lcdterm(kobj_to_dev(kobj))->panel;

	if (attr == &lcdterm_settle_time_ns.attr.attr && !lcdterm_bus_has_lines(panel->bus))
		return 0;
	if ((attr == &lcdterm_contrast.attr.attr || attr == &lcdterm_supply_mv.attr.attr) &&
	    !panel->model->makes_voltage)
		return 0;

	return attr->mode;
}

static const struct attribute_group lcdterm_group = {
	.attrs = lcdterm_attrs,
	.is_visible = lcdterm_attr_mode,
};

const struct attribute_group *lcdterm_groups[] = {
	&lcdterm_group,
	&lcdterm_pins_group,
#ifdef CONFIG_LCDTERM_KEYS
	&lcdterm_keypads_group,
#endif
	NULL
};
