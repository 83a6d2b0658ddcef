// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach: a panel without a device tree, and without a reboot. */

#include "../attach/make.h"
#include "../attach/saved.h"
#include "../cli/command.h"

static void attach_saved(const struct args *args)
{
	if (args->count || args_value(args, "--save"))
		usage_err("attach --saved takes nothing more; --save, without the d, keeps a panel");
	if (!saved_attach()) {
		flush_output();
		exit(EXIT_FAILURE);
	}
}

static void attach_one(const struct args *args)
{
	struct words words = { 0 };
	const char *problem;
	struct panel panel;
	enum hitch hitch;

	words_add(&words, "%s", args->operands[0]);
	for (int i = 1; i < args->count; i++)
		words_add_list(&words, args->operands[i]);
	problem = parameters_parse(&panel, &words);
	if (problem)
		usage_err("%s", problem);

	problem = make_panel(&panel, &words, &hitch);
	if (!problem && args_value(args, "--save")) {
		problem = saved_keep(&panel, &words);
		if (problem)
			unmake_panel(&panel);
	}
	if (problem)
		fatal_err("%s", problem);

	printf("/dev/lcd%u\n", panel.request.number);
	words_free(&words);
}

static void attach_run(const struct args *args)
{
	if (args->device)
		usage_err("attach takes no --device; give lcd1, lcd2 or lcd3 to choose the node");

	if (args_value(args, "--saved"))
		attach_saved(args);
	else if (args->count)
		attach_one(args);
	else
		usage_err("attach needs the kind of panel; see 'lcdctl attach --help', or let 'lcdctl setup' find it");
}

const struct command attach_command = {
	.name = "attach",
	.operands = "KIND NAME=VALUE...",
	.summary = "make a panel that you can describe, with no reboot",
	.details = "Make a panel, as root, and print its node. KIND is pcf8574, mcp23008, plate,\n"
		   "aip31068, st7032 or gpio; or backpack, which finds the chip and its wiring.\n"
		   "On I2C give bus=N and perhaps addr=A; with gpio give chip=LABEL or\n"
		   "chip=gpiochipN. The rest are the overlays' parameters, and have their defaults:\n\n"
		   "  any panel        display_width display_height buffer_width contiguous_row\n"
		   "                   font_5x11 rom oscillator_hz lcd1 lcd2 lcd3\n"
		   "  backpacks, gpio  controller settle_time_ns pin_rs pin_rw pin_en pin_en2\n"
		   "                   pin_d4 pin_d5 pin_d6 pin_d7 pin_bl bl_active_low\n"
		   "  backpacks        wiring no_rw no_bl\n"
		   "  gpio             pin_d0 pin_d1 pin_d2 pin_d3 pin_vdd bus_readable\n"
		   "  plate            no_keys settle_time_ns\n"
		   "  aip31068         light light_addr\n"
		   "  st7032           contrast supply_mv glyph_slots\n\n"
		   "An ST7032 on 5 V needs supply_mv=5000, or it may be damaged.\n\n"
		   "  sudo lcdctl attach --save backpack bus=1 display_width=20 display_height=4\n",
	.options = {
		{ "--save", NULL, "also keep it in " SAVED_PATH ", for each boot" },
		{ "--saved", NULL, "attach the kept panels instead" },
	},
	.max_operands = ANY_NUMBER,
	.reach = REACH_PANEL,
	.run = attach_run,
};
