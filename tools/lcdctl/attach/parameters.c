// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <linux/kernel.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>
#include <strings.h>

#include "../cli/command.h"
#include "address.h"
#include "parameters.h"

#define FOR(kind)	(1U << KIND_##kind)
#define FOR_BACKPACKS	(FOR(BACKPACK) | FOR(PCF8574) | FOR(MCP23008))
#define FOR_PINS	(FOR(GPIO) | FOR_BACKPACKS)
#define FOR_I2C		(FOR_BACKPACKS | FOR(PLATE) | FOR(AIP31068) | FOR(ST7032))
#define FOR_ALL		(FOR(GPIO) | FOR_I2C)

#define DEFAULT_DB0	22
#define HELP		"see 'lcdctl attach --help'"

/* What the driver calls each kind, and the parameters that it starts with. */
static const struct {
	u32 number;
	const char *defaults;
} kinds[] = {
	[KIND_BACKPACK] = { LCDTERM_KIND_I2C, NULL },
	[KIND_PCF8574] = { LCDTERM_KIND_PCF8574, "addr=0x27,wiring=usual" },
	[KIND_MCP23008] = { LCDTERM_KIND_I2C, "addr=0x20,wiring=adafruit" },
	[KIND_PLATE] = { LCDTERM_KIND_I2C, "addr=0x20" },
	[KIND_AIP31068] = { LCDTERM_KIND_AIP31068, "addr=0x3e" },
	[KIND_ST7032] = { LCDTERM_KIND_ST7032, "addr=0x3e" },
	[KIND_GPIO] = {
		LCDTERM_KIND_GPIO, "pin_rs=20,pin_en=21,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26"
	},
};

/**
 * struct draft - a request being put together
 * @panel: all but what follows
 * @request: its request
 * @freed: a bit for each pin that no_rw or no_bl has taken away
 * @problem: the first thing that was wrong, or NULL
 */
struct draft {
	struct panel *panel;
	struct lcdterm_attach *request;
	unsigned int freed;
	const char *problem;
};

static __printf(2, 3) void draft_err(struct draft *draft, const char *format, ...)
{
	char problem[MESSAGE_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(problem, sizeof(problem), format, args);
	va_end(args);
	draft->problem = draft->problem ?: defer_err("%s", problem);
}

/**
 * struct parameter - one of the overlays' parameters
 * @name: what users type
 * @kinds: which kinds of panel have it
 * @set: takes its value, which is NULL without an =
 * @which: for @set: an offset, a pin, a flag or a number
 */
struct parameter {
	const char *name;
	unsigned int kinds;
	void (*set)(struct draft *draft, const struct parameter *parameter, const char *value);
	unsigned int which;
};

static const char *required(struct draft *draft, const struct parameter *parameter,
			    const char *value)
{
	if (!value || !*value)
		draft_err(draft, "%s needs a value, as %s=VALUE", parameter->name, parameter->name);
	return value ?: "";
}

/* In C's notation, as config.txt has it. */
static u32 parse_number(struct draft *draft, const struct parameter *parameter, const char *value)
{
	const char *digits = required(draft, parameter, value);
	char *end;
	unsigned long long number = strtoull(digits, &end, 0);

	if (!isdigit((u8)*digits) || *end)
		draft_err(draft, "%s must be a whole number, with 0x before it if it is hex, not '%s'",
			  parameter->name, digits);
	if (number >= LCDTERM_UNSET)
		draft_err(draft, "%s=%s is far too large", parameter->name, digits);
	return number;
}

static bool parse_switch(struct draft *draft, const struct parameter *parameter, const char *value)
{
	static const char * const words[] = {
		"off", "on", "0", "1", "no", "yes", "n", "y", "false", "true",
	};

	if (!value || !*value)
		return true;
	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (!strcmp(value, words[i]))
			return i % 2;
	}
	draft_err(draft, "%s is a switch; give it alone, or with on or off, not '%s'",
		  parameter->name, value);
	return false;
}

static unsigned int parse_name(struct draft *draft, const struct parameter *parameter,
			       const char *value, const char * const *names)
{
	unsigned int index = 0;

	value = required(draft, parameter, value);
	draft->problem = draft->problem ?: find_choice(parameter->name, value, names, &index);
	return index;
}

static void copy_text(struct draft *draft, const struct parameter *parameter, const char *value,
		      char *text, size_t size)
{
	if (strlen(required(draft, parameter, value)) >= size)
		draft_err(draft, "%s has at most %zu characters, not '%s'",
			  parameter->name, size - 1, value);
	memset(text, 0, size);
	if (!draft->problem)
		memcpy(text, value, strlen(value));
}

static void set_number(struct draft *draft, const struct parameter *parameter, const char *value)
{
	u32 number = parse_number(draft, parameter, value);

	memcpy((char *)draft->request + parameter->which, &number, sizeof(number));
}

/* i2cdetect prints hex without the 0x, and what is at the decimal address must be left alone. */
static void set_light_address(struct draft *draft, const struct parameter *parameter,
			      const char *value)
{
	draft->request->light_address = parse_number(draft, parameter, value);
	if (!draft->problem && (!draft->request->light_address || strncasecmp(value, "0x", 2)))
		draft_err(draft, "%s is an address in hex, such as 0x60, not '%s'", parameter->name,
			  value);
}

static void set_bus(struct draft *draft, const struct parameter *parameter, const char *value)
{
	struct panel *panel = draft->panel;

	*panel->bus_path = '\0';
	if (value && *value == '/')
		copy_text(draft, parameter, value, panel->bus_path, sizeof(panel->bus_path));
	else
		draft->request->bus = parse_number(draft, parameter, value);
}

static void set_address(struct draft *draft, const struct parameter *parameter, const char *value)
{
	draft->request->address = parse_number(draft, parameter, value);
	draft->panel->meant = value && *value != '0' ? address_meant(draft->request->address) : 0;
}

/* To the kernel, 0 means that none is given, and so the supply that needs the booster. */
static void set_supply(struct draft *draft, const struct parameter *parameter, const char *value)
{
	draft->request->supply_mv = parse_number(draft, parameter, value);
	if (!draft->request->supply_mv)
		draft_err(draft, "%s is 3300 or 5000, not '%s'", parameter->name, value);
}

static void set_slots(struct draft *draft, const struct parameter *parameter, const char *value)
{
	draft->request->glyph_slots = parse_number(draft, parameter, value);
	draft->request->flags |= LCDTERM_ATTACH_GLYPH_SLOTS;
}

static void place_pin(struct draft *draft, unsigned int pin, u32 number)
{
	draft->request->pins[pin] = number;
	draft->freed &= ~(1U << pin);
}

static void set_pin(struct draft *draft, const struct parameter *parameter, const char *value)
{
	place_pin(draft, parameter->which, parse_number(draft, parameter, value));
}

static void set_bits(unsigned int *bits, unsigned int which, bool on)
{
	*bits = on ? *bits | which : *bits & ~which;
}

static void take_wiring(struct draft *draft, const struct wiring *wiring)
{
	draft->panel->wiring = wiring;
	place_pin(draft, LCDTERM_PIN_RS, wiring->rs);
	place_pin(draft, LCDTERM_PIN_RW, wiring->rw == NO_PIN ? LCDTERM_UNSET : (u32)wiring->rw);
	place_pin(draft, LCDTERM_PIN_E, wiring->enable);
	place_pin(draft, LCDTERM_PIN_BACKLIGHT, wiring->light);
	for (size_t line = 0; line < DATA_LINES; line++)
		place_pin(draft, LCDTERM_PIN_DB(DATA_LINES + line), wiring->data[line]);
	set_bits(&draft->request->flags, LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW, wiring->lit_when_low);
}

static void set_wiring(struct draft *draft, const struct parameter *parameter, const char *value)
{
	const struct wiring *possible[WIRINGS];
	const char *names[WIRINGS + 1] = { NULL };
	size_t count = 0;

	for (const struct wiring *wiring = wirings; wiring < wirings + WIRINGS; wiring++) {
		if (draft->panel->kind != KIND_BACKPACK && draft->panel->kind != wiring->kind)
			continue;
		possible[count] = wiring;
		names[count++] = wiring->name;
	}
	take_wiring(draft, possible[parse_name(draft, parameter, value, names)]);
}

static void set_freed(struct draft *draft, const struct parameter *parameter, const char *value)
{
	set_bits(&draft->freed, 1U << parameter->which, parse_switch(draft, parameter, value));
}

static void set_flag(struct draft *draft, const struct parameter *parameter, const char *value)
{
	set_bits(&draft->request->flags, parameter->which, parse_switch(draft, parameter, value));
}

static void set_node(struct draft *draft, const struct parameter *parameter, const char *value)
{
	draft->request->number = parse_switch(draft, parameter, value) ? parameter->which :
									 LCDTERM_UNSET;
}

static void set_controller(struct draft *draft, const struct parameter *parameter,
			   const char *value)
{
	static const char * const controllers[] = { "hd44780", "ws0010", NULL };

	set_bits(&draft->request->flags, LCDTERM_ATTACH_WS0010,
		 parse_name(draft, parameter, value, controllers));
}

static void set_rom(struct draft *draft, const struct parameter *parameter, const char *value)
{
	copy_text(draft, parameter, value, draft->request->rom, sizeof(draft->request->rom));
}

static void set_chip(struct draft *draft, const struct parameter *parameter, const char *value)
{
	copy_text(draft, parameter, value, draft->request->chip, sizeof(draft->request->chip));
}

static void set_light(struct draft *draft, const struct parameter *parameter, const char *value)
{
	copy_text(draft, parameter, value, draft->request->light_chip,
		  sizeof(draft->request->light_chip));
}

#define AT(member)	offsetof(struct lcdterm_attach, member)

static const struct parameter parameters[] = {
	{ "chip", FOR(GPIO), set_chip, 0 },
	{ "bus", FOR_I2C, set_bus, 0 },
	{ "addr", FOR_I2C, set_address, 0 },
	{ "display_width", FOR_ALL, set_number, AT(columns) },
	{ "display_height", FOR_ALL, set_number, AT(rows) },
	{ "buffer_width", FOR_ALL, set_number, AT(buffer_width) },
	{ "contiguous_row", FOR_ALL, set_flag, LCDTERM_ATTACH_CONTIGUOUS_ROW },
	{ "font_5x11", FOR_ALL, set_flag, LCDTERM_ATTACH_FONT_5X11 },
	{ "rom", FOR_ALL, set_rom, 0 },
	{ "oscillator_hz", FOR_ALL, set_number, AT(oscillator_hz) },
	{ "lcd1", FOR_ALL, set_node, 1 },
	{ "lcd2", FOR_ALL, set_node, 2 },
	{ "lcd3", FOR_ALL, set_node, 3 },
	{ "contrast", FOR(ST7032), set_number, AT(contrast) },
	{ "supply_mv", FOR(ST7032), set_supply, 0 },
	{ "glyph_slots", FOR(ST7032), set_slots, 0 },
	{ "controller", FOR_PINS, set_controller, 0 },
	{ "light", FOR(AIP31068), set_light, 0 },
	{ "light_addr", FOR(AIP31068), set_light_address, 0 },
	{ "no_keys", FOR(PLATE), set_flag, LCDTERM_ATTACH_NO_KEYS },
	{ "wiring", FOR_BACKPACKS, set_wiring, 0 },
	{ "settle_time_ns", FOR_PINS | FOR(PLATE), set_number, AT(settle_time_ns) },
	{ "bus_readable", FOR(GPIO), set_flag, LCDTERM_ATTACH_BUS_READABLE },
	{ "bl_active_low", FOR_PINS, set_flag, LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW },
	{ "no_rw", FOR_BACKPACKS, set_freed, LCDTERM_PIN_RW },
	{ "no_bl", FOR_BACKPACKS, set_freed, LCDTERM_PIN_BACKLIGHT },
	{ "pin_rs", FOR_PINS, set_pin, LCDTERM_PIN_RS },
	{ "pin_rw", FOR_PINS, set_pin, LCDTERM_PIN_RW },
	{ "pin_en", FOR_PINS, set_pin, LCDTERM_PIN_E },
	{ "pin_en2", FOR_PINS, set_pin, LCDTERM_PIN_E2 },
	{ "pin_d0", FOR(GPIO), set_pin, LCDTERM_PIN_DB(0) },
	{ "pin_d1", FOR(GPIO), set_pin, LCDTERM_PIN_DB(1) },
	{ "pin_d2", FOR(GPIO), set_pin, LCDTERM_PIN_DB(2) },
	{ "pin_d3", FOR(GPIO), set_pin, LCDTERM_PIN_DB(3) },
	{ "pin_d4", FOR_PINS, set_pin, LCDTERM_PIN_DB(4) },
	{ "pin_d5", FOR_PINS, set_pin, LCDTERM_PIN_DB(5) },
	{ "pin_d6", FOR_PINS, set_pin, LCDTERM_PIN_DB(6) },
	{ "pin_d7", FOR_PINS, set_pin, LCDTERM_PIN_DB(7) },
	{ "pin_bl", FOR_PINS, set_pin, LCDTERM_PIN_BACKLIGHT },
	{ "pin_vdd", FOR(GPIO), set_pin, LCDTERM_PIN_VDD },
};

static void take_parameter(struct draft *draft, const char *word)
{
	const char *equals = strchr(word, '=');
	enum kind kind = draft->panel->kind;

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		if (!words_is_named(word, parameters[i].name))
			continue;
		if (parameters[i].kinds >> kind & 1)
			parameters[i].set(draft, &parameters[i], equals ? equals + 1 : NULL);
		else
			draft_err(draft, "%s does not apply to %s; " HELP, parameters[i].name,
				  kind_names[kind]);
		return;
	}
	draft_err(draft, "there is no parameter '%.*s'; " HELP, (int)strcspn(word, "="), word);
}

static void take_defaults(struct draft *draft, enum kind kind)
{
	struct words defaults = { 0 };

	*draft->panel = (struct panel){ .kind = kind };
	*draft->request = (struct lcdterm_attach){
		.kind = kinds[kind].number,
		.number = LCDTERM_UNSET,
		.bus = LCDTERM_UNSET,
		.address = LCDTERM_UNSET,
		.columns = 16,
		.rows = 2,
		.buffer_width = LCDTERM_UNSET,
		.oscillator_hz = LCDTERM_UNSET,
		.settle_time_ns = LCDTERM_UNSET,
		.contrast = LCDTERM_UNSET,
	};
	for (size_t pin = 0; pin < LCDTERM_NUM_PINS; pin++)
		draft->request->pins[pin] = LCDTERM_UNSET;

	if (kinds[kind].defaults)
		words_add_list(&defaults, kinds[kind].defaults);
	for (int i = 0; i < defaults.count; i++)
		take_parameter(draft, defaults.word[i]);
	words_free(&defaults);
}

static void finish_pins(const struct draft *draft)
{
	u32 *pins = draft->request->pins;
	bool eight_wires = false;

	for (size_t pin = 0; pin < LCDTERM_NUM_PINS; pin++) {
		if (draft->freed >> pin & 1)
			pins[pin] = LCDTERM_UNSET;
	}
	if (pins[LCDTERM_PIN_BACKLIGHT] == LCDTERM_UNSET)
		draft->request->flags &= ~LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW;

	for (size_t line = 0; line < DATA_LINES; line++)
		eight_wires |= pins[LCDTERM_PIN_DB(line)] != LCDTERM_UNSET;
	for (size_t line = 0; eight_wires && line < DATA_LINES; line++) {
		if (pins[LCDTERM_PIN_DB(line)] == LCDTERM_UNSET)
			pins[LCDTERM_PIN_DB(line)] = DEFAULT_DB0 + line;
	}
}

/* The newer kinds go by the names of their devices, which also say the controller. */
static void finish_name(struct panel *panel)
{
	struct lcdterm_attach *request = &panel->request;
	bool ws0010 = request->flags & LCDTERM_ATTACH_WS0010;

	if (request->kind != LCDTERM_KIND_I2C)
		return;
	snprintf(request->chip, sizeof(request->chip), "%s", panel->kind == KIND_PLATE ?
		 "mcp23017-plate" : ws0010 ? "mcp23008-ws0010" : "mcp23008-hd44780");
	request->flags &= ~LCDTERM_ATTACH_WS0010;
}

static void check_whole(struct draft *draft)
{
	const struct lcdterm_attach *request = draft->request;
	const struct panel *panel = draft->panel;

	if (panel->kind == KIND_GPIO && !*request->chip)
		draft_err(draft, "attach gpio needs chip=LABEL or chip=gpiochipN; 'gpiodetect' lists them");
	if (panel->kind != KIND_GPIO && request->bus == LCDTERM_UNSET && !*panel->bus_path)
		draft_err(draft, "attach %s needs bus=N, which is 1 on a Raspberry Pi; 'i2cdetect -l' lists them",
			  kind_names[panel->kind]);
	if (request->light_address && !*request->light_chip)
		draft_err(draft, "light_addr needs light=CHIP too");
}

const char *parameters_parse(struct panel *panel, const struct words *words)
{
	struct draft draft = { .panel = panel, .request = &panel->request };
	unsigned int kind = 0;

	draft.problem = find_choice("attach", words->word[0], kind_names, &kind);
	take_defaults(&draft, kind);
	for (int i = 1; i < words->count && !draft.problem; i++)
		take_parameter(&draft, words->word[i]);
	finish_pins(&draft);
	finish_name(panel);
	check_whole(&draft);
	return draft.problem;
}
