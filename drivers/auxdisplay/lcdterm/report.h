/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How a probe went, for the log and for anyone who listens. The driver core's own
 * notifier would tell that one failed, but neither the error nor the reason.
 */

#ifndef _LCDTERM_REPORT_H
#define _LCDTERM_REPORT_H

#include <linux/device.h>
#include <linux/notifier.h>

enum lcdterm_report_event {
	LCDTERM_REPORT_REFUSAL,
	LCDTERM_REPORT_STARTED,
	LCDTERM_REPORT_PROBED,
};

/**
 * struct lcdterm_report - the data of a notification
 * @dev: the device that is being probed, and so is locked
 * @error: or 0 while all is well
 * @reason: of a refusal: one line
 */
struct lcdterm_report {
	struct device *dev;
	int error;
	const char *reason;
};

void lcdterm_report_listen(struct notifier_block *listener);

/* Waits for any call of @listener that is under way. */
void lcdterm_report_unlisten(struct notifier_block *listener);

/* Say why the probe of @dev will fail, as dev_err_probe() does. Returns @error. */
__printf(3, 4) int lcdterm_refuse(struct device *dev, int error, const char *format, ...);

/* Say that its painter runs, though it has no nodes yet. A listener may object with an error. */
int lcdterm_report_started(struct device *dev);

/* Say that it has ended. Returns @error. */
int lcdterm_report_probed(struct device *dev, int error);

#endif
