/* SPDX-License-Identifier: GPL-2.0 */
/* Passing faults, and whether a panel recovers from them. */
#ifndef LCDTERM_TEST_FAULTS_H
#define LCDTERM_TEST_FAULTS_H

#include "panel.h"

/* For each panel. The same seeds and many more run on the host, see tools/testing/faults. */
#define FAULTS_IN_GUEST	8

/* Picture @number: text, glyphs on both controllers, and a cursor. */
void faults_draw(struct panel *lcd, int number);

/* Within the time it looks as it did in @healthy, and will go on doing so. */
bool faults_heal(struct panel *lcd, const struct sim_state *healthy, int timeout_ms);

/*
 * A fault for each of @count seeds, during a repaint or a round of healing.
 * True if the panel healed from each within @timeout_ms, and if a fair share of
 * them did harm in the first place.
 */
bool faults_endure(struct panel *lcd, int first_seed, int count, int timeout_ms);

#endif /* LCDTERM_TEST_FAULTS_H */
