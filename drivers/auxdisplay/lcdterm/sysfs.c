// SPDX-License-Identifier: GPL-2.0
/* /sys/class/lcdterm/lcdN, see Documentation/ABI/testing/sysfs-class-lcdterm. */

#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "lcdterm.h"

/* A day, which keeps deadlines comparable in 32-bit jiffies. */
#define LCDTERM_MAX_HEAL_MS	86400000

static const char * const lcdterm_shutdown_names[] = {
	[LCDTERM_SHUTDOWN_KEEP] = "keep",
	[LCDTERM_SHUTDOWN_MESSAGE] = "message",
	[LCDTERM_SHUTDOWN_OFF] = "off",
};

static const char * const lcdterm_responding_names[] = {
	[LCDTERM_RESPONDING_UNKNOWN] = "unknown",
	[LCDTERM_RESPONDING_YES] = "yes",
	[LCDTERM_RESPONDING_NO] = "no",
};

/* Under the lock, so that nobody sees the middle of an update. */
#define LCDTERM_SHOW(name, format, value)						\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{											\
	struct lcdterm *lcd = to_lcdterm(dev);						\
	ssize_t length;									\
											\
	mutex_lock(&lcd->lock);								\
	length = sysfs_emit(buf, format "\n", value);					\
	mutex_unlock(&lcd->lock);							\
											\
	return length;									\
}

LCDTERM_SHOW(rows, "%u", lcd->screen.shape.rows)
LCDTERM_SHOW(columns, "%u", lcd->screen.columns)
LCDTERM_SHOW(rom, "%s", lcdterm_rom_names[lcd->rom])
LCDTERM_SHOW(backlight, "%u", lcdterm_has_backlight(lcd) ? lcd->screen.backlight : 0)
LCDTERM_SHOW(heal_interval_ms, "%u", lcd->painter.heal_interval_ms)
LCDTERM_SHOW(heals, "%u", lcd->painter.health.heals)
LCDTERM_SHOW(repairs, "%u", lcd->painter.health.repairs)
LCDTERM_SHOW(bus_errors, "%u", lcd->painter.health.bus_errors)
LCDTERM_SHOW(responding, "%s", lcdterm_responding_names[lcd->painter.health.responding])
LCDTERM_SHOW(shutdown_action, "%s", lcdterm_shutdown_names[lcd->shutdown_action])
LCDTERM_SHOW(shutdown_message, "%s", lcd->shutdown_message)

static int lcdterm_parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	return kstrtouint(buf, 10, &value) || value > max ? -EINVAL : value;
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr,
			 const char *buf, size_t count)
{
	int rom = sysfs_match_string(lcdterm_rom_names, buf);
	struct lcdterm *lcd = to_lcdterm(dev);
	u64 ticket;

	if (rom < 0)
		return rom;

	mutex_lock(&lcd->lock);
	lcd->rom = rom;
	ticket = lcdterm_painter_request(lcd, 0);
	mutex_unlock(&lcd->lock);

	return lcdterm_painter_wait(lcd, ticket) ?: count;
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	int level = lcdterm_parse_number(buf, LCDTERM_BACKLIGHT_FULL);
	struct lcdterm *lcd = to_lcdterm(dev);
	u64 ticket;

	if (!lcdterm_has_backlight(lcd))
		return -EOPNOTSUPP;
	if (level < 0)
		return level;

	mutex_lock(&lcd->lock);
	lcdterm_screen_set_backlight(&lcd->screen, level);
	ticket = lcdterm_commit(lcd);
	mutex_unlock(&lcd->lock);

	return lcdterm_painter_wait(lcd, ticket) ?: count;
}

static ssize_t heal_interval_ms_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	int interval = lcdterm_parse_number(buf, LCDTERM_MAX_HEAL_MS);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (interval < 0)
		return interval;

	mutex_lock(&lcd->lock);
	/* Healing may have been off for longer than jiffies can tell. */
	if (!lcd->painter.heal_interval_ms)
		lcd->painter.heal_began = jiffies;
	lcd->painter.heal_interval_ms = interval;
	/* A pass ends by setting the alarm anew. */
	lcdterm_painter_request(lcd, 0);
	mutex_unlock(&lcd->lock);

	return count;
}

static ssize_t shutdown_action_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	int action = sysfs_match_string(lcdterm_shutdown_names, buf);
	struct lcdterm *lcd = to_lcdterm(dev);

	if (action < 0)
		return action;

	mutex_lock(&lcd->lock);
	lcd->shutdown_action = action;
	mutex_unlock(&lcd->lock);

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

	mutex_lock(&lcd->lock);
	memcpy(lcd->shutdown_message, buf, length);
	lcd->shutdown_message[length] = '\0';
	mutex_unlock(&lcd->lock);

	return count;
}

static DEVICE_ATTR_RO(rows);
static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RW(rom);
static DEVICE_ATTR_RW(backlight);
static DEVICE_ATTR_RW(heal_interval_ms);
static DEVICE_ATTR_RO(heals);
static DEVICE_ATTR_RO(repairs);
static DEVICE_ATTR_RO(bus_errors);
static DEVICE_ATTR_RO(responding);
static DEVICE_ATTR_RW(shutdown_action);
static DEVICE_ATTR_RW(shutdown_message);

static struct attribute *lcdterm_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_rom.attr,
	&dev_attr_backlight.attr,
	&dev_attr_heal_interval_ms.attr,
	&dev_attr_heals.attr,
	&dev_attr_repairs.attr,
	&dev_attr_bus_errors.attr,
	&dev_attr_responding.attr,
	&dev_attr_shutdown_action.attr,
	&dev_attr_shutdown_message.attr,
	NULL
};

static const struct attribute_group lcdterm_group = {
	.attrs = lcdterm_attrs,
};

const struct attribute_group *lcdterm_groups[] = {
	&lcdterm_group,
	NULL
};
