// SPDX-License-Identifier: GPL-2.0
/* Allocations that fail, and overlays that are removed. The kernel's checkers watch. */

#include "kselftest_harness.h"
#include "lib/failslab.h"
#include "lib/screens.h"

#define OVERLAY	"/sys/kernel/debug/lcdterm-overlay"

FIXTURE(failures) {
	struct panel lcd;
};

FIXTURE_VARIANT(failures) {
	const char *name;
};

FIXTURE_VARIANT_ADD(failures, supply) { .name = "16x2-vdd" };
FIXTURE_VARIANT_ADD(failures, dimmer) { .name = "16x2-pwm" };

FIXTURE_SETUP(failures)
{
	set_failslab("ignore-gfp-wait", "N");
	panel_unbind_all();
	panel_power_up(&self->lcd, variant->name);
}

FIXTURE_TEARDOWN(failures)
{
	panel_unbind_all();
}

TEST_F_TIMEOUT(failures, probe_unwinds, 600)
{
	struct panel *lcd = &self->lcd;
	int result, failures = 0, requested = lcd->state.requested;

	for (int nth = 1; probe_with_failure(lcd, nth, &result); nth++) {
		/* The kernel does without some of what it allocates. */
		if (!result)
			panel_unbind(lcd);
		failures += result != 0;
		ASSERT_EQ(requested, panel_look(lcd)->requested);
		ASSERT_EQ(ENOENT, errno_of(access("/sys/class/lcdterm/lcd0", F_OK)));
		ASSERT_EQ(ENOENT, errno_of(access("/sys/class/misc/lcd", F_OK)));
	}
	EXPECT_LT(20, failures);

	ASSERT_EQ(0, result);
	panel_open(lcd);
	EXPECT_EQ(0, lcd->number);
	panel_print(lcd, "at last");
	EXPECT_GLASS(lcd, "at last");
}

PANEL_TEST(write_needs_no_memory, "16x2")
{
	int switch_fd = open("/proc/self/make-it-fail", O_WRONLY), open_error, write_error;
	int screen_error;

	set_failslab("ignore-gfp-wait", "N");
	set_failslab("task-filter", "Y");
	set_failslab("times", "-1");
	set_failslab("probability", "100");

	write_text(switch_fd, "1");
	open_error = errno_of(open(lcd->path, O_WRONLY));
	screen_error = errno_of(screen_choose(lcd->fd, "new"));
	write_error = errno_of(write_text(lcd->fd, "\033[=3;1;31z\001ódź\033[2;3Hok"));
	write_text(switch_fd, "0");
	set_failslab("probability", "0");

	EXPECT_EQ(ENOMEM, open_error);
	EXPECT_EQ(ENOMEM, screen_error);
	EXPECT_EQ(0, write_error);
	panel_sync(lcd);
	EXPECT_ROW(lcd, 1, "  ok");
}

static void apply_overlay(const char *path)
{
	int in = open(path, O_RDONLY), out = open(OVERLAY "/apply", O_WRONLY);
	char blob[4096];
	ssize_t length = read(in, blob, sizeof(blob));

	if (length <= 0 || write(out, blob, length) != length)
		test_abort("cannot apply %s: %m", path);
	close(in);
	close(out);
}

TEST(overlay_is_removed_under_a_writer)
{
	struct panel lcd = { .name = "plugged" };

	file_put("1", "/sys/bus/platform/drivers_autoprobe");
	for (int round = 0; round < 3; round++) {
		int status;

		apply_overlay("plugged.dtbo");
		sleep_ms(100);
		panel_open(&lcd);
		panel_print(&lcd, "round %d", round);
		EXPECT_CODES(&lcd, 0, 6, '0' + round);

		if (!fork()) {
			while (write_text(lcd.fd, "more ") > 0 && !fsync(lcd.fd))
				;
			_exit(errno);
		}
		sleep_ms(20);
		ASSERT_EQ(0, file_put("1", OVERLAY "/remove"));
		wait(&status);
		EXPECT_EQ(ENODEV, WEXITSTATUS(status));
		close(lcd.fd);
	}
}

TEST_HARNESS_MAIN
