// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach backpack names each wiring, whatever state the panel and its chip are in. */

#include <stdlib.h>

#include "kselftest_harness.h"
#include "lib/bus.h"
#include "lib/desk.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define SEEDS		12
#define PCF_WIRINGS	4
#define SMALL		"columns=16 rows=2 "

#define EXPECT_SAID(text)	EXPECT_TRUE(text_has(desk_output, text))

static const char *const wirings[] = {
	"usual", "robot", "mjkdz", "lcdxio", "adafruit", "widehk", "jeelabs", "elecfreaks", "mlt",
};

/* On a screen of blocks, no data line is ever low. */
static void leave_panel_in_some_state(struct panel *lcd, int seed)
{
	for (int address = 0; seed % 2 && address < SIM_DDRAM_ADDRESSES; address++)
		panel_control(lcd, "flip-ddram %d 0xdf", address);
	if (seed % 3)
		panel_control(lcd, "instruction 0x28");
	if (seed % 4 > 1)
		panel_control(lcd, "instruction %d", rand() % 256 >> rand() % 8);
	if (seed % 3 == 2)
		panel_control(lcd, "stray %d %d", rand() % 2, rand() % 256);
}

static void leave_chip_in_some_state(struct panel *lcd, int address, int seed)
{
	char bytes[12];

	bus_open_at(lcd, "lcdterm-sim.1", address);
	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = i ? rand() : 0;
	if (seed >= SEEDS / 3)
		bus_send(lcd, bytes, sizeof(bytes));
	close(lcd->fd);
}

TEST(each_wiring_from_any_state)
{
	for (int round = 0; round < (int)ARRAY_SIZE(wirings) * SEEDS; round++) {
		int wiring = round / SEEDS, address = wiring < PCF_WIRINGS ? 0x3f : 0x21, bus;
		char expected[128];
		struct panel lcd;

		srand(round);
		bus = desk_plug_in(&lcd, SMALL "wiring=%s i2c-address=%d clock-frequency=%d %s",
				   wirings[wiring], address, round % 5 ? 100000 : 400000,
				   round % 7 ? "oscillator-hz=110000" : "smbus-only");
		leave_chip_in_some_state(&lcd, address, round % SEEDS);
		leave_panel_in_some_state(&lcd, round % SEEDS);
		panel_control(&lcd, "zero");

		sprintf(expected, "lcdctl: found %s bus=%d addr=0x%02x wiring=%s\n/dev/lcd0\n",
			wiring < PCF_WIRINGS ? "pcf8574" : "mcp23008", bus, address,
			wirings[wiring]);
		EXPECT_EQ(0, desk_run("lcdctl attach backpack bus=%d", bus));
		EXPECT_STREQ(expected, desk_output);
		EXPECT_TRUE(desk_works(&lcd));
		EXPECT_EQ(100, lcd.state.backlight);
		ASSERT_EQ(0, lcd.state.count[SIM_CONFLICTS])
			TH_LOG("in round %d", round);
	}
}

TEST(mcp23008_with_any_transistor)
{
	for (size_t round = 2 * PCF_WIRINGS; round < 2 * ARRAY_SIZE(wirings); round++) {
		struct panel lcd;
		int bus = desk_plug_in(&lcd, SMALL "wiring=%s %s", wirings[round / 2],
				       round % 2 ? "light-fet" : "lit-when-low");

		EXPECT_EQ(0, desk_run("lcdctl attach backpack bus=%d", bus));
		EXPECT_SAID(wirings[round / 2]);
		EXPECT_EQ(100, panel_look(&lcd)->backlight);
		EXPECT_EQ(0, lcd.state.count[SIM_CONFLICTS]);
	}
}

TEST(owners_words_count)
{
	struct panel lcd;
	int bus = desk_plug_in(&lcd, "columns=20 rows=4 wiring=usual light-fet");

	EXPECT_EQ(0, desk_run("lcdctl attach backpack bus=%d wiring=usual %s", bus,
			      "display_width=20,display_height=4"));
	EXPECT_TRUE(desk_works(&lcd));
	EXPECT_EQ(100, lcd.state.backlight);

	EXPECT_EQ(1, desk_run("lcdctl detach; lcdctl attach backpack bus=%d wiring=mlt", bus));
	EXPECT_SAID("is of the kind pcf8574, and wiring=mlt is for mcp23008");
}

TEST(nothing_is_written_unless_the_address_is_certain)
{
	struct panel lcd;
	int bus = desk_plug_in(&lcd, SMALL "wiring=usual bystander=0x20");

	EXPECT_EQ(1, desk_run("lcdctl attach backpack bus=%d", bus));
	EXPECT_SAID("chips answer at 0x20 and 0x27");
	EXPECT_EQ(2, desk_run("lcdctl attach backpack bus=%d addr=0x20 width=20", bus));
	EXPECT_EQ(1, desk_run("lcdctl attach backpack bus=%d addr=20", bus));
	EXPECT_EQ(1, desk_run("lcdctl attach backpack bus=%d addr=0x26", bus));
	EXPECT_SAID("nothing answers at 0x26");
	EXPECT_EQ(0, panel_count(&lcd, SIM_E_PULSES));

	EXPECT_EQ(0, desk_run("lcdctl attach backpack bus=%d addr=0x27", bus));
	EXPECT_EQ(1, desk_run("lcdctl attach backpack bus=%d addr=0x27", bus));
	EXPECT_SAID("is taken");
	EXPECT_TRUE(desk_works(&lcd));
	EXPECT_EQ(0, lcd.state.count[SIM_BYSTANDER_WRITES]);
}

TEST(what_it_cannot_name_it_explains)
{
	static const char *const cases[][2] = {
		{ "wiring=plate", "is an MCP23017; if it is the plate" },
		{ "wiring=usual rw-grounded", "its wiring cannot be read; give wiring=" },
		{ "controller=aip31068", "try aip31068 or st7032" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel lcd;
		int bus = desk_plug_in(&lcd, SMALL "%s", cases[i][0]);

		EXPECT_EQ(1, desk_run("lcdctl attach backpack bus=%d", bus));
		EXPECT_SAID(cases[i][1]);
		EXPECT_EQ(-1, access("/dev/lcd0", F_OK));
	}
	desk_pull_out();
}

TEST_HARNESS_MAIN
