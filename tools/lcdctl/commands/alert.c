// SPDX-License-Identifier: GPL-2.0
/* lcdctl alert: a notice over whatever is showing. The driver takes it away if we are killed. */

#include <string.h>

#include "../device/page.h"

#define DEFAULT_MS	5000

static void alert_run(const struct args *args)
{
	unsigned int duration = args_milliseconds(args, "--for", DEFAULT_MS);
	struct field field = field_parse(args);
	struct device device;
	struct page page;

	device_open(&device, args, O_WRONLY);
	page_check_operands(args, &device);

	stop_catch();
	device_cover(&device);
	page_init(&page, &device, field, OVERFLOW_WRAP);
	for (int i = 0; i < args->count; i++)
		page_add(&page, args->operands[i], strlen(args->operands[i]));
	page_draw(&page, true);
	page_free(&page);
	device_settle(&device);

	stop_or_sleep(duration);
	device_uncover(&device);
}

const struct command alert_command = {
	.name = "alert",
	.operands = "LINE...",
	.summary = "cover the screen with a notice for a while",
	.details = "Cover the screen with the LINEs, wrapped at spaces and with the light on.\n"
		   "Other programs go on drawing underneath, and their screen then comes back.\n\n"
		   "  lcdctl alert --for 10 'Someone is at the door'\n",
	.options = {
		{ "--for", "SECONDS", "how long the notice stays (5)" },
		ALIGN_OPTION,
	},
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.reach = REACH_COVER,
	.run = alert_run,
};
