/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen lives in memory, and a worker makes the panel match it:
 *
 *	nodes/ -> term/ -> view/ -> paint/ -> font/ -> panel/ -> bus/
 *
 * Unless it says otherwise, every call here may sleep.
 */

#ifndef _LCDTERM_H
#define _LCDTERM_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/notifier.h>

#include "compat.h"
#include "light/light.h"
#include "paint/alarm.h"
#include "paint/painter.h"
#include "panel/kinds.h"
#include "view/view.h"

#define LCDTERM_MAX_DEVICES	256

/* What to leave on the glass when the system stops. A panic has only the first two. */
enum lcdterm_farewell {
	LCDTERM_FAREWELL_KEEP,
	LCDTERM_FAREWELL_MESSAGE,
	LCDTERM_FAREWELL_OFF,
};

/**
 * struct lcdterm - one panel
 * @dev: /sys/class/lcdterm/lcdN. Open files hold it, and so all of this struct
 * @cdev: /dev/lcdN
 * @panel: the hardware. Its description is constant; the rest belongs to the
 *	painter, or while that is stopped, to whoever stopped it
 * @light: its backlight; owned as @panel is
 * @vdd: its supply, or NULL
 * @power_line: a line that switches its supply, or NULL
 * @powered: those are on; owned as @panel is
 * @panic_notifier: shows a panic
 * @keypads: its input devices, while it has sysfs files
 * @lock: guards all that follows. Never held across the bus or a user copy
 * @gone: the device was unbound or shut down; also read without the lock
 * @views: the screens
 * @settings: for the next pass
 * @fonts: each controller's glyph cache
 * @shutdown_action: what to leave on the glass when the system stops
 * @shutdown_message: the text for LCDTERM_FAREWELL_MESSAGE
 * @panic_action: likewise for a panic, which reads it without the lock
 * @width_changed: optional: called with the lock when the shared screen's width has changed
 * @showing: optional: the sysfs file of that name, to wake those who poll it
 * @alarm: for turns and expiry
 * @painter: the worker
 */
struct lcdterm {
	struct device dev;
	struct cdev cdev;

	struct lcdterm_panel panel;
	struct lcdterm_light light;
	struct regulator *vdd;
	struct gpio_desc *power_line;
	bool powered;
	struct notifier_block panic_notifier;
	struct lcdterm_keypads *keypads;

	struct mutex lock;	/* see above */
	bool gone;
	struct lcdterm_views views;
	struct lcdterm_settings settings;
	struct lcdterm_font fonts[LCDTERM_MAX_CONTROLLERS];
	enum lcdterm_farewell shutdown_action;
	char shutdown_message[LCDTERM_DUMP_MAX];
	enum lcdterm_farewell panic_action;
	void (*width_changed)(struct lcdterm *lcd);
	struct kernfs_node *showing;
	struct lcdterm_alarm alarm;
	struct lcdterm_painter painter;
};

static inline struct lcdterm *to_lcdterm(struct device *dev)
{
	return container_of(dev, struct lcdterm, dev);
}

/* The N of /dev/lcdN. */
static inline unsigned int lcdterm_number(const struct lcdterm *lcd)
{
	return MINOR(lcd->dev.devt);
}

/* core.c */

int lcdterm_class_register(void);
void lcdterm_class_unregister(void);

/* Make a panel of @dev until it is unbound. */
int lcdterm_probe(struct device *dev, const struct lcdterm_kind *kind);

/* description.c */

/* Fill in the layout and the settings. Needs the model and the bus. Logs what is wrong. */
int lcdterm_read_description(struct lcdterm *lcd, struct device *dev);

/* platform.c and i2c.c */

int lcdterm_platform_register(void);
void lcdterm_platform_unregister(void);
int lcdterm_i2c_register(void);
void lcdterm_i2c_unregister(void);

/* power.c */

/* Switch the panel on and start the painter, until @dev is unbound. */
int lcdterm_power_up(struct lcdterm *lcd, struct device *dev);
void lcdterm_power_shutdown(struct lcdterm *lcd);
extern const struct dev_pm_ops lcdterm_pm_ops;

#endif
