// SPDX-License-Identifier: GPL-2.0
/* A panel behind an expander: which chip that is, and how it is wired. */

#include "../attach/identify.h"
#include "steps.h"

static const char checks[] =
	"  - Most panels need 5 V, and show nothing on 3.3 V. On a Raspberry Pi, 5 V\n"
	"    needs a level shifter in SDA and SCL.\n"
	"  - All 16 pins between the panel and its backpack must be soldered.\n"
	"  - A backpack that is wired in some new way needs its pins given to\n"
	"    'lcdctl attach'.\n";

/* One that reading has ruled out is not tried: the panel and the chip could fight on it. */
static bool find_wiring(struct trial *trial, struct identity identity)
{
	bool sure = __builtin_popcount(identity.possible) == 1;

	for (enum wiring_name name = 0; name < WIRINGS; name++) {
		const struct wiring *wiring = &wirings[name];

		if (!(identity.possible >> name & 1))
			continue;
		if (!sure)
			printf("\nIts wiring cannot be read. Trying the one called %s.\n",
			       wiring->name);

		wiring_describe(&trial->words, wiring,
				sure ? identity.lit_when_low : wiring->lit_when_low);
		if (make_visible(trial))
			return true;
	}
	return false;
}

struct trial *setup_backpack(struct i2c *i2c, unsigned int bus, unsigned int address)
{
	struct identity identity = { 0 };
	struct trial *trial;
	enum kind kind;

	i2c_choose(i2c, address);
	kind = identify_chip(i2c);
	if (kind == KIND_PCF8574 || kind == KIND_MCP23008)
		identity = identify_wiring(i2c, kind);
	if (i2c->error || kind == KIND_BACKPACK) {
		printf("\nThe chip at 0x%02x does not answer as a backpack does.\n", address);
		return NULL;
	}

	printf("\nIt is %s.\n", kind == KIND_PLATE ? "an MCP23017, as on the plate with five keys" :
	       kind == KIND_PCF8574 ? "a PCF8574 backpack" : "an MCP23008 backpack");
	trial = trial_new(kind);
	words_add(&trial->words, "bus=%u", bus);
	words_add(&trial->words, "addr=0x%02x", address);

	if (kind == KIND_PLATE ? !make_visible(trial) : !find_wiring(trial, identity))
		give_up(checks);
	return trial;
}
