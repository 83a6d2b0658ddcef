// SPDX-License-Identifier: GPL-2.0
/* A panel's folder: its state for programs, the same in words for scripts, and "control". */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#define COMMAND_MAX	80

static const char *const sim_counter_names[] = {
	"e_cycle", "e_high", "address_setup", "address_hold", "data_setup", "data_hold",
	"read_early", "power_up", "init_wait", "overvoltage", "booster", "bystander_writes",
	"conflicts", "drops",
	"gpio_calls", "gpio_failures", "e_pulses", "rw_raised",
	"i2c_transfers", "i2c_bytes", "i2c_nacks", "i2c_busy_ns", "i2c_longest_ns",
	"clear", "home", "entry_mode", "display_control", "shift", "function_set",
	"cgram_address", "ddram_address", "read_status", "write_data", "read_data",
	"display_off", "one_line", "resyncs", "light_resets", "power_ons", "faults",
};

static_assert(ARRAY_SIZE(sim_counter_names) == SIM_COUNTERS);

static void sim_print_state(struct seq_file *out, const struct sim_state *state)
{
	seq_write(out, state, sizeof(*state));
}

static void sim_print_text(struct seq_file *out, const struct sim_state *state)
{
	unsigned int row, column;

	for (row = 0; row < state->rows; row++) {
		for (column = 0; column < state->columns; column++) {
			u8 code = state->glass[row][column].code;

			if (code >= ' ' && code <= '}' && code != '\\')
				seq_putc(out, code);
			else
				seq_printf(out, "\\x%02x", code);
		}
		seq_putc(out, '\n');
	}
}

static void sim_print_breaches(struct seq_file *out, const struct sim_state *state)
{
	unsigned int i;

	for (i = 0; i < SIM_BREACH_KINDS; i++)
		if (state->count[i])
			seq_printf(out, "%s %llu\n", sim_counter_names[i], state->count[i]);
}

static void sim_print_cell(struct seq_file *out, const struct sim_state *state, unsigned int row,
			   unsigned int column)
{
	const struct sim_cell *cell = &state->glass[row][column];
	const struct sim_registers *regs = &state->controller[cell->controller];
	int i;

	if (cell->flags & (SIM_CELL_UNDERLINE | SIM_CELL_BLINK))
		seq_printf(out, "cursor %u %u%s%s\n", row, column,
			   cell->flags & SIM_CELL_UNDERLINE ? " underline" : "",
			   cell->flags & SIM_CELL_BLINK ? " blink" : "");

	if (cell->code >= regs->glyph_codes)
		return;

	seq_printf(out, "dots_%u_%u", row, column);
	for (i = 0; i < sim_font_height(regs); i++)
		seq_printf(out, " %02x", sim_cgram_glyph(regs, cell->code)[i] & 0x1f);
	seq_putc(out, '\n');
}

static void sim_print_function_sets(struct seq_file *out, const struct sim_state *state)
{
	unsigned int byte;

	seq_puts(out, "function_sets");
	for (byte = 0x20; byte < 0x40; byte++)
		if (state->function_sets & SIM_FUNCTION_SET_BIT(byte))
			seq_printf(out, " %02x", byte);
	seq_putc(out, '\n');
}

static void sim_print_status(struct seq_file *out, const struct sim_state *state)
{
	unsigned int i, row, column;

	seq_printf(out, "powered %u\n", state->powered);
	seq_printf(out, "backlight %u\n", state->backlight);
	seq_printf(out, "color %06x\n", state->color);
	seq_printf(out, "display_on %u\n", state->controller[0].display_on);
	seq_printf(out, "shifted %u\n", state->controller[0].shift);
	seq_printf(out, "requested 0x%04x\n", state->requested);
	seq_printf(out, "rom %s\n", state->rom);
	seq_printf(out, "contrast %u\n", state->controller[0].contrast);
	sim_print_function_sets(out, state);

	for (i = 0; i < SIM_COUNTERS; i++)
		seq_printf(out, "%s %llu\n", sim_counter_names[i], state->count[i]);

	for (row = 0; row < state->rows; row++)
		for (column = 0; column < state->columns; column++)
			sim_print_cell(out, state, row, column);
}

/**
 * struct sim_view - a file that shows a snapshot
 * @name: of the file
 * @print: gives its contents
 * @panel: whose snapshot
 */
struct sim_view {
	const char *name;
	void (*print)(struct seq_file *out, const struct sim_state *state);
	struct sim_panel *panel;
};

static const struct sim_view sim_views[] = {
	{ "state", sim_print_state },
	{ "text", sim_print_text },
	{ "breaches", sim_print_breaches },
	{ "status", sim_print_status },
};

static int sim_view_show(struct seq_file *out, void *unused)
{
	struct sim_state *state = kmalloc(sizeof(*state), GFP_KERNEL);
	const struct sim_view *view = out->private;

	if (!state)
		return -ENOMEM;

	sim_snapshot(view->panel, state);
	view->print(out, state);
	kfree(state);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_view);

static ssize_t sim_control_write(struct file *file, const char __user *from, size_t length,
				 loff_t *offset)
{
	char *text;
	int err;

	if (length > COMMAND_MAX)
		return -EINVAL;

	text = memdup_user_nul(from, length);
	if (IS_ERR(text))
		return PTR_ERR(text);

	err = sim_command_submit(file->private_data, strim(text));
	kfree(text);

	return err ?: (ssize_t)length;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

static void sim_debugfs_remove(void *folder)
{
	debugfs_remove(folder);
}

int sim_debugfs_add(struct device *dev, struct sim_panel *panel, struct dentry *root)
{
	struct sim_view *views = devm_kmemdup(dev, sim_views, sizeof(sim_views), GFP_KERNEL);
	struct dentry *folder;
	unsigned int i;

	if (!views)
		return -ENOMEM;

	folder = debugfs_create_dir(panel->glass.label, root);
	debugfs_create_file("control", 0200, folder, panel, &sim_control_fops);
	for (i = 0; i < ARRAY_SIZE(sim_views); i++) {
		views[i].panel = panel;
		debugfs_create_file(views[i].name, 0444, folder, &views[i], &sim_view_fops);
	}

	return devm_add_action_or_reset(dev, sim_debugfs_remove, folder);
}
