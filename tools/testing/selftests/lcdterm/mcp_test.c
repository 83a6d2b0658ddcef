// SPDX-License-Identifier: GPL-2.0
/* What only the MCP chips bring: registers that they can lose, and the plate's keys. */

#include <linux/input.h>
#include <signal.h>
#include <stdlib.h>

#include "kselftest_harness.h"
#include "lib/bus.h"
#include "lib/calls.h"
#include "lib/frames.h"
#include "lib/screens.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define RETRY_MS	1000
#define BRIEF_US	60000
#define BOUNCE_US	10000
#define LONG_US		100000000
/* Enough for the driver to see a change, whatever else it does. */
#define NOTICE_MS	200

static const int codes[] = { KEY_OK, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT };

static int keys_open(struct panel *lcd)
{
	char path[32];
	int fd;

	panel_sync(lcd);
	panel_set(lcd, "heal_interval_ms", "0");
	snprintf(path, sizeof(path), "/dev/input/%s",
		 file_find("%s/input/input*/event*", panel_device(lcd)));
	fd = open(path, O_RDONLY | O_NONBLOCK);
	if (fd < 0)
		test_abort("cannot open %s: %m", path);

	return fd;
}

/* What has happened since the last call, as "+0-0" for a press and release of the first key. */
static const char *keys_seen(int fd)
{
	static char text[256];
	struct input_event event;
	size_t length = 0;

	while (read(fd, &event, sizeof(event)) > 0 && length + 3 < sizeof(text)) {
		size_t key = 0;

		while (key < ARRAY_SIZE(codes) && codes[key] != event.code)
			key++;
		if (event.type != EV_SYN)
			length += sprintf(text + length, "%c%zu", event.value ? '+' : '-', key);
	}
	text[length] = '\0';

	return text;
}

PANEL_TEST(power_lost_at_rest_is_made_good_by_the_next_write, "mcp23008", "plate", "clone")
{
	panel_set(lcd, "heal_interval_ms", "0");
	panel_print(lcd, "\fbefore\n");
	panel_control(lcd, "power-cut");
	panel_print(lcd, "after");

	EXPECT_GLASS(lcd, "before\nafter");
	EXPECT_EQ(100, lcd->state.backlight);
	EXPECT_EQ(0, panel_get_number(lcd, "bus_errors"));
}

static void cut_power_while_painting(struct panel *lcd, int pulses)
{
	frame_show(lcd, pulses % 2);
	panel_control(lcd, "after %d power-cut", pulses);
	dprintf(lcd->fd, "\033[H%s", frame_text(lcd, 2));
	panel_flush(lcd);
}

/* Any pass reads the chip's registers, even one that has nothing to send. */
PANEL_TEST(hidden_screen_leaves_the_bus_alone, "mcp23008")
{
	int hidden = screen_open(lcd, "hidden", "hidden");

	screen_open(lcd, "shown", "shown");
	panel_set(lcd, "heal_interval_ms", "0");
	panel_sync(lcd);
	panel_control(lcd, "zero");
	screen_set(hidden, LCDTERM_SETTING_EXPIRE, 500);
	screen_open(lcd, "hidden", " and changed");
	sleep_ms(1000);
	EXPECT_EQ(0, panel_count(lcd, SIM_I2C_TRANSFERS));
	EXPECT_GLASS(lcd, "shown");
}

/* Those that strike at the very end of a transfer leave the chip acknowledging the next. */
PANEL_TEST(power_lost_while_painting_does_not_wait_for_healing, "mcp23008", "plate")
{
	panel_set(lcd, "heal_interval_ms", "0");
	for (int pulses = 1; pulses < 50; pulses += on_debug_kernel() ? 11 : 1) {
		cut_power_while_painting(lcd, pulses);
		ASSERT_TRUE(panel_glass_becomes(lcd, frame_text(lcd, 2), RETRY_MS))
			TH_LOG("after %d pulses", pulses);
	}

	if (!on_debug_kernel())
		EXPECT_LT(panel_count(lcd, SIM_I2C_NACKS) + 0L,
			  panel_get_number(lcd, "bus_errors"));
	panel_control(lcd, "zero");
}

PANEL_TEST(chip_is_left_as_other_software_expects, "plate")
{
	const char *text = frame_show(lcd, 0);

	panel_unbind(lcd);
	EXPECT_GLASS(lcd, text);
	bus_open_at(lcd, "sim-plate", 0x20);
	EXPECT_EQ(0x00, bus_register(lcd, 0x0b));
	EXPECT_EQ(0x1f, bus_register(lcd, 0x12) & 0x1f);

	/* And it is taken over from the other map too. */
	EXPECT_EQ(0, SEND(lcd, "\x0a\x80"));
	close(lcd->fd);
	panel_start(lcd);
	EXPECT_GLASS(lcd, frame_show(lcd, 1));
}

TEST(mcp23008_that_is_called_a_plate_keeps_its_pins_as_inputs)
{
	struct panel lcd;

	panel_power_up(&lcd, "mistaken");
	ASSERT_EQ(0, panel_probe(&lcd, "lcdterm"));
	sleep_ms(RETRY_MS);
	panel_unbind_all();

	bus_open_at(&lcd, "sim-mistaken", 0x20);
	EXPECT_EQ(0xff, bus_register(&lcd, 0x00));
	EXPECT_EQ(0x00, bus_register(&lcd, 0x01));
	close(lcd.fd);
}

PANEL_TEST(pace_of_polling_cannot_be_set, "plate")
{
	EXPECT_NE(0, file_put("0", "%s/input/%s/poll", panel_device(lcd),
			      file_find("%s/input/input*", panel_device(lcd))));
	EXPECT_EQ(0, file_put("30", "%s/input/%s/poll", panel_device(lcd),
			      file_find("%s/input/input*", panel_device(lcd))));
}

PANEL_TEST(keys_are_a_device_that_the_console_ignores, "plate")
{
	int fd = keys_open(lcd);
	char name[32] = "";

	EXPECT_WORKS(ioctl(fd, EVIOCGNAME(sizeof(name)), name));
	EXPECT_STREQ("lcd0-plate", name);
	EXPECT_EQ(NULL, strstr(strstr(file_text("/proc/bus/input/devices"), name), "kbd"));

	panel_control(lcd, "press 0x09 %d", LONG_US);
	sleep_ms(NOTICE_MS);
	EXPECT_STREQ("+0+3", keys_seen(fd));
	close(fd);
}

PANEL_TEST(nothing_is_polled_unless_somebody_listens, "plate", "keyless")
{
	panel_sync(lcd);
	panel_set(lcd, "heal_interval_ms", "0");
	/* The panel itself listens to its own. */
	if (!strcmp(lcd->name, "plate"))
		panel_set(lcd, "keypads", "\n");
	sleep_ms(NOTICE_MS);
	panel_control(lcd, "zero");
	sleep_ms(1000);
	EXPECT_EQ(0, panel_count(lcd, SIM_I2C_TRANSFERS));
	EXPECT_EQ(!strcmp(lcd->name, "plate"),
		  !!strstr(file_text("/proc/bus/input/devices"), "lcd0-"));
}

static pid_t flood(struct panel *lcd)
{
	pid_t pid = fork();

	for (int frame = 0; !pid; frame++)
		frame_show(lcd, frame);

	return pid;
}

/* The debug kernel's own slowness is more than a press. */
PANEL_TEST(brief_bouncing_presses_count_once_on_a_busy_bus, "plate")
{
	int fd = keys_open(lcd), length_us = on_debug_kernel() ? 20 * BRIEF_US : BRIEF_US;
	pid_t writer = flood(lcd);

	/* Each comes hard on the last, so only the number of events is certain. */
	for (int round = 0; round < (on_debug_kernel() ? 1 : 60); round++) {
		const char *seen;

		for (int key = 0; key < (int)ARRAY_SIZE(codes); key++) {
			panel_control(lcd, "press %d %d %d", 1 << key, length_us, BOUNCE_US);
			sleep_ms(length_us / 1000 + (round + 7 * key) % 29);
		}
		sleep_ms(3 * length_us / 1000);

		seen = keys_seen(fd);
		EXPECT_EQ(4 * ARRAY_SIZE(codes), strlen(seen))
			TH_LOG("%s", seen);
		for (int key = 0; key < (int)ARRAY_SIZE(codes); key++)
			EXPECT_NE(NULL, strstr(seen, (char[]){ '+', '0' + key, '\0' }));
	}

	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	close(fd);
}

PANEL_TEST(spikes_and_lost_power_are_no_presses, "plate")
{
	int fd = keys_open(lcd);

	for (int spike = 0; spike < 200 && !on_debug_kernel(); spike++) {
		panel_control(lcd, "press 0x1f 2000");
		sleep_ms(11);
	}
	for (int pulses = 1; pulses < 50; pulses += on_debug_kernel() ? 11 : 1) {
		cut_power_while_painting(lcd, pulses);
		sleep_ms(RETRY_MS);
	}

	EXPECT_STREQ("", keys_seen(fd));
	panel_control(lcd, "zero");
	close(fd);
}

PANEL_TEST(held_key_outlasts_a_failed_poll_but_not_the_plate, "plate")
{
	int fd = keys_open(lcd);

	panel_control(lcd, "press 0x04 %d", LONG_US);
	sleep_ms(NOTICE_MS);
	panel_control(lcd, "fail-calls 2");
	sleep_ms(RETRY_MS);
	EXPECT_STREQ("+2", keys_seen(fd));

	panel_control(lcd, "unplug");
	sleep_ms(RETRY_MS);
	EXPECT_STREQ("-2", keys_seen(fd));

	panel_unbind(lcd);
	EXPECT_ERRNO(ENODEV, read(fd, &(struct input_event){ }, sizeof(struct input_event)));
	close(fd);
}

TEST_HARNESS_MAIN
