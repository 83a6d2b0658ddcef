// SPDX-License-Identifier: GPL-2.0
/* The rules of write(), close(), fsync(), read() and poll(), the boot message, and sysfs. */

#include <poll.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "kselftest_harness.h"
#include "lib/calls.h"
#include "lib/frames.h"

#define BOOT_MESSAGE	"/sys/module/lcdterm/parameters/boot_message"

/* So slow that a call which did not wait is sure to find the glass behind. */
#define SLOW_PANEL	"20x4-expander"

static bool last_cell_is_painted(struct panel *lcd)
{
	return panel_look(lcd)->glass[3][19].code != ' ';
}

static int open_and_fill(struct panel *lcd, int flags)
{
	int fd = open(lcd->path, O_WRONLY | flags);

	panel_sync(lcd);
	if (write_text(fd, frame_text(lcd, 0)) < 0)
		test_abort("write: %m");

	return fd;
}

static int poll_events(int fd, int timeout_ms)
{
	struct pollfd watch = { .fd = fd, .events = POLLPRI };

	poll(&watch, 1, timeout_ms);

	return watch.revents;
}

PANEL_TEST(probe_does_not_wait_for_the_panel, "16x2")
{
	EXPECT_EQ(0, panel_count(lcd, SIM_CLEAR));
	panel_sync(lcd);
	EXPECT_EQ(1, panel_count(lcd, SIM_CLEAR));
}

PANEL_TEST(close_waits_and_write_does_not, SLOW_PANEL)
{
	int fd = open_and_fill(lcd, 0);

	EXPECT_FALSE(last_cell_is_painted(lcd));
	EXPECT_WORKS(close(fd));
	EXPECT_GLASS(lcd, frame_text(lcd, 0));
}

PANEL_TEST(close_waits_for_an_ioctl, SLOW_PANEL)
{
	struct lcdterm_put put = put_of(3, 0, 20, "the last of all rows");
	int fd = open(lcd->path, O_WRONLY);

	EXPECT_WORKS(ioctl(fd, LCDTERM_PUT, &put));
	EXPECT_WORKS(close(fd));
	EXPECT_TRUE(last_cell_is_painted(lcd));
}

PANEL_TEST(close_waits_for_the_same_text_from_another_file, SLOW_PANEL)
{
	int first = open_and_fill(lcd, 0), second = open(lcd->path, O_WRONLY);

	dprintf(second, "\033[H%s", frame_text(lcd, 0));
	EXPECT_WORKS(close(second));
	EXPECT_TRUE(last_cell_is_painted(lcd));
	close(first);
}

PANEL_TEST(o_sync_makes_write_wait, SLOW_PANEL)
{
	open_and_fill(lcd, O_SYNC);
	EXPECT_GLASS(lcd, frame_text(lcd, 0));
}

PANEL_TEST(o_nonblock_spares_close_the_wait, SLOW_PANEL)
{
	EXPECT_WORKS(close(open_and_fill(lcd, O_NONBLOCK)));
	EXPECT_FALSE(last_cell_is_painted(lcd));
	EXPECT_TRUE(panel_glass_becomes(lcd, frame_text(lcd, 0), 1000));
}

PANEL_TEST(opening_and_closing_leave_the_picture, "16x2")
{
	panel_print(lcd, "kept");
	EXPECT_WORKS(close(open(lcd->path, O_WRONLY | O_TRUNC)));
	panel_print(lcd, " here");
	EXPECT_GLASS(lcd, "kept here");
}

PANEL_TEST(unfinished_sequences_belong_to_their_file, "16x2")
{
	int escape = open(lcd->path, O_WRONLY), letter = open(lcd->path, O_WRONLY);

	write_text(escape, "\033[2;");
	write_text(letter, "\xc3");
	panel_print(lcd, "3H");
	write_text(letter, "\xa4");
	write_text(escape, "3Hx");
	panel_sync(lcd);
	EXPECT_GLASS(lcd, "3H\xe1\n  x");
}

PANEL_TEST(leftover_bytes_show_at_the_last_close, "16x2")
{
	int fd = open(lcd->path, O_WRONLY), copy = dup(fd);

	write_text(fd, "B\xe4");
	close(fd);
	EXPECT_GLASS(lcd, "B");
	close(copy);
	EXPECT_GLASS(lcd, "B\xe1");
}

PANEL_TEST(long_write_is_taken_whole, "16x2")
{
	static char log[100000];
	int length = 0, line;

	for (line = 1; line <= 9000; line++)
		length += sprintf(log + length, "line %d\n", line);
	panel_write(lcd, log, length);
	EXPECT_GLASS(lcd, "line 8999\nline 9000");
}

PANEL_TEST(bad_pointer_changes_nothing, "16x2")
{
	long page = sysconf(_SC_PAGESIZE);
	char *pages = mmap(NULL, 2 * page, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	memset(pages, 'x', page);
	munmap(pages + page, page);
	EXPECT_ERRNO(EFAULT, write(lcd->fd, pages + page - 4, 8));
	EXPECT_ERRNO(EFAULT, read(lcd->fd, pages + page, 8));
	panel_sync(lcd);
	EXPECT_GLASS(lcd, "lcd0 16x2");
}

PANEL_TEST(read_gives_whole_rows_then_ends, "8x2")
{
	char text[64] = "";

	panel_print(lcd, "Łódź\t!\n\uf001\uf0df\t!");
	EXPECT_EQ(25, read(lcd->fd, text, sizeof(text)));
	EXPECT_STREQ("Łódź   !\n\uf001\uf0df     !\n", text);
	EXPECT_EQ(0, read(lcd->fd, text, sizeof(text)));
}

PANEL_TEST(reading_in_pieces_gives_one_picture, "8x2")
{
	char text[32] = "";

	panel_print(lcd, "old\t1\nold\t2");
	EXPECT_EQ(4, read(lcd->fd, text, 4));
	panel_print(lcd, "\fnew\t3\nnew\t4");
	EXPECT_EQ(4, lseek(lcd->fd, 0, SEEK_CUR));
	EXPECT_EQ(14, read(lcd->fd, text + 4, 20));
	EXPECT_STREQ("old    1\nold    2\n", text);

	EXPECT_EQ(0, lseek(lcd->fd, 0, SEEK_SET));
	EXPECT_EQ(18, read(lcd->fd, text, 20));
	EXPECT_STREQ("new    3\nnew    4\n", text);
}

PANEL_TEST(poll_reports_a_change_of_text, "16x2")
{
	EXPECT_EQ(POLLPRI, poll_events(lcd->fd, 0));
	panel_print(lcd, "same");
	screen_text(lcd->fd);
	panel_print(lcd, "\rsame\033[2;2H");
	EXPECT_EQ(0, poll_events(lcd->fd, 0));

	if (!fork()) {
		sleep_ms(100);
		_exit(write_text(lcd->fd, "!") != 1);
	}
	EXPECT_EQ(POLLPRI, poll_events(lcd->fd, 5000));
	wait(NULL);
	screen_text(lcd->fd);
	EXPECT_EQ(0, poll_events(lcd->fd, 0));
}

PANEL_TEST(writev_is_one_update, "8x2")
{
	struct iovec parts[] = { { "\f", 1 }, { "same", 4 } };

	panel_print(lcd, "same");
	screen_text(lcd->fd);
	EXPECT_EQ(5, writev(lcd->fd, parts, 2));
	EXPECT_EQ(0, poll_events(lcd->fd, 0));
}

PANEL_TEST(it_is_not_a_tty, "16x2")
{
	EXPECT_EQ(0, isatty(lcd->fd));
}

PANEL_TEST(boot_message_stays_until_the_first_write, "20x4")
{
	screen_text(lcd->fd);
	panel_get_value(lcd, LCDTERM_GET_DISPLAY);
	EXPECT_ERRNO(EINVAL, ioctl(lcd->fd, LCDTERM_SET_DISPLAY, &(__u32){ 2 }));
	EXPECT_EQ(0, panel_set(lcd, "backlight", "0"));
	EXPECT_GLASS(lcd, "lcd0 20x4");

	panel_print(lcd, "hi");
	EXPECT_GLASS(lcd, "hi");
	EXPECT_EQ(0, lcd->state.backlight);
}

PANEL_TEST(boot_message_goes_at_a_changing_ioctl, "20x4")
{
	panel_ioctl(lcd, LCDTERM_HOME, NULL);
	EXPECT_GLASS(lcd, "");
}

PANEL_TEST(sysfs_describes_the_panel, "20x4")
{
	EXPECT_STREQ("4", panel_get(lcd, "rows"));
	EXPECT_STREQ("20", panel_get(lcd, "columns"));
	EXPECT_STREQ("a00", panel_get(lcd, "rom"));
	EXPECT_STREQ("100", panel_get(lcd, "backlight"));
	EXPECT_STREQ("10000", panel_get(lcd, "heal_interval_ms"));
	EXPECT_STREQ("0", panel_get(lcd, "repairs"));
	EXPECT_STREQ("0", panel_get(lcd, "bus_errors"));
	EXPECT_STREQ("unknown", panel_get(lcd, "responding"));
	EXPECT_STREQ("keep", panel_get(lcd, "shutdown_action"));
	EXPECT_STREQ("System stopped", panel_get(lcd, "shutdown_message"));
}

PANEL_TEST(sysfs_rom_repaints, "16x2")
{
	panel_print(lcd, "ä");
	EXPECT_CODES(lcd, 0, 0, 0xe1);
	EXPECT_EQ(0, panel_set(lcd, "rom", "a02\n"));
	EXPECT_CODES(lcd, 0, 0, 0xe4);
}

PANEL_TEST(sysfs_refuses_bad_values, "16x2")
{
	static const char *const cases[][2] = {
		{ "rom", "a01" }, { "backlight", "101" }, { "backlight", "-1" },
		{ "backlight", "on" }, { "heal_interval_ms", "86400001" },
		{ "heal_interval_ms", "1s" }, { "shutdown_action", "reboot" },
	};
	char before[32];

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		snprintf(before, sizeof(before), "%s", panel_get(lcd, cases[i][0]));
		EXPECT_EQ(-EINVAL, panel_set(lcd, cases[i][0], "%s", cases[i][1]));
		EXPECT_STREQ(before, panel_get(lcd, cases[i][0]));
	}

	EXPECT_EQ(0, panel_set(lcd, "shutdown_message", "two\nrows\n"));
	EXPECT_EQ(-E2BIG, panel_set(lcd, "shutdown_message", "%1000s", ""));
	EXPECT_STREQ("two\nrows", panel_get(lcd, "shutdown_message"));
}

PANEL_TEST(sysfs_without_a_backlight, "16x2-no-backlight")
{
	EXPECT_EQ(-EOPNOTSUPP, panel_set(lcd, "backlight", "50"));
	EXPECT_STREQ("0", panel_get(lcd, "backlight"));
}

/* Last, since the parameter cannot be unset again. */
TEST(boot_message_parameter)
{
	struct panel lcd;

	ASSERT_EQ(0, file_put("Starting\n5°C", BOOT_MESSAGE));
	panel_bind(&lcd, "16x2");
	panel_sync(&lcd);
	EXPECT_GLASS(&lcd, "Starting\n5\337C");

	ASSERT_EQ(0, file_put("\n", BOOT_MESSAGE));
	panel_bind(&lcd, "16x2");
	panel_sync(&lcd);
	EXPECT_GLASS(&lcd, "");
}

TEST_HARNESS_MAIN
