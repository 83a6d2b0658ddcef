// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "lcdd.h"
#include "settings.h"

#define SECTION		"lcdterm"
#define SEPARATORS	", \t"

#define BAD_SCREEN	"lcdterm: Screen must be 1 to 31 letters, digits, '.', '_' or '-', not '%s'"
#define BAD_KEY		"lcdterm: Keys takes Up, Down, Left, Right, Enter, Escape or None, not '%.*s'"

const char * const key_names[] = { "Up", "Down", "Left", "Right", "Enter", "Escape" };
/* As the rest of lcdterm calls them */
static const char * const own_key_names[] = { "up", "down", "left", "right", "ok", "back" };

static void read_device(struct settings *settings)
{
	const char *name = config_get_string(SECTION, "Device", 0, "");
	bool is_number = !name[strspn(name, "0123456789")];

	snprintf(settings->path, sizeof(settings->path), "%s%s",
		 is_number ? "/dev/lcd" : strchr(name, '/') ? "" : "/dev/", *name ? name : "0");
}

static bool read_screen(struct settings *settings)
{
	const char *name = config_get_string(SECTION, "Screen", 0, "");

	if (strlen(name) >= LCDTERM_NAME_SIZE || name[strspn(name, LCDTERM_NAME_CHARS)]) {
		report(LCDD_ERROR, BAD_SCREEN, name);
		return false;
	}
	settings->screen = (struct lcdterm_screen_name){ .flags = LCDTERM_NAME_CREATE };
	snprintf(settings->screen.name, LCDTERM_NAME_SIZE, "%s",
		 *name ? name : LCDTERM_SHARED_NAME);
	return true;
}

static bool is_word(const char *word, size_t length, const char *name)
{
	return strlen(name) == length && !strncasecmp(word, name, length);
}

static bool add_key(struct settings *settings, const char *word, size_t length)
{
	for (int key = 0; key < LCDTERM_NUM_KEYS; key++) {
		if (is_word(word, length, key_names[key]) ||
		    is_word(word, length, own_key_names[key])) {
			settings->keys |= LCDTERM_KEY_BIT(key);
			return true;
		}
	}
	return !length || is_word(word, length, "None");
}

static bool read_keys(struct settings *settings)
{
	const char *word = config_get_string(SECTION, "Keys", 0, NULL);

	settings->keys = word ? 0 : LCDTERM_ALL_KEYS;
	while (word && *word) {
		size_t length = strcspn(word, SEPARATORS);

		if (!add_key(settings, word, length)) {
			report(LCDD_ERROR, BAD_KEY, (int)length, word);
			return false;
		}
		word += length + strspn(word + length, SEPARATORS);
	}
	return true;
}

bool settings_read(struct settings *settings)
{
	read_device(settings);
	return read_screen(settings) && read_keys(settings);
}
