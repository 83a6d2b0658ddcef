/* SPDX-License-Identifier: GPL-2.0 */
/* A cover that waits for keys and has a time limit: an alert, a menu, or a number to adjust. */

#ifndef LCDCTL_DIALOG_H
#define LCDCTL_DIALOG_H

#include "../cli/stop.h"
#include "../device/keys.h"

/**
 * struct dialog - the user sets the first two and zeroes the rest
 * @device: the panel, opened for writing
 * @needs_keys: a driver without keys is an error
 * @has_keys: the driver has them
 * @ends: when the time runs out, or NEVER
 * @renew: when the cover must be drawn again, or the driver will lift it
 */
struct dialog {
	struct device *device;
	bool needs_keys;
	bool has_keys;
	long long ends;
	long long renew;
};

enum dialog_event {
	DIALOG_KEY,
	/* It is time to draw. */
	DIALOG_DUE,
	/* The time has run out, or a signal has come. */
	DIALOG_OVER,
};

/* Cover the screen, and ask for all keys. The user sets @dialog->ends next. */
void dialog_begin(struct dialog *dialog);

/*
 * Every drawing goes between these two. The second waits for the glass, and
 * returns how long that took, which does not count against the time limit.
 */
void dialog_prepare(struct dialog *dialog);
long long dialog_settle(struct dialog *dialog);

/* Wait for a key, but no longer than until @due. */
enum dialog_event dialog_wait(struct dialog *dialog, struct lcdterm_key *key, long long due);

/* Give the screen back. Another dialog may follow, and gets a moment to do so. */
void dialog_end(struct dialog *dialog, enum dialog_event last);

#endif
