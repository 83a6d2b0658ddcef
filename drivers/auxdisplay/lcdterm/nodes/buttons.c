// SPDX-License-Identifier: GPL-2.0
/* Buttons on the panel's own bus, as an input device. They are polled only while that is open. */

#include <linux/input.h>
#include <linux/minmax.h>

#include "../properties.h"
#include "nodes.h"

/* A press of 60 ms outlasts this, a late timer, bouncing, debouncing and a busy bus together. */
#define LCDTERM_POLL_MS		30
/* However long a poll took, the next leaves a contact this long to stop bouncing. */
#define LCDTERM_BOUNCE_MS	10

/* One failed poll must not split a press in two, nor a lost panel hold a button for ever. */
#define LCDTERM_PATIENT_POLLS	8

/* The console takes no device that has only these, so Up and Enter never reach a shell. */
static const u16 lcdterm_button_codes[LCDTERM_NUM_BUTTONS] = {
	[LCDTERM_BUTTON_SELECT] = KEY_OK,
	[LCDTERM_BUTTON_RIGHT] = BTN_DPAD_RIGHT,
	[LCDTERM_BUTTON_DOWN] = BTN_DPAD_DOWN,
	[LCDTERM_BUTTON_UP] = BTN_DPAD_UP,
	[LCDTERM_BUTTON_LEFT] = BTN_DPAD_LEFT,
};

/**
 * struct lcdterm_buttons - the poller's state
 * @lcd: that has them
 * @down: a bit for each that is reported so
 * @failures: polls in a row that told nothing
 */
struct lcdterm_buttons {
	struct lcdterm *lcd;
	unsigned int down;
	unsigned int failures;
};

static void lcdterm_buttons_poll(struct input_dev *input)
{
	struct lcdterm_buttons *buttons = input_get_drvdata(input);
	struct lcdterm_bus *bus = buttons->lcd->panel.bus;
	ktime_t due = ktime_add_ms(ktime_get(), LCDTERM_POLL_MS);
	unsigned int i;
	int down;

	/* After our shutdown comes the adapter's. */
	if (READ_ONCE(buttons->lcd->gone))
		return;

	/* On a busy bus that takes a while, which must not put off the next poll. */
	down = bus->ops->read_buttons(bus, buttons->down);
	input_set_poll_interval(input, max_t(s64, ktime_ms_delta(due, ktime_get()),
					     LCDTERM_BOUNCE_MS));

	buttons->failures = down < 0 ? buttons->failures + 1 : 0;
	if (buttons->failures == LCDTERM_PATIENT_POLLS)
		down = 0;
	if (down < 0 || down == buttons->down)
		return;

	buttons->down = down;
	for (i = 0; i < LCDTERM_NUM_BUTTONS; i++)
		input_report_key(input, lcdterm_button_codes[i], down & BIT(i));
	input_sync(input);
}

int lcdterm_buttons_offer(struct lcdterm *lcd, struct device *dev)
{
	struct lcdterm_buttons *buttons;
	struct input_dev *input;
	unsigned int i;
	int ret;

	if (!lcd->panel.bus->ops->read_buttons || device_property_present(dev, "no-keys"))
		return 0;

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!buttons || !input)
		return -ENOMEM;

	buttons->lcd = lcd;
	input_set_drvdata(input, buttons);
	input->id.bustype = BUS_I2C;
	for (i = 0; i < LCDTERM_NUM_BUTTONS; i++)
		input_set_capability(input, EV_KEY, lcdterm_button_codes[i]);

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s-%s", dev_name(&lcd->dev),
				     lcd->panel.bus->ops->name);
	ret = input->name ? input_setup_polling(input, lcdterm_buttons_poll) : -ENOMEM;
	if (ret)
		return ret;

	/* Each poll sets the next interval, so sysfs must not pretend to take another. */
	input_set_min_poll_interval(input, LCDTERM_POLL_MS);
	input_set_poll_interval(input, LCDTERM_POLL_MS);
	return input_register_device(input);
}
