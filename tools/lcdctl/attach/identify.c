// SPDX-License-Identifier: GPL-2.0
/*
 * While RW and E are high the panel drives its data lines, and the chip must not. So
 * each step here is safe on every wiring that the steps before it have not ruled out.
 */

#include <unistd.h>

#include "identify.h"

#define PIN(number)	(1U << (number))
#define ONLY(wiring)	(1U << (wiring))

#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_IOCON	0x05
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

/* For a panel that has just got power, or was sent a slow instruction. */
#define LONG_US		50000
/* For any other instruction, on a slow controller. */
#define SHORT_US	200

/* On each PCF8574 wiring these are DB7 and the light, and so the nibble 8. */
#define EIGHT		(PIN(7) | PIN(3))
/* With that, RW high on each of them, and E low. */
#define READY_TO_READ	(EIGHT | PIN(5) | PIN(1) | PIN(0))
#define UPPER_DB4_TO_6	(PIN(4) | PIN(5) | PIN(6))
#define LOWER_DB4_TO_6	(PIN(0) | PIN(1) | PIN(2))

static u8 read_register(struct i2c *i2c, u8 address)
{
	i2c_send(i2c, address);
	return i2c_receive(i2c);
}

/* To an MCP, the first byte is an address. A PCF8574 gets all pins low, all high, and low. */
enum kind identify_chip(struct i2c *i2c)
{
	u8 answer;

	i2c_send_pair(i2c, MCP_IODIR, 0xff);
	answer = read_register(i2c, MCP_IODIR);
	if (answer != 0xff)
		return answer ? KIND_BACKPACK : KIND_PCF8574;

	/* The MCP23008 lacks this bit. The MCP23017 has it in both of its maps. */
	i2c_send_pair(i2c, MCP_IOCON, 0x80);
	answer = read_register(i2c, MCP_IOCON);
	i2c_send_pair(i2c, MCP_IOCON, 0);

	return answer == 0x80 ? KIND_PLATE : answer ? KIND_BACKPACK : KIND_MCP23008;
}

/* Enough for a whole byte of them, in either mode and in step or not. */
static void send_eights(struct i2c *i2c, const struct wiring *wiring, bool data)
{
	u8 levels = EIGHT | (data ? PIN(wiring->rs) : 0);

	i2c_send(i2c, levels);
	for (int nibble = 0; nibble < 4; nibble++) {
		usleep(SHORT_US);
		i2c_send(i2c, levels | PIN(wiring->enable));
		i2c_send(i2c, levels);
	}
	usleep(SHORT_US);
	i2c_send(i2c, EIGHT);
}

/*
 * The first read can only be of data, and a screen of blocks would read as no panel at all.
 * So each wiring in turn is sent an address, a byte with low bits, and the address again.
 */
static void plant_low_bits(struct i2c *i2c)
{
	static const enum wiring_name turns[] = { WIRING_USUAL, WIRING_MJKDZ, WIRING_LCDXIO };

	for (size_t i = 0; i < sizeof(turns) / sizeof(*turns); i++) {
		send_eights(i2c, &wirings[turns[i]], false);
		send_eights(i2c, &wirings[turns[i]], true);
		send_eights(i2c, &wirings[turns[i]], false);
	}
	usleep(SHORT_US);
}

static u8 read_pins(struct i2c *i2c, u8 levels)
{
	i2c_send(i2c, levels);
	return i2c_receive(i2c);
}

/* A high pin is only pulled up. An NPN's base holds it down, and is lit by it. */
static struct identity identify_pcf8574(struct i2c *i2c)
{
	enum wiring_name name = WIRING_USUAL;
	u8 lows;

	plant_low_bits(i2c);
	i2c_send(i2c, READY_TO_READ);
	lows = ~read_pins(i2c, 0xff);

	if (!(lows & (UPPER_DB4_TO_6 | LOWER_DB4_TO_6)))
		return (struct identity){
			ONLY(WIRING_USUAL) | ONLY(WIRING_MJKDZ) | ONLY(WIRING_LCDXIO), false
		};

	/* P4 is E on one of the other two, which ends the read. */
	if (!(lows & UPPER_DB4_TO_6))
		name = ~read_pins(i2c, (u8)~PIN(4)) & LOWER_DB4_TO_6 ? WIRING_LCDXIO : WIRING_MJKDZ;

	return (struct identity){ ONLY(name), !(lows & PIN(wirings[name].light)) };
}

/* The panel has pull-ups on these. */
static u8 pulled_up(const struct wiring *wiring)
{
	u8 pins = PIN(wiring->rs) | (wiring->rw == NO_PIN ? 0 : PIN(wiring->rw));

	for (size_t line = 0; line < DATA_LINES; line++)
		pins |= PIN(wiring->data[line]);
	return pins;
}

/* Those that rise when all have been taken low. One that floats mostly does not. */
static u8 read_rising_pins(struct i2c *i2c)
{
	i2c_send_pair(i2c, MCP_GPPU, 0);
	i2c_send_pair(i2c, MCP_OLAT, 0);
	i2c_send_pair(i2c, MCP_IODIR, 0);
	i2c_send_pair(i2c, MCP_IODIR, 0xff);
	return read_register(i2c, MCP_GPIO);
}

/* Only this wiring has RW, so only on it does the panel give its status when E rises. */
static bool answers_as_widehk(struct i2c *i2c)
{
	const struct wiring *wiring = &wirings[WIRING_WIDEHK];
	u8 outputs = PIN(wiring->rs) | PIN(wiring->enable), fell = 0;

	i2c_send_pair(i2c, MCP_GPPU, ~outputs);
	i2c_send_pair(i2c, MCP_OLAT, 0);
	i2c_send_pair(i2c, MCP_IODIR, ~outputs);
	for (int nibble = 0; nibble < 2; nibble++) {
		u8 at_rest = read_register(i2c, MCP_GPIO);

		i2c_send_pair(i2c, MCP_OLAT, PIN(wiring->enable));
		fell |= at_rest & ~read_register(i2c, MCP_GPIO);
		i2c_send_pair(i2c, MCP_OLAT, 0);
	}
	i2c_send_pair(i2c, MCP_IODIR, 0xff);
	return fell;
}

/* A PNP's base pulls the light's pin up, and is lit when that is low. */
static struct identity sure_of(enum wiring_name name, u8 rising)
{
	return (struct identity){ ONLY(name), rising & PIN(wirings[name].light) };
}

/* Against a pull-up, only an NPN's base holds a pin down. Pin 7 is E on widehk. */
static struct identity identify_mcp23008(struct i2c *i2c)
{
	unsigned int fitting = 0;
	u8 held_down, rising;
	bool is_widehk;

	i2c_send_pair(i2c, MCP_IPOL, 0);
	is_widehk = answers_as_widehk(i2c);
	i2c_send_pair(i2c, MCP_GPPU, (u8)~PIN(7));
	held_down = ~read_register(i2c, MCP_GPIO) & ~PIN(7);
	rising = read_rising_pins(i2c);
	if (is_widehk)
		return sure_of(WIRING_WIDEHK, rising);

	for (enum wiring_name name = WIRING_ADAFRUIT; name < WIRINGS; name++) {
		u8 light = PIN(wirings[name].light), pulled = pulled_up(&wirings[name]);

		if (pulled & ~rising)
			continue;
		if (pulled == (rising & ~light) || held_down & light)
			return sure_of(name, rising);
		fitting |= ONLY(name);
	}

	/* No panel answers on any of these, so none can start a fight. The first two are common. */
	return (struct identity){
		fitting & (ONLY(WIRING_ADAFRUIT) | ONLY(WIRING_JEELABS)) ?: fitting, false
	};
}

struct identity identify_wiring(struct i2c *i2c, enum kind kind)
{
	usleep(LONG_US);
	return kind == KIND_PCF8574 ? identify_pcf8574(i2c) : identify_mcp23008(i2c);
}
