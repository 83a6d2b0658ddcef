/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Simulated panels for tests. Rows and columns count from 0.
 *
 *	PANEL_TEST(echo_shows, "16x2")
 *	{
 *		panel_print(lcd, "hello\n");
 *		EXPECT_ROW(lcd, 0, "hello");
 *	}
 *
 * A function that returns bool prints why when it returns false. One that
 * returns no error ends the test as a failure when it cannot do its job.
 */
#ifndef LCDTERM_TEST_PANEL_H
#define LCDTERM_TEST_PANEL_H

#include <stdbool.h>
#include <stddef.h>

#include "lcdterm-sim.h"
#include "lines.h"
#include "system.h"

/**
 * struct panel - a simulated panel and the driver's device for it
 * @name: as in the board
 * @number: the N of /dev/lcdN, once it is bound
 * @path: /dev/lcdN
 * @fd: @path, open for reading and writing; or -1
 * @state: as of the last look
 */
struct panel {
	const char *name;
	int number;
	char path[32];
	int fd;
	struct sim_state state;
};

/* Unbind every panel, then panel_add() this one, which so becomes /dev/lcd0. */
void panel_bind(struct panel *lcd, const char *name);
/* panel_power_up() and panel_start(). */
void panel_add(struct panel *lcd, const char *name);
/* Close and unbind. The simulator's state can still be read. */
void panel_unbind(struct panel *lcd);
void panel_unbind_all(void);
/* Take the simulator away from under the driver, with its GPIO chip or I2C adapter. */
void panel_remove(struct panel *lcd);

/* A new simulator with no driver: power just on, counters zero, settings as in the board. */
void panel_power_up(struct panel *lcd, const char *name);
/* Bind @driver to the panel as it is. Returns 0 or a negative errno. */
int panel_probe(struct panel *lcd, const char *driver);
void panel_open(struct panel *lcd);
/* panel_probe() by lcdterm, and panel_open(). */
void panel_start(struct panel *lcd);
/* The sysfs folder of the device that the driver binds to; it lasts until the next call. */
const char *panel_device(const struct panel *lcd);

/* One write(), then fsync(). */
void panel_write(struct panel *lcd, const void *bytes, size_t length);
__printf(2, 3) void panel_print(struct panel *lcd, const char *format, ...);
void panel_sync(struct panel *lcd);
/* The write() alone, and the fsync() alone. That returns 0 or a negative errno. */
void panel_send(struct panel *lcd, const void *bytes, size_t length);
int panel_flush(struct panel *lcd);
/* Shift the display, start the controllers again, and wait for both. */
void panel_restart(struct panel *lcd, int shift);

/* A line for the simulator's "control": a setting or a fault. */
__printf(2, 3) void panel_control(struct panel *lcd, const char *format, ...);

/* Attributes in /sys/class/lcdterm/lcdN. The text lasts until the next call. */
const char *panel_get(struct panel *lcd, const char *attribute);
long panel_get_number(struct panel *lcd, const char *attribute);
/* Returns 0 or a negative errno. */
__printf(3, 4) int panel_set(struct panel *lcd, const char *attribute, const char *format, ...);

/* Each of the rest takes a fresh look, into lcd->state. */
const struct sim_state *panel_look(struct panel *lcd);
unsigned long long panel_count(struct panel *lcd, enum sim_counter counter);
void panel_dump(struct panel *lcd);

/* @text is ROM codes, and the rest of the row is spaces. */
bool panel_row_is(struct panel *lcd, int row, const char *text);
/* @text is rows with newlines between them; those left out are blank. */
bool panel_glass_is(struct panel *lcd, const char *text);
bool panel_glass_becomes(struct panel *lcd, const char *text, int timeout_ms);
bool panel_codes_are(struct panel *lcd, int row, int column, const __u8 *codes, size_t count);
/* The cell shows a CGRAM glyph with these rows of dots, and any further rows blank. */
bool panel_dots_are(struct panel *lcd, int row, int column, const __u8 *dots, size_t count);
/* That cell alone has a cursor, with these SIM_CELL_* flags; none has if they are 0. */
bool panel_cursor_is(struct panel *lcd, int row, int column, int flags);
/* No timing breach, bus conflict or dropped write has been counted. */
bool panel_is_clean(struct panel *lcd);

/* The rest needs kselftest_harness.h. */

#define PANEL_BYTES(...)	((const __u8[]){ __VA_ARGS__ })
#define PANEL_COUNT(...)	sizeof(PANEL_BYTES(__VA_ARGS__))

#define EXPECT_ROW(lcd, row, text)	EXPECT_TRUE(panel_row_is(lcd, row, text))
#define EXPECT_GLASS(lcd, text)		EXPECT_TRUE(panel_glass_is(lcd, text))
#define EXPECT_CLEAN(lcd)		EXPECT_TRUE(panel_is_clean(lcd))
#define EXPECT_CURSOR(lcd, row, column, flags) \
	EXPECT_TRUE(panel_cursor_is(lcd, row, column, flags))
#define EXPECT_CODES(lcd, row, column, ...) \
	EXPECT_TRUE(panel_codes_are(lcd, row, column, PANEL_BYTES(__VA_ARGS__), \
				    PANEL_COUNT(__VA_ARGS__)))
#define EXPECT_DOTS(lcd, row, column, ...) \
	EXPECT_TRUE(panel_dots_are(lcd, row, column, PANEL_BYTES(__VA_ARGS__), \
				   PANEL_COUNT(__VA_ARGS__)))

/*
 * A test whose body runs once for each panel named, bound as "lcd". It fails if
 * the panel is not clean at the end, so one that injects faults ends with "zero".
 */
#define PANEL_TEST(test, ...)								\
	static void test##_on(struct __test_metadata *_metadata, struct panel *lcd);	\
	TEST(test)									\
	{										\
		const char *const *name = (const char *const[]){ __VA_ARGS__, NULL };	\
		struct panel lcd;							\
											\
		for (; *name && __test_passed(_metadata); name++) {			\
			panel_bind(&lcd, *name);					\
			test##_on(_metadata, &lcd);					\
			EXPECT_CLEAN(&lcd);						\
			panel_unbind(&lcd);						\
		}									\
		if (!__test_passed(_metadata))						\
			TH_LOG("that was on the panel %s", lcd.name);			\
	}										\
	static void test##_on(struct __test_metadata *_metadata, struct panel *lcd)

#endif /* LCDTERM_TEST_PANEL_H */
