/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The steps of setup, in the order in which they call each other. One that returns
 * a trial has "Hello" on the glass. One that cannot get there says why, and ends the program.
 */

#ifndef LCDCTL_STEPS_H
#define LCDCTL_STEPS_H

#include "../attach/i2c.h"
#include "trial.h"

/* search.c and pins.c: where the panel is. */
struct trial *setup_on_i2c(void);
struct trial *setup_on_pins(void);

/* chip.c and module.c: the owner has agreed to @address. These return NULL if nothing is there. */
struct trial *setup_backpack(struct i2c *i2c, unsigned int bus, unsigned int address);
struct trial *setup_module(struct i2c *i2c, unsigned int bus);

/* sight.c */

enum sight {
	SIGHT_LIT,
	SIGHT_UNLIT,
	SIGHT_NOTHING,
	SIGHT_GARBAGE,
};

enum sight ask_sight(void);

/* For a panel with pins of its own: get "Hello" seen, and lit if it can be. False if it is not. */
bool make_visible(struct trial *trial);

/* Print @checks, a line each, and fail. */
noreturn void give_up(const char *checks);

/* glass.c */
void setup_size(struct trial *trial);
void setup_rom(struct trial *trial);

/* summary.c: save the panel, and say how else it could be had. */
void setup_finish(struct trial *trial);

#endif
