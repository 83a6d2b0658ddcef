// SPDX-License-Identifier: GPL-2.0

#include "../attach/saved.h"
#include "findings.h"
#include "firmware.h"
#include "system.h"
#include "tree.h"

#define TREE	"/sys/firmware/devicetree/base"

static void ask_for_line(const char *where)
{
	doctor_warn("the device tree has no panel; make one now with 'sudo lcdctl setup', or put the overlay in %s (dtoverlay=lcdterm, or dtoverlay=lcdterm-pcf8574 for a backpack) and reboot",
		    where);
}

static void explain_idle_line(const char *config, const char *overlay)
{
	char folder[LINE_SIZE], kept[LINE_SIZE];

	if (firmware_lacks_overlay(overlay, folder))
		doctor_warn("%s asks for the overlay %s, which is not in %s; check the name, or install lcdterm again",
			    config, overlay, folder);
	else
		doctor_warn("the overlay %s is in %s but not in effect; reboot, and if that does not help check the line's parameters and [section]",
			    overlay, config);

	if (firmware_config_is_rewritten() && !firmware_find_panel(CUSTOM_CONFIG, kept))
		doctor_warn("the next kernel update rewrites %s; copy the panel's lines to %s",
			    config, CUSTOM_CONFIG);
}

static void explain_config(const char *config)
{
	char overlay[LINE_SIZE];

	if (firmware_find_panel(config, overlay))
		explain_idle_line(config, overlay);
	else if (!firmware_config_is_rewritten())
		ask_for_line(config);
	else if (firmware_find_panel(CUSTOM_CONFIG, overlay))
		doctor_warn("%s has the line for %s, but takes effect only at a kernel update; add it to %s too, and reboot",
			    CUSTOM_CONFIG, overlay, config);
	else
		ask_for_line(path_of("both %s and %s", config, CUSTOM_CONFIG));
}

/* Debian builds some of its trees without symbols, and its Raspberry Pi 5's with others. */
static bool lacks_symbols(void)
{
	char model[LINE_SIZE];

	return find_line(TREE "/model", "Raspberry Pi", false, model) &&
	       !exists(TREE "/__symbols__/gpio");
}

static bool has_saved_panel(void)
{
	char line[LINE_SIZE];
	const char * const *kind = kind_names;

	while (*kind && !find_line(SAVED_PATH, *kind, true, line))
		kind++;
	return *kind;
}

void explain_empty_tree(void)
{
	const char *config = firmware_config();

	if (has_saved_panel())
		doctor_warn("a panel is saved in %s, but not attached; check that its bus is on, or its adapter in the same socket, and run 'sudo lcdctl attach --saved'",
			    SAVED_PATH);
	else if (!exists(TREE))
		doctor_warn("this machine has no device tree to describe a panel; make one with 'sudo lcdctl setup'");
	else if (lacks_symbols())
		doctor_warn("this kernel's device tree lacks the symbols that the overlays need; use 'sudo lcdctl setup', which needs none");
	else if (config)
		explain_config(config);
	else
		ask_for_line("config.txt, if this is a Raspberry Pi");
}
