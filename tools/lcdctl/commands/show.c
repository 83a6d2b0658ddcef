// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: plain text on the whole screen, or on some of its rows. */

#include <linux/minmax.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../device/follow.h"
#include "../device/pager.h"

#define TURN_POLL_MS	100
#define OVERLAP_MS	500
#define LONGEST_STAY_MS	10000U

/* What becomes of a line that is too long. */
enum manner {
	CUT,
	WRAP,
	SCROLL,
	PAGE,
};

static enum manner parse_manner(const struct args *args)
{
	static const char * const names[] = { "cut", "wrap", "scroll", "page", NULL };

	return parse_choice("--overflow", args_value(args, "--overflow") ?: "cut", names);
}

static void show_rows(struct page *page, const struct args *args, struct line_reader *reader)
{
	while (reader && !page_is_full(page) && lines_wait(reader) == LINE_TEXT)
		page_add(page, reader->text, reader->length);
	for (int i = 0; i < args->count; i++)
		page_add(page, args->operands[i], strlen(args->operands[i]));
	page_turn(page);
	follow_page(page);
}

/* Draw the page, and ask that it stay for @delay, or as long as is fair if we are killed. */
static void draw_screenful(struct page *page, unsigned int delay)
{
	page_draw(page, false);
	device_settle(page->device);
	screen_stay(page->device->fd, min(delay + OVERLAP_MS, LONGEST_STAY_MS));
}

static void show_screenfuls(struct page *page, struct pager *pager, unsigned int delay)
{
	long long due;

	stop_catch();
	pager_fill(pager, page);
	do {
		draw_screenful(page, delay);
		due = now_ms() + delay;
		if (!pager_has_more(pager, page))
			return;

		/* Its time counts only once it can be seen. */
		while (screen_turn_is_coming(page->device->fd) && stop_or_sleep(TURN_POLL_MS)) {
			draw_screenful(page, delay);
			due = now_ms() + delay;
		}
		pager_fill(pager, page);
	} while (stop_or_wait(NULL, due));
}

static void show_once(struct page *page, const struct args *args, enum manner manner,
		      unsigned int delay)
{
	struct pager pager = { .lines = args->operands, .count = args->count };
	const char *path = args_value(args, "--file");
	struct line_reader reader;

	if (path) {
		lines_open(&reader, path);
		pager.reader = &reader;
	}

	if (manner == PAGE) {
		show_screenfuls(page, &pager, delay);
	} else if (manner == WRAP) {
		pager_fill(&pager, page);
		follow_page(page);
	} else {
		show_rows(page, args, pager.reader);
	}
	pager_rewind(&pager);
}

/* Not the empty pipe that cron gives its jobs. */
static bool input_is_offered(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	struct stat status;

	if (fstat(STDIN_FILENO, &status))
		return false;
	if (S_ISREG(status.st_mode))
		return status.st_size > 0;
	return S_ISFIFO(status.st_mode) && (!poll(&input, 1, 0) || input.revents & POLLIN);
}

static void show_run(const struct args *args)
{
	enum manner manner = parse_manner(args);
	unsigned int delay = args_milliseconds(args, "--delay",
					       manner == PAGE ? SCREENFUL_MS : SCROLL_DELAY_MS);
	unsigned int height = args_positive(args, "--height", 0);
	const char *path = args_value(args, "--file");
	bool following = args_value(args, "--follow");
	struct field field = field_parse(args);
	struct device device;
	struct page page;

	if (args->count && (path || following))
		usage_err("give either lines or %s, not both", path ? "--file" : "--follow");
	if (following && (manner == WRAP || manner == PAGE))
		usage_err("--follow gives each line one row, so it cannot wrap; give --overflow cut or scroll");

	device_open(&device, args, O_WRONLY);
	page_init(&page, &device, field, height, manner == SCROLL ? OVERFLOW_SCROLL : OVERFLOW_CUT);
	page_set_delay(&page, delay);
	if (manner != PAGE)
		page_check_operands(&page, args);
	if (following)
		follow_file(&page, path ?: "-", true, page_add);
	else
		show_once(&page, args, manner, delay);
	page_free(&page);

	if (!args->count && !path && !following && input_is_offered())
		warn("blanked the screen; to show standard input, give --file -");
}

const struct command show_command = {
	.name = "show",
	.operands = "[LINE...]",
	.summary = "replace the whole screen, a line a row",
	.details = "Replace the whole screen in one update, a LINE a row. Rows without a line are\n"
		   "blanked. A line that is too long is cut, wrapped at spaces, or scrolled until\n"
		   "Ctrl-C or kill. page wraps it too, and shows one screenful after another.\n\n"
		   "With --follow, each line of standard input replaces the next row as it comes,\n"
		   "and after the last row the first. A form feed blanks the rest of the rows and\n"
		   "goes back to the first.\n\n"
		   "  lcdctl show \"$(hostname)\" \"$(date +%T)\"\n",
	.options = {
		{ "--file", "FILE", "take the first lines of FILE; - is standard input" },
		{ "--follow", NULL, "go on showing lines as they come" },
		{ "--overflow", "HOW", "cut, wrap, scroll or page (cut)" },
		{ "--delay", "SECONDS", "for each step of scrolling (0.3), or each page (3)" },
		{ "--row", "R", "the first row to use; the others are left alone (1)" },
		{ "--height", "N", "how many rows to use (all the rest)" },
		ALIGN_OPTION,
	},
	.max_operands = ANY_NUMBER,
	.run = show_run,
};
