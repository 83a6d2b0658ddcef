// SPDX-License-Identifier: GPL-2.0
/* Keeping the panel, and saying how else it could be had. */

#include <string.h>

#include "../attach/bus.h"
#include "../attach/chip.h"
#include "../attach/saved.h"
#include "../diagnose/system.h"
#include "ask.h"
#include "steps.h"

#define TREE		"/sys/firmware/devicetree/base"
/* The Raspberry Pi's firmware reads no more than 98 characters of a line. */
#define CONFIG_WIDTH	72

/* The bus's node, unless that is the one that the overlays take by themselves. */
static void add_bus_node(struct words *words, unsigned int bus)
{
	char node[PATH_MAX], usual[LINE_SIZE];

	if (!realpath(path_of(I2C_DEVICES "/i2c-%u/of_node", bus), node) ||
	    strncmp(node, TREE, strlen(TREE)))
		return;
	if (!find_line(TREE "/__symbols__/i2c_arm", "/", true, usual) ||
	    strcmp(usual, node + strlen(TREE)))
		words_add(words, "i2c-path=%s", node + strlen(TREE));
}

/* Otherwise the overlay would drive the header's pins or bus, where something else may be. */
static bool overlay_reaches(const struct panel *panel)
{
	return panel->kind == KIND_GPIO ? chip_is_pi_header(panel->request.chip) :
	       exists(path_of(I2C_DEVICES "/i2c-%u/of_node", panel->request.bus));
}

static void print_overlay(const struct panel *panel, struct words *words)
{
	bool on_pins = panel->kind == KIND_GPIO;
	int width = printf("    dtoverlay=lcdterm%s%s", on_pins ? "" : "-",
			   on_pins ? "" : words->word[0]);

	words_drop(words, on_pins ? "chip" : "bus");
	if (!on_pins)
		add_bus_node(words, panel->request.bus);

	for (int i = 1; i < words->count; i++) {
		if (width + strlen(words->word[i]) < CONFIG_WIDTH)
			width += printf(",%s", words->word[i]);
		else
			width = printf("\n    dtparam=%s", words->word[i]);
	}
	putchar('\n');
}

void setup_finish(struct trial *trial)
{
	const char *problem;

	trial_start(trial);
	ask_heed_signals();
	trial_keep(trial);
	problem = saved_keep(&trial->panel, &trial->words);

	printf("\nThe panel is %s, and shows its name and size. Try it:\n\n"
	       "    echo hello | sudo tee %s\n\n", trial->device.path, trial->device.path);
	if (!problem)
		puts("It is saved in " SAVED_PATH ", and comes back at each boot, so you\n"
		     "need nothing more. For another machine, this command makes the same panel:\n");
	else
		puts("It could not be saved. After a reboot, this command makes it again:\n");

	fputs("    sudo lcdctl attach ", stdout);
	words_print(stdout, &trial->words);
	if (overlay_reaches(&trial->panel))
		puts("\n\nOr a Raspberry Pi's config.txt can have this instead:\n");
	else
		puts("\n\nOnly if you move it to a Pi's own header, config.txt can have:\n");
	print_overlay(&trial->panel, &trial->words);

	if (problem)
		fatal_err("%s", problem);
}
