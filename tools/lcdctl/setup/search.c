// SPDX-License-Identifier: GPL-2.0
/* Finding the panel's bus and address. This only reads, until the owner agrees to an address. */

#include <unistd.h>

#include "../attach/bus.h"
#include "../diagnose/firmware.h"
#include "ask.h"
#include "steps.h"

#define PI_HEADER_BUS	1

static const char why_ask[] =
	"Relay boards and sensors use such addresses too, and a write could switch them.\n"
	"If you have any, start setup once without the panel: its address is then gone.\n";

static const char checks[] =
	"  - The panel needs GND, VCC, SDA and SCL. SDA and SCL are easily swapped;\n"
	"    on a Raspberry Pi they are pins 3 and 5 of the header.\n"
	"  - A level shifter needs both of its supplies.\n"
	"  - If another driver holds the address, remove that driver's overlay.\n";

/* A bus that may have a panel, and the backpacks' addresses that answer on it. */
struct bus {
	unsigned int number;
	char name[BUS_NAME_SIZE];
	struct i2c i2c;
	unsigned int answers[MAX_ANSWERS];
	unsigned int count;
};

static void print_line_for(const char *file)
{
	printf("    printf '\\n[all]\\ndtparam=i2c_arm=on\\n' | sudo tee -a %s\n", file);
}

static noreturn void explain_switching_on(void)
{
	const char *config = firmware_config();

	puts("\nI2C is switched off.");
	if (config && exists("/usr/bin/raspi-config")) {
		puts("This switches it on:\n\n    sudo raspi-config nonint do_i2c 0");
	} else if (config) {
		puts("This switches it on:\n");
		print_line_for(config);
		if (firmware_config_is_rewritten())
			print_line_for(CUSTOM_CONFIG);
		puts("    sudo reboot");
	} else if (exists("/etc/armbian-release")) {
		puts("Switch on the overlay for your I2C pins in this program, and reboot:\n\n"
		     "    sudo armbian-config");
	} else {
		puts("Switch it on as your board's manual says, or plug in a USB adapter\n"
		     "for which Linux has an I2C driver.");
	}
	putchar('\n');
	fatal_err("there is no bus for a panel; run 'sudo lcdctl setup' again when there is");
}

/* Returns how many there are. */
static unsigned int search(struct bus *buses)
{
	unsigned int numbers[MAX_BUSES], count = bus_list(numbers);
	struct bus *bus = buses;

	for (unsigned int i = 0; i < count; i++) {
		const char *problem;

		if (!i2c_may_have_panel(numbers[i], bus->name))
			continue;
		bus->number = numbers[i];
		problem = i2c_open(&bus->i2c, bus->number);
		if (problem)
			fatal_err("%s", problem);
		bus->count = i2c_find_backpacks(&bus->i2c, bus->answers);
		bus++;
	}
	return bus - buses;
}

/* Returns how many chips answer. */
static unsigned int list_answers(const struct bus *buses, unsigned int count)
{
	unsigned int chips = 0;

	for (const struct bus *bus = buses; bus < buses + count; bus++) {
		for (unsigned int i = 0; i < bus->count; i++)
			printf("%sA chip answers at 0x%02x on i2c-%u (%s).\n", chips++ ? "" : "\n",
			       bus->answers[i], bus->number, bus->name);
	}
	if (chips)
		fputs(why_ask, stdout);
	return chips;
}

static struct trial *offer_chip(struct bus *bus, unsigned int address)
{
	static const char * const backs[] = {
		"A backpack: a small second board, soldered to 16 pins", "No such board", NULL
	};

	if (!ask_yes("Is 0x%02x on i2c-%u the panel, and may setup write to it?", address,
		     bus->number))
		return NULL;

	if (address == CONTROLLER_ADDRESS &&
	    ask_choice("What is on the panel's back?", backs, NO_DEFAULT))
		return setup_module(&bus->i2c, bus->number);
	return setup_backpack(&bus->i2c, bus->number, address);
}

/* Not where that address answers a read, which has been offered, or where a driver holds it. */
static struct trial *offer_module(struct bus *bus)
{
	if (!i2c_choose(&bus->i2c, CONTROLLER_ADDRESS) ||
	    i2c_answers(&bus->i2c, CONTROLLER_ADDRESS))
		return NULL;

	if (!ask_yes("A search cannot see a module that has no backpack, such as Grove's.\n"
		     "If yours is one, may setup write to 0x%02x on i2c-%u (%s)?",
		     CONTROLLER_ADDRESS, bus->number, bus->name))
		return NULL;
	return setup_module(&bus->i2c, bus->number);
}

struct trial *setup_on_i2c(void)
{
	static struct bus buses[MAX_BUSES];
	unsigned int count = search(buses), chips = list_answers(buses, count);
	bool header_is_off = firmware_config() && !bus_exists(PI_HEADER_BUS);
	struct trial *trial = NULL;

	if (count && !chips)
		puts("\nNo backpack answers.");
	if (count && header_is_off)
		puts("The header's bus is switched off. If the panel is on it, say no below.");

	for (struct bus *bus = buses; bus < buses + count; bus++) {
		for (unsigned int i = 0; i < bus->count && !trial; i++)
			trial = offer_chip(bus, bus->answers[i]);
	}
	for (struct bus *bus = buses; bus < buses + count && !trial; bus++)
		trial = offer_module(bus);

	if (!trial && (!count || header_is_off))
		explain_switching_on();
	if (!trial && chips)
		puts("\nSetup needs a y for the panel's address. If that was not offered, the\n"
		     "panel does not answer.");
	if (!trial)
		give_up(checks);

	/* An open bus cannot be unplugged. */
	while (count)
		close(buses[--count].i2c.fd);
	return trial;
}
