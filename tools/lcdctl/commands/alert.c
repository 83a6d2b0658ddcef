// SPDX-License-Identifier: GPL-2.0
/* lcdctl alert: a notice over whatever is showing. The driver takes it away if we are killed. */

#include <linux/minmax.h>

#include "../cli/color.h"
#include "../device/pager.h"
#include "../dialog/dialog.h"

#define DEFAULT_MS	5000
#define BLINK_MS	500

/**
 * struct alert - a notice
 * @dialog: its cover
 * @pager: its text
 * @page: the screenful that shows
 * @page_due: when the next one does, or NEVER
 * @blink_due: when the light is next switched, or NEVER
 * @dark: the light is off for a blink
 * @level: what it is otherwise
 * @color: the light's, or -1 to leave that alone
 */
struct alert {
	struct dialog dialog;
	struct pager pager;
	struct page page;
	long long page_due;
	long long blink_due;
	bool dark;
	u32 level;
	long color;
};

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

/* A cover's light is its own, so this ends with it and spares any that is newer. */
static void set_light(struct alert *alert)
{
	const struct device *device = alert->dialog.device;

	if (alert->color >= 0 && device->info.abilities & LCDTERM_CAN_COLOR)
		device_set(device, LCDTERM_SET_COLOR, alert->color);
	if (alert->blink_due != NEVER)
		device_set(device, LCDTERM_SET_BACKLIGHT, alert->dark ? 0 : alert->level);
}

static void next_screenful(struct alert *alert)
{
	pager_fill(&alert->pager, &alert->page);
	if (!pager_has_more(&alert->pager, &alert->page))
		pager_rewind(&alert->pager);
}

static void draw(struct alert *alert)
{
	long long now = now_ms(), took;

	if (now >= alert->page_due) {
		next_screenful(alert);
		alert->page_due = now + SCREENFUL_MS;
	}
	if (now >= alert->blink_due) {
		alert->dark = !alert->dark;
		alert->blink_due = now + BLINK_MS;
	}

	dialog_prepare(&alert->dialog);
	set_light(alert);
	page_touch(&alert->page);
	page_draw(&alert->page, true);
	took = dialog_settle(&alert->dialog);
	if (alert->page_due != NEVER)
		alert->page_due += took;
}

static void schedule(struct alert *alert, unsigned int duration, bool endless, bool blinks)
{
	unsigned int screenfuls = count_screenfuls(&alert->pager, &alert->page);
	const struct device *device = alert->dialog.device;
	long long now = now_ms();

	next_screenful(alert);
	alert->page_due = screenfuls > 1 ? now + SCREENFUL_MS : NEVER;
	if (screenfuls > 1)
		duration = max(duration, screenfuls * SCREENFUL_MS);
	alert->dialog.ends = endless ? NEVER : now + duration;

	alert->blink_due = NEVER;
	if (blinks && device->info.abilities & LCDTERM_CAN_BACKLIGHT) {
		alert->blink_due = now + BLINK_MS;
		alert->level = device_get(device, LCDTERM_GET_BACKLIGHT);
	}
}

static enum dialog_event show(struct alert *alert)
{
	enum dialog_event event;
	struct lcdterm_key key;

	do {
		draw(alert);
		event = dialog_wait(&alert->dialog, &key, min(alert->page_due, alert->blink_due));
	} while (event == DIALOG_DUE);
	return event;
}

static void alert_run(const struct args *args)
{
	unsigned int duration = args_milliseconds(args, "--for", DEFAULT_MS);
	const char *color = args_value(args, "--color");
	bool until_key = args_value(args, "--until-key");
	struct field field = field_parse(args);
	struct device device;
	struct alert alert = {
		.dialog = { .device = &device, .needs_keys = until_key },
		.pager = { .lines = args->operands, .count = args->count },
		.color = color ? (long)parse_color(color) : -1,
	};
	enum dialog_event last;

	device_open(&device, args, O_WRONLY);
	page_init(&alert.page, &device, field, 0, OVERFLOW_CUT);
	page_check_operands(&alert.page, args);

	dialog_begin(&alert.dialog);
	schedule(&alert, duration, until_key && !args_value(args, "--for"),
		 args_value(args, "--blink"));
	last = show(&alert);
	pager_rewind(&alert.pager);
	page_free(&alert.page);
	dialog_end(&alert.dialog, last);
	if (until_key && last != DIALOG_KEY)
		stop_unanswered();
}

const struct command alert_command = {
	.name = "alert",
	.operands = "LINE...",
	.summary = "cover the screen with a notice for a while",
	.details = "Cover the screen with the LINEs, wrapped at spaces and with the light on.\n"
		   "Other programs go on drawing underneath, and their screen then comes back.\n"
		   "LINEs that are too long for it go round, for 3 seconds a screenful.\n"
		   "Any key ends it. A COLOR is as for backlight, and ignored by a plain light.\n\n"
		   "  lcdctl alert --for 10 'Someone is at the door'\n"
		   "  lcdctl alert --until-key --blink --color red 'Disk failed'\n",
	.options = {
		{ "--for", "SECONDS", "how long the notice stays (5)" },
		{ "--until-key", NULL, "wait for a key; with --for, status 1 if none comes" },
		{ "--blink", NULL, "blink the light once a second" },
		{ "--color", "COLOR", "for a light that has colours" },
		ALIGN_OPTION,
	},
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.reach = REACH_COVER,
	.run = alert_run,
};
