/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated panel that no device tree describes, and commands that a user would type. */
#ifndef LCDTERM_TEST_DESK_H
#define LCDTERM_TEST_DESK_H

#include "panel.h"

/* The output of the last command, standard error included. */
extern char desk_output[4096];

/* The panel "desk", in place of the one before. Returns the N of its i2c-N, or -1. */
__printf(2, 3) int desk_plug_in(struct panel *lcd, const char *properties, ...);
void desk_pull_out(void);

/* Returns its exit status. */
__printf(1, 2) int desk_run(const char *command, ...);

/* Prints @whole if it has not. */
bool text_has(const char *whole, const char *part);

/* Whether /dev/lcd0 has the size of the glass, and a frame written to it shows. */
bool desk_works(struct panel *lcd);

#endif /* LCDTERM_TEST_DESK_H */
