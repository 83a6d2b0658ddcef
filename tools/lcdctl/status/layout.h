/* SPDX-License-Identifier: GPL-2.0 */
/* The lines that "status" shows: the user's, or ones that suit the panel. */

#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "template.h"
#include "uapi/lcdterm.h"

/**
 * struct section - the lines for one screen, in the order of the rows and then of the pages
 * @screen: as {screen:NAME} gave it; empty for the lines before any of those
 * @lines: each taken apart
 * @count: how many there are; it may be none
 */
struct section {
	char screen[LCDTERM_NAME_SIZE];
	struct template *lines;
	size_t count;
};

/**
 * struct layout - all the lines
 * @sections: the first is the one without a name, and holds the memory of all lines
 * @count: how many there are
 */
struct layout {
	struct section sections[1 + LCDTERM_MAX_SCREENS];
	size_t count;
};

/* These two fail as wrong usage if a line is faulty, and say which. */
struct layout layout_from_words(char * const *words, size_t count);

/* Lines that start with # are left out, and so are empty ones at the start or a section's end. */
struct layout layout_from_file(const char *path);

struct layout layout_for_size(unsigned int rows, unsigned int columns);

bool layout_is_empty(const struct layout *layout);

void layout_free(struct layout *layout);

#endif
