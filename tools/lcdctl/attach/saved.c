// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../diagnose/system.h"
#include "../text/replace.h"
#include "../text/textfile.h"
#include "bus.h"
#include "make.h"
#include "place.h"
#include "saved.h"

/* There are parameters for so many nodes. */
#define LAST_NAMED_NODE	3

static const char heading[] =
	"# The panels that are attached at each boot, and when their adapter is plugged in.\n"
	"# Each line has the words that \"lcdctl attach\" takes.\n";

/**
 * struct line - a line of the file
 * @words: what it has before...
 * @comment: ...this, which may be empty
 * @panel: what they ask for, if there are any
 */
struct line {
	struct words words;
	const char *comment;
	struct panel panel;
};

/* udev runs several of us at once. The folder is locked, as the file is replaced. */
static const char *load(char **text, bool verbatim)
{
	int folder = open(SAVED_FOLDER, O_RDONLY | O_CLOEXEC);

	if (folder >= 0)
		flock(folder, LOCK_EX);

	*text = NULL;
	if (access(SAVED_PATH, F_OK) && errno == ENOENT)
		return NULL;
	return textfile_try_load(SAVED_PATH, verbatim, text);
}

/* Cut the next line off @rest, or return NULL. */
static char *next_line(char **rest)
{
	return *rest && **rest ? strsep(rest, "\n") : NULL;
}

static const char *line_parse(struct line *line, const char *text)
{
	const char *problem;

	words_free(&line->words);
	problem = words_add_line(&line->words, text, &line->comment);
	return problem || !line->words.count ? problem :
					       parameters_parse(&line->panel, &line->words);
}

static bool line_is_for(struct line *line, const char *text, const struct panel *panel)
{
	bool absent;

	return !line_parse(line, text) && line->words.count &&
	       !place_resolve(&line->panel, &absent) && place_is_shared(&line->panel, panel);
}

static void print_line(FILE *file, const struct words *words, const char *comment)
{
	if (words)
		words_print(file, words);
	if (words || *comment)
		fprintf(file, "%s%s\n", words && *comment ? " " : "", comment);
}

/* Copy @text, with any @words for the lines at @panel's place. True if it had such lines. */
static bool edit(FILE *file, char *text, const struct panel *panel, const struct words *words)
{
	struct line line = { 0 };
	bool found = false;

	for (const char *each; (each = next_line(&text));) {
		if (line_is_for(&line, each, panel)) {
			print_line(file, found ? NULL : words, line.comment);
			found = true;
		} else {
			fprintf(file, "%s\n", each);
		}
	}
	if (!found)
		print_line(file, words, "");

	words_free(&line.words);
	return found;
}

static const char *rewrite(const struct panel *panel, const struct words *words)
{
	char *old, *new;
	const char *problem = load(&old, true);
	bool changes;
	size_t size;
	FILE *file;

	if (problem)
		return problem;

	file = open_memstream(&new, &size);
	if (!file)
		fatal_err("out of memory");
	fputs(old ? "" : heading, file);
	changes = edit(file, old, panel, words) || words;
	if (fclose(file))
		fatal_err("out of memory");

	if (changes && !replace_file(SAVED_PATH, new, size))
		problem = defer_err("cannot write " SAVED_PATH ": %s", strerror(errno));
	free(old);
	free(new);
	return problem;
}

/* A number would lead to another bus or chip one day, and what is there would be written to. */
static const char *pin_down(const struct panel *panel, struct words *words)
{
	const struct lcdterm_attach *request = &panel->request;
	char path[PATH_MAX];
	unsigned int bus;

	if (panel->kind == KIND_GPIO) {
		words_set(words, "chip=%s", request->chip);
		return NULL;
	}

	if (!bus_path(request->bus, path) || bus_find(path, &bus) != 1)
		return defer_err("i2c-%u has no path of its own to be saved by", request->bus);
	words_set(words, "bus=%s", path);
	return NULL;
}

const char *saved_keep(const struct panel *panel, struct words *words)
{
	unsigned int number = panel->request.number;
	struct words lasting = { 0 };
	const char *problem;

	/* Panels may appear in any order. */
	if (number && number <= LAST_NAMED_NODE)
		words_set(words, "lcd%u", number);

	for (int i = 0; i < words->count; i++)
		words_add(&lasting, "%s", words->word[i]);
	if (!mkdir(SAVED_FOLDER, 0755))
		chmod(SAVED_FOLDER, 0755);

	problem = pin_down(panel, &lasting) ?: rewrite(panel, &lasting);
	words_free(&lasting);
	return problem;
}

const char *saved_forget(const struct panel *panel)
{
	return rewrite(panel, NULL);
}

void saved_print(void)
{
	struct line line = { 0 };
	char *text, *rest;
	const char *problem = load(&text, false);

	if (problem)
		puts(problem);

	rest = text;
	for (const char *each; (each = next_line(&rest));) {
		if (line_parse(&line, each))
			puts("# A bad line; 'sudo lcdctl attach --saved' tells why");
		else if (line.words.count)
			print_line(stdout, &line.words, "");
	}
	words_free(&line.words);
	free(text);
}

/* Another node is better than none. */
static void give_way(struct line *line)
{
	u32 *number = &line->panel.request.number;

	if (*number == LCDTERM_UNSET || !exists(path_of("/sys/class/lcdterm/lcd%u", *number)))
		return;

	warn("lcd%u is taken, so the panel that was saved with it gets another node", *number);
	words_set(&line->words, "lcd%u=off", *number);
	*number = LCDTERM_UNSET;
}

static const char *attach_line(struct line *line, enum hitch *hitch)
{
	struct panel *panel = &line->panel;
	const char *problem;
	bool absent;

	/* Once the panel holds its address, the one chip that answers would be another. */
	if (panel->kind == KIND_BACKPACK && panel->request.address == LCDTERM_UNSET)
		return "a saved backpack needs addr=";

	problem = place_resolve(panel, &absent);
	if (problem && absent)
		*hitch = HITCH_HARDWARE;
	if (problem || place_holder(panel) >= 0)
		return problem;

	give_way(line);
	problem = make_panel(panel, &line->words, hitch);
	if (!problem)
		printf("/dev/lcd%u\n", panel->request.number);
	return problem;
}

bool saved_attach(void)
{
	struct line line = { 0 };
	unsigned int number = 0;
	char *text, *rest;
	const char *problem = load(&text, false);
	bool all_good = true;

	if (problem)
		fatal_err("%s", problem);

	rest = text;
	for (const char *each; (each = next_line(&rest));) {
		enum hitch hitch = HITCH_WORDS;

		number++;
		problem = line_parse(&line, each);
		if (!problem && line.words.count)
			problem = attach_line(&line, &hitch);
		if (problem)
			warn(SAVED_PATH ", line %u: %s", number, problem);
		all_good &= !problem || hitch != HITCH_WORDS;
	}

	words_free(&line.words);
	free(text);
	return all_good;
}
