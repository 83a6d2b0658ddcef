// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../device/device.h"
#include "../text/prefix.h"
#include "address.h"
#include "backpack.h"
#include "control.h"
#include "make.h"
#include "place.h"

#define TOO_OLD \
	"the loaded driver is too old for one of these parameters; install it again and reboot"
#define NOT_HEX \
	"addr=%u is 0x%02x, which is no panel's address; you probably mean addr=0x%02x"

/* What we gave lies where an older driver has only room to grow. */
static bool driver_is_too_old(const struct lcdterm_attach *request)
{
	const char *refusal = request->refusal;

	return starts_with(refusal, "reserved:") || starts_with(refusal, "kind:") ||
	       starts_with(refusal, "chip: no kind") ||
	       (starts_with(refusal, "flags:") && request->flags & LCDTERM_ATTACH_GLYPH_SLOTS);
}

static const char *explain_refusal(const struct panel *panel, enum hitch *hitch)
{
	const struct lcdterm_attach *request = &panel->request;
	int error = errno, holder;

	if (!*request->refusal)
		control_fail();
	if (driver_is_too_old(request))
		return TOO_OLD;

	*hitch = error == EINVAL ? HITCH_WORDS : HITCH_HARDWARE;
	if (error == ENXIO && panel->meant)
		return defer_err("%s; if you read %u in i2cdetect's table, give addr=0x%02x",
				 request->refusal, request->address, panel->meant);

	holder = error == EBUSY ? place_holder(panel) : -1;
	if (holder >= 0)
		return defer_err("%s; lcd%d is there, so first run 'sudo lcdctl -d lcd%d detach'",
				 request->refusal, holder, holder);
	return defer_err("%s", request->refusal);
}

void unmake_panel(const struct panel *panel)
{
	ioctl(control_open(), LCDTERM_DETACH, &panel->request.number);
}

static const char *check_node(const struct panel *panel)
{
	struct device device = {};
	const char *problem;

	sprintf(device.path, "/dev/lcd%u", panel->request.number);
	await_node(device.path);
	problem = device_try_open(&device, O_RDONLY);
	if (problem)
		unmake_panel(panel);
	else
		close(device.fd);
	return problem;
}

const char *make_panel(struct panel *panel, struct words *words, enum hitch *hitch)
{
	struct lcdterm_attach *request = &panel->request;
	const char *problem;
	bool absent;
	int control;

	/* What is at that address is no panel, and must not be written to. */
	*hitch = HITCH_WORDS;
	if (panel->meant && !is_panel_address(request->address))
		return defer_err(NOT_HEX, request->address, request->address, panel->meant);

	control = control_open();
	problem = place_resolve(panel, &absent);
	if (problem) {
		*hitch = absent ? HITCH_HARDWARE : HITCH_WORDS;
		return problem;
	}

	*hitch = HITCH_HARDWARE;
	if (panel->kind == KIND_BACKPACK)
		problem = backpack_recognise(words, panel) ?: parameters_parse(panel, words);
	if (!problem && ioctl(control, LCDTERM_ATTACH, request))
		problem = explain_refusal(panel, hitch);
	return problem ?: check_node(panel);
}
