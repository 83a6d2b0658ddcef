/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated panel as user space sees it. One read() of the file "state" in
 * the panel's folder gives a consistent struct sim_state.
 */
#ifndef LCDTERM_SIM_H
#define LCDTERM_SIM_H

#include <linux/types.h>

/* Holds a folder for each panel, named by the "label" of its device-tree node. */
#define SIM_DEBUGFS		"/sys/kernel/debug/lcdterm-sim"

#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		80
#define SIM_MAX_CONTROLLERS	2
#define SIM_DDRAM_ADDRESSES	128
#define SIM_CGRAM_BYTES		64

/* The file "status" has each under its name in lower case, without the prefix. */
enum sim_counter {
	/* What a correct driver never causes */
	SIM_E_CYCLE,		/* E rose too soon after it last rose */
	SIM_E_HIGH,		/* E fell too soon */
	SIM_ADDRESS_SETUP,	/* RS or RW changed too late before E rose */
	SIM_ADDRESS_HOLD,	/* ... or while E was high, or too soon after */
	SIM_DATA_SETUP,		/* DB changed too late before E fell */
	SIM_DATA_HOLD,		/* ... or too soon after */
	SIM_READ_EARLY,		/* DB was sampled before it was valid */
	SIM_POWER_UP,		/* a write came before the power had settled */
	SIM_INIT_WAIT,		/* ... or during a wait of the initialisation */
	SIM_OVERVOLTAGE,	/* an ST7032 made more for its glass than it can bear */
	SIM_BOOSTER,		/* ... or ran its booster on too high a supply */
	SIM_BYSTANDER_WRITES,	/* a device that is no part of the panel was written to */
	SIM_CONFLICTS,		/* two outputs drove DB at once, or one a key's pin high */
	SIM_DROPS,		/* a busy controller was written to, or its RAM read */

	/* Traffic */
	SIM_GPIO_CALLS,
	SIM_GPIO_FAILURES,
	SIM_E_PULSES,
	SIM_RW_RAISED,
	SIM_I2C_TRANSFERS,
	SIM_I2C_BYTES,		/* without the addresses */
	SIM_I2C_NACKS,		/* transfers that ended for want of an acknowledge */
	SIM_I2C_BUSY_NS,	/* all transfers, each from its start to its stop */
	SIM_I2C_LONGEST_NS,	/* the longest of them */

	/* The 11 instructions, as carried out */
	SIM_CLEAR,
	SIM_HOME,
	SIM_ENTRY_MODE,
	SIM_DISPLAY_CONTROL,
	SIM_SHIFT,
	SIM_FUNCTION_SET,
	SIM_CGRAM_ADDRESS,
	SIM_DDRAM_ADDRESS,
	SIM_READ_STATUS,
	SIM_WRITE_DATA,
	SIM_READ_DATA,

	/* Events */
	SIM_DISPLAY_OFF,	/* a display that was on was switched off */
	SIM_ONE_LINE,		/* a controller went from two lines to one */
	SIM_RESYNCS,		/* a WS0010 was sent its five nibbles of 0 */
	SIM_LIGHT_RESETS,	/* the light's chip was told to reset, which blinks it */
	SIM_POWER_ONS,
	SIM_FAULTS,		/* injected faults that have struck */

	SIM_COUNTERS
};

#define SIM_BREACH_KINDS	(SIM_DROPS + 1)

/* The bit of &sim_state.function_sets for the instruction @byte, 0x20 to 0x3f. */
#define SIM_FUNCTION_SET_BIT(byte)	(1U << ((byte) & 0x1f))

/* No character: no power, display off, graphics mode, or a second line in one-line mode. */
#define SIM_CELL_DARK		0x01
#define SIM_CELL_UNDERLINE	0x02
#define SIM_CELL_BLINK		0x04

/**
 * struct sim_cell - one character position of the glass
 * @code: the DDRAM byte shown there after the shift; a space if the cell is dark
 * @flags: SIM_CELL_*
 * @controller: whose CGRAM and font apply
 * @address: where in that controller's DDRAM @code is
 */
struct sim_cell {
	__u8 code;
	__u8 flags;
	__u8 controller;
	__u8 address;
};

/**
 * struct sim_registers - what one controller holds
 * @ddram: by address, so the second line starts at 0x40
 * @cgram: by address; bits 0-4 are dots, bit 4 the leftmost
 * @address: the address counter
 * @in_cgram: the address counter points into CGRAM
 * @shift: how many steps the display has moved left, less than a line's length
 * @increment: entry mode: the address counter goes up
 * @shift_on_write: entry mode: writing shifts the display
 * @display_on: display control: the glass shows DDRAM
 * @underline: display control: underline cursor
 * @blink: display control: blinking block
 * @eight_bit: function set: a byte takes one E pulse
 * @two_lines: function set: two-line mode
 * @font_5x11: function set: the tall font, which two-line mode overrides
 * @half_byte: a 4-bit transfer waits for its second nibble
 * @font_bank: WS0010: which of its four ROMs shows
 * @graphics: WS0010: graphics mode
 * @power_off: WS0010: its converter is off
 * @second_table: ST7032: function set: the second instruction table applies
 * @in_icons: ST7032: the address counter points into the icons' RAM
 * @icons_on: ST7032: the icons show
 * @quarter_bias: ST7032: the bias is 1/4 rather than 1/5
 * @frame_rate: ST7032: 0-7
 * @booster: ST7032: the voltage booster is on
 * @follower: ST7032: the voltage follower is on
 * @follower_ratio: ST7032: 0-7
 * @contrast: ST7032: 0-63
 * @glyph_codes: the codes below this one show CGRAM; 16, but for an ST7032
 * @padding: zero
 */
struct sim_registers {
	__u8 ddram[SIM_DDRAM_ADDRESSES];
	__u8 cgram[SIM_CGRAM_BYTES];
	__u8 address;
	__u8 in_cgram;
	__u8 shift;
	__u8 increment;
	__u8 shift_on_write;
	__u8 display_on;
	__u8 underline;
	__u8 blink;
	__u8 eight_bit;
	__u8 two_lines;
	__u8 font_5x11;
	__u8 half_byte;
	__u8 font_bank;
	__u8 graphics;
	__u8 power_off;
	__u8 second_table;
	__u8 in_icons;
	__u8 icons_on;
	__u8 quarter_bias;
	__u8 frame_rate;
	__u8 booster;
	__u8 follower;
	__u8 follower_ratio;
	__u8 contrast;
	__u8 glyph_codes;
	__u8 padding[7];
};

/**
 * struct sim_state - a panel at one instant; the same for 32- and 64-bit programs
 * @now_ns: that instant, on CLOCK_MONOTONIC
 * @finished_ns: when the controllers finish, or finished, all they were sent
 * @count: indexed by enum sim_counter
 * @rom: the character ROM, named as by the driver's "character-rom" property
 * @rows: of the glass
 * @columns: of the glass
 * @cell_height: rows of dots in a cell of the glass, 8 or 11
 * @controllers: 1, or 2 on a 40x4 panel
 * @powered: the panel has its supply
 * @backlight: brightness, 0-100; 100 if it has no control, 33 for each of three lines
 * @lines: level of each line of the GPIO chip, a bit each
 * @driven: the lines that the host has made outputs
 * @requested: the lines that a consumer holds
 * @function_sets: a SIM_FUNCTION_SET_BIT() for each carried out; zeroed with the counters
 * @color: of the light, as 0xRRGGBB: its chip's levels, or 0xff for each part that is lit
 * @padding: zero
 * @controller: the upper half's first
 * @glass: what is seen, by row and column
 */
struct sim_state {
	__u64 now_ns;
	__u64 finished_ns;
	__u64 count[SIM_COUNTERS];
	char rom[16];
	__u8 rows;
	__u8 columns;
	__u8 cell_height;
	__u8 controllers;
	__u8 powered;
	__u8 backlight;
	__u16 lines;
	__u16 driven;
	__u16 requested;
	__u32 function_sets;
	__u32 color;
	__u32 padding;
	struct sim_registers controller[SIM_MAX_CONTROLLERS];
	struct sim_cell glass[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

static inline int sim_font_height(const struct sim_registers *regs)
{
	return regs->font_5x11 && !regs->two_lines ? 11 : 8;
}

/* The sim_font_height() rows of dots that @code, which is below @glyph_codes, stands for. */
static inline const __u8 *sim_cgram_glyph(const struct sim_registers *regs, __u8 code)
{
	return regs->cgram + 8 * (code & (sim_font_height(regs) == 8 ? 7 : 6));
}

#endif /* LCDTERM_SIM_H */
