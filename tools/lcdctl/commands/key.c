// SPDX-License-Identifier: GPL-2.0
/* lcdctl key: wait for a key, and print its name. */

#include <stdio.h>

#include "../cli/stop.h"
#include "../device/keys.h"

static u32 parse_keys(const struct args *args)
{
	u32 wanted = 0;

	for (int i = 0; i < args->count; i++)
		wanted |= LCDTERM_KEY_BIT(parse_choice("key", args->operands[i], key_names));
	return wanted ?: LCDTERM_ALL_KEYS;
}

static void key_run(const struct args *args)
{
	long long time = args_milliseconds(args, "--for", 0);
	long long deadline = args_value(args, "--for") ? now_ms() + time : NEVER;
	u32 wanted = parse_keys(args);
	struct lcdterm_key key;
	struct device device;

	device_open(&device, args, O_WRONLY);
	stop_catch();
	keys_ask(&device, wanted);
	while (now_ms() < deadline && keys_wait(&device, &key, deadline)) {
		puts(key_names[key.code]);
		flush_output();
		if (!args_value(args, "--follow"))
			return;
	}
	stop_unanswered();
}

const struct command key_command = {
	.name = "key",
	.operands = "[up|down|left|right|ok|back]...",
	.summary = "wait for a key, and print its name",
	.details = "Wait for one of these keys, or for any, and print its name.\n"
		   "Keys that no program waits for turn the screens. With -s NAME, keys come here\n"
		   "only while that screen is showing. The status is 1 if the time runs out.\n\n"
		   "  lcdctl key --for 10 ok && echo yes\n",
	.options = {
		{ "--follow", NULL, "go on, and print each key as it comes" },
		{ "--for", "SECONDS", "give up after so long" },
	},
	.max_operands = ANY_NUMBER,
	.run = key_run,
};
