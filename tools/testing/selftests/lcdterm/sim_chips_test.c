// SPDX-License-Identifier: GPL-2.0
/* The simulator's expanders, keys and light chips, with no driver. */

#include "kselftest_harness.h"
#include "lib/bus.h"

#define PCF8574		0x27
#define MCP		0x20

TEST(pcf8574_reads_the_panel_and_the_lights_transistor)
{
	struct panel lcd;

	bus_open(&lcd, "usual", PCF8574);
	SEND(&lcd, "\xfb");
	EXPECT_EQ(0xf3, bus_receive(&lcd));

	/* Set an address, and read the space that is there. */
	SEND(&lcd, "\x88\x8c\x88\xfb\xff");
	EXPECT_EQ(0x27, bus_receive(&lcd));
	EXPECT_EQ(0, panel_count(&lcd, SIM_CONFLICTS));

	SEND(&lcd, "\xef");
	EXPECT_EQ(1, panel_count(&lcd, SIM_CONFLICTS));

	bus_open(&lcd, "robot", PCF8574);
	SEND(&lcd, "\xfb");
	EXPECT_EQ(0xfb, bus_receive(&lcd));
}

TEST(bystander_may_be_read_but_not_written)
{
	struct panel lcd;

	bus_open(&lcd, "usual", 0x26);
	panel_control(&lcd, "unplug");
	EXPECT_EQ(0xff, bus_receive(&lcd));
	EXPECT_CLEAN(&lcd);
	EXPECT_EQ(0, SEND(&lcd, ""));
	EXPECT_EQ(1, panel_count(&lcd, SIM_BYSTANDER_WRITES));
}

TEST(mcp23008_pointer_runs_on_unless_told_to_stay)
{
	struct panel lcd;

	bus_open(&lcd, "adafruit", MCP);
	EXPECT_EQ(0xff, bus_register(&lcd, 0x00));
	SEND(&lcd, "\x0a\x80\x7f\x11");
	EXPECT_EQ(0x7f, bus_register(&lcd, 0x00));
	EXPECT_EQ(0x11, bus_receive(&lcd));
	EXPECT_EQ(100, panel_look(&lcd)->backlight);

	SEND(&lcd, "\x05\xa1");
	EXPECT_EQ(0x20, bus_register(&lcd, 0x05));
	SEND(&lcd, "\x09\x80\xff\x00");
	EXPECT_EQ(0x7f, bus_register(&lcd, 0x00));
	EXPECT_EQ(0, panel_look(&lcd)->backlight);

	panel_control(&lcd, "power-cut");
	EXPECT_EQ(0x00, bus_register(&lcd, 0x05));
	EXPECT_EQ(0xff, bus_register(&lcd, 0x00));
}

TEST(mcp23008_inputs_are_pulled_up_or_keep_their_charge)
{
	struct panel lcd;

	bus_open(&lcd, "adafruit", MCP);
	EXPECT_EQ(0x7a, bus_register(&lcd, 0x09));
	SEND(&lcd, "\x06\xff");
	EXPECT_EQ(0x7f, bus_register(&lcd, 0x09));
	SEND(&lcd, "\x06\x00");
	EXPECT_EQ(0x7f, bus_register(&lcd, 0x09));
	SEND(&lcd, "\x01\x0f");
	EXPECT_EQ(0x70, bus_register(&lcd, 0x09));
}

TEST(mcp23008_drives_high_pins_too)
{
	struct panel lcd;

	bus_open(&lcd, "widehk", MCP);
	SEND(&lcd, "\x0a\x2f\x00");
	EXPECT_EQ(0, panel_count(&lcd, SIM_CONFLICTS));
	SEND(&lcd, "\x0a\xaf");
	EXPECT_EQ(1, panel_count(&lcd, SIM_CONFLICTS));
}

TEST(mcp23017_has_two_maps)
{
	struct panel lcd;

	bus_open(&lcd, "plate", MCP);
	SEND(&lcd, "\x01\xfe");
	EXPECT_EQ(0x0000ff, panel_look(&lcd)->color);

	/* Byte mode goes back and forth between the ports, until they are in banks. */
	SEND(&lcd, "\x0b\x20");
	SEND(&lcd, "\x06\x01\x02\x03");
	EXPECT_EQ(0x03, bus_register(&lcd, 0x06));
	EXPECT_EQ(0x02, bus_receive(&lcd));

	SEND(&lcd, "\x0a\xa0");
	EXPECT_EQ(0xa0, bus_register(&lcd, 0x15));
	EXPECT_EQ(0xfe, bus_register(&lcd, 0x10));
	SEND(&lcd, "\x13\x04\x05");
	EXPECT_EQ(0x05, bus_register(&lcd, 0x13));
	EXPECT_EQ(0x03, bus_register(&lcd, 0x03));
}

TEST(plate_and_clone_have_their_lights_on_other_pins)
{
	struct panel lcd;

	bus_open(&lcd, "plate", MCP);
	SEND(&lcd, "\x00\xbf");
	EXPECT_EQ(0xff0000, panel_look(&lcd)->color);

	bus_open(&lcd, "plate-clone", MCP);
	SEND(&lcd, "\x00\x3f\xfe");
	EXPECT_EQ(0, panel_look(&lcd)->backlight);
	SEND(&lcd, "\x00\xdf");
	EXPECT_EQ(100, panel_look(&lcd)->backlight);
}

TEST(keys_need_pull_ups_and_bounce)
{
	int seen = 0;
	struct panel lcd;

	bus_open(&lcd, "plate", MCP);
	EXPECT_EQ(0x00, bus_register(&lcd, 0x12) & 0x1f);
	SEND(&lcd, "\x0c\x1f");
	panel_control(&lcd, "press 0x05 100000 20000");
	for (int i = 0; i < 20; i++)
		seen |= 1 << (bus_register(&lcd, 0x12) & 1);
	EXPECT_EQ(3, seen);
	sleep_ms(30);
	EXPECT_EQ(0x1a, bus_register(&lcd, 0x12) & 0x1f);
	sleep_ms(100);
	EXPECT_EQ(0x1f, bus_register(&lcd, 0x12) & 0x1f);

	EXPECT_CLEAN(&lcd);
	SEND(&lcd, "\x14\x01\x00\xfe");
	EXPECT_EQ(1, panel_count(&lcd, SIM_CONFLICTS));
}

TEST(pca9633_is_dark_until_it_is_woken)
{
	struct panel lcd;

	bus_open(&lcd, "pca9633", 0x62);
	SEND(&lcd, "\x04\x80");
	SEND(&lcd, "\x08\xff");
	EXPECT_EQ(0, panel_look(&lcd)->color);
	SEND(&lcd, "\x00\x00");
	SEND(&lcd, "\x02\x10");
	EXPECT_EQ(0x800010, panel_look(&lcd)->color);
	EXPECT_EQ(50, lcd.state.backlight);
	EXPECT_EQ(1, lcd.state.count[SIM_INIT_WAIT]);

	panel_control(&lcd, "light-power-cut");
	EXPECT_EQ(0, panel_look(&lcd)->backlight);
	EXPECT_EQ(0x11, bus_register(&lcd, 0x00));
}

TEST(sgm31323_and_sn3193_go_dark_at_a_reset)
{
	struct panel lcd;

	bus_open(&lcd, "sgm31323", 0x30);
	SEND(&lcd, "\x07\xc0");
	EXPECT_EQ(0, panel_look(&lcd)->color);
	SEND(&lcd, "\x04\x15");
	EXPECT_EQ(0x00c000, panel_look(&lcd)->color);
	SEND(&lcd, "\x00\x07");
	EXPECT_EQ(0, panel_look(&lcd)->color);
	EXPECT_EQ(1, lcd.state.count[SIM_LIGHT_RESETS]);

	bus_open(&lcd, "sn3193", 0x6b);
	SEND(&lcd, "\x00\x20");
	SEND(&lcd, "\x04\xff");
	SEND(&lcd, "\x05\xff");
	SEND(&lcd, "\x06\xff");
	EXPECT_EQ(0, panel_look(&lcd)->backlight);
	SEND(&lcd, "\x07\xff");
	EXPECT_EQ(100, panel_look(&lcd)->backlight);
	EXPECT_EQ(-ENXIO, bus_receive(&lcd));
	SEND(&lcd, "\x2f\x00");
	EXPECT_EQ(0, panel_look(&lcd)->backlight);
}

TEST_HARNESS_MAIN
