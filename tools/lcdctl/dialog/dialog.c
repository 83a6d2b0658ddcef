// SPDX-License-Identifier: GPL-2.0
/* The driver is given a limit on the cover too, so that we cannot keep it if we are stopped. */

#include <errno.h>
#include <linux/minmax.h>

#include "dialog.h"

/* By so much the driver's limit is later than our own. */
#define SPARE_MS	1000

/* Without a limit of our own, we show this often that we are still running. */
#define HEARTBEAT_MS	5000

/* Enough for a script to start its next menu, and too short to feel like a fault. */
#define LINGER_MS	500

void dialog_begin(struct dialog *dialog)
{
	stop_catch();
	/* An error must leave the glass alone, and asking for no key changes nothing. */
	dialog->has_keys = keys_try_ask(dialog->device, 0);
	if (dialog->needs_keys && !dialog->has_keys)
		keys_fail(dialog->device);

	device_cover(dialog->device);
	if (dialog->has_keys)
		keys_ask(dialog->device, LCDTERM_ALL_KEYS);
}

/* A driver that does not know of limits does without. */
static void limit_cover(struct dialog *dialog, unsigned int spare)
{
	long long now = now_ms();

	dialog->renew = dialog->ends == NEVER ? now + HEARTBEAT_MS : dialog->ends;
	screen_expire(dialog->device->fd, max(dialog->renew - now, 0) + spare);
}

void dialog_prepare(struct dialog *dialog)
{
	struct lcdterm_screen_info cover;

	if (screen_ask(dialog->device->fd, LCDTERM_WHICH_OWN, &cover) &&
	    cover.state & LCDTERM_STATE_GONE)
		device_cover(dialog->device);
	limit_cover(dialog, SPARE_MS + PATIENCE_MS);
}

long long dialog_settle(struct dialog *dialog)
{
	long long began = now_ms(), took;

	/* What must be seen however long it takes also outlasts a failed bus. */
	if (!device_await(dialog->device) && (errno != EIO || dialog->ends != NEVER))
		device_fail(dialog->device);

	/* Any more is time for which we were stopped, and that must count. */
	took = min(now_ms() - began, (long long)PATIENCE_MS);
	if (dialog->ends != NEVER)
		dialog->ends += took;
	limit_cover(dialog, SPARE_MS);
	return took;
}

enum dialog_event dialog_wait(struct dialog *dialog, struct lcdterm_key *key, long long due)
{
	long long until = min(due, dialog->renew);
	bool pressed = false;

	if (dialog->has_keys)
		pressed = keys_wait(dialog->device, key, until);
	else
		stop_or_wait(NULL, until);

	/* A key that waited while we were stopped is no answer any more. */
	if (!stop_or_sleep(0) || now_ms() >= dialog->ends)
		return DIALOG_OVER;
	return pressed ? DIALOG_KEY : DIALOG_DUE;
}

void dialog_end(struct dialog *dialog, enum dialog_event last)
{
	/* Scripts rely on the screen being back when a plain alert's time has run out. */
	bool lingers = last == DIALOG_KEY || (dialog->needs_keys && stop_or_sleep(0));

	if (dialog->has_keys)
		keys_ask(dialog->device, 0);

	/* The glass does not change yet, so a failed bus need not cost the answer. */
	if (lingers && screen_stay(dialog->device->fd, LINGER_MS))
		device_set(dialog->device, LCDTERM_COVER, false);
	else
		device_uncover(dialog->device);
}
