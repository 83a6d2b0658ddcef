// SPDX-License-Identifier: GPL-2.0
/*
 * After any passing fault, the glass comes back within one interval of healing. The
 * selftests take the first few of these seeds through the real module.
 */

#include "../selftests/lcdterm/lib/faults.h"
#include "../selftests/lcdterm/lib/frames.h"
#include "../unit/unit.h"
#include "host.h"

#define INTERVAL_MS	1000
/* The ST7032's glass stays dark for so long after it has been put right. */
#define BOOSTER_MS	200
/* A WS0010 that has been off the bus may have lost power, and is then given so long. */
#define OLED_POWER_MS	500

#define MANY		1280
#define SOME		320

#define LCD		"lcdterm-hd44780"
#define OLED		"lcdterm-ws0010"
#define WS0010		" controller=ws0010"

#define LINES		"rs-gpios=8 backlight-gpios=10"
#define E		" enable-gpios=11"
#define E_AND_E2	" enable-gpios=11,12"
#define FOUR		" data-gpios=4,5,6,7"
#define EIGHT		" data-gpios=0,1,2,3,4,5,6,7"
#define READ		" rw-gpios=9 bus-readable"
#define BACKPACK	"rs-pin=0 rw-pin=1 enable-pin=2 backlight-pin=3 data-pins=4,5,6,7"

#define SMALL		"columns=16 rows=2"
#define LARGE		"columns=20 rows=4"
#define DOUBLE		"columns=40 rows=4"
#define SLOW_I2C	" clock-frequency=100000"
#define FAST_I2C	" clock-frequency=400000"

/* So that what healing brings back is known to be the right picture. */
static void expect_clean_start(struct panel *lcd)
{
	const char *text = frame_text(lcd, 0);

	panel_send(lcd, text, strlen(text));
	panel_sync(lcd);
	EXPECT(panel_glass_is(lcd, text));
	for (int breach = 0; breach < SIM_BREACH_KINDS; breach++)
		EXPECT_EQ(0, panel_count(lcd, breach));
}

static void endure(const struct host_board *board, int first_seed, int count, int extra_ms)
{
	struct panel lcd;

	host_bind(&lcd, board, INTERVAL_MS);
	expect_clean_start(&lcd);
	EXPECT(faults_endure(&lcd, first_seed, count, INTERVAL_MS + extra_ms));
	host_unbind();
}

/* The rest of the arguments fill a struct host_board. */
#define SEEDED(name, first_seed, count, extra_ms, ...)					\
	TEST(name)									\
	{										\
		endure(&(struct host_board){ #name, __VA_ARGS__ }, first_seed, count, extra_ms); \
	}

SEEDED(four_wires, 0, MANY, 0, LCD, LARGE, "", LINES E FOUR)
SEEDED(eight_wires, 1000, MANY, 0, LCD, LARGE, "eight-wires", LINES E EIGHT)
SEEDED(two_controllers, 2000, MANY, 0, LCD, DOUBLE, "", LINES E_AND_E2 FOUR)
SEEDED(one_line, 3000, MANY, 0, LCD, "columns=16 rows=1 contiguous-row font-5x11", "", LINES E FOUR)
SEEDED(grounded, 4000, MANY, 0, LCD, LARGE, "low-data-grounded", LINES E FOUR)
SEEDED(readable, 5000, MANY, 0, LCD, LARGE, "rw-wired", LINES E FOUR READ)
SEEDED(readable_eight_wires, 6000, MANY, 0, LCD, LARGE, "rw-wired eight-wires", LINES E EIGHT READ)
SEEDED(readable_two_controllers, 7000, MANY, 0, LCD, DOUBLE, "rw-wired", LINES E_AND_E2 FOUR READ)

SEEDED(ws0010, 8000, SOME, 0, OLED, LARGE, WS0010, LINES E FOUR)
SEEDED(ws0010_eight_wires, 8500, SOME, 0, OLED, SMALL, "eight-wires" WS0010, LINES E EIGHT)
SEEDED(ws0010_readable, 9000, SOME, 0, OLED, SMALL, "rw-wired" WS0010, LINES E FOUR READ)
SEEDED(pcf8574, 10000, SOME, 0, "pcf8574-hd44780", LARGE FAST_I2C, "", BACKPACK)
SEEDED(pcf8574_ws0010, 11000, SOME, OLED_POWER_MS, "pcf8574-ws0010", SMALL SLOW_I2C, WS0010,
       BACKPACK)
SEEDED(aip31068, 12000, SOME, 0, "aip31068", SMALL SLOW_I2C, "controller=aip31068", "")
SEEDED(st7032, 13000, SOME, BOOSTER_MS, "st7032", SMALL SLOW_I2C, "controller=st7032", "")

TEST(healing_that_comes_too_late_is_noticed)
{
	struct panel lcd;

	host_bind(&lcd, &(struct host_board){ "late", LCD, LARGE, "", LINES E FOUR },
		  3 * INTERVAL_MS);
	EXPECT(!faults_endure(&lcd, 0, SOME, INTERVAL_MS));
	host_unbind();
}
