// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup, through a terminal, answered from what the simulated glass shows. */

#include <stdlib.h>

#include "kselftest_harness.h"
#include "lib/desk.h"
#include "lib/owner.h"

#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT	3600

#define SAVED		"/etc/lcdterm/panels.conf"
#define SMALL		"columns=16 rows=2 "
#define LARGE		"columns=20 rows=4 "
#define AIP		SMALL "controller=aip31068 "
#define ST7032		"controller=st7032 "
#define SMALL_WORDS	" display_width=16 display_height=2"
#define LARGE_WORDS	" display_width=20 display_height=4"
#define PINS		"gpio chip=desk pin_rs=8 pin_en=11 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_bl=10"
#define ON(kind)	kind " bus=/sys/devices/platform/lcdterm-sim.1"
#define PCF(wiring)	ON("pcf8574") " addr=0x27 wiring=" wiring
#define MCP(wiring)	ON("mcp23008") " addr=0x20 wiring=" wiring

#define EXPECT_IN(whole, part)	EXPECT_TRUE(text_has(whole, part))

static void start_afresh(struct panel *lcd, const char *properties)
{
	desk_plug_in(lcd, "%s", properties);
	desk_run("mkdir -p /etc; rm -f " SAVED);
}

static void expect_printed_command_to_work(struct __test_metadata *_metadata, struct owner *owner)
{
	const char *command = strstr(owner->transcript, "lcdctl attach ");

	ASSERT_NE(NULL, command);
	EXPECT_EQ(0, desk_run("lcdctl detach && %.*s", (int)strcspn(command, "\r"), command));
	EXPECT_TRUE(desk_works(owner->lcd));
}

/* Setup saves @line, and needs no more than so many @questions for that. */
static void expect_set_up(struct __test_metadata *_metadata, const char *properties,
			  struct owner *owner, int questions, const char *line)
{
	struct panel lcd;

	start_afresh(&lcd, properties);
	owner->lcd = &lcd;
	ASSERT_EQ(0, owner_runs_setup(owner))
		TH_LOG("%s\n%s", properties, owner->transcript);

	EXPECT_STREQ(line, strrchr(file_text(SAVED), '\n') + 1);
	EXPECT_GE(questions, owner->questions);
	EXPECT_FALSE(owner->too_soon);
	EXPECT_TRUE(desk_works(&lcd));
	EXPECT_EQ(100, lcd.state.backlight);
	for (int harm = SIM_OVERVOLTAGE; harm <= SIM_CONFLICTS; harm++)
		EXPECT_EQ(0, lcd.state.count[harm]);

	expect_printed_command_to_work(_metadata, owner);
	ASSERT_TRUE(__test_passed(_metadata))
		TH_LOG("%s\n%s", properties, owner->transcript);
}

#define EXPECT_SET_UP(properties, questions, line, ...) \
	expect_set_up(_metadata, properties, &(struct owner){ __VA_ARGS__ }, questions, line)

TEST(each_backpack_in_six_questions)
{
	EXPECT_SET_UP(LARGE "wiring=usual", 6, PCF("usual") LARGE_WORDS);
	EXPECT_SET_UP(SMALL "wiring=robot", 6, PCF("robot") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=mjkdz", 6, PCF("mjkdz") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=lcdxio", 6, PCF("lcdxio") SMALL_WORDS);
	EXPECT_SET_UP(LARGE "wiring=adafruit", 6, MCP("adafruit") LARGE_WORDS);
	EXPECT_SET_UP(SMALL "wiring=widehk", 6, MCP("widehk") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=jeelabs", 6, MCP("jeelabs") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=elecfreaks", 6, MCP("elecfreaks") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=mlt", 6, MCP("mlt") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=plate", 6, ON("plate") " addr=0x20" SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=plate-clone", 6, ON("plate") " addr=0x20" SMALL_WORDS);
}

TEST(each_size_and_rom)
{
	EXPECT_SET_UP("columns=16 rows=1 wiring=usual character-rom=a02", 6,
		      PCF("usual") " display_width=16 display_height=1 rom=a02");
	EXPECT_SET_UP("columns=16 rows=1 wiring=usual contiguous-row", 6,
		      PCF("usual") " display_width=16 display_height=1 contiguous_row");
	EXPECT_SET_UP("columns=8 rows=2 wiring=usual character-rom=cyrillic", 6,
		      PCF("usual") " display_width=8 display_height=2 rom=cyrillic");
	EXPECT_SET_UP("columns=40 rows=2 wiring=usual character-rom=ascii", 6,
		      PCF("usual") " display_width=40 display_height=2 rom=ascii");
	EXPECT_SET_UP("columns=16 rows=4 wiring=usual", 6,
		      PCF("usual") " display_width=16 display_height=4");
}

TEST(what_reading_gets_wrong_the_owner_puts_right)
{
	EXPECT_SET_UP(SMALL "wiring=usual light-fet", 7, PCF("usual") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=usual light-fet", 8, PCF("usual") SMALL_WORDS,
		      .needs_light = true);
	EXPECT_SET_UP(SMALL "wiring=adafruit lit-when-low", 7,
		      MCP("adafruit") " bl_active_low" SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=lcdxio rw-grounded", 12, PCF("lcdxio") SMALL_WORDS);
	EXPECT_SET_UP(SMALL "wiring=usual controller=ws0010", 7,
		      PCF("usual") " controller=ws0010" SMALL_WORDS, .is_oled = true);
}

TEST(contrast_knob_comes_first)
{
	EXPECT_SET_UP(SMALL "wiring=usual", 7, PCF("usual") SMALL_WORDS, .knob_is_wrong = true);
}

TEST(other_chips_are_left_alone)
{
	EXPECT_SET_UP(SMALL "wiring=usual bystander=0x20", 7, PCF("usual") SMALL_WORDS,
		      .bystander = 0x20);
	EXPECT_SET_UP(AIP "light=sgm31323 bystander=0x62", 9,
		      ON("aip31068") " light=sgm31323 light_addr=0x30" SMALL_WORDS,
		      .bystander = 0x62);
}

TEST(each_module_and_light)
{
	EXPECT_SET_UP(AIP, 7, ON("aip31068") SMALL_WORDS);
	EXPECT_SET_UP(AIP "light=pca9633", 8,
		      ON("aip31068") " light=pca9633 light_addr=0x62" SMALL_WORDS);
	EXPECT_SET_UP(AIP "light=pca9633 light-address=0x60", 9,
		      ON("aip31068") " light=pca9633 light_addr=0x60" SMALL_WORDS,
		      .needs_light = true);
	EXPECT_SET_UP(AIP "light=sn3193", 9,
		      ON("aip31068") " light=sn3193 light_addr=0x6b" SMALL_WORDS);
	EXPECT_SET_UP(AIP "light=dfrobot-v2", 12,
		      ON("aip31068") " light=dfrobot-v2 light_addr=0x2d" SMALL_WORDS,
		      .needs_light = true);
	EXPECT_SET_UP(SMALL ST7032, 8, ON("st7032") " supply_mv=3300" SMALL_WORDS,
		      .supply_mv = 3300);
	EXPECT_SET_UP(SMALL ST7032 "supply-mv=5000", 8, ON("st7032") " supply_mv=5000" SMALL_WORDS,
		      .supply_mv = 5000);
	EXPECT_SET_UP(SMALL "wiring=usual i2c-address=0x3e", 7,
		      ON("pcf8574") " addr=0x3e wiring=usual" SMALL_WORDS);
}

TEST(a_module_that_was_started_before_is_saved_as_it_is)
{
	static const char *const cases[][3] = {
		{ SMALL ST7032, "st7032", "st7032 bus=" },
		{ AIP "light=pca9633", "aip31068 light=pca9633", "light=pca9633" },
		{ AIP "light=sgm31323", "aip31068 light=sgm31323", "light=sgm31323" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct panel lcd;
		struct owner owner = { .lcd = &lcd, .supply_mv = 3300, .has_light_chip = i };

		start_afresh(&lcd, cases[i][0]);
		EXPECT_EQ(0, desk_run("lcdctl attach %s bus=%s && lcdctl detach", cases[i][1],
				      "/sys/devices/platform/lcdterm-sim.1"));
		EXPECT_EQ(0, owner_runs_setup(&owner));
		EXPECT_IN(file_text(SAVED), cases[i][2]);
	}
}

TEST(bare_pins)
{
	EXPECT_SET_UP(LARGE, 15, PINS LARGE_WORDS, .on_pins = true);
	EXPECT_SET_UP(SMALL "lit-when-low", 16, PINS " bl_active_low" SMALL_WORDS, .on_pins = true);
	EXPECT_SET_UP("columns=40 rows=4", 17, PINS " display_width=40 display_height=4 pin_en2=12",
		      .on_pins = true);
}

TEST(it_prints_the_line_for_config_txt)
{
	struct owner owner = { .on_pins = true };

	expect_set_up(_metadata, LARGE, &owner, 15, PINS LARGE_WORDS);
	EXPECT_IN(owner.transcript, "Only if you move it");
	EXPECT_IN(owner.transcript,
		  "    dtoverlay=lcdterm,pin_rs=8,pin_en=11,pin_d4=4,pin_d5=5,pin_d6=6\r\n"
		  "    dtparam=pin_d7=7,pin_bl=10,display_width=20,display_height=4\r\n");

	owner = (struct owner){ };
	expect_set_up(_metadata, SMALL "wiring=mlt", &owner, 6, MCP("mlt") SMALL_WORDS);
	EXPECT_IN(owner.transcript, "dtoverlay=lcdterm-mcp23008,addr=0x20,wiring=mlt,");
}

static void expect_nothing_left(struct __test_metadata *_metadata, struct panel *lcd)
{
	EXPECT_EQ(-1, access("/dev/lcd0", F_OK));
	EXPECT_EQ(-1, access(SAVED, F_OK));
	EXPECT_GLASS(lcd, "");
}

TEST(giving_up_at_any_question_leaves_nothing)
{
	for (int round = 0; round < 12; round++) {
		struct panel lcd;
		struct owner owner = {
			.lcd = &lcd, .gives_up_at = 1 + round / 2, .last_key = round % 2 ? 3 : 4,
		};

		start_afresh(&lcd, SMALL "wiring=usual");
		EXPECT_EQ(1, owner_runs_setup(&owner));
		EXPECT_IN(owner.transcript, "nothing is saved");
		expect_nothing_left(_metadata, &lcd);
	}
}

TEST(only_y_or_yes_is_agreement)
{
	struct panel lcd;

	start_afresh(&lcd, SMALL "wiring=usual i2c-address=0x70 bystander=0x27");
	EXPECT_EQ(1, desk_run("printf '0\\nx\\n\\nye\\nok\\n1\\ny y\\n\\nno\\n' | lcdctl setup"));
	EXPECT_IN(desk_output, "Please type a number from 1 to 2");
	EXPECT_IN(desk_output, "Please type y or n");
	EXPECT_IN(desk_output, "SDA and SCL are easily swapped");
	EXPECT_CLEAN(&lcd);
	expect_nothing_left(_metadata, &lcd);
}

TEST(answers_may_come_from_a_pipe)
{
	struct panel lcd;

	start_afresh(&lcd, SMALL "wiring=usual");
	EXPECT_EQ(0, desk_run("printf '\\n YES \\r\\n1\\n\\n\\n1' | lcdctl setup"));
	EXPECT_TRUE(desk_works(&lcd));
	EXPECT_EQ(1, desk_run("lcdctl setup </dev/null"));
	EXPECT_IN(desk_output, "lcd0 is set up already");
}

TEST(rw_becomes_a_second_e_only_if_the_owner_says_so)
{
	struct panel lcd;

	start_afresh(&lcd, LARGE "wiring=usual");
	EXPECT_EQ(0, desk_run("printf '%%s\\n' 1 y 1 4 40 n 4 20 1 | lcdctl setup"));
	EXPECT_STREQ(PCF("usual") LARGE_WORDS, strrchr(file_text(SAVED), '\n') + 1);

	start_afresh(&lcd, "columns=40 rows=4 wiring=usual rw-grounded");
	EXPECT_EQ(0, desk_run("printf '%%s\\n' 1 y 1 4 40 y 1 | lcdctl setup"));
	EXPECT_IN(file_text(SAVED), "display_width=40 display_height=4 no_rw pin_en2=1");
}

TEST(a_signal_counts_although_answers_are_waiting)
{
	struct panel lcd;

	start_afresh(&lcd, SMALL "wiring=usual");
	EXPECT_EQ(1, desk_run("(echo; yes) | lcdctl setup >/dev/null & %s",
			      "until [ -e /dev/lcd0 ]; do sleep 0.1; done; kill $!; wait $!"));
	expect_nothing_left(_metadata, &lcd);
}

TEST(a_dead_panel_gets_things_to_check)
{
	struct panel lcd;
	struct owner owner = { .lcd = &lcd };

	start_afresh(&lcd, SMALL "wiring=usual");
	panel_control(&lcd, "open %d", SIM_LINE_E);
	EXPECT_EQ(1, owner_runs_setup(&owner));
	EXPECT_IN(owner.transcript, "must be soldered");
	expect_nothing_left(_metadata, &lcd);
}

TEST(each_system_is_told_how_to_switch_i2c_on)
{
	static const char *const systems[][2] = {
		{ "/etc/nothing", "plug in a USB adapter" },
		{ "/etc/armbian-release", "sudo armbian-config" },
		{ "/boot/firmware/config.txt", "=on\\n' | sudo tee -a /boot/firmware/config.txt" },
		{ "/usr/bin/raspi-config", "sudo raspi-config nonint do_i2c 0" },
	};

	desk_pull_out();
	desk_run("mkdir -p /boot/firmware /usr/bin");
	for (size_t i = 0; i < ARRAY_SIZE(systems); i++) {
		EXPECT_EQ(1, desk_run("touch %s; echo | lcdctl setup", systems[i][0]));
		EXPECT_IN(desk_output, systems[i][1]);
	}
	for (size_t i = 0; i < ARRAY_SIZE(systems); i++)
		unlink(systems[i][0]);
}

/* It changes /etc and /boot, and its owner agrees to writes on any bus that there is. */
int main(int argc, char **argv)
{
	if (access("/vm/command", F_OK))
		ksft_exit_skip("this runs only in lcdterm's own guest\n");

	return test_harness_run(argc, argv);
}
