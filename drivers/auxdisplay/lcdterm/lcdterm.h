/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen lives in memory, and a worker makes the panel match it:
 *
 *	nodes/ -> term/ -> screen -> font/ -> frame -> panel/ -> bus/
 *
 * Unless it says otherwise, every call here may sleep.
 */

#ifndef _LCDTERM_H
#define _LCDTERM_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/notifier.h>

#include "backlight.h"
#include "compat.h"
#include "paint/painter.h"

#define LCDTERM_MAX_DEVICES	256

struct lcdterm_vt;

/* What to leave on the glass when the system stops. A panic has only the first two. */
enum lcdterm_farewell {
	LCDTERM_FAREWELL_KEEP,
	LCDTERM_FAREWELL_MESSAGE,
	LCDTERM_FAREWELL_OFF,
};

/**
 * struct lcdterm_view - the shared screen, or one that covers it
 * @screen: what programs have made of it
 * @committed: @screen as of the last update, to tell whether one changes anything
 * @text_stamp: &lcdterm.text_changes as of the last change of what read() gives
 * @node: of a cover, in &lcdterm.covers
 */
struct lcdterm_view {
	struct lcdterm_screen screen;
	struct lcdterm_screen committed;
	u64 text_stamp;
	struct list_head node;
};

/**
 * struct lcdterm - one panel
 * @dev: /sys/class/lcdterm/lcdN. Open files hold it, and so all of this struct
 * @cdev: /dev/lcdN
 * @panel: the hardware. Its description is constant; the rest belongs to the
 *	painter, or while that is stopped, to whoever stopped it
 * @backlight: its light
 * @vdd: its supply, or NULL
 * @power_line: a line that switches its supply, or NULL
 * @powered: those are on; owned as @panel is
 * @panic_notifier: shows a panic
 * @lock: guards all that follows. Never held across the bus or a user copy
 * @gone: the device was unbound or shut down; also read without the lock
 * @shared: the screen of every file that has no cover
 * @covers: the screens that files have taken for themselves, newest first
 * @text_changes: counts changes of any screen's text
 * @text_changed: woken when that grows or the device goes
 * @showing_boot_message: the next edit of @shared starts from a blank screen
 * @settings: for the next pass
 * @fonts: each controller's glyph cache
 * @lighting: flashes and the idle timer
 * @shutdown_action: what to leave on the glass when the system stops
 * @shutdown_message: the text for LCDTERM_FAREWELL_MESSAGE
 * @panic_action: likewise for a panic, which reads it without the lock
 * @width_changed: optional: called with the lock when the width of @shared has changed
 * @painter: the worker
 */
struct lcdterm {
	struct device dev;
	struct cdev cdev;

	struct lcdterm_panel panel;
	struct lcdterm_backlight backlight;
	struct regulator *vdd;
	struct gpio_desc *power_line;
	bool powered;
	struct notifier_block panic_notifier;

	struct mutex lock;	/* see above */
	bool gone;
	struct lcdterm_view shared;
	struct list_head covers;
	u64 text_changes;
	wait_queue_head_t text_changed;
	bool showing_boot_message;
	struct lcdterm_settings settings;
	struct lcdterm_font fonts[LCDTERM_MAX_CONTROLLERS];
	struct lcdterm_lighting lighting;
	enum lcdterm_farewell shutdown_action;
	char shutdown_message[LCDTERM_DUMP_MAX];
	enum lcdterm_farewell panic_action;
	void (*width_changed)(struct lcdterm *lcd);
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

/* Make a panel of @dev until it is unbound. @bus may be an ERR_PTR(). */
int lcdterm_probe(struct device *dev, struct lcdterm_bus *bus, enum lcdterm_model_id model);

/* description.c */

/* Fill in the layout and the settings. Needs the model and the bus. Logs what is wrong. */
int lcdterm_read_description(struct lcdterm *lcd, struct device *dev);

/* platform.c and i2c.c */

int lcdterm_platform_register(void);
void lcdterm_platform_unregister(void);
int lcdterm_i2c_register(void);
void lcdterm_i2c_unregister(void);

/* update.c: all but the first two need the lock. */

/* Make @screen a new one in the shape of the panel. Does not sleep. */
void lcdterm_blank_screen(const struct lcdterm *lcd, struct lcdterm_screen *screen);

void lcdterm_update_init(struct lcdterm *lcd);

/* What belongs on the glass. */
struct lcdterm_view *lcdterm_shown(struct lcdterm *lcd);

/* The screen of @view, for a program to change. Call this only once nothing can fail. */
struct lcdterm_screen *lcdterm_edit(struct lcdterm *lcd, struct lcdterm_view *view);

/*
 * The painter wakes for every byte that it sends, and on a kernel without
 * full preemption has to wait each time for a writer to let it. So writers do, this often.
 */
#define LCDTERM_SLICE	32

/* As lcdterm_vt_write(), a slice at a time. It is still one update. */
void lcdterm_feed(struct lcdterm_vt *vt, struct lcdterm_screen *screen, const u8 *bytes,
		  size_t length);

/* Publish changes of @view; @quiet ones leave an idle light off. Returns the ticket to wait for. */
u64 lcdterm_commit(struct lcdterm *lcd, struct lcdterm_view *view, bool quiet);

/* Show a new, blank screen in place of the others. NULL without memory. Commit it next. */
struct lcdterm_view *lcdterm_cover(struct lcdterm *lcd);

/* Take @cover away and free it. Returns the ticket to wait for. */
u64 lcdterm_uncover(struct lcdterm *lcd, struct lcdterm_view *cover);

/* Replace the shared screen with @text, as if that were echoed after a reset. */
void lcdterm_show_message(struct lcdterm *lcd, const char *text);

/* Fail everything from now on, and wake whoever waits. */
void lcdterm_hang_up(struct lcdterm *lcd);

/* power.c */

/* Switch the panel on and start the painter, until @dev is unbound. */
int lcdterm_power_up(struct lcdterm *lcd, struct device *dev);
void lcdterm_power_shutdown(struct lcdterm *lcd);
extern const struct dev_pm_ops lcdterm_pm_ops;

#endif
