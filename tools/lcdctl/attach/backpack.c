// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "backpack.h"
#include "identify.h"

#define MUTE_ADVICE	"a module with no backpack may not, so try aip31068 or st7032, or 'sudo lcdctl setup'"
#define UNREADABLE \
	"is of the kind %s, but its wiring cannot be read; give wiring=, or let 'sudo lcdctl setup' try each"

static const char *find_address(struct i2c *i2c, unsigned int bus, u32 *address)
{
	unsigned int addresses[MAX_ANSWERS], count = i2c_find_backpacks(i2c, addresses);
	char list[MAX_ANSWERS * sizeof(" and 0x00")], *end = list;

	if (!count)
		return defer_err("nothing answers at a backpack's free address on i2c-%u; "
				 MUTE_ADVICE, bus);

	*address = addresses[0];
	for (unsigned int i = 0; i < count; i++)
		end += sprintf(end, "%s0x%02x", !i ? "" : i + 1 < count ? ", " : " and ",
			       addresses[i]);
	return count == 1 ? NULL :
	       defer_err("chips answer at %s on i2c-%u; give the panel's as addr=, since a write could switch a relay board",
			 list, bus);
}

static const char *check_address(struct i2c *i2c, unsigned int bus, u32 address)
{
	if (i2c_answers(i2c, address))
		return NULL;
	if (i2c->error == EBUSY)
		return defer_err("address 0x%02x on i2c-%u is taken by another device",
				 address, bus);
	return defer_err("nothing answers at 0x%02x on i2c-%u%s", address, bus,
			 address == CONTROLLER_ADDRESS ? "; " MUTE_ADVICE : "");
}

static const char *check_chip(enum kind kind, const struct wiring *given)
{
	if (kind == KIND_PLATE)
		return "is an MCP23017; if it is the plate with five keys, attach that as 'plate'";
	if (kind == KIND_BACKPACK)
		return "is neither a PCF8574 nor an MCP23008";
	if (given && given->kind != kind)
		return defer_err("is of the kind %s, and wiring=%s is for %s", kind_names[kind],
				 given->name, kind_names[given->kind]);
	return NULL;
}

static const char *add_wiring(struct i2c *i2c, enum kind kind, struct words *found)
{
	struct identity identity = identify_wiring(i2c, kind);

	if (__builtin_popcount(identity.possible) != 1)
		return defer_err(UNREADABLE, kind_names[kind]);

	wiring_describe(found, &wirings[ffs(identity.possible) - 1], identity.lit_when_low);
	return NULL;
}

static const char *examine(struct i2c *i2c, const struct panel *panel, struct words *found)
{
	unsigned int bus = panel->request.bus;
	u32 address = panel->request.address;
	const char *problem = address == LCDTERM_UNSET ? find_address(i2c, bus, &address) : NULL;
	enum kind kind;

	problem = problem ?: check_address(i2c, bus, address);
	if (problem)
		return problem;

	kind = identify_chip(i2c);
	words_add(found, "%s", kind_names[kind]);
	words_add(found, "bus=%u", bus);
	words_add(found, "addr=0x%02x", address);

	problem = check_chip(kind, panel->wiring);
	if (panel->wiring)
		words_add(found, "wiring=%s", panel->wiring->name);
	else
		problem = problem ?: add_wiring(i2c, kind, found);

	if (i2c->error)
		problem = defer_err("has stopped answering (%s)", strerror(i2c->error));
	return problem ? defer_err("the chip at 0x%02x on i2c-%u %s", address, bus, problem) : NULL;
}

/* The owner's own words come last, and so count. */
static void merge(struct words *words, struct words *found)
{
	fputs("lcdctl: found ", stderr);
	words_print(stderr, found);
	fputc('\n', stderr);

	words_drop(words, "bus");
	words_drop(words, "addr");
	if (words_have(words, "wiring"))
		words_drop(found, "wiring");
	for (int i = 1; i < words->count; i++)
		words_add(found, "%s", words->word[i]);
	words_free(words);
	*words = *found;
}

const char *backpack_recognise(struct words *words, const struct panel *panel)
{
	struct words found = { 0 };
	struct i2c i2c;
	const char *problem = i2c_open(&i2c, panel->request.bus);

	if (problem)
		return problem;

	problem = examine(&i2c, panel, &found);
	close(i2c.fd);
	if (problem)
		words_free(&found);
	else
		merge(words, &found);
	return problem;
}
