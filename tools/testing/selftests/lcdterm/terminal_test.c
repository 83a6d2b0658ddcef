// SPDX-License-Identifier: GPL-2.0
/* The cases of both dialects, through the kernel and on to the glass. */

#include <fcntl.h>
#include <limits.h>
#include <linux/lcdterm.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "lib/panel.h"

#include "cases/charlcd.h"
#include "cases/terminal.h"

#define PICTURE_MAX	1024

static void must_ioctl(struct panel *lcd, unsigned long request, void *argument)
{
	if (ioctl(lcd->fd, request, argument))
		test_abort("ioctl %#lx: %m", request);
}

static unsigned int get(struct panel *lcd, unsigned long request)
{
	__u32 value;

	must_ioctl(lcd, request, &value);

	return value;
}

static void prepare(struct panel *lcd, const struct text_case *test)
{
	if (!lcd->name || strcmp(lcd->name, test->panel)) {
		if (lcd->name)
			panel_unbind(lcd);
		panel_bind(lcd, test->panel);
	}

	panel_print(lcd, "\ec");
	must_ioctl(lcd, LCDTERM_SET_ENTRY_MODE, &(__u32){ test->entry_mode });
	if (test->width)
		must_ioctl(lcd, LCDTERM_SET_COLUMNS, &(__u32){ test->width });
}

/* As a program of its own would: open, write at most @step bytes at a time, close. */
static void send(const char *path, const char *bytes, size_t length, size_t step)
{
	int fd = open(path, O_WRONLY);

	for (size_t at = 0; at < length; at += step) {
		size_t count = length - at < step ? length - at : step;

		if (write(fd, bytes + at, count) != (ssize_t)count)
			test_abort("cannot write to %s: %m", path);
	}
	if (close(fd))
		test_abort("cannot close %s: %m", path);
}

static void expect_screen(struct __test_metadata *_metadata, struct panel *lcd,
			  const struct text_case *test)
{
	struct lcdterm_cursor cursor = { 0 };
	char picture[PICTURE_MAX] = "";

	ASSERT_LT(0, pread(lcd->fd, picture, sizeof(picture) - 1, 0));
	dump_to_picture(picture);
	EXPECT_STREQ(test->picture, picture);

	must_ioctl(lcd, LCDTERM_GET_CURSOR, &cursor);
	EXPECT_EQ(test->row, cursor.row + (cursor.flags & LCDTERM_CURSOR_PARKED ? 1U : 0U));
	EXPECT_EQ(test->column, cursor.column);
	EXPECT_EQ(test->look, cursor.look);
	EXPECT_EQ(test->shift, get(lcd, LCDTERM_GET_SHIFT));
	EXPECT_EQ(100 - test->dimmed_by, get(lcd, LCDTERM_GET_BACKLIGHT));
}

static void expect_glass(struct __test_metadata *_metadata, struct panel *lcd,
			 const struct text_case *test)
{
	int look = (test->look & LCDTERM_LOOK_UNDERLINE ? SIM_CELL_UNDERLINE : 0) |
		   (test->look & LCDTERM_LOOK_BLINK ? SIM_CELL_BLINK : 0);
	FILE *viewer = popen("glass rows", "r");
	char glass[PICTURE_MAX] = "";

	ASSERT_LT(0U, fread(glass, 1, sizeof(glass) - 1, viewer));
	ASSERT_EQ(0, pclose(viewer));
	dump_to_picture(glass);
	EXPECT_STREQ(test->glass ?: test->picture, glass);

	EXPECT_EQ(test->dimmed_by == 100 ? 0 : 100, panel_look(lcd)->backlight);
	EXPECT_TRUE(look && test->row < lcd->state.rows ?
		    panel_cursor_is(lcd, test->row, test->column, look) :
		    panel_cursor_is(lcd, 0, 0, 0));
	if (test->glyph_0)
		EXPECT_TRUE(panel_dots_are(lcd, 0, 0, (const __u8 *)test->glyph_0, 8));
	EXPECT_CLEAN(lcd);
}

static void run_cases(struct __test_metadata *_metadata, const char *path,
		      const struct text_case *cases, size_t count, size_t step)
{
	struct panel lcd = { 0 };

	for (const struct text_case *test = cases; test < cases + count; test++) {
		prepare(&lcd, test);
		send(path, test->input, test->length, step);
		expect_screen(_metadata, &lcd, test);
		/* The viewer is slow to start, and the same screen gives the same glass. */
		if (step > 1)
			expect_glass(_metadata, &lcd, test);
		ASSERT_TRUE(__test_passed(_metadata))
			TH_LOG("that was the case \"%s\"", test->name);
	}
	panel_unbind(&lcd);
}

TEST(terminal_cases_whole)
{
	run_cases(_metadata, "/dev/lcd0", terminal_cases, ARRAY_SIZE(terminal_cases), INT_MAX);
}

TEST(terminal_cases_a_byte_at_a_time)
{
	run_cases(_metadata, "/dev/lcd0", terminal_cases, ARRAY_SIZE(terminal_cases), 1);
}

TEST(charlcd_cases_whole)
{
	run_cases(_metadata, "/dev/lcd", charlcd_cases, ARRAY_SIZE(charlcd_cases), INT_MAX);
}

TEST(charlcd_cases_a_byte_at_a_time)
{
	run_cases(_metadata, "/dev/lcd", charlcd_cases, ARRAY_SIZE(charlcd_cases), 1);
}

PANEL_TEST(an_unfinished_sequence_waits_for_its_own_file, "16x2")
{
	panel_print(lcd, "\e[2;");
	send(lcd->path, "3H\e]0;", 6, INT_MAX);
	panel_print(lcd, "3H\xc2");
	send(lcd->path, "x", 1, INT_MAX);
	panel_print(lcd, "\xb0");
	EXPECT_GLASS(lcd, "3H\n  x\xdf");
}

PANEL_TEST(a_killed_writer_leaves_no_escape_behind, "16x2")
{
	static const char * const cut_off[] = { "\e", "\e[", "\e[1;", "\e(", "\e]0;ti", "\eP" };

	for (size_t i = 0; i < ARRAY_SIZE(cut_off); i++) {
		pid_t writer = fork();
		int status;

		if (!writer) {
			dprintf(open(lcd->path, O_WRONLY), "%zu%s", i, cut_off[i]);
			raise(SIGKILL);
		}
		ASSERT_EQ(writer, waitpid(writer, &status, 0));
		ASSERT_TRUE(WIFSIGNALED(status));
		send(lcd->path, "c", 1, INT_MAX);
	}
	EXPECT_GLASS(lcd, "0c1c2c3c4c5c");
}

/* Any byte may come, but mostly pieces of the sequences that leave something set. */
static size_t make_junk(char *junk, size_t size)
{
	static const char * const pieces[] = {
		"\e", "\e[", "\e]", "\e(0", "\e)0\016", "\e%@", "\e[4h", "\e[20l", "\e[?7l",
		"\e[2r", "\e[?25h", "\e[=1;0z", "\e[=2;0z", "\e[=3;111;31z", "\e[LL", "\e[Ld",
		"\e[Lx99y9;",
	};
	size_t length = 0;

	while (length < size - 16) {
		const char *piece = pieces[random() % ARRAY_SIZE(pieces)];

		if (random() % 4)
			junk[length++] = random();
		else
			length += sprintf(junk + length, "%s", piece);
	}

	return length;
}

PANEL_TEST(reset_undoes_any_bytes, "16x1", "16x2", "20x4", "40x4")
{
	char junk[500];

	for (int seed = 1; seed <= 25; seed++) {
		srandom(seed);
		panel_write(lcd, junk, make_junk(junk, sizeof(junk)));
		send("/dev/lcd", junk, make_junk(junk, sizeof(junk)), INT_MAX);
		send(lcd->path, "\033cok", 4, INT_MAX);
		EXPECT_GLASS(lcd, "ok");
		EXPECT_CURSOR(lcd, 0, 0, 0);
		EXPECT_EQ(100, lcd->state.backlight);
	}
}

TEST_HARNESS_MAIN
