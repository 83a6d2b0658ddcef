/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen lives in memory, and a worker makes the panel match it:
 *
 *	write(), ioctl() -> term/ -> screen -> font/ -> frame -> panel/ -> pins
 *
 * Unless it says otherwise, every call here may sleep.
 */

#ifndef _LCDTERM_H
#define _LCDTERM_H

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "font/font.h"
#include "panel/panel.h"
#include "term/screen.h"

/* Work for the painter beyond painting. */
#define LCDTERM_JOB_START		BIT(0)
#define LCDTERM_JOB_HEAL		BIT(1)
#define LCDTERM_JOB_FLASH		BIT(2)
#define LCDTERM_JOB_INSPECT(controller)	BIT(3 + (controller))

enum lcdterm_shutdown_action {
	LCDTERM_SHUTDOWN_KEEP,
	LCDTERM_SHUTDOWN_MESSAGE,
	LCDTERM_SHUTDOWN_OFF,
};

enum lcdterm_responding {
	LCDTERM_RESPONDING_UNKNOWN,
	LCDTERM_RESPONDING_YES,
	LCDTERM_RESPONDING_NO,
};

/**
 * struct lcdterm_health - what the painter has seen, for sysfs
 * @heals: rounds of healing
 * @repairs: rounds that found damage and left the panel answering
 * @bus_errors: passes in which a GPIO call or the dimmer failed
 * @responding: whether the panel answered when last asked
 */
struct lcdterm_health {
	unsigned int heals;
	unsigned int repairs;
	unsigned int bus_errors;
	enum lcdterm_responding responding;
};

/**
 * struct lcdterm_painter - the worker's state, under &lcdterm.lock
 * @work: runs one pass, at once or at the next deadline
 * @running: @work may be queued
 * @dark: keep display and backlight off, whatever the screen says
 * @jobs: LCDTERM_JOB_* bits for the next pass
 * @issued: the latest ticket. Each request gets one, and a pass serves all
 *	that were issued before it began
 * @attempted: the latest ticket whose pass has ended; read without the lock
 * @painted: the latest ticket whose pass succeeded
 * @done: woken when @attempted grows or the device goes
 * @heal_interval_ms: 0 for never
 * @heal_began: when the last round of healing began, in jiffies
 * @heal_took: how many jiffies it took
 * @flashing: the backlight is on for a flash...
 * @flash_ends: ...until this time, in jiffies
 * @health: what there is to report
 * @readings: the last result of LCDTERM_JOB_INSPECT() for each controller
 */
struct lcdterm_painter {
	struct delayed_work work;
	bool running;
	bool dark;
	unsigned int jobs;
	u64 issued;
	atomic64_t attempted;
	u64 painted;
	wait_queue_head_t done;
	unsigned int heal_interval_ms;
	unsigned long heal_began;
	unsigned long heal_took;
	bool flashing;
	unsigned long flash_ends;
	struct lcdterm_health health;
	struct lcdterm_controller readings[LCDTERM_MAX_CONTROLLERS];
};

/**
 * struct lcdterm - one panel
 * @dev: /sys/class/lcdterm/lcdN. Open files hold it, and so all of this struct
 * @cdev: /dev/lcdN
 * @panel: the hardware. Its description is constant; the rest belongs to the
 *	painter, or while that is stopped, to whoever stopped it
 * @dimmer: the backlight device, or NULL
 * @dimmer_level: what it was last set to, or LCDTERM_UNKNOWN; owned as @panel is
 * @vdd: the panel's supply, or NULL
 * @powered: @vdd is enabled; owned as @panel is
 * @lock: guards all that follows. Never held across the bus or a user copy
 * @gone: the device was unbound or shut down; also read without the lock
 * @screen: what the panel should show
 * @committed: @screen as of the last update, to tell whether one changes anything
 * @text_changes: counts changes of what read() gives; also read without the lock
 * @text_changed: woken when that grows or the device goes
 * @showing_boot_message: the next edit starts from a blank screen
 * @rom: the controller's character set
 * @fonts: each controller's glyph cache
 * @shutdown_action: what to leave on the glass when the system stops
 * @shutdown_message: the text for LCDTERM_SHUTDOWN_MESSAGE
 * @painter: the worker
 */
struct lcdterm {
	struct device dev;
	struct cdev cdev;

	struct lcdterm_panel panel;
	struct backlight_device *dimmer;
	int dimmer_level;
	struct regulator *vdd;
	bool powered;

	struct mutex lock;	/* see above */
	bool gone;
	struct lcdterm_screen screen;
	struct lcdterm_screen committed;
	unsigned int text_changes;
	wait_queue_head_t text_changed;
	bool showing_boot_message;
	enum lcdterm_rom rom;
	struct lcdterm_font fonts[LCDTERM_MAX_CONTROLLERS];
	enum lcdterm_shutdown_action shutdown_action;
	char shutdown_message[LCDTERM_DUMP_MAX];
	struct lcdterm_painter painter;
};

static inline struct lcdterm *to_lcdterm(struct device *dev)
{
	return container_of(dev, struct lcdterm, dev);
}

/* properties.c */

/* Fill in the description of the panel and its ROM. Logs what is wrong. */
int lcdterm_read_properties(struct lcdterm *lcd, struct device *dev);

/* update.c: all but the first two need the lock. */

void lcdterm_update_init(struct lcdterm *lcd);

/* Take the lock, or fail with -ENODEV. */
int lcdterm_lock(struct lcdterm *lcd);

/* The screen, for a program to change. Call this only once nothing can fail. */
struct lcdterm_screen *lcdterm_edit(struct lcdterm *lcd);

/* Publish changes of the screen. Returns the ticket to wait for. */
u64 lcdterm_commit(struct lcdterm *lcd);

/* Replace the screen with @text, as if that were echoed after a reset. */
void lcdterm_show_message(struct lcdterm *lcd, const char *text);

/* Fail everything from now on, and wake whoever waits. */
void lcdterm_hang_up(struct lcdterm *lcd);

/* render.c */

/* Turn the screen into a frame for each controller. Needs the lock. */
void lcdterm_render(struct lcdterm *lcd, struct lcdterm_frame *frames);

/* painter.c */

int lcdterm_painter_create_queue(void);
void lcdterm_painter_destroy_queue(void);

void lcdterm_painter_init(struct lcdterm *lcd);

/* Initialise the panel in the background, and keep it painted from then on. */
void lcdterm_painter_start(struct lcdterm *lcd);

/* Paint what is pending, or switch to dark, and hand the panel to the caller. */
void lcdterm_painter_stop(struct lcdterm *lcd, bool dark);

/* Ask for a pass, with any LCDTERM_JOB_* bits. Needs the lock. Returns a ticket. */
u64 lcdterm_painter_request(struct lcdterm *lcd, unsigned int jobs);

/* Wait until the panel has @ticket. Fails with -EIO, -ENODEV or on a fatal signal. */
int lcdterm_painter_wait(struct lcdterm *lcd, u64 ticket);

/* backlight.c */

int lcdterm_backlight_acquire(struct lcdterm *lcd, struct device *dev);
bool lcdterm_has_backlight(const struct lcdterm *lcd);

/* For the painter. With @afresh, a dimmer is set even if it should have @level already. */
void lcdterm_backlight_apply(struct lcdterm *lcd, unsigned int level, bool afresh);

/* power.c */

/* Switch the panel on and start the painter, until @dev is unbound. */
int lcdterm_power_up(struct lcdterm *lcd, struct device *dev);
void lcdterm_power_shutdown(struct lcdterm *lcd);
extern const struct dev_pm_ops lcdterm_pm_ops;

/* legacy.c */

/* Offer /dev/lcd for @lcd until @dev is unbound, if the in-tree driver leaves it free. */
int lcdterm_legacy_offer(struct lcdterm *lcd, struct device *dev);

/* sysfs.c */

extern const struct attribute_group *lcdterm_groups[];

#endif
