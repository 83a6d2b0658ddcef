// SPDX-License-Identifier: GPL-2.0
/* As terminal_fuzz.c for /dev/lcd, on a screen that the terminal uses before and after. */

#include <linux/minmax.h>

#include "screens.h"
#include "term/charlcd.h"

static void run(struct lcdterm_screen *screen, const u8 *data, size_t size, size_t step)
{
	size_t terminal_bytes = min_t(size_t, data[1], size - 2);
	struct lcdterm_charlcd parser = { 0 };

	screen_choose(screen, data[0]);
	screen_send(screen, data + 2, terminal_bytes);
	for (size_t at = 2 + terminal_bytes; at < size; at += step)
		lcdterm_charlcd_write(&parser, screen, data + at, min(step, size - at));
	screen_assert_sound(screen);
	screen_send(screen, data + 2, terminal_bytes);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct lcdterm_screen whole, split;

	if (size < 2)
		return 0;

	run(&whole, data, size, size);
	run(&split, data, size, 1);

	assert(!memcmp(&whole, &split, sizeof(whole)));
	screen_assert_sound(&whole);
	screen_assert_recovers(&whole);

	return 0;
}
