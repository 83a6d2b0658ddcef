// SPDX-License-Identifier: GPL-2.0
/* Named screens on the glass, and their ioctls. The host's model tries the rules in depth. */

#include <poll.h>
#include <stddef.h>

#include "kselftest_harness.h"
#include "lib/screens.h"

#define AT(type, field, offset) \
	EXPECT_EQ(offset, offsetof(struct lcdterm_screen_##type, field))

#define EXPECT_GLASS_AFTER(lcd, ms, text)	(sleep_ms(ms), ({ EXPECT_GLASS(lcd, text); }))

static void show(int fd, const char *text)
{
	if (write_text(fd, text) < 0 || fsync(fd))
		test_abort("cannot write \"%s\": %m", text);
}

static void by_hand(struct panel *lcd, const char *name, __u32 flags)
{
	if (screen_call(lcd->fd, LCDTERM_SHOW_SCREEN, name, flags))
		test_abort("cannot turn the screens: %m");
	panel_sync(lcd);
}

static int remove_screen(int fd, const char *name)
{
	return screen_call(fd, LCDTERM_REMOVE_SCREEN, name, 0);
}

static bool is_flagged(int fd, int timeout_ms)
{
	return poll(&(struct pollfd){ .fd = fd, .events = POLLPRI }, 1, timeout_ms) == 1;
}

static bool starts(int fd, const char *text)
{
	return !strncmp(screen_text(fd), text, strlen(text));
}

static int light_after(struct panel *lcd, int ms)
{
	sleep_ms(ms);
	if (panel_get_number(lcd, "backlight_lit") != !!panel_look(lcd)->backlight)
		test_abort("backlight_lit is wrong for a light at %d", lcd->state.backlight);

	return lcd->state.backlight;
}

TEST(numbers_and_layouts_are_pinned)
{
	static const long long numbers[][2] = {
		{ LCDTERM_CHOOSE_SCREEN, 0x4030bd1c }, { LCDTERM_SHOW_SCREEN, 0x4030bd1d },
		{ LCDTERM_REMOVE_SCREEN, 0x4030bd1e }, { LCDTERM_GET_SCREEN, 0xc060bd1f },
		{ LCDTERM_SET_SCREEN, 0x4020bd20 },
		{ LCDTERM_NAME_CREATE, 1 }, { LCDTERM_NAME_SHOWN, 2 }, { LCDTERM_NAME_NEXT, 4 },
		{ LCDTERM_NAME_PREVIOUS, 8 }, { LCDTERM_PRIORITY_LOW, -1 },
		{ LCDTERM_PRIORITY_HIGH, 1 }, { LCDTERM_SETTING_PRIORITY, 1 },
		{ LCDTERM_SETTING_TURN, 2 }, { LCDTERM_SETTING_EXPIRE, 4 },
		{ LCDTERM_SETTING_STAY, 8 }, { LCDTERM_WHICH_SHOWN, 1 }, { LCDTERM_WHICH_AFTER, 2 },
		{ LCDTERM_STATE_COVER, 1 }, { LCDTERM_STATE_BLANK, 2 },
		{ LCDTERM_STATE_HAS_TURN, 4 }, { LCDTERM_STATE_HELD, 8 },
		{ LCDTERM_STATE_GONE, 16 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		EXPECT_EQ(numbers[i][1], numbers[i][0]);

	AT(name, name, 16);
	AT(settings, priority, 4); AT(settings, turn_ms, 8); AT(settings, expire_ms, 12);
	AT(settings, stay_ms, 16);
	AT(info, which, 8); AT(info, state, 12); AT(info, priority, 16); AT(info, turn_ms, 20);
	AT(info, expire_ms, 24); AT(info, pid, 28); AT(info, name, 32);
}

PANEL_TEST(screens_take_turns_with_no_file_open, "16x2")
{
	int fd;

	panel_print(lcd, "shared");
	close(screen_open(lcd, "first", "first"));
	close(screen_open(lcd, "blank", " "));
	fd = screen_open(lcd, "last", "last");
	screen_set(fd, LCDTERM_SETTING_TURN, 2000);
	close(fd);

	EXPECT_GLASS_AFTER(lcd, 1700, "last");
	EXPECT_GLASS_AFTER(lcd, 600, "shared");
	EXPECT_GLASS_AFTER(lcd, 4400, "shared");
	EXPECT_GLASS_AFTER(lcd, 600, "first");
	EXPECT_GLASS_AFTER(lcd, 5000, "last");
}

PANEL_TEST(first_text_erases_the_boot_message, "16x2")
{
	int fd = screen_open(lcd, "clock", "\f");

	screen_set(fd, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_LOW);
	EXPECT_GLASS(lcd, "lcd0 16x2");
	show(fd, "12:45");
	EXPECT_GLASS(lcd, "12:45");
	EXPECT_TRUE(starts(lcd->fd, "    "));

	remove_screen(fd, "clock");
	panel_sync(lcd);
	EXPECT_GLASS(lcd, "");
}

PANEL_TEST(higher_priority_keeps_the_glass_until_it_expires, "16x2")
{
	int volume = screen_open(lcd, "volume", "");

	screen_set(volume, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_HIGH);
	screen_set(volume, LCDTERM_SETTING_EXPIRE, 4000);
	show(volume, "\fVolume");
	panel_print(lcd, "title");
	EXPECT_GLASS_AFTER(lcd, 3000, "Volume");

	show(volume, "\fVolume");
	screen_text(volume);
	EXPECT_GLASS_AFTER(lcd, 3700, "Volume");
	EXPECT_TRUE(is_flagged(volume, 600));
	EXPECT_GLASS_AFTER(lcd, 200, "title");
	EXPECT_TRUE(starts(volume, "      "));

	show(volume, "again");
	EXPECT_GLASS(lcd, "again");
}

PANEL_TEST(pop_ups_starve_no_screen, "16x2")
{
	static const char *const names[] = { "a", "b", "c" };
	int pop_up = screen_open(lcd, "pop-up", "");

	screen_set(pop_up, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_HIGH);
	screen_set(pop_up, LCDTERM_SETTING_EXPIRE, 500);
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		screen_open(lcd, names[i], names[i]);
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		show(pop_up, "pop-up");
		EXPECT_GLASS_AFTER(lcd, 1000, names[i]);
	}
}

PANEL_TEST(cleared_screen_is_blank_after_a_second, "16x2")
{
	int one = screen_open(lcd, "one", "one"), two = screen_open(lcd, "two", "two");

	show(one, "\f");
	sleep_ms(700);
	show(one, "one again");
	EXPECT_GLASS(lcd, "two");

	show(two, "\f");
	EXPECT_GLASS_AFTER(lcd, 700, "");
	EXPECT_GLASS_AFTER(lcd, 600, "one again");
}

PANEL_TEST(screen_chosen_by_hand_is_held, "16x2")
{
	int low = screen_open(lcd, "low", "low");

	screen_set(low, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_LOW);
	screen_open(lcd, "blank", "");
	screen_open(lcd, "other", "other");
	panel_print(lcd, "shared");
	by_hand(lcd, "", LCDTERM_NAME_PREVIOUS);
	EXPECT_GLASS(lcd, "other");
	by_hand(lcd, "", LCDTERM_NAME_NEXT);
	by_hand(lcd, "", LCDTERM_NAME_NEXT);
	EXPECT_GLASS_AFTER(lcd, 11000, "low");

	by_hand(lcd, "low", 0);
	EXPECT_EQ(LCDTERM_STATE_HAS_TURN | LCDTERM_STATE_HELD,
		  screen_info(low, LCDTERM_WHICH_OWN, 0).state);
	screen_open(lcd, "blank", "news");
	EXPECT_GLASS(lcd, "news");
	EXPECT_GLASS_AFTER(lcd, 5300, "other");
}

PANEL_TEST(screen_can_ask_to_stay, "16x2")
{
	int one = screen_open(lcd, "one", "one"), two = screen_open(lcd, "two", "two");

	screen_set(two, LCDTERM_SETTING_STAY, 8000);
	screen_set(one, LCDTERM_SETTING_STAY, 60000);
	EXPECT_GLASS_AFTER(lcd, 7700, "two");
	EXPECT_GLASS_AFTER(lcd, 600, "one");
	EXPECT_GLASS_AFTER(lcd, 5000, "two");
	EXPECT_GLASS_AFTER(lcd, 5000, "one");
}

PANEL_TEST(screen_has_its_own_glyphs_cursor_and_modes, "16x2")
{
	int tty = open("/dev/ttyLCD0", O_WRONLY | O_NOCTTY), legacy = open("/dev/lcd", O_WRONLY);
	int fd;

	panel_print(lcd, "\033[=3;1;1;2;3z\033[?25h\001");
	fd = screen_open(lcd, "own", "\001");
	EXPECT_DOTS(lcd, 0, 0, 1, 2, 3);
	EXPECT_CURSOR(lcd, 0, 0, 0);

	ioctl(fd, LCDTERM_SET_COLUMNS, &(__u32){ 40 });
	show(fd, "\033[=3;1;7z");
	EXPECT_DOTS(lcd, 0, 0, 7);
	EXPECT_EQ(16, panel_get_number(lcd, "columns"));

	ioctl(fd, LCDTERM_COVER, &(__u32){ 1 });
	show(fd, " \001");
	EXPECT_DOTS(lcd, 0, 1, 7);
	ioctl(fd, LCDTERM_COVER, &(__u32){ 0 });
	EXPECT_EQ(2 * 41, strlen(screen_text(fd)) - strlen("\uf001") + 1);

	write_text(tty, "t");
	close(tty);
	write_text(legacy, "l");
	by_hand(lcd, "shared", 0);
	EXPECT_DOTS(lcd, 0, 0, 1, 2, 3);
	EXPECT_CODES(lcd, 0, 1, 't', 'l');
	EXPECT_CURSOR(lcd, 0, 3, SIM_CELL_UNDERLINE);
}

PANEL_TEST(light_and_display_are_the_panels, "16x2-pwm")
{
	int hidden = screen_open(lcd, "hidden", "hidden"), fd = screen_open(lcd, "shown", "shown");
	__u32 level;

	show(hidden, "\033[=1;40z");
	EXPECT_EQ(40, light_after(lcd, 0));
	EXPECT_EQ(40, panel_get_number(lcd, "backlight"));

	panel_set(lcd, "backlight", "60");
	ioctl(hidden, LCDTERM_SET_QUIET, &(__u32){ 1 });
	EXPECT_WORKS(ioctl(hidden, LCDTERM_GET_BACKLIGHT, &level));
	EXPECT_EQ(60, level);
	EXPECT_EQ(60, light_after(lcd, 0));

	show(hidden, "\033[=2;0z");
	show(fd, "\033cagain");
	EXPECT_EQ(60, light_after(lcd, 0));
	EXPECT_EQ(SIM_CELL_DARK, lcd->state.glass[0][0].flags);

	panel_print(lcd, "\033c");
	EXPECT_EQ(100, light_after(lcd, 0));
	EXPECT_GLASS(lcd, "again");
	show(fd, "\033[=1;0z");
	EXPECT_EQ(0, light_after(lcd, 0));
}

PANEL_TEST(idle_light_wakes_only_for_what_somebody_should_see, "16x2")
{
	int one = screen_open(lcd, "one", "one"), two = screen_open(lcd, "two", "two");
	int quiet = screen_open(lcd, "quiet", "");

	panel_set(lcd, "backlight_idle_s", "1");
	EXPECT_EQ(0, light_after(lcd, 1300));
	show(one, "!");
	EXPECT_EQ(0, light_after(lcd, 0));
	EXPECT_GLASS_AFTER(lcd, 4000, "one!");
	EXPECT_EQ(0, light_after(lcd, 0));

	show(one, "!");
	EXPECT_EQ(100, light_after(lcd, 0));
	EXPECT_EQ(0, light_after(lcd, 1300));
	by_hand(lcd, "one", 0);
	EXPECT_EQ(100, light_after(lcd, 0));
	EXPECT_EQ(0, light_after(lcd, 1300));

	ioctl(quiet, LCDTERM_SET_QUIET, &(__u32){ 1 });
	show(quiet, "same");
	EXPECT_GLASS(lcd, "same");
	show(two, "\033c");
	EXPECT_EQ(0, light_after(lcd, 0));
	screen_open(lcd, "new", "same");
	EXPECT_EQ(100, light_after(lcd, 0));
}

PANEL_TEST(hidden_screen_causes_no_traffic, "16x2")
{
	int hidden = screen_open(lcd, "hidden", "hidden"), fd = screen_open(lcd, "shown", "shown");

	panel_set(lcd, "heal_interval_ms", "0");
	panel_sync(lcd);
	panel_control(lcd, "zero");
	screen_set(hidden, LCDTERM_SETTING_EXPIRE, 500);
	show(hidden, "\f\033[=3;1;7z\033[?25hnew text");
	sleep_ms(1000);
	EXPECT_TRUE(starts(hidden, "        "));
	close(screen_open(lcd, "another", ""));
	EXPECT_EQ(0, panel_count(lcd, SIM_GPIO_CALLS));

	show(fd, "!");
	EXPECT_LT(0, panel_count(lcd, SIM_GPIO_CALLS));
}

PANEL_TEST(turn_sends_only_the_cells_that_differ, "20x4")
{
	panel_set(lcd, "heal_interval_ms", "0");
	screen_open(lcd, "one", "Sensor 1\n21.5 C");
	screen_open(lcd, "two", "Sensor 2\n21.7 C");
	panel_control(lcd, "zero");
	EXPECT_GLASS_AFTER(lcd, 5300, "Sensor 1\n21.5 C");
	EXPECT_EQ(2, panel_count(lcd, SIM_WRITE_DATA));
}

PANEL_TEST(removed_screen_stays_its_files, "16x2")
{
	int old = screen_open(lcd, "name", "old");

	panel_print(lcd, "shared");
	by_hand(lcd, "name", 0);
	EXPECT_WORKS(remove_screen(lcd->fd, "name"));
	show(old, "\fstill mine");
	EXPECT_GLASS_AFTER(lcd, 6000, "shared");
	EXPECT_EQ(LCDTERM_STATE_GONE, screen_info(old, LCDTERM_WHICH_OWN, 0).state);

	EXPECT_TRUE(starts(screen_open(lcd, "name", "new"), "new "));
	EXPECT_TRUE(starts(old, "still mine"));
	close(old);
	EXPECT_GLASS(lcd, "new");
}

PANEL_TEST(cover_is_lifted_at_its_limit, "16x2")
{
	int fd = screen_open(lcd, "below", "below");

	ioctl(fd, LCDTERM_COVER, &(__u32){ 1 });
	EXPECT_ERRNO(EINVAL, screen_set(fd, LCDTERM_SETTING_TURN, 1000));
	screen_set(fd, LCDTERM_SETTING_EXPIRE, 2000);
	sleep_ms(1000);
	show(fd, "notice");
	screen_open(lcd, "news", "news");
	EXPECT_GLASS_AFTER(lcd, 1700, "notice");
	EXPECT_GLASS_AFTER(lcd, 600, "news");

	show(fd, "!");
	EXPECT_GLASS(lcd, "news");
	EXPECT_TRUE(starts(fd, "notice!"));

	ioctl(fd, LCDTERM_COVER, &(__u32){ 1 });
	show(fd, "anew");
	EXPECT_GLASS_AFTER(lcd, 3000, "anew");
}

PANEL_TEST(blank_screen_gives_way_to_a_33rd, "16x2")
{
	int fd = open(lcd->path, O_RDWR), user;
	char name[8];

	for (int i = 1; i <= LCDTERM_MAX_SCREENS; i++) {
		sprintf(name, "s%d", i);
		close(screen_open(lcd, name, name));
	}
	EXPECT_ERRNO(ENOSPC, screen_choose(fd, "more"));
	EXPECT_STREQ("shared", screen_info(fd, LCDTERM_WHICH_OWN, 0).name);
	EXPECT_GLASS(lcd, "s32");

	close(screen_open(lcd, "s9", "\f"));
	user = screen_open(lcd, "s5", "\f");
	EXPECT_ERRNO(ENOSPC, screen_choose(fd, "more"));
	sleep_ms(1100);
	EXPECT_WORKS(screen_choose(fd, "more"));
	EXPECT_ERRNO(ENOENT, remove_screen(fd, "s9"));
	EXPECT_ERRNO(ENOSPC, screen_choose(lcd->fd, "yet-more"));
	close(user);
	EXPECT_WORKS(screen_choose(lcd->fd, "yet-more"));
}

PANEL_TEST(reader_can_follow_what_shows, "16x2")
{
	int reader = open(lcd->path, O_RDONLY), one = screen_open(lcd, "one", "one");
	int showing = open("/sys/class/lcdterm/lcd0/showing", O_RDONLY);
	char cover[32];

	EXPECT_WORKS(screen_call(reader, LCDTERM_CHOOSE_SCREEN, "", LCDTERM_NAME_SHOWN));
	screen_open(lcd, "two", "two");
	EXPECT_TRUE(starts(reader, "two"));
	EXPECT_STREQ("two\n", screen_text(showing));
	show(one, "!");
	EXPECT_FALSE(is_flagged(reader, 0) || is_flagged(showing, 100));

	EXPECT_TRUE(is_flagged(reader, 5300) && starts(reader, "one!"));
	EXPECT_STREQ("one\n", screen_text(showing));
	EXPECT_TRUE(is_flagged(showing, 5300));
	EXPECT_STREQ("two\n", screen_text(showing));

	ioctl(one, LCDTERM_COVER, &(__u32){ 1 });
	show(one, "notice");
	EXPECT_TRUE(is_flagged(showing, 0) && starts(reader, "notice"));
	sprintf(cover, "cover %d\n", getpid());
	EXPECT_STREQ(cover, screen_text(showing));
}

PANEL_TEST(list_has_screens_and_covers_in_order, "16x2")
{
	int first = screen_open(lcd, "first", ""), reader = open(lcd->path, O_RDONLY);
	struct lcdterm_screen_info seen = { }, expected[] = {
		{ .id = 1, .state = LCDTERM_STATE_BLANK, .turn_ms = 5000, .name = "shared" },
		{ .id = 2, .state = LCDTERM_STATE_BLANK, .priority = -1, .turn_ms = 100,
		  .expire_ms = ~0U, .name = "first" },
		{ .id = 3, .state = LCDTERM_STATE_COVER | LCDTERM_STATE_BLANK, .pid = getpid() },
		{ .id = 4, .state = LCDTERM_STATE_HAS_TURN, .turn_ms = 5000,
		  .name = "Aa0._-7890123456789012345678901" },
	};

	screen_set(first, LCDTERM_SETTING_PRIORITY, LCDTERM_PRIORITY_LOW);
	screen_set(first, LCDTERM_SETTING_TURN, 100);
	screen_set(first, LCDTERM_SETTING_EXPIRE, ~0U);
	ioctl(first, LCDTERM_COVER, &(__u32){ 1 });
	screen_open(lcd, expected[3].name, "text");

	for (size_t i = 0; i < ARRAY_SIZE(expected); i++) {
		expected[i].which = LCDTERM_WHICH_AFTER;
		seen = screen_info(reader, LCDTERM_WHICH_AFTER, seen.id);
		EXPECT_EQ(0, memcmp(&expected[i], &seen, sizeof(seen)))
			TH_LOG("entry %zu", i);
	}
	EXPECT_ERRNO(ENOENT, ioctl(reader, LCDTERM_GET_SCREEN, &seen));
	EXPECT_EQ(3, screen_info(reader, LCDTERM_WHICH_SHOWN, 0).id);
}

PANEL_TEST(cover_names_no_process_that_has_exited, "16x2")
{
	if (!fork())
		_exit(ioctl(lcd->fd, LCDTERM_COVER, &(__u32){ 1 }));
	wait(NULL);
	EXPECT_STREQ("cover 0", panel_get(lcd, "showing"));
	EXPECT_EQ(0, screen_info(lcd->fd, LCDTERM_WHICH_SHOWN, 0).pid);
}

PANEL_TEST(wrong_names_are_refused, "16x2")
{
	static const char *const names[] = {
		"", "two words", "a/b", "caf\xe9", "line\n", "\033c",
		"12345678901234567890123456789012",
	};
	static const unsigned long requests[] = {
		LCDTERM_CHOOSE_SCREEN, LCDTERM_SHOW_SCREEN, LCDTERM_REMOVE_SCREEN,
	};
	struct lcdterm_screen_name reserved = { .reserved[2] = 1, .name = "shared" };

	for (size_t i = 0; i < ARRAY_SIZE(requests); i++) {
		for (size_t n = 0; n < ARRAY_SIZE(names); n++)
			EXPECT_ERRNO(EINVAL, screen_call(lcd->fd, requests[i], names[n], 0));
		EXPECT_ERRNO(EINVAL, screen_call(lcd->fd, requests[i], "", 0x10));
		EXPECT_ERRNO(EINVAL, screen_call(lcd->fd, requests[i], "a", LCDTERM_NAME_NEXT));
		EXPECT_ERRNO(EINVAL, screen_call(lcd->fd, requests[i], "",
						 LCDTERM_NAME_NEXT | LCDTERM_NAME_PREVIOUS));
		EXPECT_ERRNO(EINVAL, ioctl(lcd->fd, requests[i], &reserved));
		EXPECT_ERRNO(ENOENT, screen_call(lcd->fd, requests[i], "missing", 0));
		EXPECT_ERRNO(EFAULT, ioctl(lcd->fd, requests[i], NULL));
	}
	EXPECT_EQ(0, screen_info(lcd->fd, LCDTERM_WHICH_AFTER, 1).id);
	EXPECT_GLASS_AFTER(lcd, 300, "lcd0 16x2");
}

PANEL_TEST(wrong_calls_are_refused, "16x2")
{
	struct lcdterm_screen_settings settings[] = {
		{ .flags = 0x10 }, { .priority = 1 }, { .turn_ms = 1000 }, { .expire_ms = 1 },
		{ .stay_ms = 1 }, { .reserved[2] = 1 },
		{ .flags = LCDTERM_SETTING_PRIORITY, .priority = 2 },
		{ .flags = LCDTERM_SETTING_PRIORITY, .priority = -2 },
		{ .flags = LCDTERM_SETTING_TURN | LCDTERM_SETTING_PRIORITY, .priority = 1,
		  .turn_ms = 99 },
		{ .flags = LCDTERM_SETTING_TURN, .turn_ms = 86400001 },
		{ .flags = LCDTERM_SETTING_STAY, .stay_ms = 86400001 },
	};
	struct lcdterm_screen_info questions[] = {
		{ .which = 3 }, { .id = 1 }, { .reserved[7] = 1 },
	};
	int reader = open(lcd->path, O_RDONLY), fd = screen_open(lcd, "blank", "");

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		EXPECT_ERRNO(EINVAL, ioctl(fd, LCDTERM_SET_SCREEN, &settings[i]));
	for (size_t i = 0; i < ARRAY_SIZE(questions); i++)
		EXPECT_ERRNO(EINVAL, ioctl(fd, LCDTERM_GET_SCREEN, &questions[i]));
	EXPECT_EQ(0, screen_info(fd, LCDTERM_WHICH_OWN, 0).priority);

	EXPECT_ERRNO(EPERM, remove_screen(fd, "shared"));
	EXPECT_ERRNO(ENODATA, screen_call(fd, LCDTERM_SHOW_SCREEN, "blank", 0));
	EXPECT_ERRNO(EINVAL, screen_call(fd, LCDTERM_CHOOSE_SCREEN, "", LCDTERM_NAME_SHOWN));
	EXPECT_WORKS(screen_call(reader, LCDTERM_CHOOSE_SCREEN, "blank", 0));
	EXPECT_ERRNO(EBADF, screen_choose(reader, "new"));
	EXPECT_ERRNO(EBADF, remove_screen(reader, "blank"));
	EXPECT_ERRNO(EBADF, screen_call(reader, LCDTERM_SHOW_SCREEN, "", LCDTERM_NAME_NEXT));
	EXPECT_ERRNO(EBADF, screen_set(reader, LCDTERM_SETTING_TURN, 1000));
	EXPECT_GLASS(lcd, "lcd0 16x2");
}

PANEL_TEST(turns_go_on_after_sleep_and_end_at_unbinding, "16x2")
{
	int one = screen_open(lcd, "one", "one"), two = screen_open(lcd, "two", "two");

	sleep_and_wake();
	EXPECT_TRUE(panel_glass_becomes(lcd, "two", 6000));
	EXPECT_TRUE(panel_glass_becomes(lcd, "one", 6000));

	screen_set(one, LCDTERM_SETTING_EXPIRE, 1000);
	ioctl(two, LCDTERM_COVER, &(__u32){ 1 });
	show(two, "notice");
	panel_unbind(lcd);
	EXPECT_GLASS_AFTER(lcd, 6000, "one");
	EXPECT_ERRNO(ENODEV, screen_choose(one, "three"));
	EXPECT_WORKS(close(one) | close(two));
}

/* The parameter cannot be unset again, so this test comes last. */
static void bind_with_message(struct panel *lcd, const char *message)
{
	file_put(message, "/sys/module/lcdterm/parameters/boot_message");
	panel_bind(lcd, "16x2");
}

TEST(boot_message_switches_the_display_only_until_the_first_text)
{
	static const char *const names[] = { "shared", "named" };
	struct panel lcd;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		bind_with_message(&lcd, "\033[=2;0zdark");
		screen_open(&lcd, names[i], "text");
		EXPECT_GLASS(&lcd, "text");
		EXPECT_EQ(0, lcd.state.glass[0][0].flags);

		bind_with_message(&lcd, "message");
		screen_open(&lcd, names[i], "\033[=2;0z");
		screen_open(&lcd, names[1 - i], "text");
		EXPECT_EQ(SIM_CELL_DARK, panel_look(&lcd)->glass[0][0].flags);
	}
	panel_unbind(&lcd);
}

TEST_HARNESS_MAIN
