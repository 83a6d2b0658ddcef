// SPDX-License-Identifier: GPL-2.0
/*
 * Keys from the input layer. A panel has a handler for the devices that its sysfs file
 * "keypads" names. It grabs none, and whatever is not one of the six keys ends here.
 */

#include <linux/input.h>
#include <linux/kfifo.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "nodes.h"

#define LCDTERM_KEYPADS_MAX	1024
#define LCDTERM_LINE_ENDS	"\r\n"

/* The input layer's 250 and 33 would double a firm press, and outrun the liquid crystal. */
#define LCDTERM_REPEAT_DELAY_MS		500
#define LCDTERM_REPEAT_PERIOD_MS	125

/**
 * struct lcdterm_keypads - a panel's input devices
 * @lcd: the panel
 * @own_prefix: how the names of the devices begin that were made for it
 * @roster_lock: serialises changes of @roster, and reading its names
 * @roster: the one in force; also compared without the lock
 * @inbox_lock: guards @inbox
 * @inbox: keys that came in atomic context, where &lcdterm.lock cannot be taken
 * @work: empties it
 */
struct lcdterm_keypads {
	struct lcdterm *lcd;
	char own_prefix[sizeof("lcd255-")];
	struct mutex roster_lock;	/* see above */
	struct lcdterm_roster *roster;
	spinlock_t inbox_lock;		/* see above */
	DECLARE_KFIFO(inbox, struct lcdterm_stroke, LCDTERM_KEY_QUEUE);
	struct work_struct work;
};

/**
 * struct lcdterm_roster - one value of "keypads"
 * @handler: the input layer offers devices to a handler only once, so each value has its own
 * @keypads: that it is for
 * @names: a line for each beginning of a name
 */
struct lcdterm_roster {
	struct input_handler handler;
	struct lcdterm_keypads *keypads;
	char names[];
};

static struct lcdterm_roster *to_lcdterm_roster(struct input_handler *handler)
{
	return container_of(handler, struct lcdterm_roster, handler);
}

u64 lcdterm_press(struct lcdterm *lcd, struct lcdterm_stroke key)
{
	ktime_t now = ktime_get();

	return lcdterm_catch_up(lcd, lcdterm_key_press(&lcd->views, key, now), now);
}

/* It takes only the keys that are there now, so that a storm cannot keep the lock. */
static void lcdterm_keypads_work(struct work_struct *work)
{
	struct lcdterm_keypads *keypads = container_of(work, struct lcdterm_keypads, work);
	struct lcdterm_stroke keys[LCDTERM_KEY_QUEUE];
	struct lcdterm *lcd = keypads->lcd;
	unsigned int count, i;

	count = kfifo_out_spinlocked(&keypads->inbox, keys, ARRAY_SIZE(keys), &keypads->inbox_lock);

	guard(mutex)(&lcd->lock);
	for (i = 0; i < count && !lcd->gone; i++)
		lcdterm_press(lcd, keys[i]);
}

static void lcdterm_keypads_post(struct lcdterm_keypads *keypads, u8 code, u8 flags, int times)
{
	const struct lcdterm_stroke key = { .code = code, .flags = flags };

	while (times-- && kfifo_in_spinlocked(&keypads->inbox, &key, 1, &keypads->inbox_lock))
		;
	queue_work(system_highpri_wq, &keypads->work);
}

static int lcdterm_key_of(unsigned int code)
{
	switch (code) {
	case KEY_UP:
	case BTN_DPAD_UP:
		return LCDTERM_KEY_UP;
	case KEY_DOWN:
	case BTN_DPAD_DOWN:
		return LCDTERM_KEY_DOWN;
	case KEY_LEFT:
	case BTN_DPAD_LEFT:
		return LCDTERM_KEY_LEFT;
	case KEY_RIGHT:
	case BTN_DPAD_RIGHT:
		return LCDTERM_KEY_RIGHT;
	case KEY_ENTER:
	case KEY_KPENTER:
	case KEY_OK:
	case KEY_SELECT:
	case BTN_SELECT:
		return LCDTERM_KEY_OK;
	case KEY_ESC:
	case KEY_BACK:
	case KEY_EXIT:
	case KEY_PREVIOUS:
		return LCDTERM_KEY_BACK;
	default:
		return -ENOENT;
	}
}

static void lcdterm_keypad_event(struct input_handle *handle, unsigned int type, unsigned int code,
				 int value)
{
	struct lcdterm_roster *roster = to_lcdterm_roster(handle->handler);
	int key = type == EV_KEY && value ? lcdterm_key_of(code) : -ENOENT;
	struct lcdterm_keypads *keypads = roster->keypads;

	if (roster != READ_ONCE(keypads->roster))
		return;

	if (type == EV_REL && (code == REL_X || code == REL_DIAL))
		lcdterm_keypads_post(keypads, value > 0 ? LCDTERM_KEY_DOWN : LCDTERM_KEY_UP,
				     LCDTERM_FROM_KNOB,
				     abs(clamp(value, -LCDTERM_KEY_QUEUE, LCDTERM_KEY_QUEUE)));
	else if (key >= 0 && value != 2)
		lcdterm_keypads_post(keypads, key, 0, 1);
	else if (key >= 0 && key <= LCDTERM_KEY_RIGHT)
		lcdterm_keypads_post(keypads, key, LCDTERM_FROM_REPEAT, 1);
}

static bool lcdterm_keypad_match(struct input_handler *handler, struct input_dev *input)
{
	const char *line = to_lcdterm_roster(handler)->names;
	size_t length;

	for (; input->name && *line; line += length + strspn(line + length, LCDTERM_LINE_ENDS)) {
		length = strcspn(line, LCDTERM_LINE_ENDS);
		if (length && !strncmp(input->name, line, length))
			return true;
	}

	return false;
}

static int lcdterm_keypad_open(struct input_handle *handle)
{
	int ret = input_register_handle(handle);

	if (ret)
		return ret;

	ret = input_open_device(handle);
	if (ret)
		input_unregister_handle(handle);

	return ret;
}

/* gpio-keys has no property for this. Anybody else's keyboard keeps its own pace. */
static void lcdterm_keypad_slow_repeats(struct input_handle *handle)
{
	input_inject_event(handle, EV_REP, REP_DELAY, LCDTERM_REPEAT_DELAY_MS);
	input_inject_event(handle, EV_REP, REP_PERIOD, LCDTERM_REPEAT_PERIOD_MS);
	input_inject_event(handle, EV_SYN, SYN_REPORT, 0);
}

static int lcdterm_keypad_connect(struct input_handler *handler, struct input_dev *input,
				  const struct input_device_id *id)
{
	struct input_handle *handle = kzalloc(sizeof(*handle), GFP_KERNEL);
	int ret;

	if (!handle)
		return -ENOMEM;

	handle->dev = input;
	handle->handler = handler;
	handle->name = handler->name;
	ret = lcdterm_keypad_open(handle);
	if (ret) {
		kfree(handle);
		return ret;
	}

	if (strstarts(input->name, to_lcdterm_roster(handler)->keypads->own_prefix))
		lcdterm_keypad_slow_repeats(handle);

	return 0;
}

static void lcdterm_keypad_disconnect(struct input_handle *handle)
{
	input_close_device(handle);
	input_unregister_handle(handle);
	kfree(handle);
}

static const struct input_device_id lcdterm_keypad_ids[] = {
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_KEY) } },
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_REL) } },
	{ }
};

static void lcdterm_roster_free(struct lcdterm_roster *roster)
{
	input_unregister_handler(&roster->handler);
	kfree(roster);
}

/* The old handler goes last, so that a failure changes nothing. */
static int lcdterm_keypads_link(struct lcdterm_keypads *keypads, const char *names, size_t length)
{
	struct lcdterm_roster *roster = kzalloc(struct_size(roster, names, length + 1), GFP_KERNEL);
	struct lcdterm_roster *before;
	int ret;

	if (!roster)
		return -ENOMEM;

	memcpy(roster->names, names, length);
	roster->keypads = keypads;
	roster->handler = (struct input_handler){
		.name = dev_name(&keypads->lcd->dev),
		.id_table = lcdterm_keypad_ids,
		.match = lcdterm_keypad_match,
		.connect = lcdterm_keypad_connect,
		.disconnect = lcdterm_keypad_disconnect,
		.event = lcdterm_keypad_event,
	};

	guard(mutex)(&keypads->roster_lock);
	ret = input_register_handler(&roster->handler);
	if (ret) {
		kfree(roster);
		return ret;
	}

	before = keypads->roster;
	WRITE_ONCE(keypads->roster, roster);
	if (before)
		lcdterm_roster_free(before);

	return 0;
}

static ssize_t keypads_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdterm_keypads *keypads = to_lcdterm(dev)->keypads;

	guard(mutex)(&keypads->roster_lock);
	return sysfs_emit(buf, "%s\n", keypads->roster->names);
}

static ssize_t keypads_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	size_t length = count - (count && buf[count - 1] == '\n');

	if (length > LCDTERM_KEYPADS_MAX)
		return -E2BIG;
	if (memchr(buf, '\0', length))
		return -EINVAL;

	return lcdterm_keypads_link(to_lcdterm(dev)->keypads, buf, length) ?: count;
}

static DEVICE_ATTR_RW(keypads);

static struct attribute *lcdterm_keypads_attrs[] = {
	&dev_attr_keypads.attr,
	NULL
};

const struct attribute_group lcdterm_keypads_group = {
	.attrs = lcdterm_keypads_attrs,
};

static void lcdterm_keypads_unlink(void *data)
{
	struct lcdterm_keypads *keypads = data;

	lcdterm_roster_free(keypads->roster);
	cancel_work_sync(&keypads->work);
}

int lcdterm_keypads_watch(struct lcdterm *lcd, struct device *dev)
{
	struct lcdterm_keypads *keypads = devm_kzalloc(dev, sizeof(*keypads), GFP_KERNEL);
	size_t length;

	if (!keypads)
		return -ENOMEM;

	lcd->keypads = keypads;
	keypads->lcd = lcd;
	mutex_init(&keypads->roster_lock);
	spin_lock_init(&keypads->inbox_lock);
	INIT_KFIFO(keypads->inbox);
	INIT_WORK(&keypads->work, lcdterm_keypads_work);
	length = scnprintf(keypads->own_prefix, sizeof(keypads->own_prefix), "%s-",
			   dev_name(&lcd->dev));

	return lcdterm_keypads_link(keypads, keypads->own_prefix, length) ?:
	       devm_add_action_or_reset(dev, lcdterm_keypads_unlink, keypads);
}
