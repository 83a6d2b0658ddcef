// SPDX-License-Identifier: GPL-2.0
/* Draw a battery in the top right corner, without disturbing other writers. */
#include <err.h>
#include <fcntl.h>
#include <linux/lcdterm.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(void)
{
	const char *text = "🔋50%";
	struct lcdterm_glyph battery = {
		.code = 0x1f50b,
		.rows = { 0x0e, 0x1b, 0x11, 0x11, 0x1f, 0x1f, 0x1f, 0x1f },
	};
	struct lcdterm_put put = { .text = (uintptr_t)text, .length = strlen(text), .cells = 4 };
	struct lcdterm_info info;
	int lcd = open("/dev/lcd0", O_WRONLY);

	if (lcd < 0 || ioctl(lcd, LCDTERM_GET_INFO, &info))
		err(1, "/dev/lcd0");

	put.column = info.columns - put.cells;
	if (ioctl(lcd, LCDTERM_SET_GLYPH, &battery) || ioctl(lcd, LCDTERM_PUT, &put) || close(lcd))
		err(1, "cannot draw");

	return 0;
}
