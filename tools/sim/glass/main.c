// SPDX-License-Identifier: GPL-2.0
/* The command line. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"

static const struct {
	const char *name;
	void (*show)(FILE *out, const struct sim_state *state);
} views[] = {
	{ "text", show_text },
	{ "rows", show_rows },
	{ "dots", show_dots },
	{ "svg", show_svg },
};

static const char help[] =
	"Usage: glass [-p PANEL] [VIEW]\n"
	"Show what a simulated panel shows; by default, the one in use.\n"
	"\n"
	"  text             the characters, in a frame (the default)\n"
	"  rows             the characters alone, a line a row\n"
	"  dots             every dot\n"
	"  svg              every dot, as an image\n"
	"  live COMMAND...  keep the panel at the top of the terminal while COMMAND runs\n"
	"\n"
	"A cell whose dots are no known character reads as " UNKNOWN ".\n";

static int show(const char *panel, const char *view)
{
	struct sim_state state;
	size_t i;

	for (i = 0; i < sizeof(views) / sizeof(*views); i++) {
		if (strcmp(views[i].name, view))
			continue;

		panel_read(panel, &state);
		views[i].show(stdout, &state);
		if (fflush(stdout))
			err(1, "cannot write");
		return 0;
	}

	errx(2, "no view \"%s\": see glass -h", view);
}

int main(int argc, char **argv)
{
	const char *panel = NULL;
	int option;

	while ((option = getopt(argc, argv, "+hp:")) != -1) {
		if (option != 'p') {
			fputs(help, option == 'h' ? stdout : stderr);
			return option == 'h' ? 0 : 2;
		}
		panel = optarg;
	}
	argv += optind;

	if (!argv[0])
		return show(panel, "text");

	if (!strcmp(argv[0], "live")) {
		if (!argv[1])
			errx(2, "live needs a command to run, such as sh");
		return live_run(panel, argv + 1);
	}

	if (argv[1])
		errx(2, "unexpected \"%s\": see glass -h", argv[1]);
	return show(panel, argv[0]);
}
