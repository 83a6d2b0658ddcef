// SPDX-License-Identifier: GPL-2.0
/* A module whose controller speaks I2C itself: an AiP31068, perhaps with a light, or an ST7032. */

#include <errno.h>
#include <linux/kernel.h>
#include <unistd.h>

#include "ask.h"
#include "steps.h"

#define INSTRUCTION_US	200

static const char checks[] =
	"  - Older Grove modules light up on 3.3 V, but need 5 V to show text. On a\n"
	"    Raspberry Pi, 5 V needs a level shifter in SDA and SCL.\n"
	"  - An ST7032 must be told the supply that it really has.\n";

static struct light {
	const char *chip;
	unsigned int address;
	const char *modules;
	/* It may not acknowledge a read, and so a search can miss it. */
	bool mute;
	bool offered;
} lights[] = {
	{ "pca9633", 0x62, "Grove's older RGB modules", false, false },
	{ "pca9633", 0x60, "DFRobot's and Waveshare's RGB modules", false, false },
	{ "sgm31323", 0x30, "Grove's RGB modules from v5 on", true, false },
	{ "sn3193", 0x6b, "DFRobot's and Waveshare's modules of one colour", true, false },
	{ "dfrobot-v2", 0x2d, "DFRobot's RGB modules from V2.0 on", true, false },
};

static bool offer_light(struct trial *trial, struct light *light)
{
	light->offered = true;
	if (!ask_yes("The light of %s is at 0x%02x.\n"
		     "A sensor may use that address too. May setup write to 0x%02x?",
		     light->modules, light->address, light->address))
		return false;

	words_set(&trial->words, "light=%s", light->chip);
	words_set(&trial->words, "light_addr=0x%02x", light->address);
	if (trial_try(trial))
		puts("There is no light at that address.");
	else if (ask_yes("Is the light on now?"))
		return true;

	words_drop(&trial->words, "light");
	words_drop(&trial->words, "light_addr");
	trial_start(trial);
	return false;
}

/* Among the chips that answer a read, or else among the @mute ones. */
static bool find_light(struct trial *trial, struct i2c *i2c, bool mute)
{
	if (words_have(&trial->words, "light"))
		return false;

	for (struct light *light = lights; light < lights + ARRAY_SIZE(lights); light++) {
		bool answers = i2c_answers(i2c, light->address);

		if (light->offered || i2c->error == EBUSY)
			continue;
		if ((answers || (mute && light->mute)) && offer_light(trial, light))
			return true;
	}
	return false;
}

/* No default: told of the lower supply, it doubles the higher one and may be damaged. */
static bool is_st7032(struct trial *trial)
{
	static const char * const choices[] = {
		"It is another make, and runs on 3.3 V",
		"It is another make, and runs on 5 V",
		"It is by Seeed (Grove), DFRobot or Waveshare",
		NULL
	};
	int choice = ask_choice("Which module is it? A wrong answer about the supply can harm it.",
				choices, NO_DEFAULT);

	if (choice == 2)
		return false;

	trial_new(KIND_ST7032);
	words_add(&trial->words, "bus=%u", trial->panel.request.bus);
	words_add(&trial->words, "supply_mv=%u", choice ? 5000 : 3300);
	return true;
}

/* It has no knob. The first of these is the driver's own. */
static bool find_contrast(struct trial *trial)
{
	static const unsigned int contrasts[] = { 32, 44, 20 };

	for (size_t i = 0; i < ARRAY_SIZE(contrasts); i++) {
		if (i)
			words_set(&trial->words, "contrast=%u", contrasts[i]);
		trial_start(trial);
		printf("\nTrying it as an ST7032, with a contrast of %u.\n", contrasts[i]);
		if (ask_sight() <= SIGHT_UNLIT)
			return true;
	}
	return false;
}

/*
 * One that was started before would show text without being told what it is, but only until its
 * power goes. To an AiP31068, these are two function sets and two addresses.
 */
static void switch_off_st7032(struct i2c *i2c)
{
	static const u8 instructions[] = { 0x39, 0x50, 0x60, 0x38 };

	i2c_choose(i2c, CONTROLLER_ADDRESS);
	for (size_t i = 0; i < ARRAY_SIZE(instructions); i++) {
		i2c_send_pair(i2c, 0, instructions[i]);
		usleep(INSTRUCTION_US);
	}
}

/* Likewise, a light that other software has switched on is dark after the next power cut. */
static void find_lit_light(struct trial *trial, struct i2c *i2c)
{
	if (!find_light(trial, i2c, false) &&
	    ask_yes("Is it by Seeed (Grove), DFRobot or Waveshare?"))
		find_light(trial, i2c, true);
}

/* The AiP31068 is tried first, since nothing that it is sent can harm an ST7032. */
struct trial *setup_module(struct i2c *i2c, unsigned int bus)
{
	struct trial *trial = trial_new(KIND_AIP31068);
	enum sight sight;

	switch_off_st7032(i2c);
	words_add(&trial->words, "bus=%u", bus);
	if (trial_try(trial)) {
		printf("\nNothing answers at 0x%02x on i2c-%u.\n", CONTROLLER_ADDRESS, bus);
		return NULL;
	}

	sight = ask_sight();
	if (sight == SIGHT_LIT)
		find_lit_light(trial, i2c);
	else if (find_light(trial, i2c, false) && sight != SIGHT_UNLIT)
		sight = ask_sight();

	if (sight > SIGHT_UNLIT && !words_have(&trial->words, "light") && is_st7032(trial))
		sight = find_contrast(trial) ? SIGHT_LIT : SIGHT_NOTHING;
	else if (sight != SIGHT_LIT && find_light(trial, i2c, true) && sight != SIGHT_UNLIT)
		sight = ask_sight();

	if (sight > SIGHT_UNLIT)
		give_up(checks);
	return trial;
}
