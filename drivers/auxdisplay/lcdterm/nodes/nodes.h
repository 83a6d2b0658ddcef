/* SPDX-License-Identifier: GPL-2.0 */
/* The ways in to a panel, as the rest of the driver sees them. */

#ifndef _LCDTERM_NODES_H
#define _LCDTERM_NODES_H

#include <linux/pid.h>

#include "../lcdterm.h"

struct lcdterm_vt;

/* update.c: these need the lock. */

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

/* Show @text on the shared screen, as if that were echoed after a reset. */
void lcdterm_show_message(struct lcdterm *lcd, const char *text);

/* Fail everything from now on, and wake whoever waits. */
void lcdterm_hang_up(struct lcdterm *lcd);

/* As the caller knows it, or 0. One that has exited may have left its number to another. */
static inline pid_t lcdterm_cover_owner(const struct lcdterm_view *cover)
{
	return cover->owner && pid_has_task(cover->owner, PIDTYPE_TGID) ? pid_vnr(cover->owner) : 0;
}

/* The nodes */

extern const struct file_operations lcdterm_fops;
extern const struct attribute_group *lcdterm_groups[];
extern const struct attribute_group lcdterm_pins_group;
extern const struct attribute_group lcdterm_keypads_group;

int lcdterm_control_register(void);
void lcdterm_control_unregister(void);
int lcdterm_tty_register(void);
void lcdterm_tty_unregister(void);

#ifdef CONFIG_LCDTERM_TTY
/* Offer /dev/ttyLCDN, and then the console on it, until @dev is unbound. */
int lcdterm_tty_offer(struct lcdterm *lcd, struct device *dev);
int lcdterm_console_offer(struct lcdterm *lcd, struct device *dev);
#else
static inline int lcdterm_tty_offer(struct lcdterm *lcd, struct device *dev) { return 0; }
static inline int lcdterm_console_offer(struct lcdterm *lcd, struct device *dev) { return 0; }
#endif

#ifdef CONFIG_LCDTERM_KEYS
/* Act on a valid @key. Needs the lock. Returns the ticket to wait for. */
u64 lcdterm_press(struct lcdterm *lcd, struct lcdterm_stroke key);

/* Take keys from the input layer until @dev is unbound. This comes before the sysfs files. */
int lcdterm_keypads_watch(struct lcdterm *lcd, struct device *dev);

/* Offer an input device for any buttons on the panel's bus, until @dev is unbound. */
int lcdterm_buttons_offer(struct lcdterm *lcd, struct device *dev);
#else
static inline int lcdterm_keypads_watch(struct lcdterm *lcd, struct device *dev) { return 0; }
static inline int lcdterm_buttons_offer(struct lcdterm *lcd, struct device *dev) { return 0; }
#endif

#ifdef CONFIG_LCDTERM_LEGACY
/* Offer /dev/lcd for @lcd until @dev is unbound, if the in-tree driver leaves it free. */
int lcdterm_legacy_offer(struct lcdterm *lcd, struct device *dev);
#else
static inline int lcdterm_legacy_offer(struct lcdterm *lcd, struct device *dev) { return 0; }
#endif

#endif
