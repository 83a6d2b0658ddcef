// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <linux/minmax.h>
#include <stdio.h>
#include <string.h>

#include "../text/quote.h"
#include "listing.h"

const char * const priority_names[] = { "low", "normal", "high", NULL };

/**
 * struct listing - the output so far
 * @shown: the id of what is showing. It is asked once, so that just one is marked
 * @name_width: of the table's first column
 * @count: entries so far of the present kind
 */
struct listing {
	u64 shown;
	int name_width;
	unsigned int count;
};

typedef void entry_printer(struct listing *listing, const struct lcdterm_screen_info *entry);

static void each(const struct device *device, bool covers, struct listing *listing,
		 entry_printer *print)
{
	struct lcdterm_screen_info entry = {};

	listing->count = 0;
	while (screen_ask(device->fd, LCDTERM_WHICH_AFTER, &entry)) {
		if (!!(entry.state & LCDTERM_STATE_COVER) == covers) {
			print(listing, &entry);
			listing->count++;
		}
	}
	if (errno != ENOENT)
		device_fail(device);
}

static const char *priority_of(const struct lcdterm_screen_info *screen)
{
	int priority = min(max(screen->priority, LCDTERM_PRIORITY_LOW), LCDTERM_PRIORITY_HIGH);

	return priority_names[priority - LCDTERM_PRIORITY_LOW];
}

static void measure_name(struct listing *listing, const struct lcdterm_screen_info *screen)
{
	int width = strlen(screen->name);

	listing->name_width = max(listing->name_width, width);
}

static char mark_of(const struct listing *listing, const struct lcdterm_screen_info *entry)
{
	return entry->id == listing->shown ? '*' : ' ';
}

static void print_screen(struct listing *listing, const struct lcdterm_screen_info *screen)
{
	char turn[24], expire[24] = "never";

	snprintf(turn, sizeof(turn), "%.10g s", screen->turn_ms / 1e3);
	if (screen->expire_ms)
		snprintf(expire, sizeof(expire), "%.10g s", screen->expire_ms / 1e3);

	printf("%c %-*s  %-8s  %-7s  %-9s  %s\n", mark_of(listing, screen), listing->name_width,
	       screen->name, priority_of(screen), turn, expire,
	       screen->state & LCDTERM_STATE_BLANK ? "blank" :
	       screen->state & LCDTERM_STATE_HELD ? "held" : "text");
}

static void print_cover(struct listing *listing, const struct lcdterm_screen_info *cover)
{
	char owner[PROCESS_NAME_SIZE];

	printf("%c cover %d", mark_of(listing, cover), cover->pid);
	if (screen_owner(cover, owner)) {
		fputs(" (", stdout);
		quote_print(owner, false);
		putchar(')');
	}
	putchar('\n');
}

static const char *truth(bool flag)
{
	return flag ? "true" : "false";
}

static void open_object(const struct listing *listing, const struct lcdterm_screen_info *entry)
{
	printf("%s\n    { \"showing\": %s, \"expire_s\": %.10g, ", listing->count ? "," : "",
	       truth(entry->id == listing->shown), entry->expire_ms / 1e3);
}

static void print_screen_json(struct listing *listing, const struct lcdterm_screen_info *screen)
{
	open_object(listing, screen);
	printf("\"name\": \"%s\", \"priority\": \"%s\", \"for_s\": %.10g, ",
	       screen->name, priority_of(screen), screen->turn_ms / 1e3);
	printf("\"blank\": %s, \"held\": %s }", truth(screen->state & LCDTERM_STATE_BLANK),
	       truth(screen->state & LCDTERM_STATE_HELD));
}

static void print_cover_json(struct listing *listing, const struct lcdterm_screen_info *cover)
{
	char owner[PROCESS_NAME_SIZE];

	open_object(listing, cover);
	printf("\"pid\": %d, \"process\": ", cover->pid);
	if (screen_owner(cover, owner))
		quote_print(owner, true);
	else
		fputs("null", stdout);
	fputs(" }", stdout);
}

void listing_print(const struct device *device, bool json)
{
	struct lcdterm_screen_info shown;
	struct listing listing = {};

	if (!screen_ask(device->fd, LCDTERM_WHICH_SHOWN, &shown))
		device_fail(device);
	listing.shown = shown.id;

	if (json) {
		fputs("{\n  \"screens\": [", stdout);
		each(device, false, &listing, print_screen_json);
		fputs("\n  ],\n  \"covers\": [", stdout);
		each(device, true, &listing, print_cover_json);
		puts("\n  ]\n}");
	} else {
		each(device, false, &listing, measure_name);
		printf("  %-*s  PRIORITY  FOR      EXPIRE     STATE\n",
		       listing.name_width, "SCREEN");
		each(device, false, &listing, print_screen);
		each(device, true, &listing, print_cover);
	}
}
