// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "wildcard.h"

/**
 * struct search - a walk through the folders
 * @path: how far it has come
 * @denied: a folder on the way was closed to us
 */
struct search {
	char *path;
	bool denied;
};

/* @pattern ends at its first slash. */
static bool matches(const char *pattern, const char *name)
{
	const char *after_star = NULL, *retry = NULL;

	if (*name == '.' && (*pattern != '.' || !strcmp(name, ".") || !strcmp(name, "..")))
		return false;

	while (*name) {
		if (*pattern == '*') {
			after_star = ++pattern;
			retry = name;
		} else if (*pattern == *name) {
			pattern++;
			name++;
		} else if (after_star) {
			pattern = after_star;
			name = ++retry;
		} else {
			return false;
		}
	}
	pattern += strspn(pattern, "*");
	return !*pattern || *pattern == '/';
}

static bool append(char *path, size_t *length, const char *text, size_t size)
{
	if (*length + size >= PATH_MAX)
		return false;
	memcpy(path + *length, text, size);
	*length += size;
	path[*length] = '\0';
	return true;
}

static bool dead_end(struct search *search)
{
	search->denied |= errno == EACCES;
	return false;
}

/* Follow @pattern from the first @length bytes of the path. */
static bool descend(struct search *search, size_t length, const char *pattern)
{
	const char *star = strchr(pattern, '*');
	const char *part = star ? (char *)memrchr(pattern, '/', star - pattern) + 1 :
				  pattern + strlen(pattern);
	struct dirent **entries;
	bool found = false;
	int count;

	if (!append(search->path, &length, pattern, part - pattern))
		return false;
	if (!star)
		return !access(search->path, F_OK) || dead_end(search);

	count = scandir(search->path, &entries, NULL, alphasort);
	if (count < 0)
		return dead_end(search);

	for (int i = 0; i < count; i++) {
		const char *name = entries[i]->d_name;
		size_t longer = length;

		found = found || (matches(part, name) &&
				  append(search->path, &longer, name, strlen(name)) &&
				  descend(search, longer, strchrnul(part, '/')));
		free(entries[i]);
	}
	free(entries);
	return found;
}

bool wildcard_resolve(struct reading *reading, char path[PATH_MAX])
{
	struct search search = { .path = path };

	if (!strchr(reading->subject, '*'))
		return snprintf(path, PATH_MAX, "%s", reading->subject) > 0;
	return descend(&search, 0, reading->subject) ||
	       reading_fail(reading, "nothing matches it", search.denied ? EACCES : 0);
}
