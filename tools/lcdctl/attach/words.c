// SPDX-License-Identifier: GPL-2.0

#include <stdarg.h>
#include <string.h>

#include "../text/prefix.h"
#include "words.h"

/* Text that was copied from a web page has these for spaces. */
#define NO_BREAK_SPACE	"\xc2\xa0"

void words_free(struct words *words)
{
	while (words->count)
		free(words->word[--words->count]);
	free(words->word);
	words->word = NULL;
}

static __printf(2, 0) void append(struct words *words, const char *format, va_list args)
{
	words->word = realloc(words->word, (words->count + 1) * sizeof(*words->word));
	if (!words->word || vasprintf(&words->word[words->count++], format, args) < 0)
		fatal_err("out of memory");
}

void words_add(struct words *words, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	append(words, format, args);
	va_end(args);
}

/* A label or a path may have commas of its own. */
static bool is_one_word(const char *list)
{
	return (words_is_named(list, "chip") || starts_with(list, "bus=/")) &&
	       strchr(list, '=') == strrchr(list, '=');
}

void words_add_list(struct words *words, const char *list)
{
	do {
		int length = is_one_word(list) ? strlen(list) : strcspn(list, ",");

		words_add(words, "%.*s", length, list);
		list += length;
	} while (*list++);
}

static size_t blank_at(const char *text)
{
	if (*text == ' ' || *text == '\t')
		return 1;
	return strncmp(text, NO_BREAK_SPACE, strlen(NO_BREAK_SPACE)) ? 0 : strlen(NO_BREAK_SPACE);
}

/* Copy the word at @line without its quotes. Returns where it ends, or NULL if a quote does not. */
static const char *unquote(const char *line, char *word)
{
	char quote = '\0';

	for (; *line && (quote || !blank_at(line)); line++) {
		if (quote ? *line == quote : *line == '\'' || *line == '"')
			quote = quote ? '\0' : *line;
		else
			*word++ = *line;
	}
	*word = '\0';
	return quote ? NULL : line;
}

const char *words_add_line(struct words *words, const char *line, const char **comment)
{
	char *word = allocate(strlen(line) + 1, 1);

	while (line && *line && *line != '#') {
		if (blank_at(line)) {
			line += blank_at(line);
		} else {
			line = unquote(line, word);
			words_add_list(words, word);
		}
	}
	free(word);
	*comment = line;
	return line ? NULL : "a quote is not closed";
}

bool words_is_named(const char *word, const char *name)
{
	size_t length = strcspn(name, "=");

	return strcspn(word, "=") == length && !strncmp(word, name, length);
}

static int find(const struct words *words, const char *name, int from)
{
	while (from < words->count && !words_is_named(words->word[from], name))
		from++;
	return from;
}

bool words_have(const struct words *words, const char *name)
{
	return find(words, name, 1) < words->count;
}

static void drop_from(struct words *words, const char *name, int from)
{
	for (int i; (i = find(words, name, from)) < words->count;) {
		free(words->word[i]);
		memmove(&words->word[i], &words->word[i + 1],
			(--words->count - i) * sizeof(*words->word));
	}
}

void words_drop(struct words *words, const char *name)
{
	drop_from(words, name, 1);
}

void words_set(struct words *words, const char *format, ...)
{
	va_list args;
	char *word;
	int place;

	va_start(args, format);
	append(words, format, args);
	va_end(args);

	word = words->word[words->count - 1];
	place = find(words, word, 1);
	words->word[words->count - 1] = words->word[place];
	words->word[place] = word;
	drop_from(words, word, place + 1);
}

static void print_word(FILE *file, const char *word)
{
	if (!strpbrk(word, " \t#'\"" NO_BREAK_SPACE)) {
		fputs(word, file);
		return;
	}

	fputc('\'', file);
	for (; *word; word++) {
		if (*word == '\'')
			fputs("'\"'\"", file);
		fputc(*word, file);
	}
	fputc('\'', file);
}

void words_print(FILE *file, const struct words *words)
{
	for (int i = 0; i < words->count; i++) {
		fputs(i ? " " : "", file);
		print_word(file, words->word[i]);
	}
}
