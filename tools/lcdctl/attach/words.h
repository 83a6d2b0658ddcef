/* SPDX-License-Identifier: GPL-2.0 */
/* A panel as attach takes it: its kind, and then NAME or NAME=VALUE for each parameter. */

#ifndef LCDCTL_WORDS_H
#define LCDCTL_WORDS_H

#include <stdbool.h>
#include <stdio.h>

#include "../cli/fail.h"

/* All zeroes is none. */
struct words {
	char **word;
	int count;
};

void words_free(struct words *words);

void words_add(struct words *words, const char *format, ...) __printf(2, 3);

/* Add each parameter of @list. Commas part them, as in config.txt. */
void words_add_list(struct words *words, const char *list);

/*
 * Add those of a line of panels.conf, which has blanks, quotes and comments as a shell
 * does. *@comment is then at the # or the line's end. Returns NULL or what is wrong.
 */
const char *words_add_line(struct words *words, const char *line, const char **comment);

/* As words_add(), but in the place of any parameter of that name. */
void words_set(struct words *words, const char *format, ...) __printf(2, 3);
void words_drop(struct words *words, const char *name);

bool words_is_named(const char *word, const char *name);
bool words_have(const struct words *words, const char *name);

/* As such a line, without its end. */
void words_print(FILE *file, const struct words *words);

#endif
