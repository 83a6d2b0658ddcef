// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <linux/minmax.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "clock.h"
#include "sheet.h"

/* Enough for the first sample of a rate. */
#define FIRST_WAIT_MS	350
/* With the first sample of {cpu} after it, this is still under two seconds. */
#define ONCE_WAIT_MS	1700

/* Of a {screen:NAME}, for when we are killed. Each refresh counts as a write. */
#define EXPIRE_MS	8000

/**
 * struct board - what is being shown
 * @panel: the device as the command line chose it
 * @sheets: for the sections that have lines
 * @end: after the last of them that is open
 */
struct board {
	const struct device *panel;
	struct sheet *sheets;
	struct sheet *end;
};

/* The shared screen is not ours alone, so what we set there would outlast us. */
static bool is_ours(const struct sheet *sheet)
{
	return *sheet->section->screen && strcmp(sheet->section->screen, LCDTERM_SHARED_NAME);
}

static void check_sections(const struct layout *layout, const struct device *panel)
{
	const char *own = panel->screen ?: LCDTERM_SHARED_NAME;
	unsigned int rows = panel->info.rows;

	for (size_t i = 1; i < layout->count; i++) {
		const struct section *section = &layout->sections[i];

		if (!section->count)
			warn("{screen:%s} has no lines after it", section->screen);
		if (section->count > rows)
			usage_err("{screen:%s} has %zu lines, but %s has %u row%s; start another screen",
				  section->screen, section->count, panel->path, rows,
				  rows == 1 ? "" : "s");
		if (layout->sections[0].count && !strcmp(section->screen, own))
			usage_err("the lines above the first {screen:NAME} go to %s already; give this screen another name",
				  own);
	}
}

/* Rows that an earlier run left would never expire beside ours. */
static bool take_over(const struct sheet *sheet, const struct pace *pace)
{
	struct lcdterm_screen_settings turn = {
		.flags = LCDTERM_SETTING_TURN,
		.turn_ms = pace->page_time,
	};
	int fd = sheet->device.fd;

	return (!pace->sets_turns || !ioctl(fd, LCDTERM_SET_SCREEN, &turn)) &&
	       screen_expire(fd, EXPIRE_MS) && !ioctl(fd, LCDTERM_CLEAR);
}

static bool open_sheet(struct board *board, const struct section *section, const struct pace *pace)
{
	struct sheet *sheet = board->end;
	struct lcdterm_info info;
	const char *problem;

	sheet->section = section;
	sheet->page_time = pace->page_time;
	sheet->device = *board->panel;
	if (*section->screen) {
		sheet->device.screen = section->screen;
		problem = device_try_open(&sheet->device, O_WRONLY);

		/* A panel that has gone meanwhile is for our caller to deal with. */
		if (problem && ioctl(board->panel->fd, LCDTERM_GET_INFO, &info))
			return false;
		if (problem)
			fatal_err("%s", problem);
	}
	board->end++;
	return true;
}

/* From the last, as each comes up with its first text. */
static bool start(struct board *board, const struct pace *pace)
{
	long long deadline = now_ms() + (pace->once ? ONCE_WAIT_MS : FIRST_WAIT_MS);

	/* So that the first picture has "--" only for what is missing or slow. */
	for (struct sheet *sheet = board->sheets; sheet < board->end; sheet++)
		sheet_await(sheet, deadline);

	for (size_t i = board->end - board->sheets; i--;) {
		struct sheet *sheet = &board->sheets[i];

		if ((is_ours(sheet) && !take_over(sheet, pace)) || !sheet_start(sheet))
			return false;
	}
	return true;
}

/* Reading it makes the next poll wait. Without it, a turn is noticed at the next refresh. */
static void rearm(struct pollfd *showing)
{
	char name[LCDTERM_NAME_SIZE];

	if (showing->fd >= 0 && pread(showing->fd, name, sizeof(name), 0) < 0) {
		close(showing->fd);
		showing->fd = -1;
	}
}

static bool keep_up(struct board *board, struct pollfd *showing)
{
	long long refresh_due = clock_next_second(0), due;

	do {
		bool refresh = now_ms() >= refresh_due;

		if (showing->revents)
			rearm(showing);
		if (refresh)
			refresh_due = clock_next_second(0);

		due = refresh_due;
		for (struct sheet *sheet = board->sheets; sheet < board->end; sheet++) {
			/* Another program on that screen may have changed it. */
			if (refresh && is_ours(sheet))
				screen_expire(sheet->device.fd, EXPIRE_MS);
			if (!sheet_advance(sheet, refresh))
				return false;
			due = min(due, sheet_due(sheet));
		}
	} while (stop_or_wait(showing, due));
	return true;
}

/* Values that nobody keeps up to date would mislead, and the name is free for others now. */
static bool leave(struct board *board)
{
	for (struct sheet *sheet = board->sheets; sheet < board->end; sheet++) {
		if (is_ours(sheet) &&
		    (ioctl(sheet->device.fd, LCDTERM_CLEAR) || !screen_expire(sheet->device.fd, 0)))
			return false;
	}
	for (struct sheet *sheet = board->sheets; sheet < board->end; sheet++) {
		if (!is_ours(sheet) && !page_come_to_rest(&sheet->page))
			return false;
	}
	return true;
}

static void close_sheets(struct board *board)
{
	for (struct sheet *sheet = board->sheets; sheet < board->end; sheet++) {
		page_free(&sheet->page);
		if (*sheet->section->screen)
			close(sheet->device.fd);
	}
	free(board->sheets);
}

bool board_show(const struct device *panel, const struct layout *layout, const struct pace *pace)
{
	struct pollfd showing = { device_open_attribute(panel, "showing"), POLLPRI, POLLPRI };
	struct sheet *sheets = allocate(layout->count, sizeof(*sheets));
	struct board board = { panel, sheets, sheets };
	bool drawn = true;
	int error;

	check_sections(layout, panel);
	for (size_t i = 0; i < layout->count && drawn; i++) {
		if (layout->sections[i].count)
			drawn = open_sheet(&board, &layout->sections[i], pace);
	}

	drawn = drawn && start(&board, pace) &&
		(pace->once ? !fsync(panel->fd) : keep_up(&board, &showing) && leave(&board));

	error = errno;
	close_sheets(&board);
	if (showing.fd >= 0)
		close(showing.fd);
	errno = error;
	return drawn;
}
