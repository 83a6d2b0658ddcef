// SPDX-License-Identifier: GPL-2.0
/* Keys from the input layer: gpio-keys, rotary-encoder, the plate, and uinput as a USB keypad. */

#include <limits.h>
#include <linux/kd.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <termios.h>

#include "kselftest_harness.h"
#include "lib/keys.h"
#include "lib/screens.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define KNOB_A		0x40
#define KNOB_B		0x80
/* Enough for any of these drivers to see a change, and too short for a repeat. */
#define NOTICE_MS	150

static const char *keys_noticed(struct panel *lcd)
{
	sleep_ms(NOTICE_MS);
	return keys_taken(lcd->fd);
}

static void push_button(int line, int ms)
{
	switches_set(1 << line);
	sleep_ms(ms);
	switches_set(0);
	sleep_ms(NOTICE_MS);
}

static void push_plate(struct panel *lcd, int pin, int ms)
{
	panel_control(lcd, "press %d %d 5000", 1 << pin, ms * 1000);
	sleep_ms(ms + NOTICE_MS);
}

/* One click, with @first the contact that closes first. */
static void turn_knob(int first)
{
	const int phases[] = { first, KNOB_A | KNOB_B, first ^ (KNOB_A | KNOB_B), 0 };

	for (size_t i = 0; i < ARRAY_SIZE(phases); i++) {
		switches_set(phases[i]);
		sleep_ms(20);
	}
}

PANEL_TEST(buttons_and_knob_belong_to_the_panel_of_their_name, "16x2")
{
	struct panel other;

	panel_add(&other, "20x4");
	EXPECT_STREQ("lcd1-", panel_get(&other, "keypads"));
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	keys_ask(other.fd, LCDTERM_ALL_KEYS);

	for (int line = 0; line < LCDTERM_NUM_KEYS; line++)
		push_button(line, NOTICE_MS);
	turn_knob(KNOB_A);
	turn_knob(KNOB_A);
	turn_knob(KNOB_B);
	EXPECT_STREQ("udlrob++-", keys_noticed(lcd));
	EXPECT_STREQ("", keys_taken(other.fd));
	panel_unbind(&other);
}

PANEL_TEST(plate_has_five_of_the_keys, "plate")
{
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	for (int pin = 0; pin < 5; pin++)
		push_plate(lcd, pin, NOTICE_MS);
	EXPECT_STREQ("ordul", keys_noticed(lcd));
}

/* A second of holding is half a second of waiting, and then a repeat every eighth. */
static bool repeated_calmly(const char *seen, const char *repeat)
{
	size_t count = strspn(seen + 1, repeat);

	printf("# %s\n", seen);
	return *seen == (*repeat | 0x20) && !seen[1 + count] && count >= 3 && count <= 5;
}

PANEL_TEST(only_directions_repeat, "plate")
{
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	push_button(LCDTERM_KEY_DOWN, 1000);
	EXPECT_TRUE(repeated_calmly(keys_taken(lcd->fd), "D"));
	push_plate(lcd, 3, 1000);
	EXPECT_TRUE(repeated_calmly(keys_taken(lcd->fd), "U"));

	push_button(LCDTERM_KEY_OK, 1000);
	push_button(LCDTERM_KEY_BACK, 1000);
	push_plate(lcd, 0, 1000);
	EXPECT_STREQ("obo", keys_taken(lcd->fd));
}

static int open_event_node(const char *name)
{
	char path[32];

	/* A device's handlers follow its name there. */
	snprintf(path, sizeof(path), "/dev/input/event%d",
		 atoi(strstr(strstr(file_text("/proc/bus/input/devices"), name), "event") + 5));

	return open(path, O_RDONLY);
}

PANEL_TEST(repeats_end_with_a_release_that_another_program_takes, "16x2")
{
	int keypad = keypad_plug("lcd0-pad"), grabber = open_event_node("lcd0-pad");

	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	keypad_emit(keypad, EV_KEY, KEY_UP, 1);
	keypad_emit(keypad, EV_KEY, KEY_UP, 2);
	EXPECT_WORKS(ioctl(grabber, EVIOCGRAB, 1));
	keypad_emit(keypad, EV_KEY, KEY_UP, 0);
	sleep_ms(1000);
	EXPECT_STREQ("uU", keys_taken(lcd->fd));
	close(grabber);
	close(keypad);
}

PANEL_TEST(keypad_belongs_while_it_is_named, "16x2")
{
	static const char * const others[] = { "\n", "\n\n", "acme", "USB", "Acme USB Keypad 2" };
	int keypad = keypad_plug("Acme USB Keypad");

	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	keypad_tap(keypad, KEY_UP);
	EXPECT_STREQ("", keys_noticed(lcd));

	/* Two lines that both match must not double a key. */
	EXPECT_EQ(0, panel_set(lcd, "keypads", "Other\r\n\nAcme USB\r\nAcme\n"));
	EXPECT_STREQ("Other\r\n\nAcme USB\r\nAcme", panel_get(lcd, "keypads"));
	keypad_tap(keypad, KEY_DOWN);
	push_button(LCDTERM_KEY_OK, NOTICE_MS);
	EXPECT_STREQ("d", keys_noticed(lcd));

	/* It is pulled out with a key down, and comes back. */
	keypad_emit(keypad, EV_KEY, KEY_LEFT, 1);
	close(keypad);
	keypad = keypad_plug("Acme USB Keypad");
	keypad_tap(keypad, KEY_KPENTER);
	EXPECT_STREQ("lo", keys_noticed(lcd));

	for (size_t i = 0; i < ARRAY_SIZE(others); i++) {
		EXPECT_EQ(0, panel_set(lcd, "keypads", "%s", others[i]));
		keypad_tap(keypad, KEY_UP);
		EXPECT_STREQ("", keys_noticed(lcd));
	}
	close(keypad);
}

PANEL_TEST(bad_list_changes_nothing, "16x2")
{
	const char *path = "/sys/class/lcdterm/lcd0/keypads";
	int fd = open(path, O_WRONLY);
	struct stat file;
	char huge[1025];

	memset(huge, 'x', sizeof(huge));
	EXPECT_ERRNO(E2BIG, write(fd, huge, sizeof(huge)));
	EXPECT_ERRNO(EINVAL, write(fd, "a\0b", 3));
	EXPECT_STREQ("lcd0-", panel_get(lcd, "keypads"));
	EXPECT_WORKS(write(fd, huge, sizeof(huge) - 1));
	EXPECT_WORKS(fstat(fd, &file));
	EXPECT_EQ(0644U, file.st_mode & 0777);
	close(fd);
}

static const char *letter_of(int code)
{
	static const struct { int code; const char *letter; } keys[] = {
		{ KEY_UP, "u" }, { KEY_DOWN, "d" }, { KEY_LEFT, "l" }, { KEY_RIGHT, "r" },
		{ BTN_DPAD_UP, "u" }, { BTN_DPAD_DOWN, "d" }, { BTN_DPAD_LEFT, "l" },
		{ BTN_DPAD_RIGHT, "r" }, { KEY_ENTER, "o" }, { KEY_KPENTER, "o" }, { KEY_OK, "o" },
		{ KEY_SELECT, "o" }, { BTN_SELECT, "o" }, { KEY_ESC, "b" }, { KEY_BACK, "b" },
		{ KEY_EXIT, "b" }, { KEY_PREVIOUS, "b" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (keys[i].code == code)
			return keys[i].letter;

	return NULL;
}

/* Not even the light may tell that somebody is typing. */
PANEL_TEST(nothing_else_that_is_typed_shows, "16x2")
{
	int keypad = keypad_plug("lcd0-keyboard");

	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	panel_print(lcd, "\ftext");
	panel_set(lcd, "backlight_idle_s", "1");
	sleep_ms(2000);
	for (int code = 1; code < KEY_CNT; code++)
		if (!letter_of(code))
			keypad_tap(keypad, code);
	for (int axis = 0; axis < REL_CNT; axis++)
		if (axis != REL_X && axis != REL_DIAL)
			keypad_emit(keypad, EV_REL, axis, 1);
	EXPECT_STREQ("", keys_noticed(lcd));
	EXPECT_GLASS(lcd, "text");
	EXPECT_EQ(0, lcd->state.backlight);

	panel_set(lcd, "backlight_idle_s", "0");
	for (int code = 1; code < KEY_CNT; code++) {
		if (!letter_of(code))
			continue;
		keypad_tap(keypad, code);
		EXPECT_STREQ(letter_of(code), keys_noticed(lcd));
	}
	close(keypad);
}

PANEL_TEST(each_unit_of_a_knob_counts_up_to_a_queueful, "16x2")
{
	int keypad = keypad_plug("lcd0-dial");

	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	keypad_emit(keypad, EV_REL, REL_X, 3);
	keypad_emit(keypad, EV_REL, REL_DIAL, -2);
	EXPECT_STREQ("+++--", keys_noticed(lcd));
	keypad_emit(keypad, EV_REL, REL_X, INT_MIN);
	EXPECT_EQ((size_t)LCDTERM_KEY_QUEUE, strspn(keys_noticed(lcd), "-"));
	keypad_emit(keypad, EV_REL, REL_X, INT_MAX);
	EXPECT_EQ((size_t)LCDTERM_KEY_QUEUE, strspn(keys_noticed(lcd), "+"));
	close(keypad);
}

static int console_open(void)
{
	int fd = open("/dev/tty0", O_RDONLY | O_NONBLOCK | O_NOCTTY);
	struct termios mode;

	/* In this mode it passes on every key that reaches it, with a meaning or without. */
	if (fd < 0 || tcgetattr(fd, &mode) || ioctl(fd, KDSKBMODE, K_MEDIUMRAW))
		return -1;
	cfmakeraw(&mode);
	tcsetattr(fd, TCSAFLUSH, &mode);

	return fd;
}

PANEL_TEST(console_gets_a_keyboards_keys_and_none_of_ours, "plate")
{
	int console = console_open(), keypad;
	char typed[16];

	ASSERT_LE(0, console);
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	for (int key = 0; key < LCDTERM_NUM_KEYS; key++)
		push_button(key, NOTICE_MS);
	for (int pin = 0; pin < 5; pin++)
		push_plate(lcd, pin, NOTICE_MS);
	turn_knob(KNOB_A);
	EXPECT_STREQ("udlrobordul+", keys_noticed(lcd));
	EXPECT_ERRNO(EAGAIN, read(console, typed, sizeof(typed)));

	keypad = keypad_plug("lcd0-keyboard");
	keypad_tap(keypad, KEY_ENTER);
	EXPECT_STREQ("o", keys_noticed(lcd));
	EXPECT_EQ(2, read(console, typed, sizeof(typed)));
	ioctl(console, KDSKBMODE, K_UNICODE);
	close(keypad);
	close(console);
}

PANEL_TEST(keys_work_after_sleep, "plate")
{
	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	sleep_and_wake();
	panel_sync(lcd);
	push_button(LCDTERM_KEY_UP, NOTICE_MS);
	push_plate(lcd, 0, NOTICE_MS);
	turn_knob(KNOB_B);
	EXPECT_STREQ("uo-", keys_noticed(lcd));
}

TEST_HARNESS_MAIN
