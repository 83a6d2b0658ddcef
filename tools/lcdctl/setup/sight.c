// SPDX-License-Identifier: GPL-2.0
/* What the owner sees, and what to try if that is not a lit "Hello". */

#include "ask.h"
#include "steps.h"

enum sight ask_sight(void)
{
	static const char * const sights[] = {
		[SIGHT_LIT] = "Hello, and the panel's light is on",
		[SIGHT_UNLIT] = "Hello, but the light is off, or there is none",
		[SIGHT_NOTHING] = "Nothing, or only blocks",
		[SIGHT_GARBAGE] = "Other characters",
		NULL
	};

	return ask_choice("What does the panel show?", sights, NO_DEFAULT);
}

void give_up(const char *checks)
{
	printf("\nSwitch the power off, and check these things:\n%s", checks);
	fatal_err("the panel is not set up; run 'sudo lcdctl setup' again when you have checked");
}

/* Returns false if the light has no pin whose polarity is in doubt. */
static bool flip_light(struct trial *trial)
{
	const struct panel *panel = &trial->panel;
	bool lit_when_low = !(panel->request.flags & LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW);

	if (panel->request.pins[LCDTERM_PIN_BACKLIGHT] == LCDTERM_UNSET)
		return false;

	if (panel->kind != KIND_GPIO)
		wiring_describe(&trial->words, panel->wiring, lit_when_low);
	else if (lit_when_low)
		words_set(&trial->words, "bl_active_low");
	else
		words_drop(&trial->words, "bl_active_low");
	trial_start(trial);
	return true;
}

/* Asked only once, and only of a panel that shows no sign of a light. */
static bool turns_out_oled(struct trial *trial)
{
	static bool asked;

	if (asked || trial->panel.kind == KIND_PLATE)
		return false;

	asked = true;
	if (!ask_yes("Is it an OLED, whose letters glow by themselves on black?"))
		return false;

	words_set(&trial->words, "controller=ws0010");
	trial_start(trial);
	return true;
}

static void find_light(struct trial *trial)
{
	if (flip_light(trial)) {
		if (ask_yes("Is the light on now?"))
			return;
		flip_light(trial);
	}
	if (!words_have(&trial->words, "controller") && !turns_out_oled(trial))
		puts("\nIf it should have a light, check pins 15 and 16, and any jumper.");
}

static enum sight turn_knob(void)
{
	static bool told;

	if (told)
		return SIGHT_NOTHING;

	told = true;
	puts("\nThe contrast is probably wrong. Its knob is often a small blue block on the\n"
	     "panel's back. Turn it slowly from end to end, and stop where you see text.");
	return ask_sight();
}

/* White on blue is all but invisible without the light. */
static enum sight try_other_polarity(struct trial *trial)
{
	enum sight sight;

	if (!flip_light(trial))
		return SIGHT_NOTHING;

	puts("\nSome panels show nothing without their light, so it is now switched the other\n"
	     "way. Try the knob again.");
	sight = ask_sight();
	if (sight >= SIGHT_NOTHING)
		flip_light(trial);
	return sight;
}

bool make_visible(struct trial *trial)
{
	enum sight sight;

	trial_start(trial);
	sight = ask_sight();
	if (sight == SIGHT_NOTHING)
		sight = turn_knob();
	if (sight == SIGHT_NOTHING)
		sight = try_other_polarity(trial);
	if (sight >= SIGHT_NOTHING && turns_out_oled(trial))
		sight = ask_sight();

	if (sight == SIGHT_UNLIT)
		find_light(trial);
	return sight <= SIGHT_UNLIT;
}
