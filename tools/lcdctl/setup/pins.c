// SPDX-License-Identifier: GPL-2.0
/* A panel on GPIO lines, which only its owner can name. */

#include <glob.h>
#include <linux/kernel.h>
#include <string.h>

#include "../attach/chip.h"
#include "ask.h"
#include "steps.h"

#define MAX_CHIPS	32

static const char checks[] =
	"  - The numbers are those of the GPIOs, and not the places on the header.\n"
	"  - RW (pin 5) must be tied to ground, unless you gave it a GPIO.\n"
	"  - The four data wires go to pins 11 to 14, and not to 7 to 10.\n"
	"  - Pin 3 needs a contrast knob, and most panels need 5 V on pin 2.\n";

static const struct signal {
	const char *parameter;
	const char *question;
	bool optional;
} signals[] = {
	{ "pin_rs", "RS (pin 4):", false },
	{ "pin_en", "E (pin 6):", false },
	{ "pin_d4", "D4 (pin 11):", false },
	{ "pin_d5", "D5 (pin 12):", false },
	{ "pin_d6", "D6 (pin 13):", false },
	{ "pin_d7", "D7 (pin 14):", false },
	{ "pin_rw", "RW (pin 5), or Enter if it is tied to ground:", true },
	{ "pin_bl", "The light's transistor, or Enter if there is none:", true },
};

/* Returns how many there are. A Raspberry Pi 5 has two paths for one. */
static int list_chips(struct gpiochip_info *chips)
{
	int count = 0;
	glob_t paths;

	if (glob("/dev/gpiochip*", 0, NULL, &paths))
		return 0;
	for (size_t i = 0; i < paths.gl_pathc && count < MAX_CHIPS; i++)
		count += chip_ask(paths.gl_pathv[i], &chips[count]) &&
			 !strcmp(paths.gl_pathv[i] + strlen("/dev/"), chips[count].name);
	globfree(&paths);
	return count;
}

static struct gpiochip_info choose_chip(void)
{
	struct gpiochip_info chips[MAX_CHIPS];
	int count = list_chips(chips), choice = NO_DEFAULT;
	const char *choices[MAX_CHIPS + 1] = { NULL };
	char texts[MAX_CHIPS][128];

	if (!count)
		fatal_err("this machine has no GPIO chip; plug in its adapter, or use an I2C backpack");

	for (int i = 0; i < count; i++) {
		snprintf(texts[i], sizeof(texts[i]), "%.32s (%.32s), with %u pins", chips[i].name,
			 chips[i].label, chips[i].lines);
		choices[i] = texts[i];
		if (chip_is_pi_header(chips[i].label))
			choice = i;
	}
	return chips[count == 1 ? 0 : ask_choice("Which chip has the pins?", choices, choice)];
}

static int ask_pin(const struct signal *signal, int lines, const int *taken)
{
	for (;; puts("That GPIO is given already.")) {
		int pin = ask_number(signal->question, 0, lines - 1,
				     signal->optional ? SKIPPED : NO_DEFAULT);
		bool repeated = false;

		for (const struct signal *earlier = signals; earlier < signal; earlier++)
			repeated |= taken[earlier - signals] == pin;
		if (pin == SKIPPED || !repeated)
			return pin;
	}
}

struct trial *setup_on_pins(void)
{
	struct gpiochip_info chip = choose_chip();
	struct trial *trial = trial_new(KIND_GPIO);
	char list[ARRAY_SIZE(signals) * sizeof(", 65535")], *end = list;
	int pins[ARRAY_SIZE(signals)];

	puts("\nWhich GPIO is each of the panel's pins wired to? Give the GPIO's number, such\n"
	     "as 25 for GPIO25, and not its place on the header.");
	words_add(&trial->words, "chip=%s", chip.name);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		pins[i] = ask_pin(&signals[i], chip.lines, pins);
		if (pins[i] == SKIPPED)
			continue;
		words_add(&trial->words, "%s=%d", signals[i].parameter, pins[i]);
		end += sprintf(end, "%s%hu", i ? ", " : "", (unsigned short)pins[i]);
	}

	if (!ask_yes("Whatever else is wired to these would be switched too.\n"
		     "May setup drive GPIO %s of %s?", list, chip.name))
		fatal_err("no pin was driven, and nothing is saved");
	if (!make_visible(trial))
		give_up(checks);
	return trial;
}
