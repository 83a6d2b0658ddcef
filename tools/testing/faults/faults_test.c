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
#define ADAFRUIT	"rs-pin=1 enable-pin=2 backlight-pin=7 data-pins=3,4,5,6"
#define WIDEHK		"rs-pin=4 rw-pin=5 enable-pin=7 backlight-pin=6 data-pins=0,1,2,3"

#define SMALL		"columns=16 rows=2"
#define LARGE		"columns=20 rows=4"
#define DOUBLE		"columns=40 rows=4"
#define SLOW_I2C	" clock-frequency=100000"
#define FAST_I2C	" clock-frequency=400000"

/* This CPU takes no time at all, so a wait that is too short shows here if anywhere. */
static void expect_no_breach_without_faults(struct panel *lcd)
{
	const char *text = frame_text(lcd, 0);

	panel_send(lcd, text, strlen(text));
	panel_sync(lcd);
	panel_restart(lcd, 0);
	sleep_ms(3 * INTERVAL_MS);
	panel_sync(lcd);

	EXPECT(panel_glass_is(lcd, text));
	for (int breach = 0; breach < SIM_BREACH_KINDS; breach++)
		EXPECT_EQ(0, panel_count(lcd, breach));
}

static void endure(const struct host_board *board, int first_seed, int count, int extra_ms)
{
	struct panel lcd;

	host_bind(&lcd, board, INTERVAL_MS);
	expect_no_breach_without_faults(&lcd);
	EXPECT(faults_endure(&lcd, first_seed, count, INTERVAL_MS + extra_ms));
	host_unbind();
}

static void endure_on_lines(const char *kind, const char *glass, const char *sim, const char *lines,
			    int first_seed)
{
	endure(&(struct host_board){ kind, glass, sim, lines }, first_seed,
	       strcmp(kind, LCD) ? SOME : MANY, 0);
}

TEST(four_wires)
{
	endure_on_lines(LCD, LARGE, "", LINES E FOUR, 0);
}

TEST(eight_wires)
{
	endure_on_lines(LCD, LARGE, "eight-wires", LINES E EIGHT, 1000);
}

TEST(two_controllers)
{
	endure_on_lines(LCD, DOUBLE, "", LINES E_AND_E2 FOUR, 2000);
}

TEST(one_line)
{
	endure_on_lines(LCD, "columns=16 rows=1 contiguous-row font-5x11", "", LINES E FOUR, 3000);
}

TEST(grounded)
{
	endure_on_lines(LCD, LARGE, "low-data-grounded", LINES E FOUR, 4000);
}

TEST(readable)
{
	endure_on_lines(LCD, LARGE, "rw-wired", LINES E FOUR READ, 5000);
}

TEST(readable_eight_wires)
{
	endure_on_lines(LCD, LARGE, "rw-wired eight-wires", LINES E EIGHT READ, 6000);
}

TEST(readable_two_controllers)
{
	endure_on_lines(LCD, DOUBLE, "rw-wired", LINES E_AND_E2 FOUR READ, 7000);
}

TEST(ws0010)
{
	endure_on_lines(OLED, LARGE, WS0010, LINES E FOUR, 8000);
}

TEST(ws0010_eight_wires)
{
	endure_on_lines(OLED, SMALL, "eight-wires" WS0010, LINES E EIGHT, 8500);
}

TEST(ws0010_readable)
{
	endure_on_lines(OLED, SMALL, "rw-wired" WS0010, LINES E FOUR READ, 9000);
}

TEST(pcf8574)
{
	struct host_board board = { "pcf8574-hd44780", LARGE FAST_I2C, "", BACKPACK };

	endure(&board, 10000, SOME, 0);
}

TEST(pcf8574_ws0010)
{
	struct host_board board = { "pcf8574-ws0010", SMALL SLOW_I2C, WS0010, BACKPACK };

	endure(&board, 11000, SOME, OLED_POWER_MS);
}

TEST(aip31068)
{
	struct host_board board = { "aip31068", SMALL SLOW_I2C, "controller=aip31068", "" };

	endure(&board, 12000, SOME, 0);
}

TEST(st7032)
{
	struct host_board board = { "st7032", SMALL SLOW_I2C, "controller=st7032", "" };

	endure(&board, 13000, SOME, BOOSTER_MS);
}

TEST(st7032_on_five_volts)
{
	struct host_board board = {
		"st7032", SMALL SLOW_I2C " supply-mv=5000", "controller=st7032", "contrast=63"
	};

	endure(&board, 14000, SOME, BOOSTER_MS);
}

TEST(mcp23008)
{
	struct host_board board = {
		"mcp23008-hd44780", LARGE FAST_I2C, "wiring=adafruit", ADAFRUIT
	};

	endure(&board, 15000, SOME, 0);
}

TEST(mcp23008_with_rw_and_a_ws0010)
{
	struct host_board board = {
		"mcp23008-ws0010", SMALL SLOW_I2C, "wiring=widehk" WS0010, WIDEHK
	};

	endure(&board, 16000, SOME, OLED_POWER_MS);
}

TEST(plate)
{
	endure(&(struct host_board){ "mcp23017-plate", SMALL SLOW_I2C, "wiring=plate", "" }, 17000,
	       SOME, 0);
}

TEST(light_chips)
{
	static const char *const chips[] = { "pca9633", "sgm31323", "dfrobot-v2", "sn3193" };

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		char sim[64], lcd[64];

		snprintf(sim, sizeof(sim), "controller=aip31068 light=%s", chips[i]);
		snprintf(lcd, sizeof(lcd), "light-chip=%s", chips[i]);
		endure(&(struct host_board){ "aip31068", SMALL SLOW_I2C, sim, lcd },
		       18000 + i * SOME, SOME / 2, 0);
	}
}

TEST(healing_that_comes_too_late_is_noticed)
{
	struct panel lcd;

	host_bind(&lcd, &(struct host_board){ LCD, LARGE, "", LINES E FOUR }, 3 * INTERVAL_MS);
	EXPECT(!faults_endure(&lcd, 0, SOME, INTERVAL_MS));
	host_unbind();
}
