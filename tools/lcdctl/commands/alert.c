// SPDX-License-Identifier: GPL-2.0
/* lcdctl alert: a notice over whatever is showing. The driver takes it away if we are killed. */

#include <linux/minmax.h>

#include "../device/pager.h"

#define DEFAULT_MS	5000

/* By so much the driver's limit on the cover is later than our own. */
#define SPARE_MS	1000

/* Counts them on the page, but draws nothing. */
static unsigned int count_screenfuls(struct pager *pager, struct page *page)
{
	unsigned int count = 0;

	do {
		pager_fill(pager, page);
		count++;
	} while (pager_has_more(pager, page));
	pager_rewind(pager);
	return count;
}

/*
 * The limit is for when we are stopped; a driver that does not know it does without.
 * The time that a failing bus takes to come back does not count.
 */
static void show_screenful(struct pager *pager, struct page *page, unsigned int time_left)
{
	screen_expire(page->device->fd, time_left + SPARE_MS + PATIENCE_MS);
	pager_fill(pager, page);
	if (!pager_has_more(pager, page))
		pager_rewind(pager);
	page_draw(page, true);
	device_settle(page->device);
	screen_expire(page->device->fd, time_left + SPARE_MS);
}

static void go_round(struct pager *pager, struct page *page, unsigned int time_left)
{
	unsigned int screenfuls = count_screenfuls(pager, page), time_each = time_left;

	if (screenfuls > 1) {
		time_each = SCREENFUL_MS;
		time_left = max(time_left, screenfuls * SCREENFUL_MS);
	}
	do {
		time_each = min(time_each, time_left);
		show_screenful(pager, page, time_left);
		time_left -= time_each;
	} while (stop_or_sleep(time_each) && time_left);
}

static void alert_run(const struct args *args)
{
	unsigned int duration = args_milliseconds(args, "--for", DEFAULT_MS);
	struct pager pager = { .lines = args->operands, .count = args->count };
	struct field field = field_parse(args);
	struct device device;
	struct page page;

	device_open(&device, args, O_WRONLY);
	page_init(&page, &device, field, 0, OVERFLOW_CUT);
	page_check_operands(&page, args);

	stop_catch();
	device_cover(&device);
	go_round(&pager, &page, duration);
	pager_rewind(&pager);
	page_free(&page);
	device_uncover(&device);
}

const struct command alert_command = {
	.name = "alert",
	.operands = "LINE...",
	.summary = "cover the screen with a notice for a while",
	.details = "Cover the screen with the LINEs, wrapped at spaces and with the light on.\n"
		   "Other programs go on drawing underneath, and their screen then comes back.\n"
		   "LINEs that are too long for it go round, for 3 seconds a screenful.\n\n"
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
