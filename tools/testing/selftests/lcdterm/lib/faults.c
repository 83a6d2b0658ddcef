// SPDX-License-Identifier: GPL-2.0
/*
 * Passing faults, and whether a panel recovers from them. This also runs on the
 * host, so it reaches the driver only through the functions of panel.h.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "faults.h"
#include "frames.h"

#define POLL_MS		100
#define LOOKS		4

/* Enough of a panel's state to tell whether it looks the same, and will go on doing so. */
static bool looks_like(struct panel *lcd, const struct sim_state *healthy)
{
	const struct sim_state *state = panel_look(lcd);

	if (state->color != healthy->color)
		return false;

	for (int row = 0; row < state->rows; row++) {
		for (int column = 0; column < state->columns; column++) {
			const struct sim_cell *cell = &state->glass[row][column];
			const struct sim_registers *now = &state->controller[cell->controller];
			const struct sim_registers *then = &healthy->controller[cell->controller];

			if (memcmp(cell, &healthy->glass[row][column], sizeof(*cell)) ||
			    memcmp(&now->shift, &then->shift, now->padding - &now->shift))
				return false;
			for (int i = 0; cell->code < 16 && i < sim_font_height(now); i++)
				if ((sim_cgram_glyph(now, cell->code)[i] ^
				     sim_cgram_glyph(then, cell->code)[i]) & 0x1f)
					return false;
		}
	}

	return true;
}

bool faults_heal(struct panel *lcd, const struct sim_state *healthy, int timeout_ms)
{
	/* Sleep costs the emulator nothing, and a look does. But one could meet the next round. */
	for (int look = 0; look < LOOKS; look++) {
		sleep_ms(timeout_ms / LOOKS);
		if (looks_like(lcd, healthy))
			return true;
	}

	panel_dump(lcd);
	return false;
}

static void write_picture(struct panel *lcd, int number)
{
	char text[2 * SIM_MAX_ROWS * SIM_MAX_COLUMNS];

	panel_send(lcd, text, sprintf(text, "\033[H%s\033[H%s\033[9;5H▂ź\033[?25h",
				      frame_text(lcd, number), number % 2 ? "ŁĘ" : "Żą"));
}

void faults_draw(struct panel *lcd, int number)
{
	write_picture(lcd, number);
	panel_sync(lcd);
}

static bool on_i2c(const struct panel *lcd)
{
	return lcd->state.count[SIM_I2C_TRANSFERS];
}

/* A transfer that ends half way, or a bus that is lost while the panel keeps its supply. */
static void arm_i2c_fault(struct panel *lcd, int pulses)
{
	if (rand() % 3) {
		int byte = 1 + rand() % 4;

		panel_control(lcd, "after %d nack %d %d", pulses, byte, rand() % 2);
	} else {
		panel_control(lcd, "after %d fail-calls", pulses);
	}
}

static void arm_random_fault(struct panel *lcd, int pulses)
{
	int controller = rand() % lcd->state.controllers;
	int byte = rand() % 256, line = 7 - rand() % (lcd->state.controller[0].eight_bit ? 8 : 4);
	static const char *const lasting[] = { "stuck-high", "stuck-low", "open" };

	/* A controller that speaks I2C has no lines to go wrong. */
	switch (rand() % (lcd->state.driven ? 8 : 7)) {
	case 0:
		panel_control(lcd, "after %d stray %d %d %d", pulses, rand() % 2, byte, controller);
		break;
	case 1:
		panel_control(lcd, "after %d lose %d", pulses, controller);
		break;
	case 2:
		/* Shifted, or three in four would set an address. */
		panel_control(lcd, "after %d instruction %d %d", pulses, byte >> rand() % 8,
			      controller);
		break;
	case 3:
		panel_control(lcd, "after %d flip-ddram %d %d %d", pulses, rand() % 8, byte | 1,
			      controller);
		break;
	case 4:
		panel_control(lcd, "after %d flip-cgram %d %d %d", pulses, rand() % 32, byte | 1,
			      controller);
		break;
	case 5:
		panel_control(lcd, "after %d power-cut", pulses);
		break;
	case 6:
		panel_control(lcd, "after %d unplug", pulses);
		break;
	default:
		panel_control(lcd, "after %d %s %d", pulses, lasting[rand() % 3], line);
	}
}

/* Let a fault strike during a repaint or a round of healing, and end some time later. */
static void suffer(struct panel *lcd, bool while_painting)
{
	unsigned long long faults = panel_count(lcd, SIM_FAULTS);
	int pulses;

	if (while_painting)
		faults_draw(lcd, 1);

	pulses = 1 + rand() % (lcd->state.controllers * 200);
	if (on_i2c(lcd) && rand() % 4 == 0)
		arm_i2c_fault(lcd, pulses);
	else
		arm_random_fault(lcd, pulses);

	if (while_painting) {
		int err;

		write_picture(lcd, 0);
		err = panel_flush(lcd);
		/* Only I2C can tell that the panel is gone. */
		if (err && !(err == -EIO && on_i2c(lcd)))
			test_abort("fsync of the panel %s: %s", lcd->name, strerror(-err));
	}

	while (panel_count(lcd, SIM_FAULTS) == faults)
		sleep_ms(POLL_MS);
	sleep_ms(rand() % 50);
	panel_control(lcd, "mend");
}

bool faults_endure(struct panel *lcd, int first_seed, int count, int timeout_ms)
{
	struct sim_state healthy;
	int visible = 0;

	for (int seed = first_seed; seed < first_seed + count; seed++) {
		srand(seed);
		/* The picture to compare with must not be a healed one, and none is due now. */
		panel_restart(lcd, seed % 3 ? 0 : 39);
		faults_draw(lcd, 0);
		healthy = *panel_look(lcd);

		suffer(lcd, seed % 2);
		visible += !looks_like(lcd, &healthy);
		if (!faults_heal(lcd, &healthy, timeout_ms)) {
			ksft_print_msg("no recovery from the fault of seed %d\n", seed);
			return false;
		}
	}

	ksft_print_msg("%d faults, of which %d were still to be seen when they ended\n", count,
		       visible);

	return visible > count / 3;
}
