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

/*
 * For a device that does not repeat its keys itself. The input layer's 250 and 33 ms would
 * double a firm press, and outrun the liquid crystal. Nor is its repeating safe with gpio-keys,
 * where a press during unbinding starts a timer in a device that is about to be freed.
 */
#define LCDTERM_REPEAT_DELAY_MS		500
#define LCDTERM_REPEAT_PERIOD_MS	125

/**
 * struct lcdterm_keypads - a panel's input devices
 * @lcd: the panel
 * @roster_lock: serialises changes of @roster, and reading its names
 * @roster: the one in force; also compared without the lock
 * @inbox_lock: guards @inbox
 * @inbox: keys that came in atomic context, where &lcdterm.lock cannot be taken
 * @work: empties it
 */
struct lcdterm_keypads {
	struct lcdterm *lcd;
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

/**
 * struct lcdterm_keypad - one input device of a panel
 * @handle: through which its events come
 * @held: the input layer's code for the direction that was pressed last
 * @repeat: presses that again for as long as it is down
 */
struct lcdterm_keypad {
	struct input_handle handle;
	unsigned int held;
	struct delayed_work repeat;
};

static struct lcdterm_keypad *to_lcdterm_keypad(struct input_handle *handle)
{
	return container_of(handle, struct lcdterm_keypad, handle);
}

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

static void lcdterm_keypad_post(struct input_handle *handle, u8 code, u8 flags, int times)
{
	struct lcdterm_roster *roster = to_lcdterm_roster(handle->handler);
	const struct lcdterm_stroke key = { .code = code, .flags = flags };
	struct lcdterm_keypads *keypads = roster->keypads;

	if (roster != READ_ONCE(keypads->roster))
		return;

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

/* It asks the device, because a release does not come here once a program has grabbed that. */
static void lcdterm_keypad_repeat(struct work_struct *work)
{
	struct lcdterm_keypad *keypad = container_of(work, struct lcdterm_keypad, repeat.work);
	unsigned int code = READ_ONCE(keypad->held);

	if (!test_bit(code, keypad->handle.dev->key))
		return;

	lcdterm_keypad_post(&keypad->handle, lcdterm_key_of(code), LCDTERM_FROM_REPEAT, 1);
	queue_delayed_work(system_highpri_wq, &keypad->repeat,
			   msecs_to_jiffies(LCDTERM_REPEAT_PERIOD_MS));
}

static void lcdterm_keypad_key(struct lcdterm_keypad *keypad, unsigned int code, bool repeated)
{
	int key = lcdterm_key_of(code);
	bool direction = key >= 0 && key <= LCDTERM_KEY_RIGHT;

	if (key < 0 || (repeated && !direction))
		return;

	lcdterm_keypad_post(&keypad->handle, key, repeated ? LCDTERM_FROM_REPEAT : 0, 1);
	if (direction && !test_bit(EV_REP, keypad->handle.dev->evbit)) {
		WRITE_ONCE(keypad->held, code);
		mod_delayed_work(system_highpri_wq, &keypad->repeat,
				 msecs_to_jiffies(LCDTERM_REPEAT_DELAY_MS));
	}
}

static void lcdterm_keypad_event(struct input_handle *handle, unsigned int type, unsigned int code,
				 int value)
{
	if (type == EV_KEY && value)
		lcdterm_keypad_key(to_lcdterm_keypad(handle), code, value == 2);
	else if (type == EV_REL && (code == REL_X || code == REL_DIAL))
		lcdterm_keypad_post(handle, value > 0 ? LCDTERM_KEY_DOWN : LCDTERM_KEY_UP,
				    LCDTERM_FROM_KNOB,
				    abs(clamp(value, -LCDTERM_KEY_QUEUE, LCDTERM_KEY_QUEUE)));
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

static int lcdterm_keypad_connect(struct input_handler *handler, struct input_dev *input,
				  const struct input_device_id *id)
{
	struct lcdterm_keypad *keypad = kzalloc(sizeof(*keypad), GFP_KERNEL);
	int ret;

	if (!keypad)
		return -ENOMEM;

	keypad->handle.dev = input;
	keypad->handle.handler = handler;
	keypad->handle.name = handler->name;
	INIT_DELAYED_WORK(&keypad->repeat, lcdterm_keypad_repeat);
	ret = lcdterm_keypad_open(&keypad->handle);
	if (ret) {
		cancel_delayed_work_sync(&keypad->repeat);
		kfree(keypad);
	}

	return ret;
}

static void lcdterm_keypad_disconnect(struct input_handle *handle)
{
	struct lcdterm_keypad *keypad = to_lcdterm_keypad(handle);

	input_close_device(handle);
	input_unregister_handle(handle);
	cancel_delayed_work_sync(&keypad->repeat);
	kfree(keypad);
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
	char prefix[sizeof("lcd255-")];
	size_t length;

	if (!keypads)
		return -ENOMEM;

	lcd->keypads = keypads;
	keypads->lcd = lcd;
	mutex_init(&keypads->roster_lock);
	spin_lock_init(&keypads->inbox_lock);
	INIT_KFIFO(keypads->inbox);
	INIT_WORK(&keypads->work, lcdterm_keypads_work);
	length = scnprintf(prefix, sizeof(prefix), "%s-", dev_name(&lcd->dev));

	return lcdterm_keypads_link(keypads, prefix, length) ?:
	       devm_add_action_or_reset(dev, lcdterm_keypads_unlink, keypads);
}
