/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The simulator's parts, from the driver inwards:
 *
 *   gpio.c ---------------------------------> port.c -> bus.c -> controller.c
 *   adapter.c -> i2c.c -> pcf8574.c, mcp.c -> port.c
 *                      -> serial.c ----------------------------> controller.c
 *                      -> light.c
 *
 * Times are nanoseconds on CLOCK_MONOTONIC. Nothing runs in the background:
 * whoever looks at the panel works out what has happened since the last look.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "lcdterm-sim.h"
#include "lines.h"

#define SIM_DRIVER_NAME		"lcdterm-sim"

#define SIM_DB_LOW		0x0fU
#define SIM_DB_HIGH		0xf0U
#define SIM_DB			(SIM_DB_HIGH | SIM_DB_LOW)
#define SIM_RS			BIT(SIM_LINE_RS)
#define SIM_RW			BIT(SIM_LINE_RW)
#define SIM_E(controller)	BIT(SIM_LINE_E + (controller))
#define SIM_BACKLIGHT		BIT(SIM_LINE_BACKLIGHT)
#define SIM_GREEN_AND_BLUE	(BIT(SIM_LINE_GREEN) | BIT(SIM_LINE_BLUE))
#define SIM_POWER		BIT(SIM_LINE_POWER)

#define SIM_SECOND_LINE		0x40
#define SIM_MIN_OSCILLATOR_HZ	10000
#define SIM_MAX_OSCILLATOR_HZ	1000000
#define SIM_MAX_CALL_NS		1000000
#define SIM_MAX_SETTLE_NS	1000000
#define SIM_MAX_JITTER_CLOCKS	8
#define SIM_MIN_BUS_HZ		10000
#define SIM_MAX_BUS_HZ		1000000
#define SIM_BACKPACK_PINS	8
#define SIM_MAX_PINS		16
#define SIM_MCP_REGISTERS	11
#define SIM_LIGHT_REGISTERS	16
#define SIM_I2C_DEVICES		3
#define SIM_PLATE_KEYS		0x1fU
#define SIM_POSTED_WRITES	16
#define SIM_ARMED_COMMANDS	8
#define SIM_COMMAND_ARGS	3

struct attribute_group;
struct dentry;
struct device;
struct i2c_msg;
struct sim_command;
struct sim_glass;
struct sim_i2c_chip;
struct sim_light_model;
struct sim_panel;

/**
 * struct sim_controller - one controller
 * @panel: that it is part of
 * @regs: what it holds
 * @data_register: what a data read returns
 * @high_nibble: the first half of a byte on a 4-bit bus
 * @old_address: what the address counter reads as until it has caught up
 * @init_waits: how many of the initialisation's two long waits are behind it
 * @zeros: WS0010: how many nibbles of 0 have come in a row
 * @voltage_ready: ST7032: when the booster and follower have charged
 * @busy_reason: what a write before @busy_until is counted as, besides a drop
 * @busy_until: when it will take the next instruction
 * @e_rose: when its E last rose
 * @e_fell: when its E last fell
 * @miss_next: fault: it will not notice the next pulse
 * @missing: it has not noticed the present pulse
 */
struct sim_controller {
	struct sim_panel *panel;
	struct sim_registers regs;
	u8 data_register;
	u8 high_nibble;
	u8 old_address;
	u8 init_waits;
	u8 zeros;
	u64 voltage_ready;
	enum sim_counter busy_reason;
	u64 busy_until;
	u64 e_rose;
	u64 e_fell;
	bool miss_next;
	bool missing;
};

/**
 * struct sim_model - a kind of controller
 * @name: as in the property "controller"
 * @oscillator_hz: unless the node says otherwise
 * @clear: how long that takes, in nanoseconds times the oscillator's hertz
 * @home: likewise
 * @instruction: likewise, for any other instruction
 * @data: likewise, for a data write or read
 * @line_length: bytes in each of two lines
 * @usual_rom: optional: the name of its ROM, if that is not a00
 * @slow_start: its first two function sets take long
 * @speaks_i2c: it has no parallel bus
 * @describe: optional: reads the properties that it alone has
 * @reset: optional: sets the registers that it alone has
 * @takes_pulse: optional: true if a written pulse is not part of a byte
 * @takes_byte: optional: true if it has dealt with a byte, unlike an HD44780
 * @shows: optional: false if something of its own keeps the characters off the glass
 * @rom: optional: the name of the ROM that it has been told to use
 */
struct sim_model {
	const char *name;
	u32 oscillator_hz;
	u64 clear;
	u64 home;
	u64 instruction;
	u64 data;
	u8 line_length;
	const char *usual_rom;
	bool slow_start;
	bool speaks_i2c;
	int (*describe)(struct device *dev, struct sim_glass *glass);
	void (*reset)(struct sim_registers *regs);
	bool (*takes_pulse)(struct sim_controller *ctl, bool rs, u8 db);
	bool (*takes_byte)(struct sim_controller *ctl, bool rs, u8 byte, u64 now);
	bool (*shows)(const struct sim_controller *ctl, u64 now);
	const char *(*rom)(const struct sim_controller *ctl);
};

/**
 * struct sim_timing - the controllers' times at the present oscillator frequency
 * @clear_ns: Clear
 * @home_ns: Home
 * @instruction_ns: any other instruction
 * @data_ns: a data write or read
 * @clock_ns: a period of the oscillator
 * @jitter_clocks: each of those times is shorter by up to so many periods
 * @dice: decides by how many
 */
struct sim_timing {
	u32 clear_ns;
	u32 home_ns;
	u32 instruction_ns;
	u32 data_ns;
	u32 clock_ns;
	u32 jitter_clocks;
	u32 dice;
};

/**
 * struct sim_outputs - what the host does to the lines, a bit each
 * @levels: of its output latches
 * @driven: the lines that are outputs
 */
struct sim_outputs {
	u16 levels;
	u16 driven;
};

/**
 * struct sim_bus - the wires
 * @host: the outputs that have reached them
 * @levels: as the panel sees them, its own outputs aside
 * @unwired: lines that end at the host
 * @grounded: those of @unwired whose pin on the panel is tied low
 * @settled_data: DB as it was before the changes that are still settling
 * @settle_ns: how long a change takes to get from one end to the other
 * @conflict: two outputs are driving DB
 * @address_changed: when RS or RW last changed
 * @data_changed: when DB last changed
 * @write_ended: when E last fell with RW low
 */
struct sim_bus {
	struct sim_outputs host;
	u16 levels;
	u16 unwired;
	u16 grounded;
	u8 settled_data;
	u32 settle_ns;
	bool conflict;
	u64 address_changed;
	u64 data_changed;
	u64 write_ended;
};

/**
 * struct sim_port - the host's GPIO controller
 * @outputs: as last written, which may not have reached the wires yet
 * @on_panel: it shares the panel's plug and supply, as a backpack does
 * @sleeps: calls sleep rather than spin
 * @pulls_up: an input that nothing drives reads as high rather than low
 * @requested: the lines that a consumer holds
 * @call_ns: what each call costs
 * @spacing_ns: between the posted writes of a burst; 0 if writes are not posted
 * @hold_ns: the longest that a write stays posted
 * @posted: the writes under way
 * @posted_count: how many there are
 * @first_posted: when the oldest of them was made
 * @last_arrival: when a posted write last reached the wires
 */
struct sim_port {
	struct sim_outputs outputs;
	bool on_panel;
	bool sleeps;
	bool pulls_up;
	u16 requested;
	u32 call_ns;
	u32 spacing_ns;
	u32 hold_ns;
	struct sim_outputs posted[SIM_POSTED_WRITES];
	unsigned int posted_count;
	u64 first_posted;
	u64 last_arrival;
};

/**
 * struct sim_backpack - the board between an expander and the panel
 * @pins: how many the expander has
 * @lines: the panel's line on each, or SIM_LINES for none
 * @latch: PCF8574: the last byte written
 * @keys: the pins that have a key to ground
 * @has_fet: the light's transistor draws no current, so reading its pin tells nothing
 */
struct sim_backpack {
	unsigned int pins;
	u32 lines[SIM_MAX_PINS];
	u8 latch;
	u16 keys;
	bool has_fet;
};

/**
 * struct sim_mcp - an MCP23008 or MCP23017
 * @registers: of each port, in the MCP23008's order
 * @pointer: the address of the next one
 * @charge: the level that each pin last had, which one that floats keeps
 */
struct sim_mcp {
	u8 registers[2][SIM_MCP_REGISTERS];
	u8 pointer;
	u16 charge;
};

/**
 * struct sim_press - a finger on the keys
 * @keys: their pins
 * @from: when it came
 * @until: when it goes
 * @bounce_ns: how long the contacts chatter after each of those times
 */
struct sim_press {
	u16 keys;
	u64 from;
	u64 until;
	u32 bounce_ns;
};

/**
 * struct sim_light - a chip that drives the backlight
 * @model: its kind, or NULL if there is none
 * @registers: as written
 * @pointer: the address of the next one
 * @latched: SN3193: the red, green and blue that are in force
 * @ready: when it takes levels again
 */
struct sim_light {
	const struct sim_light_model *model;
	u8 registers[SIM_LIGHT_REGISTERS];
	u8 pointer;
	u8 latched[3];
	u64 ready;
};

/**
 * struct sim_i2c_device - something on an I2C bus
 * @chip: its kind, or NULL
 * @address: its address
 */
struct sim_i2c_device {
	const struct sim_i2c_chip *chip;
	u32 address;
};

/**
 * struct sim_i2c - an I2C bus
 * @devices: the panel's own chip, then any others
 * @addressed: the kind of the one that @msg is for
 * @hz: the bit rate
 * @write_limit: the adapter fails longer writes, and does not say so beforehand; or 0
 * @cuts_long_writes: it sends as much of them as it can first
 * @control: a controller: the control byte that applies to the next byte
 * @has_control: a controller: there is one
 * @msg: the message under way, or NULL
 * @done: how many of its bytes have been delivered
 * @bit_ns: of the transfer under way
 * @clock: how far that transfer has got
 * @error: why it has ended early
 */
struct sim_i2c {
	struct sim_i2c_device devices[SIM_I2C_DEVICES];
	const struct sim_i2c_chip *addressed;
	u32 hz;
	u32 write_limit;
	bool cuts_long_writes;
	u8 control;
	bool has_control;
	struct i2c_msg *msg;
	unsigned int done;
	u32 bit_ns;
	u64 clock;
	int error;
};

/**
 * struct sim_faults - the faults that last until they are mended
 * @stuck_high: lines shorted to the supply
 * @stuck_low: lines shorted to ground
 * @open: lines whose wire is broken
 * @unplugged: the panel has neither supply nor signals
 * @stuck_busy: the busy flag always reads as set
 * @failing_pmic: the power chip can neither switch the supply on nor dim
 * @failing_calls: how many more GPIO calls fail
 * @failing_request: counts down to the line request that fails
 * @nack_in: counts down to the I2C byte that is not acknowledged
 * @nack_takes_byte: the chip takes that byte all the same
 * @hangs_until: when the I2C adapter will start on a transfer again
 */
struct sim_faults {
	u16 stuck_high;
	u16 stuck_low;
	u16 open;
	bool unplugged;
	bool stuck_busy;
	bool failing_pmic;
	u32 failing_calls;
	u32 failing_request;
	u32 nack_in;
	bool nack_takes_byte;
	u64 hangs_until;
};

/**
 * struct sim_order - a command with its arguments
 * @command: what to do
 * @arg: its arguments, zero where they were left out
 * @pulses: how many more E pulses it waits for
 */
struct sim_order {
	const struct sim_command *command;
	u32 arg[SIM_COMMAND_ARGS];
	u32 pulses;
};

/**
 * struct sim_glass - how the panel is built; constant after probe
 * @label: its name in debugfs and the log
 * @model: the kind of its controllers
 * @rom: the name of its character ROM
 * @rows: of characters
 * @columns: of characters
 * @third_row: how far along their lines the third and fourth rows start
 * @controllers: 1 or 2
 * @glyph_codes: as in &struct sim_registers
 * @supply_mv: ST7032: what it runs on
 * @lights: the lines of the backlight
 * @split: the right half of the only row is the controller's second line
 * @tall: cells have 11 rows of dots
 * @switched: the supply follows the power line
 * @always_lit: the backlight has no control
 * @lit_when_low: the backlight lines are active low
 * @dimmed: the backlight follows the PWM output or the power chip
 * @has_pmic: a power chip has the power line and the backlight
 */
struct sim_glass {
	const char *label;
	const struct sim_model *model;
	const char *rom;
	u32 rows;
	u32 columns;
	u32 third_row;
	u32 controllers;
	u32 glyph_codes;
	u32 supply_mv;
	u16 lights;
	bool split;
	bool tall;
	bool switched;
	bool always_lit;
	bool lit_when_low;
	bool dimmed;
	bool has_pmic;
};

/**
 * struct sim_panel - a panel and the port that it is wired to
 * @glass: how it is built
 * @lock: guards all that follows
 * @port: the host's side
 * @i2c: the bus in front of @port, or in its place
 * @backpack: if that bus leads to an expander
 * @mcp: if that is an MCP
 * @press: the latest on its keys
 * @light: a chip of the light's own on that bus
 * @bus: the wires
 * @controller: the upper half's first
 * @timing: of the controllers
 * @faults: those that last
 * @armed: commands that wait for E pulses, oldest first
 * @armed_count: how many there are
 * @powered: the controllers run
 * @clear_keeps_address: as on some clones
 * @duty_percent: of whatever dims the backlight
 * @function_sets: as in &struct sim_state
 * @count: indexed by enum sim_counter
 */
struct sim_panel {
	struct sim_glass glass;
	spinlock_t lock;	/* see above */
	struct sim_port port;
	struct sim_i2c i2c;
	struct sim_backpack backpack;
	struct sim_mcp mcp;
	struct sim_press press;
	struct sim_light light;
	struct sim_bus bus;
	struct sim_controller controller[SIM_MAX_CONTROLLERS];
	struct sim_timing timing;
	struct sim_faults faults;
	struct sim_order armed[SIM_ARMED_COMMANDS];
	unsigned int armed_count;
	bool powered;
	bool clear_keeps_address;
	u8 duty_percent;
	u32 function_sets;
	u64 count[SIM_COUNTERS];
};

static inline bool sim_is_function_set(u8 instruction)
{
	return instruction >> 5 == 1;
}

/* These need the panel's lock held. */
void sim_timing_set(struct sim_panel *panel, u32 oscillator_hz);
u32 sim_timing_vary(struct sim_timing *timing, u32 most_ns);

bool sim_ws0010_takes_pulse(struct sim_controller *ctl, bool rs, u8 db);
bool sim_ws0010_takes_byte(struct sim_controller *ctl, bool rs, u8 byte, u64 now);
bool sim_ws0010_shows(const struct sim_controller *ctl, u64 now);
const char *sim_ws0010_rom(const struct sim_controller *ctl);
void sim_st7032_reset(struct sim_registers *regs);
bool sim_st7032_takes_byte(struct sim_controller *ctl, bool rs, u8 byte, u64 now);
bool sim_st7032_shows(const struct sim_controller *ctl, u64 now);

unsigned int sim_line_length(const struct sim_model *model, const struct sim_registers *regs);
void sim_controller_reset(struct sim_controller *ctl, u64 now);
void sim_controller_execute(struct sim_controller *ctl, bool rs, u8 byte, u64 now);
void sim_controller_latch(struct sim_controller *ctl, bool rs, u8 db, u64 now);
bool sim_controller_listens(struct sim_controller *ctl, u64 now);
u8 sim_controller_output(const struct sim_controller *ctl, bool rs);
void sim_controller_end_read(struct sim_controller *ctl, bool rs, u64 now);

unsigned int sim_bus_update(struct sim_panel *panel, u64 now);
u16 sim_bus_sample(struct sim_panel *panel, u16 lines, u64 now);

void sim_port_arrive(struct sim_panel *panel, struct sim_outputs outputs, u64 when);
int sim_port_begin_call(struct sim_panel *panel);
u64 sim_port_catch_up(struct sim_panel *panel);
void sim_i2c_catch_up(struct sim_panel *panel, u64 now);
void sim_i2c_forget(struct sim_panel *panel);
void sim_light_reset(struct sim_panel *panel);
u32 sim_light_color(const struct sim_panel *panel);
u8 sim_light_brightness(const struct sim_panel *panel);
void sim_commands_count_down(struct sim_panel *panel, unsigned int pulses, u64 now);

/* These take the lock. The first two sleep if the port does, and the last may. */
int sim_port_write(struct sim_panel *panel, u16 lines, u16 levels, u16 driven);
int sim_port_read(struct sim_panel *panel, u16 lines);
int sim_port_request(struct sim_panel *panel, unsigned int line);
void sim_port_free(struct sim_panel *panel, unsigned int line);
int sim_command_submit(struct sim_panel *panel, char *text);
void sim_snapshot(struct sim_panel *panel, struct sim_state *state);
void sim_snapshot_log(struct sim_panel *panel, const char *occasion);

/* witness.c */
int sim_witness_add(struct device *dev, struct sim_panel *panel);

/* These are for probe, and what they add goes with @dev's driver. */
int sim_describe(struct device *dev, struct sim_panel *panel);
u32 sim_property(struct device *dev, const char *name, u32 value);
int sim_st7032_describe(struct device *dev, struct sim_glass *glass);
const struct sim_model *sim_model_find(const char *name);
void sim_port_power_up(struct sim_panel *panel);
int sim_gpio_add(struct device *dev, struct sim_panel *panel);
int sim_adapter_add(struct device *dev, struct sim_panel *panel);
int sim_pwm_add(struct device *dev, struct sim_panel *panel);
int sim_pmic_add(struct device *dev, struct sim_panel *panel);
int sim_debugfs_add(struct device *dev, struct sim_panel *panel, struct dentry *root);

extern struct platform_driver sim_switches_driver;
extern const struct attribute_group sim_made_group;
int sim_made_check(struct device *dev);
void sim_made_delete_all(void);

#endif /* SIM_H */
