// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <glob.h>
#include <string.h>

#include "../diagnose/system.h"
#include "bus.h"
#include "chip.h"
#include "place.h"

#define PANELS	"/sys/class/lcdterm/lcd"

const char *place_resolve(struct panel *panel, bool *absent)
{
	struct lcdterm_attach *request = &panel->request;
	const char *problem;
	unsigned int buses;

	if (panel->kind == KIND_GPIO) {
		problem = chip_to_label(request->chip, sizeof(request->chip));
		*absent = errno == ENOENT;
		return problem;
	}

	/* The driver will say if there is no such number. */
	if (!*panel->bus_path)
		return NULL;

	buses = bus_find(panel->bus_path, &request->bus);
	*absent = !buses;
	if (buses == 1)
		return NULL;
	return buses ? defer_err("%u buses are at %s; add /channel-0 or the like to choose one",
				 buses, panel->bus_path) :
		       defer_err("there is no I2C bus at %s", panel->bus_path);
}

/* An I2C device is named BUS-ADDRESS. */
static bool place_on_bus(unsigned int number, struct lcdterm_attach *request)
{
	char folder[PATH_MAX], *end;

	if (!realpath(path_of(PANELS "%u/device", number), folder))
		return false;
	request->bus = strtoul(last_part(folder), &end, 10);
	if (end == last_part(folder) || *end != '-')
		return false;
	request->address = strtoul(end + 1, &end, 16);
	return !*end;
}

/* Its E is enough to know it by. */
static bool place_on_pins(unsigned int number, struct lcdterm_attach *request)
{
	char line[LINE_SIZE], *colon;

	if (!find_line(path_of(PANELS "%u/pins/en", number), ":", false, line))
		return false;
	colon = strrchr(line, ':');
	snprintf(request->chip, sizeof(request->chip), "%.*s", (int)(colon - line), line);
	for (size_t pin = 0; pin < LCDTERM_NUM_PINS; pin++)
		request->pins[pin] = atoi(colon + 1);
	return true;
}

bool place_of(unsigned int number, struct panel *panel)
{
	panel->kind = place_on_bus(number, &panel->request) ? KIND_BACKPACK : KIND_GPIO;
	return panel->kind != KIND_GPIO || place_on_pins(number, &panel->request);
}

static bool share_a_pin(const u32 *a, const u32 *b)
{
	for (size_t i = 0; i < LCDTERM_NUM_PINS; i++) {
		for (size_t j = 0; j < LCDTERM_NUM_PINS; j++) {
			if (a[i] == b[j] && a[i] != LCDTERM_UNSET)
				return true;
		}
	}
	return false;
}

bool place_is_shared(const struct panel *a, const struct panel *b)
{
	if (a->kind != KIND_GPIO && b->kind != KIND_GPIO)
		return a->request.bus == b->request.bus && a->request.address == b->request.address;

	return a->kind == b->kind && !strcmp(a->request.chip, b->request.chip) &&
	       share_a_pin(a->request.pins, b->request.pins);
}

int place_holder(const struct panel *panel)
{
	struct panel other;
	int holder = -1;
	glob_t found;

	if (glob(PANELS "*", 0, NULL, &found))
		return -1;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int number = atoi(found.gl_pathv[i] + strlen(PANELS));

		if (place_of(number, &other) && place_is_shared(panel, &other))
			holder = number;
	}
	globfree(&found);
	return holder;
}
