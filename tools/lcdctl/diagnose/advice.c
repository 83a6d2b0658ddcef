// SPDX-License-Identifier: GPL-2.0

#include <linux/minmax.h>
#include <stdio.h>
#include <string.h>

#include "advice.h"
#include "backpack.h"
#include "cures.h"
#include "findings.h"
#include "panel.h"

#define MIN_OSCILLATOR_HZ	10000U
#define MAX_SETTLE_TIME_NS	50000U
#define LONG_LEADS_NS		10000U
#define MAX_CONTRAST		63U
#define CONTRAST_STEP		8U

#define INDENT	"                       "

static const char for_pins[] =
	"  nothing at all       turn the contrast knob (pin 3, V0) from end to end;\n"
	INDENT "check power on pins 1 and 2\n"
	"  all cells blocks     too much contrast: turn the knob back\n"
	"  one row of blocks    the panel has power but hears nothing: tie RW (pin 5) to\n"
	INDENT "ground unless the driver has it; check the wiring of RS and E\n"
	"  wrong characters     data lines swapped or loose; four wires go to DB4-DB7,\n"
	INDENT "pins 11 to 14; 'lcdctl info' shows the driver's pins\n";

static const char for_backpacks[] =
	"  blocks or nothing,   the backpack may have other wiring than the usual, or another\n"
	"  whatever you try     chip. Remove the panel's overlay, or detach it, and let\n"
	INDENT "'sudo lcdctl setup' find both\n";

static const char for_i2c_controllers[] =
	"  nothing at all       an AiP31068 and an ST7032 have the same address: try the\n"
	INDENT "other kind, and tell an ST7032 its supply with supply_mv=\n";

static const char for_wrong_supplies[] =
	INDENT "if the panel is on 5 V, switch it off now, and start it with\n"
	INDENT "supply_mv=5000. On 3.3 V, try less:\n";

static void print_setting(const struct device *device, const char *name, unsigned int value)
{
	printf("    %s\n", setting_command(device, name, value));
}

/* On 5 V that the driver has not been told of, more contrast is more than the chip bears. */
static void advise_on_st7032(const struct device *device, unsigned int contrast)
{
	bool boosts = !is_set_up_for_5_v(device);

	printf("  too dark             the contrast is %u of %u;%s", contrast, MAX_CONTRAST,
	       boosts ? "\n" : " try less:\n");
	if (boosts)
		fputs(for_wrong_supplies, stdout);
	print_setting(device, "contrast", contrast - min(contrast, CONTRAST_STEP));

	printf("  faint                try more%s:\n",
	       boosts ? ", but only if the panel is on 3.3 V" : "");
	print_setting(device, "contrast", min(contrast + CONTRAST_STEP, MAX_CONTRAST));

	if (device->info.glyph_slots > 6)
		puts("  arrows for glyphs    the panel has room for fewer: give it glyph_slots=6");
}

static void advise_on_timing(const struct device *device)
{
	unsigned int settle_ns;

	puts("  letters missing,     the controller may be slow; try slower timing:\n"
	     "  or none at all");
	print_setting(device, "oscillator_hz",
		      max(device->info.oscillator_hz / 2, MIN_OSCILLATOR_HZ));

	if (!device_number(device, "settle_time_ns", &settle_ns))
		return;
	puts("  changing garbage     long leads or a level shifter need more time:");
	print_setting(device, "settle_time_ns",
		      min(max(2 * settle_ns, LONG_LEADS_NS), MAX_SETTLE_TIME_NS));
}

void print_advice(const struct device *device)
{
	char bus[SYSFS_VALUE_SIZE];
	bool has_pins = !device_attribute(device, "bus", bus) || strcmp(bus, "i2c");
	unsigned int contrast;

	printf("\n%s, run '%s test' and look:\n",
	       doctor_has_hints() ? "If the hints do not explain what you see" :
				    "The software is in order. If the glass is not",
	       lcdctl_for(device));
	fputs(has_pins ? for_pins : for_i2c_controllers, stdout);
	if (has_backpack(device))
		fputs(for_backpacks, stdout);
	if (device_number(device, "contrast", &contrast))
		advise_on_st7032(device, contrast);
	advise_on_timing(device);
	puts("To keep a value that helps, give it to the overlay, or add it to the panel's\n"
	     "line in /etc/lcdterm/panels.conf.");
}
