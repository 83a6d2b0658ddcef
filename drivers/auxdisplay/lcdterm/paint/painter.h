/* SPDX-License-Identifier: GPL-2.0 */
/* The worker that owns the bus. */

#ifndef _LCDTERM_PAINTER_H
#define _LCDTERM_PAINTER_H

#include <linux/atomic.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../panel/panel.h"
#include "../term/screen.h"

struct lcdterm;

/* Work for the painter beyond painting. */
#define LCDTERM_JOB_START		BIT(0)
#define LCDTERM_JOB_INSPECT(controller)	BIT(1 + (controller))

enum lcdterm_responding {
	LCDTERM_RESPONDING_UNKNOWN,
	LCDTERM_RESPONDING_YES,
	LCDTERM_RESPONDING_NO,
};

/**
 * struct lcdterm_health - what the painter has seen, for sysfs
 * @heals: rounds of healing
 * @repairs: times that healing found damage and left the panel answering
 * @bus_errors: passes in which the bus failed
 * @failing: the last pass was one of them; also read without the lock
 * @last_error: how the latest of them failed; likewise
 * @light_failing: the light could not be set when the bus last worked; likewise
 * @damaged: healing has found damage that is not yet among the repairs
 * @responding: whether the panel answered when last asked
 * @log_limit: its own, so that one panel's loose lead does not hide another's failure
 */
struct lcdterm_health {
	unsigned int heals;
	unsigned int repairs;
	unsigned int bus_errors;
	bool failing;
	int last_error;
	bool light_failing;
	bool damaged;
	enum lcdterm_responding responding;
	struct ratelimit_state log_limit;
};

/**
 * enum lcdterm_hold - whether the next pass waits for the text that follows a clear
 * @LCDTERM_HOLD_NONE: no, but a clear would make it
 * @LCDTERM_HOLD_ON: yes, until &lcdterm_painter.hold_ends
 * @LCDTERM_HOLD_BARRED: no, because somebody is waiting for the glass
 */
enum lcdterm_hold {
	LCDTERM_HOLD_NONE,
	LCDTERM_HOLD_ON,
	LCDTERM_HOLD_BARRED,
};

/**
 * struct lcdterm_painter - the worker's state, under &lcdterm.lock
 * @work: runs one pass, at once or at the next deadline
 * @running: @work may be queued; also read without the lock, in a panic
 * @dark: keep display and backlight off, whatever the screen says
 * @jobs: LCDTERM_JOB_* bits for the next pass
 * @issued: the latest ticket. Each request gets one, and a pass serves all
 *	that were issued before it began
 * @taken: the latest ticket whose pass has begun
 * @wanted: @issued is ahead of @taken; read without the lock
 * @attempted: the latest ticket whose pass has ended; read without the lock
 * @painted: the latest ticket whose pass succeeded; likewise
 * @done: woken when @attempted grows or the device goes
 * @hold: see &enum lcdterm_hold
 * @hold_ends: in jiffies
 * @heal_interval_ms: 0 for never
 * @heal_began: when the last round of healing began, in jiffies
 * @heal_took: how many jiffies it took
 * @health: what there is to report
 * @readings: the last result of LCDTERM_JOB_INSPECT() for each controller
 */
struct lcdterm_painter {
	struct delayed_work work;
	bool running;
	bool dark;
	unsigned int jobs;
	u64 issued;
	u64 taken;
	bool wanted;
	atomic64_t attempted;
	atomic64_t painted;
	wait_queue_head_t done;
	enum lcdterm_hold hold;
	unsigned long hold_ends;
	unsigned int heal_interval_ms;
	unsigned long heal_began;
	unsigned long heal_took;
	struct lcdterm_health health;
	struct lcdterm_controller readings[LCDTERM_MAX_CONTROLLERS];
};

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

/* The screen was cleared: let the next pass wait a moment for more. Needs the lock. */
void lcdterm_painter_hold(struct lcdterm *lcd);

/* Wait until the panel has @ticket. Fails with -EIO, -ENODEV or on a fatal signal. */
int lcdterm_painter_wait(struct lcdterm *lcd, u64 ticket);

/* The same, but if a pass has failed with it already, without having another tried. */
int lcdterm_painter_wait_once(struct lcdterm *lcd, u64 ticket);

/* As lcdterm_painter_wait(), for everybody's changes so far. */
int lcdterm_painter_sync(struct lcdterm *lcd);

/* pass.c */

/* When the next round of healing should begin, in jiffies. Needs the lock. */
unsigned long lcdterm_heal_due(const struct lcdterm_painter *painter);

/* Serve all requests so far. Needs the lock, and lets go of it while the bus is in use. */
void lcdterm_pass(struct lcdterm *lcd);

/* health.c */

/* A pass is about to start the panel, or to recover it after a failure. */
void lcdterm_health_note_start(struct lcdterm *lcd, bool recovering);

/* A pass has set the light, or met @error. Needs the lock. */
void lcdterm_health_note_light(struct lcdterm *lcd, int error);

/* A pass has ended, with the bus as it left it. Needs the lock. */
void lcdterm_health_note_pass(struct lcdterm *lcd, enum lcdterm_responding responding, bool healed);

/* render.c: these do not sleep. They need the lock, except at probe and in a panic. */

/* The shape of every screen on this glass. */
struct lcdterm_screen_shape lcdterm_render_shape(const struct lcdterm_layout *layout);

/* Start with empty glyph caches. */
void lcdterm_render_init(struct lcdterm *lcd);

/* Turn @screen into a frame for each controller. */
void lcdterm_render(struct lcdterm *lcd, const struct lcdterm_screen *screen,
		    struct lcdterm_frame *frames);

/* panic.c */

/* Follow &lcdterm.panic_action until @dev is unbound. */
int lcdterm_panic_watch(struct lcdterm *lcd, struct device *dev);

#endif
