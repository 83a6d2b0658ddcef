/* SPDX-License-Identifier: GPL-2.0 */
/* A model of a panel's owner, who runs "lcdctl setup" at a terminal and looks at the glass. */
#ifndef LCDTERM_TEST_OWNER_H
#define LCDTERM_TEST_OWNER_H

#include "panel.h"

/**
 * struct owner - all that the owner knows, and what came of the talk
 * @lcd: the panel
 * @on_pins: it is wired to GPIOs
 * @is_oled: it is one
 * @supply_mv: it is by none of the makers that setup names, and runs on this; or 0
 * @has_light_chip: it is by one of those makers
 * @bystander: the address that is something else's; the owner agrees to all others
 * @knob_is_wrong: nothing shows until the owner is told to turn it
 * @needs_light: nothing shows without that
 * @gives_up_at: the number of the question, from 1, that is answered with...
 * @last_key: ...this key
 * @questions: how many were asked
 * @too_soon: the panel's lines had changed when the owner first agreed to anything
 * @transcript: all that the terminal showed
 */
struct owner {
	struct panel *lcd;
	bool on_pins;
	bool is_oled;
	int supply_mv;
	bool has_light_chip;
	int bystander;
	bool knob_is_wrong;
	bool needs_light;
	int gives_up_at;
	char last_key;

	int questions;
	bool too_soon;
	char transcript[16384];
};

/* Returns its exit status, or -1 if a signal ended it. */
int owner_runs_setup(struct owner *owner);

#endif /* LCDTERM_TEST_OWNER_H */
