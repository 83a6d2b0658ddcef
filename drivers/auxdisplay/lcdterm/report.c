// SPDX-License-Identifier: GPL-2.0
/* Telling the log and the listeners how a probe went. */

#include <linux/kernel.h>

#include "report.h"
#include "uapi/lcdterm.h"

static BLOCKING_NOTIFIER_HEAD(lcdterm_listeners);

void lcdterm_report_listen(struct notifier_block *listener)
{
	blocking_notifier_chain_register(&lcdterm_listeners, listener);
}

void lcdterm_report_unlisten(struct notifier_block *listener)
{
	blocking_notifier_chain_unregister(&lcdterm_listeners, listener);
}

int lcdterm_refuse(struct device *dev, int error, const char *format, ...)
{
	char reason[sizeof_field(struct lcdterm_attach, refusal)];
	struct lcdterm_report report = { .dev = dev, .error = error, .reason = reason };
	va_list args;

	va_start(args, format);
	vscnprintf(reason, sizeof(reason), format, args);
	va_end(args);

	blocking_notifier_call_chain(&lcdterm_listeners, LCDTERM_REPORT_REFUSAL, &report);
	return dev_err_probe(dev, error, "%s\n", reason);
}

int lcdterm_report_started(struct device *dev)
{
	struct lcdterm_report report = { .dev = dev };

	return notifier_to_errno(blocking_notifier_call_chain(&lcdterm_listeners,
							      LCDTERM_REPORT_STARTED, &report));
}

int lcdterm_report_probed(struct device *dev, int error)
{
	struct lcdterm_report report = { .dev = dev, .error = error };

	blocking_notifier_call_chain(&lcdterm_listeners, LCDTERM_REPORT_PROBED, &report);
	return error;
}
