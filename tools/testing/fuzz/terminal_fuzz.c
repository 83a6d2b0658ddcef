// SPDX-License-Identifier: GPL-2.0
/* Any bytes leave a sound screen, the same however they are split, and ESC c undoes them. */

#include "screens.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct lcdterm_screen whole, split;
	struct lcdterm_vt vt = { 0 };

	if (!size)
		return 0;

	screen_choose(&whole, data[0]);
	screen_send(&whole, data + 1, size - 1);

	screen_choose(&split, data[0]);
	for (size_t i = 1; i < size; i++)
		lcdterm_vt_write(&vt, &split, data + i, 1);
	lcdterm_vt_finish(&vt, &split);

	assert(!memcmp(&whole, &split, sizeof(whole)));
	screen_assert_sound(&whole);
	screen_assert_recovers(&whole);

	return 0;
}
