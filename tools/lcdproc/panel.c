// SPDX-License-Identifier: GPL-2.0
/* Opening the panel, again if it goes, and sending it each frame. */

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "frame.h"
#include "lcdd.h"
#include "settings.h"

#define FRAMES_A_SECOND	8
#define UNKNOWN		(-1)
/* A screen of its own leaves the turns so long after LCDd has ended, in whatever way. */
#define EXPIRE_MS	5000

const char *api_version = "0.5", *symbol_prefix = "lcdterm_";
int stay_in_foreground, supports_multiple;

/**
 * struct panel - there is only one, as LCDd's handle has no place that we may use
 * @settings: from LCDd.conf
 * @fd: -1 while the panel is gone
 * @error: the reason for that which was reported last
 * @info: its size, which may no longer be the frame's
 * @sent: the last frame, without its heart
 * @frames: counts them
 * @has_heart: this frame has one
 * @cursor_on: the last frame had one
 * @light: what LCDd wanted last, or UNKNOWN
 * @lit_level: how bright it was before we switched it off, or 0 if we have not
 */
static struct panel {
	struct settings settings;
	int fd;
	int error;
	struct lcdterm_info info;
	struct frame sent;
	unsigned int frames;
	bool has_heart;
	bool cursor_on;
	int light;
	__u32 lit_level;
} panel;

static const char *explain(int error)
{
	switch (error) {
	case ENOENT:
	case ENODEV:
	case ENXIO:
		return "no such device; 'lcdctl doctor' finds out why";
	case EACCES:
		return "no permission; start LCDd as a member of the group video";
	case ENOTTY:
	case EINVAL:
		return "not a panel of this release of lcdterm; Device is a node such as /dev/lcd0";
	case ENOSPC:
		return "all screens are in use; see 'lcdctl screen', and remove one";
	default:
		return strerror(error);
	}
}

/* It is tried again each second, so a reason is reported only when it is new. */
static void give_up(int level)
{
	if (errno != panel.error) {
		panel.error = errno;
		report(level, "lcdterm: %s: %s", panel.settings.path, explain(errno));
	}
	if (panel.fd >= 0)
		close(panel.fd);
	panel.fd = -1;
}

/* Nothing that a client does can make a call fail, but a panel may lack a light or keys. */
static bool call(unsigned int request, void *argument)
{
	if (panel.fd < 0)
		return false;
	if (!ioctl(panel.fd, request, argument))
		return true;
	if (errno == ENODEV)
		give_up(LCDD_WARNING);
	return false;
}

/* No call waits for the glass, so a slow or broken bus never holds up LCDd's clients. */
static bool open_panel(int level)
{
	struct lcdterm_screen_settings expiry = {
		.flags = LCDTERM_SETTING_EXPIRE,
		.expire_ms = EXPIRE_MS,
	};

	panel.fd = open(panel.settings.path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (panel.fd < 0 || ioctl(panel.fd, LCDTERM_GET_INFO, &panel.info) ||
	    ioctl(panel.fd, LCDTERM_CHOOSE_SCREEN, &panel.settings.screen)) {
		give_up(level);
		return false;
	}

	panel.error = 0;
	panel.light = UNKNOWN;
	panel.cursor_on = true;
	memset(&panel.sent, 0, sizeof(panel.sent));
	call(LCDTERM_CLEAR, NULL);
	if (strcmp(panel.settings.screen.name, LCDTERM_SHARED_NAME))
		call(LCDTERM_SET_SCREEN, &expiry);
	if (panel.settings.keys && !call(LCDTERM_ASK_KEYS, &panel.settings.keys))
		report(LCDD_WARNING, "lcdterm: %s has no keys", panel.settings.path);
	return true;
}

int lcdterm_init(void *driver)
{
	panel = (struct panel){ };
	if (!settings_read(&panel.settings) || !open_panel(LCDD_ERROR))
		return -1;

	frame.rows = MIN(panel.info.rows, FRAME_MAX_ROWS);
	frame.columns = MIN(panel.info.glass_columns, FRAME_MAX_COLUMNS);
	lcdterm_clear(driver);
	return 0;
}

void lcdterm_close(void *driver)
{
	lcdterm_cursor(driver, 1, 1, LCDD_CURSOR_OFF);
	if (panel.lit_level)
		lcdterm_backlight(driver, 1);
	if (panel.fd >= 0)
		close(panel.fd);
}

/* LCDTERM_PUT knows no escape sequence, and whatever a run holds, it cannot move the next. */
static void send_run(int row, int column, int cells)
{
	char text[FRAME_MAX_COLUMNS * CELL_SIZE], *end = text;
	struct lcdterm_put put = {
		.text = (uintptr_t)text,
		.row = row,
		.column = column,
		.cells = cells,
	};

	while (cells--)
		end = stpcpy(end, frame.cells[row][column++]);
	put.length = end - text;
	call(LCDTERM_PUT, &put);
}

static void send_row(int row)
{
	int columns = MIN(frame.columns, panel.info.glass_columns);

	for (int first = 0, last = 0; last < columns; last++) {
		if (frame.ends_text[row][last] || last == columns - 1) {
			send_run(row, first, last + 1 - first);
			first = last + 1;
		}
	}
}

/* Every frame is sent whole. That costs the bus nothing, and undoes what others have drawn. */
void lcdterm_flush(void *driver)
{
	bool is_beat = ++panel.frames % FRAMES_A_SECOND < FRAMES_A_SECOND / 2;
	__u32 quiet;

	if (panel.fd < 0 && (panel.frames % FRAMES_A_SECOND || !open_panel(LCDD_WARNING)))
		return;

	/* A beat of the heart is no news, and must not wake an idle light. */
	quiet = !memcmp(&frame, &panel.sent, sizeof(frame));
	panel.sent = frame;
	call(LCDTERM_SET_QUIET, &quiet);
	if (panel.has_heart)
		lcdterm_icon(driver, frame.columns, 1, is_beat ? LCDD_HEART : LCDD_OPEN_HEART);
	panel.has_heart = false;
	for (int row = 0; row < MIN(frame.rows, panel.info.rows); row++)
		send_row(row);
}

void lcdterm_heartbeat(void *driver, int on)
{
	panel.has_heart = on;
}

void lcdterm_cursor(void *driver, int x, int y, int type)
{
	bool on = type != LCDD_CURSOR_OFF && x >= 1 && x <= panel.info.glass_columns &&
		  y >= 1 && y <= panel.info.rows;
	struct lcdterm_cursor cursor = { .flags = LCDTERM_CURSOR_LOOK };

	if (on) {
		cursor.flags |= LCDTERM_CURSOR_ROW | LCDTERM_CURSOR_COLUMN;
		cursor.row = y - 1;
		cursor.column = x - 1;
		cursor.look = type == LCDD_CURSOR_UNDERLINE ? LCDTERM_LOOK_UNDERLINE :
							      LCDTERM_LOOK_BLINK;
	}
	if (on || panel.cursor_on)
		call(LCDTERM_SET_CURSOR, &cursor);
	panel.cursor_on = on;
}

/* LCDd calls this in every frame, and setting a level would wake an idle light each time. */
void lcdterm_backlight(void *driver, int on)
{
	__u32 level;

	if (on == panel.light || !call(LCDTERM_GET_BACKLIGHT, &level))
		return;

	panel.light = on;
	if (!level != !on)
		call(LCDTERM_SET_BACKLIGHT, &(__u32){ on ? panel.lit_level ?: 100 : 0 });
	panel.lit_level = on ? 0 : level;
}

const char *lcdterm_get_key(void *driver)
{
	struct lcdterm_key key;

	return call(LCDTERM_TAKE_KEY, &key) && key.code < LCDTERM_NUM_KEYS ? key_names[key.code] :
									     NULL;
}
