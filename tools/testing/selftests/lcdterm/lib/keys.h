/* SPDX-License-Identifier: GPL-2.0 */
/* Keys in few words, and a USB keypad. Those that return an int give what the ioctl did. */
#ifndef LCDTERM_TEST_KEYS_H
#define LCDTERM_TEST_KEYS_H

#include <linux/uinput.h>

#include "calls.h"

/* By LCDTERM_KEY_*. */
#define KEY_LETTERS	"udlrob"

static inline int keys_ask(int fd, __u32 wanted)
{
	return ioctl(fd, LCDTERM_ASK_KEYS, &wanted);
}

static inline int key_press(int fd, __u32 code, __u32 flags)
{
	return ioctl(fd, LCDTERM_PRESS_KEY, &(struct lcdterm_key){ .code = code, .flags = flags });
}

/* A key for each of KEY_LETTERS, or a repeat for its capital; then fsync(). */
static inline void keys_type(struct panel *lcd, const char *letters)
{
	for (; *letters; letters++) {
		if (key_press(lcd->fd, strchr(KEY_LETTERS, *letters | 0x20) - KEY_LETTERS,
			      *letters & 0x20 ? 0 : LCDTERM_FROM_REPEAT))
			test_abort("cannot press %c: %m", *letters);
	}
	panel_sync(lcd);
}

/* Empty the queue into such letters, a knob's steps being - and +. It lasts until the next call. */
static inline const char *keys_taken(int fd)
{
	static char text[4 * LCDTERM_KEY_QUEUE];
	struct lcdterm_key key;
	size_t length = 0;

	while (length + 1 < sizeof(text) && !ioctl(fd, LCDTERM_TAKE_KEY, &key))
		text[length++] = (key.flags == LCDTERM_FROM_KNOB ? "-+????" :
				  key.flags == LCDTERM_FROM_REPEAT ? "UDLR??" :
				  KEY_LETTERS)[key.code];
	text[length] = '\0';

	return text;
}

/* A device with every key and some axes. Closing the file unplugs it. */
static inline int keypad_plug(const char *name)
{
	int fd = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	struct uinput_setup setup = { .id.bustype = BUS_USB };

	snprintf(setup.name, sizeof(setup.name), "%s", name);
	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	ioctl(fd, UI_SET_EVBIT, EV_REL);
	ioctl(fd, UI_SET_EVBIT, EV_MSC);
	ioctl(fd, UI_SET_MSCBIT, MSC_SCAN);
	for (int code = 1; code < KEY_CNT; code++)
		ioctl(fd, UI_SET_KEYBIT, code);
	for (int code = 0; code < REL_CNT; code++)
		ioctl(fd, UI_SET_RELBIT, code);
	if (!ioctl(fd, UI_DEV_SETUP, &setup) && !ioctl(fd, UI_DEV_CREATE))
		return fd;
	/* As when the machine goes to sleep. uinput has then forgotten the device. */
	if (errno != EINTR)
		test_abort("cannot plug in %s: %m", name);
	close(fd);

	return keypad_plug(name);
}

static inline void keypad_emit(int fd, int type, int code, int value)
{
	const struct input_event events[] = {
		{ .type = type, .code = code, .value = value }, { .type = EV_SYN },
	};

	if (write(fd, events, sizeof(events)) < 0)
		test_abort("cannot send an event: %m");
}

static inline void keypad_tap(int fd, int code)
{
	keypad_emit(fd, EV_MSC, MSC_SCAN, code);
	keypad_emit(fd, EV_KEY, code, 1);
	keypad_emit(fd, EV_KEY, code, 0);
}

/* Close the board's switches whose bits are set, and open the others. */
static inline void switches_set(unsigned int closed)
{
	char text[16];

	sprintf(text, "%u", closed);
	if (file_put(text, "/sys/bus/platform/devices/switches/closed"))
		test_abort("the board has no switches");
}

#endif /* LCDTERM_TEST_KEYS_H */
