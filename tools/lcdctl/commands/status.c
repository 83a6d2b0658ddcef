// SPDX-License-Identifier: GPL-2.0
/* lcdctl status: facts about the machine, kept up to date. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../status/board.h"

#define DEFAULT_PAGE_MS	5000
#define RETRY_MS	1000

/* Returns as board_show(). */
static bool show_on(const struct device *device, const struct layout *own, const struct pace *pace)
{
	struct layout standard = layout_for_size(device->info.rows, device->info.glass_columns);
	bool drawn = board_show(device, layout_is_empty(own) ? &standard : own, pace);
	int error = errno;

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
				const struct pace *pace)
{
	while (stop_or_sleep(0) && wait_for_panel(device) && !show_on(device, layout, pace)) {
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
	const struct pace pace = {
		.once = args_value(args, "--once"),
		.page_time = args_milliseconds(args, "--page", DEFAULT_PAGE_MS),
		.sets_turns = args_value(args, "--page"),
	};
	struct layout layout;
	struct device device;

	if (pace.page_time < LCDTERM_TURN_MIN_MS)
		usage_err("--page must be at least 0.1 seconds, not '%s'",
			  args_value(args, "--page"));

	stop_catch();
	layout = parse_layout(args);
	if (args_value(args, "--wait")) {
		device_choose(&device, args);
		show_whenever_there(&device, &layout, &pace);
	} else {
		device_open(&device, args, O_WRONLY);
		if (!show_on(&device, &layout, &pace))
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
		   "make pages. Without a LINE, you get a screen that suits the panel.\n"
		   "After a LINE that is only {screen:NAME}, the lines go to that screen.\n\n"
		   "  lcdctl status '{host}' 'CPU {cpu:bar}'\n",
	.options = {
		{ "--once", NULL, "draw the first page, and end" },
		{ "--page", "SECONDS", "how long each page or screen stays (5)" },
		{ "--file", "FILE", "take the lines from FILE; # starts a comment line" },
		{ "--wait", NULL, "wait for the panel whenever it is missing" },
	},
	.max_operands = ANY_NUMBER,
	.run = status_run,
};
