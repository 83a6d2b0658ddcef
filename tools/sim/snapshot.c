// SPDX-License-Identifier: GPL-2.0
/* What someone who looks at the panel sees. */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/printk.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

/* @showing has a bit for each controller whose characters can be seen. */
static struct sim_cell sim_cell_at(const struct sim_glass *glass, const struct sim_state *state,
				   u8 showing, unsigned int row, unsigned int column)
{
	struct sim_cell cell = { .controller = glass->controllers > 1 ? row / 2 : 0 };
	const struct sim_registers *regs = &state->controller[cell.controller];
	bool second_line = row % 2;

	if (glass->split && column >= glass->columns / 2) {
		second_line = true;
		column -= glass->columns / 2;
	} else if (row >= 2 && glass->controllers == 1) {
		column += glass->third_row;
	}

	if (!(showing & BIT(cell.controller)) || (second_line && !regs->two_lines)) {
		cell.code = ' ';
		cell.flags = SIM_CELL_DARK;
		return cell;
	}

	cell.address = (column + regs->shift) % sim_line_length(glass->model, regs);
	if (second_line)
		cell.address += SIM_SECOND_LINE;
	cell.code = regs->ddram[cell.address];

	/* The cursor follows the address counter even while that points into CGRAM. */
	if (cell.address == regs->address)
		cell.flags = (regs->underline ? SIM_CELL_UNDERLINE : 0) |
			     (regs->blink ? SIM_CELL_BLINK : 0);

	return cell;
}

static u16 sim_lit_lines(const struct sim_panel *panel)
{
	u16 lit = panel->glass.lit_when_low ? ~panel->bus.levels : panel->bus.levels;

	return lit & panel->bus.host.driven & panel->glass.lights;
}

static u8 sim_brightness(const struct sim_panel *panel)
{
	const struct sim_glass *glass = &panel->glass;

	if (panel->faults.unplugged)
		return 0;
	if (panel->light.model)
		return sim_light_brightness(panel);
	if (glass->dimmed)
		return panel->duty_percent;
	if (glass->always_lit)
		return 100;

	return 100 * hweight16(sim_lit_lines(panel)) / hweight16(glass->lights);
}

static u32 sim_color(const struct sim_panel *panel)
{
	u16 lit = sim_lit_lines(panel);

	if (panel->light.model)
		return sim_light_color(panel);
	if (!sim_brightness(panel))
		return 0;
	if (panel->glass.lights == SIM_BACKLIGHT)
		return 0xffffff;

	return (lit & SIM_BACKLIGHT ? 0xff0000 : 0) | (lit & BIT(SIM_LINE_GREEN) ? 0xff00 : 0) |
	       (lit & BIT(SIM_LINE_BLUE) ? 0xff : 0);
}

static bool sim_shows(const struct sim_controller *ctl, u64 now)
{
	const struct sim_model *model = ctl->panel->glass.model;

	return ctl->panel->powered && ctl->regs.display_on &&
	       (!model->shows || model->shows(ctl, now));
}

/* Returns a bit for each controller whose characters can be seen. */
static u8 sim_snapshot_locked(struct sim_panel *panel, struct sim_state *state)
{
	const struct sim_glass *glass = &panel->glass;
	unsigned int i;
	u8 showing = 0;

	state->now_ns = sim_port_catch_up(panel);
	memcpy(state->count, panel->count, sizeof(state->count));
	strscpy(state->rom, glass->model->rom ? glass->model->rom(panel->controller) : glass->rom,
		sizeof(state->rom));
	state->function_sets = panel->function_sets;
	state->powered = panel->powered;
	state->backlight = sim_brightness(panel);
	state->color = sim_color(panel);
	state->lines = panel->bus.levels;
	state->driven = panel->bus.host.driven;
	state->requested = panel->port.requested;

	for (i = 0; i < glass->controllers; i++) {
		state->controller[i] = panel->controller[i].regs;
		state->finished_ns = max(state->finished_ns, panel->controller[i].busy_until);
		showing |= sim_shows(&panel->controller[i], state->now_ns) << i;
	}

	return showing;
}

void sim_snapshot(struct sim_panel *panel, struct sim_state *state)
{
	const struct sim_glass *glass = &panel->glass;
	unsigned int row, column;
	unsigned long flags;
	u8 showing;

	memset(state, 0, sizeof(*state));
	state->rows = glass->rows;
	state->columns = glass->columns;
	state->cell_height = glass->tall ? 11 : 8;
	state->controllers = glass->controllers;

	spin_lock_irqsave(&panel->lock, flags);
	showing = sim_snapshot_locked(panel, state);
	spin_unlock_irqrestore(&panel->lock, flags);

	for (row = 0; row < glass->rows; row++)
		for (column = 0; column < glass->columns; column++)
			state->glass[row][column] = sim_cell_at(glass, state, showing, row, column);
}

void sim_snapshot_log(struct sim_panel *panel, const char *occasion)
{
	struct sim_state *state = kmalloc(sizeof(*state), GFP_ATOMIC);
	char rows[SIM_MAX_ROWS * (SIM_MAX_COLUMNS + 1)], *end = rows;
	unsigned int i, row, column;
	u64 breaches = 0;

	if (!state)
		return;

	sim_snapshot(panel, state);
	for (i = 0; i < SIM_BREACH_KINDS; i++)
		breaches += state->count[i];
	for (row = 0; row < state->rows; row++) {
		for (column = 0; column < state->columns; column++)
			*end++ = state->glass[row][column].code;
		*end++ = '|';
	}

	pr_info("%s %s: powered=%u backlight=%u display_on=%u breaches=%llu |%*pEhp calls=%llu\n",
		panel->glass.label, occasion, state->powered, state->backlight,
		state->controller[0].display_on, breaches, (int)(end - rows), rows,
		(u64)state->count[SIM_GPIO_CALLS]);
	kfree(state);
}
