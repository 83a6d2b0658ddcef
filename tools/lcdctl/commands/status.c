// SPDX-License-Identifier: GPL-2.0
/* lcdctl status: facts about the machine, kept up to date. */

#include <errno.h>
#include <linux/minmax.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../device/page.h"
#include "../status/clock.h"
#include "../status/layout.h"

#define DEFAULT_PAGE_MS	5000
#define MIN_PAGE_MS	100
#define RETRY_MS	1000

/* Enough for the first sample of a rate. */
#define FIRST_WAIT_MS	350
/* With the first sample of {cpu} after it, this is still under two seconds. */
#define ONCE_WAIT_MS	1700

/**
 * struct status - a layout on a panel
 * @layout: the lines
 * @page: the rows
 * @first: the line on the top row
 * @page_time: milliseconds for each page, or 0 to draw the first and end
 */
struct status {
	const struct layout *layout;
	struct page page;
	size_t first;
	unsigned int page_time;
};

static bool has_pages(const struct status *status)
{
	return status->layout->count > status->page.device->info.rows;
}

/* All our rows, changed or not, since another program may have cleared the screen. */
static void refresh(struct status *status)
{
	static const struct template blank;
	long long now = now_ms();

	for (unsigned int row = 0; row < status->page.device->info.rows; row++) {
		size_t line = status->first + row, count;
		bool exists = line < status->layout->count;
		u32 *cells;

		if (!exists && !has_pages(status))
			break;
		cells = template_fill(exists ? &status->layout->lines[line] : &blank,
				      status->page.width, now, &count);
		page_update(&status->page, row, cells, count);
		free(cells);
	}
}

static void turn_page(struct status *status)
{
	status->first += status->page.device->info.rows;
	if (status->first >= status->layout->count)
		status->first = 0;
	refresh(status);
	page_rewind(&status->page);
}

/* So that the first picture has "--" only for what is missing or slow. */
static void await_first_page(const struct status *status)
{
	long long deadline = now_ms() + (status->page_time ? FIRST_WAIT_MS : ONCE_WAIT_MS);
	size_t count = min_t(size_t, status->layout->count, status->page.device->info.rows);

	for (size_t line = 0; line < count; line++)
		template_await(&status->layout->lines[line], deadline);
}

/* Until a signal comes. Returns false, with errno, if the panel cannot be drawn on. */
static bool keep_up(struct status *status)
{
	long long turn_due = has_pages(status) ? now_ms() + status->page_time : NEVER;
	long long refresh_due = clock_next_second(0);
	struct page *page = &status->page;

	for (;;) {
		long long due = min(turn_due, refresh_due), now;

		if (!stop_or_wait(NULL, min(due, page_due(page))))
			break;

		now = now_ms();
		if (now >= turn_due) {
			turn_page(status);
			turn_due = now + status->page_time;
		} else if (now >= refresh_due) {
			refresh(status);
			refresh_due = clock_next_second(0);
		}
		page_advance(page);
		if (!page_try_draw(page, true))
			return false;
	}
	return page_come_to_rest(page);
}

/* Returns as keep_up(). A bus that fails meanwhile is for the driver to mend. */
static bool show_on(struct device *device, const struct layout *own, unsigned int page_time)
{
	struct layout standard = layout_for_size(device->info.rows, device->info.glass_columns);
	struct status status = { .layout = own->count ? own : &standard, .page_time = page_time };
	struct field field = { .width = device->info.glass_columns };
	bool drawn;
	int error;

	page_init(&status.page, device, field, 0, OVERFLOW_SCROLL);
	await_first_page(&status);
	refresh(&status);
	drawn = page_try_draw(&status.page, false) &&
		(page_time ? keep_up(&status) : !fsync(device->fd));

	error = errno;
	page_free(&status.page);
	layout_free(&standard);
	errno = error;
	return drawn;
}

/* Returns false if a signal comes first. Each reason is given once, to spare the log. */
static bool wait_for_panel(struct device *device)
{
	char told[sizeof(device->path)] = "";
	const char *problem;

	while ((problem = device_try_open(device, O_WRONLY))) {
		if (strncmp(problem, told, sizeof(told) - 1))
			warn("waiting for %s", problem);
		snprintf(told, sizeof(told), "%s", problem);
		if (!stop_or_sleep(RETRY_MS))
			return false;
	}
	return true;
}

static void show_whenever_there(struct device *device, const struct layout *layout,
				unsigned int page_time)
{
	while (stop_or_sleep(0) && wait_for_panel(device) && !show_on(device, layout, page_time)) {
		if (errno != ENODEV)
			device_fail(device);
		close(device->fd);
	}
}

static struct layout parse_layout(const struct args *args)
{
	const char *path = args_value(args, "--file");

	if (path && args->count)
		usage_err("give either lines or --file, not both");
	return path ? layout_from_file(path) : layout_from_words(args->operands, args->count);
}

static void status_run(const struct args *args)
{
	unsigned int page_time = args_milliseconds(args, "--page", DEFAULT_PAGE_MS);
	struct layout layout;
	struct device device;

	if (page_time < MIN_PAGE_MS)
		usage_err("--page must be at least 0.1 seconds, not '%s'",
			  args_value(args, "--page"));
	if (args_value(args, "--once"))
		page_time = 0;

	stop_catch();
	layout = parse_layout(args);
	if (args_value(args, "--wait")) {
		device_choose(&device, args);
		show_whenever_there(&device, &layout, page_time);
	} else {
		device_open(&device, args, O_WRONLY);
		if (!show_on(&device, &layout, page_time))
			device_fail(&device);
	}
	layout_free(&layout);
}

const struct command status_command = {
	.name = "status",
	.operands = "[LINE...]",
	.summary = "keep the machine's name, address, load and more on the screen",
	.details = "Keep the LINEs up to date until Ctrl-C or kill, with these filled in:\n\n"
		   "  " MACHINE_NAMES "\n  " MORE_NAMES "\n  " PATH_NAMES "\n\n"
		   "{file:PATH} is the file's first line; PATH is absolute, and may have a *. IF is\n"
		   "an interface, and FORMAT is as for strftime. With :bar at the end, {cpu}, {mem},\n"
		   "{disk} and {file} are bars in the rest of the row. {fill} pushes what follows to\n"
		   "the right, and {{ and }} are braces. Long rows scroll, and more lines than rows\n"
		   "make pages. Without a LINE, you get a screen that suits the panel.\n\n"
		   "  lcdctl status '{host}' 'CPU {cpu:bar}'\n",
	.options = {
		{ "--once", NULL, "draw the first page, and end" },
		{ "--page", "SECONDS", "how long each page stays (5)" },
		{ "--file", "FILE", "take the lines from FILE; # starts a comment line" },
		{ "--wait", NULL, "wait for the panel whenever it is missing" },
	},
	.max_operands = ANY_NUMBER,
	.run = status_run,
};
