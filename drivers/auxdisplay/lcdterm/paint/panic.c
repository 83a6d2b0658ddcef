// SPDX-License-Identifier: GPL-2.0
/*
 * The reason for a panic, on the glass. Interrupts are off and the other CPUs
 * have stopped, perhaps in the middle of a byte or with our lock held. So this
 * takes no lock, trusts nothing that the painter knew, and starts the panel anew.
 */

#include <linux/minmax.h>
#include <linux/panic_notifier.h>
#include <linux/string.h>

#include "../lcdterm.h"

#define LCDTERM_PANIC_TITLE		"Kernel panic"

/* The busy flag is not asked, so allow for a controller that ran only thanks to it. */
#define LCDTERM_PANIC_OSCILLATOR_HZ	50000U

/* Text that runs out of room must not scroll its beginning away. */
static void lcdterm_panic_compose(struct lcdterm_screen *screen, const char *reason)
{
	unsigned int cells = screen->shape.rows * screen->columns;
	unsigned int title = strlen(LCDTERM_PANIC_TITLE);
	unsigned int first = screen->shape.rows > 1 ? roundup(title, screen->columns) : title + 1;

	lcdterm_screen_put(screen, 0, cells, LCDTERM_PANIC_TITLE, title);
	if (first < cells)
		lcdterm_screen_put(screen, first, cells - first, reason, strcspn(reason, "\n"));
}

static int lcdterm_panic_notify(struct notifier_block *notifier, unsigned long code, void *reason)
{
	struct lcdterm *lcd = container_of(notifier, struct lcdterm, panic_notifier);
	/* Only one CPU is left, and it may be short of stack. */
	static struct lcdterm_frame frames[LCDTERM_MAX_CONTROLLERS];
	struct lcdterm_screen *screen = &lcd->views.shared.screen;
	struct lcdterm_panel *panel = &lcd->panel;
	const struct lcdterm_screen_shape shape = lcdterm_render_shape(&panel->layout);

	/* A panel whose painter is stopped may have no power. */
	if (READ_ONCE(lcd->panic_action) != LCDTERM_FAREWELL_MESSAGE ||
	    !READ_ONCE(lcd->painter.running))
		return NOTIFY_DONE;

	lcdterm_screen_init(screen, &shape);
	lcdterm_panic_compose(screen, reason);
	lcdterm_render_init(lcd);
	lcdterm_render(lcd, screen, frames);

	panel->settings = lcd->settings;
	panel->settings.oscillator_hz = min(panel->settings.oscillator_hz,
					    LCDTERM_PANIC_OSCILLATOR_HZ);
	lcdterm_bus_panic(panel->bus);
	lcdterm_panel_start(panel);
	lcdterm_panel_paint(panel, frames);
	lcdterm_light_panic(&lcd->light);

	return NOTIFY_OK;
}

static void lcdterm_panic_unwatch(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

int lcdterm_panic_watch(struct lcdterm *lcd, struct device *dev)
{
	if (lcd->panel.bus->sleeps)
		return 0;

	/* After the others, so that they have run if a GPIO chip's lock hangs us. */
	lcd->panic_notifier.priority = INT_MIN + 1;
	lcd->panic_notifier.notifier_call = lcdterm_panic_notify;
	atomic_notifier_chain_register(&panic_notifier_list, &lcd->panic_notifier);

	return devm_add_action_or_reset(dev, lcdterm_panic_unwatch, &lcd->panic_notifier);
}
