// SPDX-License-Identifier: GPL-2.0
/* lcdctl screen: list the screens, turn them by hand, and say when each shows. */

#include <string.h>

#include "../device/listing.h"

/* Enough for a job that runs once a month, and within 32 bits of milliseconds. */
#define MAX_EXPIRE_S	(45 * 86400)

enum action {
	NEXT,
	PREVIOUS,
	SHOW,
	REMOVE,
	SET,
	LIST,
};

static const char * const action_names[] = { "next", "previous", "show", "remove", "set", NULL };

static struct lcdterm_screen_settings parse_settings(const struct args *args)
{
	const char *priority = args_value(args, "--priority");
	const char *expire = args_value(args, "--expire");
	const char *turn = args_value(args, "--for");
	struct lcdterm_screen_settings settings = {};
	double seconds;

	if (priority) {
		settings.flags |= LCDTERM_SETTING_PRIORITY;
		settings.priority = LCDTERM_PRIORITY_LOW +
				    (int)parse_choice("--priority", priority, priority_names);
	}
	if (turn) {
		settings.flags |= LCDTERM_SETTING_TURN;
		settings.turn_ms = parse_seconds("--for", turn, LCDTERM_TURN_MIN_MS / 1e3,
						 LCDTERM_TURN_MAX_MS / 1000);
	}
	if (expire) {
		settings.flags |= LCDTERM_SETTING_EXPIRE;
		settings.expire_ms = parse_seconds("--expire", expire, 0, MAX_EXPIRE_S);
		/* Only zero is never. */
		if (!settings.expire_ms && scan_decimal(expire, &seconds, NULL) && seconds > 0)
			settings.expire_ms = 1;
	}
	return settings;
}

/* Empty for an action that takes none. */
static const char *parse_name(const struct args *args, enum action action)
{
	bool takes_name = action == SHOW || action == REMOVE || action == SET;
	const char *name = args->count > 1 ? args->operands[1] : NULL;

	if (name && !takes_name)
		usage_err("screen %s takes no name; for that, use 'screen show'",
			  action_names[action]);
	if (!takes_name)
		return "";

	if (!name)
		usage_err("screen %s needs a screen's name; 'lcdctl screen' lists them",
			  action_names[action]);
	if (screen_check_name(name))
		usage_err("%s", screen_check_name(name));
	return name;
}

static void act(struct device *device, enum action action, const char *name)
{
	u32 flags = action == NEXT ? LCDTERM_NAME_NEXT :
		    action == PREVIOUS ? LCDTERM_NAME_PREVIOUS : 0;

	if (action == REMOVE && !strcmp(name, LCDTERM_SHARED_NAME))
		fatal_err("the shared screen cannot be removed; 'lcdctl clear' blanks it");
	if (!screen_call(device->fd, action == REMOVE ? LCDTERM_REMOVE_SCREEN : LCDTERM_SHOW_SCREEN,
			 name, flags))
		device_fail_on(device, name);
}

static void screen_run(const struct args *args)
{
	enum action action = args->count ? parse_choice("screen", args->operands[0], action_names) :
					   LIST;
	struct lcdterm_screen_settings settings = parse_settings(args);
	const char *name = parse_name(args, action);
	bool json = args_value(args, "--json");
	struct device device;

	if (settings.flags && action != SET)
		usage_err("--for, --priority and --expire go with 'screen set NAME'");
	if (json && action != LIST)
		usage_err("--json is for the list of screens; leave out '%s'",
			  action_names[action]);

	device_choose(&device, args);
	device.screen = action == SET ? name : NULL;
	device_open_chosen(&device, action == LIST ? O_RDONLY : O_WRONLY);
	if (action == LIST) {
		listing_print(&device, json);
		return;
	}

	if (action == SET)
		device_call(&device, LCDTERM_SET_SCREEN, &settings);
	else
		act(&device, action, name);
	device_sync(&device);
}

const struct command screen_command = {
	.name = "screen",
	.operands = "[next|previous|show|remove|set] [NAME]",
	.summary = "list the screens that take turns, turn them, or set one up",
	.details = "'lcdctl -s NAME COMMAND' draws on a screen of that name. Of the screens that\n"
		   "are not blank, those of the highest priority take turns on the glass.\n\n"
		   "Alone, this lists the screens and covers, with a * at the one that is showing.\n"
		   "next, previous and show NAME bring one up, and hold it for 30 seconds.\n"
		   "set NAME changes what is given, and makes the screen if need be.\n\n"
		   "  lcdctl screen set volume --priority high --expire 2\n",
	.options = {
		{ "--json", NULL, "list them as one JSON object" },
		{ "--for", "SECONDS", "the length of its turns (5)" },
		{ "--priority", "RANK", "low, normal or high (normal)" },
		{ "--expire", "SECONDS", "blank it after so long without a write; 0 is never" },
	},
	.max_operands = 2,
	.reach = REACH_PANEL,
	.run = screen_run,
};
