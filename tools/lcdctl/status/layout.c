// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <limits.h>
#include <linux/kernel.h>
#include <stdio.h>
#include <string.h>

#include "../cli/fail.h"
#include "../device/screens.h"
#include "../text/textfile.h"
#include "layout.h"

#define HEADING	"{screen:"

/* The first that fits is used. */
static const struct {
	unsigned int rows;
	unsigned int columns;
	char *lines[4];
} standard[] = {
	{ 4, 0, { "{host}", "{ip}", "CPU {cpu:bar} {temp}", "{date} {time}" } },
	{ 2, 40, { "{host}  {date} {time}", "{ip}  {temp}  CPU {cpu:bar}" } },
	{ 2, 20, { "{host}", "{ip} {temp}" } },
	{ 2, 0, { "{host} {temp}", "{ip}" } },
	{ 1, 0, { "{host} {ip} {temp}" } },
};

static struct layout layout_with_room(size_t lines)
{
	struct layout layout = { .count = 1 };

	layout.sections[0].lines = allocate(lines + 1, sizeof(struct template));
	return layout;
}

/* If @line is only {screen:NAME}, returns the name, for the caller to free. */
static char *parse_heading(const char *line)
{
	const char *name, *end;

	line += strspn(line, " \t");
	if (strncmp(line, HEADING, strlen(HEADING)))
		return NULL;

	name = line + strlen(HEADING);
	end = strchr(name, '}');
	if (!end || end[1 + strspn(end + 1, " \t")])
		return NULL;
	return memcpy(allocate(end - name + 1, 1), name, end - name);
}

static void add_section(struct layout *layout, const char *name, const char *where)
{
	struct section *last = &layout->sections[layout->count - 1];
	const char *problem = screen_check_name(name);

	if (problem)
		usage_err("%s: %s", where, problem);
	for (const struct section *section = layout->sections; section <= last; section++) {
		if (!strcmp(section->screen, name))
			usage_err("%s: there is a {screen:%s} above; put its lines together",
				  where, name);
	}
	if (layout->count == ARRAY_SIZE(layout->sections))
		usage_err("%s: a panel can have only %d screens", where, LCDTERM_MAX_SCREENS);

	snprintf(last[1].screen, sizeof(last[1].screen), "%s", name);
	last[1].lines = last->lines + last->count;
	layout->count++;
}

/* @blanks are empty lines that come before @line, unless that starts a section. */
static void add_line(struct layout *layout, size_t blanks, const char *line, const char *where)
{
	struct section *last = &layout->sections[layout->count - 1];
	char *name = parse_heading(line);

	if (name) {
		add_section(layout, name, where);
		free(name);
		return;
	}

	/* An empty line is an empty template, which the zeroed memory is already. */
	last->count += blanks;
	template_parse(&last->lines[last->count++], line, where);
}

struct layout layout_from_words(char * const *words, size_t count)
{
	struct layout layout = layout_with_room(count);
	char where[32];

	for (size_t i = 0; i < count; i++) {
		snprintf(where, sizeof(where), "line %zu", i + 1);
		add_line(&layout, 0, words[i], where);
	}
	return layout;
}

static size_t count_lines(const char *text)
{
	size_t count = 1;

	for (; *text; text++)
		count += *text == '\n';
	return count;
}

/* Nobody can see them in an editor, yet they would shorten a bar or make a row. */
static char *trim_end(char *line)
{
	size_t length = strlen(line);

	while (length && isblank((unsigned char)line[length - 1]))
		length--;
	line[length] = '\0';
	return line;
}

/* After spaces the # must stand alone, since " #1" is how a row can start with one. */
static bool is_comment(const char *line)
{
	const char *text = line + strspn(line, " \t");

	return *text == '#' && (text == line || !text[1] || isblank((unsigned char)text[1]));
}

struct layout layout_from_file(const char *path)
{
	char *text = textfile_load(path), *rest = text;
	struct layout layout = layout_with_room(count_lines(text));
	char where[PATH_MAX];
	size_t blanks = 0;

	for (size_t number = 1; rest; number++) {
		const char *line = trim_end(strsep(&rest, "\n"));

		if (!*line && !layout_is_empty(&layout))
			blanks++;
		if (!*line || is_comment(line))
			continue;

		snprintf(where, sizeof(where), "%s, line %zu", textfile_name(path), number);
		add_line(&layout, blanks, line, where);
		blanks = 0;
	}
	free(text);
	return layout;
}

struct layout layout_for_size(unsigned int rows, unsigned int columns)
{
	size_t i = 0;

	while (standard[i].rows > rows || standard[i].columns > columns)
		i++;
	return layout_from_words(standard[i].lines, standard[i].rows);
}

bool layout_is_empty(const struct layout *layout)
{
	return layout->count == 1 && !layout->sections[0].count;
}

void layout_free(struct layout *layout)
{
	const struct section *last = &layout->sections[layout->count - 1];
	struct template *lines = layout->sections[0].lines;

	for (struct template *line = lines; line < last->lines + last->count; line++)
		template_free(line);
	free(lines);
}
