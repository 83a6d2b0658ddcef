// SPDX-License-Identifier: GPL-2.0
/* Who gets a key, what the others do, and the ioctls for all that. */

#include <poll.h>
#include <sys/epoll.h>

#include "kselftest_harness.h"
#include "lib/keys.h"
#include "lib/screens.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define OK_ONLY		LCDTERM_KEY_BIT(LCDTERM_KEY_OK)

/* Three screens that do not turn by themselves. The last shows. */
static void make_screens(struct panel *lcd)
{
	static const char * const names[] = { LCDTERM_SHARED_NAME, "one", "two" };

	panel_print(lcd, "\f");
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		int fd = screen_open(lcd, names[i], names[i]);

		screen_set(fd, LCDTERM_SETTING_TURN, LCDTERM_TURN_MAX_MS);
		close(fd);
	}
}

static int listen_on(struct panel *lcd, const char *name, __u32 wanted)
{
	int fd = screen_open(lcd, name, "");

	if (keys_ask(fd, wanted))
		test_abort("cannot ask for keys: %m");

	return fd;
}

static int cover_with(struct panel *lcd, const char *text, __u32 wanted)
{
	int fd = listen_on(lcd, LCDTERM_SHARED_NAME, wanted);

	if (ioctl(fd, LCDTERM_COVER, &(__u32){ 1 }) || write_text(fd, text) < 0 || fsync(fd))
		test_abort("cannot cover the screen: %m");

	return fd;
}

static bool is_held(struct panel *lcd)
{
	return screen_info(lcd->fd, LCDTERM_WHICH_SHOWN, 0).state & LCDTERM_STATE_HELD;
}

static bool is_readable(int fd)
{
	return poll(&(struct pollfd){ .fd = fd, .events = POLLIN }, 1, 0);
}

static void doze(struct panel *lcd)
{
	panel_set(lcd, "backlight_idle_s", "5");
	sleep_ms(6000);
	if (panel_look(lcd)->backlight)
		test_abort("the light is still on");
}

TEST(numbers_and_layout_are_pinned)
{
	static const long long numbers[][2] = {
		{ LCDTERM_ASK_KEYS, 0x4004bd21 }, { LCDTERM_TAKE_KEY, 0x8010bd22 },
		{ LCDTERM_PRESS_KEY, 0x4010bd23 },
		{ LCDTERM_KEY_UP, 0 }, { LCDTERM_KEY_DOWN, 1 }, { LCDTERM_KEY_LEFT, 2 },
		{ LCDTERM_KEY_RIGHT, 3 }, { LCDTERM_KEY_OK, 4 }, { LCDTERM_KEY_BACK, 5 },
		{ LCDTERM_ALL_KEYS, 0x3f }, { LCDTERM_FROM_KNOB, 1 }, { LCDTERM_FROM_REPEAT, 2 },
		{ offsetof(struct lcdterm_key, code), 0 },
		{ offsetof(struct lcdterm_key, flags), 4 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		EXPECT_EQ(numbers[i][1], numbers[i][0]);
}

PANEL_TEST(keys_that_nobody_gets_turn_the_screens, "16x2")
{
	static const char * const steps[][2] = {
		{ "d", "shared" }, { "r", "one" }, { "o", "two" }, { "u", "one" },
		{ "l", "shared" }, { "l", "two" }, { "dD", "one" },
	};

	make_screens(lcd);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		keys_type(lcd, steps[i][0]);
		EXPECT_GLASS(lcd, steps[i][1]);
		EXPECT_TRUE(is_held(lcd));
	}
}

PANEL_TEST(back_ends_the_hold, "16x2")
{
	int fd;

	make_screens(lcd);
	fd = screen_open(lcd, "two", "");
	screen_set(fd, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_HIGH);
	keys_type(lcd, "u");
	EXPECT_GLASS(lcd, "one");
	keys_type(lcd, "b");
	EXPECT_GLASS(lcd, "two");
	EXPECT_FALSE(is_held(lcd));

	screen_set(fd, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_NORMAL);
	keys_type(lcd, "b");
	EXPECT_GLASS(lcd, "two");
	close(fd);
}

PANEL_TEST(key_only_wakes_an_idle_light, "16x2")
{
	int fd;

	make_screens(lcd);
	fd = listen_on(lcd, "two", OK_ONLY);
	for (const char *const *keys = (const char *const[]){ "o", "dDDD", NULL }; *keys; keys++) {
		doze(lcd);
		keys_type(lcd, *keys);
		EXPECT_GLASS(lcd, "two");
		EXPECT_EQ(100, lcd->state.backlight);
		EXPECT_STREQ("", keys_taken(fd));
	}

	/* Any key then counts the time anew, even one that does nothing else. */
	sleep_ms(3000);
	keys_type(lcd, "b");
	sleep_ms(3000);
	EXPECT_EQ(100, panel_look(lcd)->backlight);
	sleep_ms(3000);
	EXPECT_EQ(0, panel_look(lcd)->backlight);
	close(fd);
}

PANEL_TEST(no_key_is_spent_on_a_light_that_cannot_wake, "16x2")
{
	int fd;

	make_screens(lcd);
	doze(lcd);
	fd = cover_with(lcd, "lit", LCDTERM_ALL_KEYS);
	keys_type(lcd, "o");
	EXPECT_STREQ("o", keys_taken(fd));
	close(fd);

	panel_set(lcd, "backlight", "0");
	doze(lcd);
	keys_type(lcd, "u");
	EXPECT_GLASS(lcd, "one");
	EXPECT_EQ(0, lcd->state.backlight);
}

PANEL_TEST(key_goes_to_one_file, "16x2")
{
	int shared, hidden, older, newer;

	make_screens(lcd);
	older = listen_on(lcd, "two", OK_ONLY | LCDTERM_KEY_BIT(LCDTERM_KEY_UP));
	newer = listen_on(lcd, "two", OK_ONLY);
	hidden = listen_on(lcd, "one", LCDTERM_ALL_KEYS);
	shared = listen_on(lcd, LCDTERM_SHARED_NAME, OK_ONLY | LCDTERM_KEY_BIT(LCDTERM_KEY_BACK));

	keys_type(lcd, "b");
	EXPECT_FALSE(is_held(lcd));
	keys_type(lcd, "ou");
	EXPECT_TRUE(is_held(lcd));
	EXPECT_GLASS(lcd, "two");
	EXPECT_STREQ("b", keys_taken(shared));
	EXPECT_STREQ("o", keys_taken(newer));
	EXPECT_STREQ("u", keys_taken(older));
	EXPECT_STREQ("", keys_taken(hidden));

	close(newer);
	keys_type(lcd, "o");
	EXPECT_STREQ("o", keys_taken(older));
	keys_ask(older, 0);
	keys_type(lcd, "old");
	EXPECT_STREQ("o", keys_taken(shared));
	EXPECT_STREQ("d", keys_taken(hidden));
	EXPECT_GLASS(lcd, "one");
	close(older);
	close(hidden);
	close(shared);
}

PANEL_TEST(cover_keeps_all_keys_from_what_is_under_it, "16x2")
{
	int shared, lower, upper;

	make_screens(lcd);
	shared = listen_on(lcd, LCDTERM_SHARED_NAME, LCDTERM_KEY_BIT(LCDTERM_KEY_UP));
	lower = cover_with(lcd, "lower", LCDTERM_ALL_KEYS);
	upper = cover_with(lcd, "upper", OK_ONLY);
	keys_type(lcd, "udo");
	EXPECT_STREQ("o", keys_taken(upper));
	close(upper);
	keys_type(lcd, "l");
	EXPECT_STREQ("l", keys_taken(lower));

	/* As for a stopped menu. */
	screen_set(lower, LCDTERM_SETTING_EXPIRE, 100);
	EXPECT_TRUE(panel_glass_becomes(lcd, "two", 2000));
	EXPECT_FALSE(is_held(lcd));
	keys_type(lcd, "ul");
	EXPECT_GLASS(lcd, "one");
	EXPECT_STREQ("u", keys_taken(shared));
	EXPECT_STREQ("", keys_taken(lower));
	close(lower);
	close(shared);
}

PANEL_TEST(repeat_goes_where_its_press_went, "16x2")
{
	int first, second;

	make_screens(lcd);
	first = cover_with(lcd, "first", LCDTERM_ALL_KEYS);
	keys_type(lcd, "rR");
	EXPECT_STREQ("rR", keys_taken(first));
	close(first);

	keys_type(lcd, "R");
	EXPECT_GLASS(lcd, "two");
	second = cover_with(lcd, "second", LCDTERM_ALL_KEYS);
	keys_type(lcd, "RRdD");
	EXPECT_STREQ("dD", keys_taken(second));
	close(second);
}

PANEL_TEST(cover_can_stay_until_the_next, "16x2")
{
	int fd;

	make_screens(lcd);
	fd = cover_with(lcd, "first", LCDTERM_ALL_KEYS);
	EXPECT_ERRNO(EINVAL, screen_set(fd, LCDTERM_SETTING_STAY, LCDTERM_COVER_STAY_MAX_MS + 1));
	EXPECT_WORKS(screen_set(fd, LCDTERM_SETTING_STAY, LCDTERM_COVER_STAY_MAX_MS));
	close(fd);
	keys_type(lcd, "u");
	EXPECT_GLASS(lcd, "first");
	close(cover_with(lcd, "second", 0));
	EXPECT_GLASS(lcd, "two");

	fd = cover_with(lcd, "last", 0);
	screen_set(fd, LCDTERM_SETTING_STAY, 1000);
	close(fd);
	EXPECT_GLASS(lcd, "last");
	EXPECT_TRUE(panel_glass_becomes(lcd, "two", 2000));

	/* Nor is it what stays on the glass in the end. */
	fd = cover_with(lcd, "unbound", 0);
	screen_set(fd, LCDTERM_SETTING_STAY, LCDTERM_COVER_STAY_MAX_MS);
	close(fd);
	panel_unbind(lcd);
	EXPECT_GLASS(lcd, "two");
}

PANEL_TEST(file_is_readable_while_a_key_waits, "16x2")
{
	int fd = open(lcd->path, O_RDWR), watch = epoll_create1(0);
	struct epoll_event event = { .events = EPOLLIN };

	panel_print(lcd, "\ftext");
	EXPECT_TRUE(is_readable(fd));
	keys_ask(fd, LCDTERM_ALL_KEYS);
	EXPECT_WORKS(epoll_ctl(watch, EPOLL_CTL_ADD, fd, &event));
	EXPECT_EQ(0, epoll_wait(watch, &event, 1, 0));
	EXPECT_ERRNO(EAGAIN, ioctl(fd, LCDTERM_TAKE_KEY, &(struct lcdterm_key){ }));
	EXPECT_EQ(0, strncmp(screen_text(fd), "text", 4));

	keys_type(lcd, "o");
	EXPECT_EQ(1, epoll_wait(watch, &event, 1, 0));
	EXPECT_STREQ("o", keys_taken(fd));
	EXPECT_EQ(0, epoll_wait(watch, &event, 1, 0));

	keys_type(lcd, "o");
	keys_ask(fd, LCDTERM_ALL_KEYS);
	EXPECT_FALSE(is_readable(fd));

	panel_unbind(lcd);
	EXPECT_EQ(1, epoll_wait(watch, &event, 1, 0));
	EXPECT_ERRNO(ENODEV, ioctl(fd, LCDTERM_TAKE_KEY, &(struct lcdterm_key){ }));
	close(watch);
	close(fd);
}

PANEL_TEST(full_queue_loses_the_newest, "16x2")
{
	char expected[LCDTERM_KEY_QUEUE + 1] = "";

	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	for (int i = 0; i < 10 * LCDTERM_KEY_QUEUE; i++) {
		EXPECT_WORKS(key_press(lcd->fd, i % LCDTERM_NUM_KEYS, 0));
		if (i < LCDTERM_KEY_QUEUE)
			expected[i] = KEY_LETTERS[i % LCDTERM_NUM_KEYS];
	}
	EXPECT_STREQ(expected, keys_taken(lcd->fd));
}

PANEL_TEST(bad_calls_are_refused, "16x2")
{
	static const struct lcdterm_key wrong[] = {
		{ .code = LCDTERM_NUM_KEYS }, { .code = 256 }, { .flags = 4 }, { .flags = 256 },
		{ .flags = LCDTERM_FROM_KNOB | LCDTERM_FROM_REPEAT },
		{ .code = LCDTERM_KEY_LEFT, .flags = LCDTERM_FROM_KNOB },
		{ .code = LCDTERM_KEY_OK, .flags = LCDTERM_FROM_REPEAT },
		{ .reserved[0] = 1 }, { .reserved[1] = 1 },
	};
	int reader = open(lcd->path, O_RDONLY);

	keys_ask(lcd->fd, LCDTERM_ALL_KEYS);
	EXPECT_WORKS(key_press(lcd->fd, LCDTERM_KEY_UP, LCDTERM_FROM_KNOB));
	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		EXPECT_ERRNO(EINVAL, ioctl(lcd->fd, LCDTERM_PRESS_KEY, &wrong[i]));
	EXPECT_ERRNO(EINVAL, keys_ask(lcd->fd, LCDTERM_ALL_KEYS + 1));
	EXPECT_ERRNO(EFAULT, ioctl(lcd->fd, LCDTERM_PRESS_KEY, NULL));
	EXPECT_ERRNO(EBADF, keys_ask(reader, LCDTERM_ALL_KEYS));
	EXPECT_ERRNO(EBADF, key_press(reader, LCDTERM_KEY_OK, 0));
	EXPECT_ERRNO(EBADF, ioctl(reader, LCDTERM_TAKE_KEY, &(struct lcdterm_key){ }));
	EXPECT_STREQ("-", keys_taken(lcd->fd));
	close(reader);
}

TEST_HARNESS_MAIN
