/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Questions, each repeated until its answer makes sense. Ctrl-C and the end
 * of input end the program with status 1, but only while a question waits.
 */

#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include <stdbool.h>

#include "../cli/fail.h"

/* As a default: Enter alone will not do. */
#define NO_DEFAULT	(-1)
/* As a default: Enter alone gives this, and the question says what that means. */
#define SKIPPED		(-2)

void ask_start(void);

/* End the program now if such a signal has come. */
void ask_heed_signals(void);

/* Only y or yes is true. Enter alone is no. */
bool ask_yes(const char *format, ...) __printf(1, 2);

int ask_number(const char *question, int min, int max, int fallback);

/* The index of one of @choices, which ends in a NULL. */
int ask_choice(const char *question, const char * const *choices, int fallback);

#endif
