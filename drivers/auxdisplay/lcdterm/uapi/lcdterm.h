/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * Ioctls of /dev/lcdN, a terminal on an HD44780/KS0066 character LCD.
 *
 * Rows and columns count from 0. Fields named "reserved" and flags that are
 * not defined here must be zero going in (else EINVAL) and are zero coming
 * out. A call that changes anything needs a file open for writing (else
 * EBADF) and, like write(), returns without waiting for the panel; fsync()
 * waits. A refused call changes nothing, and all give ENODEV once the panel is
 * gone. Every structure has the same layout for 32- and 64-bit programs.
 * TIOCGWINSZ works too.
 */

#ifndef _UAPI_LINUX_LCDTERM_H
#define _UAPI_LINUX_LCDTERM_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* In text, LCDTERM_CHAR_GLYPH(0..7) are the numbered glyphs... */
#define LCDTERM_CHAR_GLYPH(number)	(0xf000 + (number))
/* ...and LCDTERM_CHAR_ROM(0x10..0xff) the controller's own codes. */
#define LCDTERM_CHAR_ROM(code)		(0xf000 + (code))

/* LCDTERM_READ_CONTROLLER works. */
#define LCDTERM_CAN_READ	0x1U
/* There is a backlight to switch. */
#define LCDTERM_CAN_BACKLIGHT	0x2U
/* The backlight has levels between off and on. */
#define LCDTERM_CAN_DIM		0x4U
/* The backlight has colours. */
#define LCDTERM_CAN_COLOR	0x8U

/**
 * struct lcdterm_info - what kind of panel this is
 * @abilities: LCDTERM_CAN_* flags; ignore those you do not know
 * @oscillator_hz: the slowest controller clock that the driver allows for
 * @rows: height of the screen
 * @columns: width of the screen, see LCDTERM_SET_COLUMNS
 * @glass_columns: columns that are visible at once
 * @max_columns: the most that LCDTERM_SET_COLUMNS accepts
 * @shift_period: steps after which a shifted display is back where it began
 * @max_glyphs: how many glyphs users can define
 * @bus_width: data lines, 4 or 8
 * @controllers: 1, or 2 on a panel with two enable lines
 * @glyph_slots: different glyphs that each controller can show at once
 * @glyph_height: rows of dots in a glyph, 8 or 11
 * @rom: name of the character ROM, padded with NULs
 * @reserved: zero
 */
struct lcdterm_info {
	__u32 abilities;
	__u32 oscillator_hz;
	__u16 rows;
	__u16 columns;
	__u16 glass_columns;
	__u16 max_columns;
	__u16 shift_period;
	__u16 max_glyphs;
	__u8 bus_width;
	__u8 controllers;
	__u8 glyph_slots;
	__u8 glyph_height;
	char rom[16];
	__u32 reserved[6];
};

/* The look of the cursor: neither, either or both. */
#define LCDTERM_LOOK_UNDERLINE	0x1U
#define LCDTERM_LOOK_BLINK	0x2U

/* Which fields LCDTERM_SET_CURSOR applies. LCDTERM_GET_CURSOR sets all three. */
#define LCDTERM_CURSOR_ROW	0x1U
#define LCDTERM_CURSOR_COLUMN	0x2U
#define LCDTERM_CURSOR_LOOK	0x4U
/* Parked on the hidden row. Goes with LCDTERM_CURSOR_ROW and the last row. */
#define LCDTERM_CURSOR_PARKED	0x8U

/**
 * struct lcdterm_cursor - where the cursor is and how it looks
 * @flags: LCDTERM_CURSOR_* flags; a field whose flag is absent must be zero
 * @row: row of the screen
 * @column: column of the screen
 * @look: LCDTERM_LOOK_* flags
 * @reserved: zero
 */
struct lcdterm_cursor {
	__u32 flags;
	__u16 row;
	__u16 column;
	__u32 look;
	__u32 reserved;
};

/* The most bytes in one LCDTERM_PUT, and in a write() that is one update. */
#define LCDTERM_UPDATE_MAX	4096

/**
 * struct lcdterm_put - text for a run of cells
 * @text: address of the text, UTF-8 as for write(); control characters are dropped
 * @length: bytes at @text, at most LCDTERM_UPDATE_MAX
 * @row: row of the first cell
 * @column: column of the first cell
 * @cells: length of the run, which goes on in reading order and must end on
 *	the screen. The text is cut to it, or padded with spaces
 * @reserved: zero
 */
struct lcdterm_put {
	__aligned_u64 text;
	__u32 length;
	__u16 row;
	__u16 column;
	__u32 cells;
	__u32 reserved[3];
};

/* LCDTERM_GET_GLYPH: give the glyph with the lowest code that is @code or more. */
#define LCDTERM_GLYPH_NEXT	0x1U

/**
 * struct lcdterm_glyph - a user's glyph
 * @code: 0 to 7, or a printable Unicode character. LCDTERM_CHAR_GLYPH(n) is
 *	another name for n, and comes back as n
 * @flags: LCDTERM_GLYPH_* flags for LCDTERM_GET_GLYPH, otherwise zero
 * @rows: the dots from the top down, bit 4 leftmost. Bits 5 to 7, and rows
 *	beyond &lcdterm_info.glyph_height, are zero
 * @reserved: zero
 */
struct lcdterm_glyph {
	__u32 code;
	__u32 flags;
	__u8 rows[16];
	__u32 reserved[2];
};

/* Printing moves the cursor left, and wraps at the left edge. */
#define LCDTERM_ENTRY_RIGHT_TO_LEFT	0x1U
/* Each printed character shifts the display one step against the cursor. */
#define LCDTERM_ENTRY_SHIFT		0x2U

/**
 * struct lcdterm_controller - what a controller says of itself
 * @index: in: which controller, 0 for the upper one
 * @busy: the busy flag, read when the last instruction should have finished
 * @address: the address counter
 * @idle_lines: the data lines while nobody drives them, bit n for DBn. The
 *	panel pulls them up, so a wired line that reads 0 is shorted or open
 * @reserved0: zero
 * @ddram: display RAM: addresses 0x00-0x27 then 0x40-0x67, or 0x00-0x4f on a
 *	controller that drives one contiguous row
 * @cgram: glyph RAM, as read; only bits 0 to 4 are shown
 * @reserved: zero
 */
struct lcdterm_controller {
	__u32 index;
	__u8 busy;
	__u8 address;
	__u8 idle_lines;
	__u8 reserved0;
	__u8 ddram[80];
	__u8 cgram[64];
	__u32 reserved[2];
};

/* How many named screens a panel can have, beside the one that a file starts on. */
#define LCDTERM_MAX_SCREENS	32
#define LCDTERM_SHARED_NAME	"shared"
#define LCDTERM_NAME_SIZE	32
#define LCDTERM_NAME_CHARS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._-"

/* LCDTERM_CHOOSE_SCREEN: make it if it is missing. */
#define LCDTERM_NAME_CREATE	0x1U
/* These stand in place of a name. LCDTERM_CHOOSE_SCREEN: whatever is showing at the time. */
#define LCDTERM_NAME_SHOWN	0x2U
/* LCDTERM_SHOW_SCREEN: the next or previous one that is not blank, going round. */
#define LCDTERM_NAME_NEXT	0x4U
#define LCDTERM_NAME_PREVIOUS	0x8U

/**
 * struct lcdterm_screen_name - which screen a call is about
 * @flags: at most one of the LCDTERM_NAME_* flags that the call takes
 * @reserved: zero
 * @name: 1 to 31 of LCDTERM_NAME_CHARS and a NUL; empty if a flag stands in its place
 */
struct lcdterm_screen_name {
	__u32 flags;
	__u32 reserved[3];
	char name[LCDTERM_NAME_SIZE];
};

#define LCDTERM_PRIORITY_LOW	(-1)
#define LCDTERM_PRIORITY_NORMAL	0
#define LCDTERM_PRIORITY_HIGH	1

#define LCDTERM_TURN_MIN_MS	100
#define LCDTERM_TURN_MAX_MS	86400000
#define LCDTERM_COVER_STAY_MAX_MS	2000

/* Which fields LCDTERM_SET_SCREEN applies. A cover takes only the last two. */
#define LCDTERM_SETTING_PRIORITY	0x1U
#define LCDTERM_SETTING_TURN		0x2U
#define LCDTERM_SETTING_EXPIRE		0x4U
#define LCDTERM_SETTING_STAY		0x8U

/**
 * struct lcdterm_screen_settings - when a screen shows
 * @flags: LCDTERM_SETTING_* flags; a field whose flag is absent must be zero
 * @priority: one of LCDTERM_PRIORITY_*; normal at first
 * @turn_ms: the length of its turns, from LCDTERM_TURN_MIN_MS to
 *	LCDTERM_TURN_MAX_MS; 5000 at first
 * @expire_ms: it is blanked, or a cover lifted, when nothing has been written
 *	to it for so long; 0 for never. A new value counts from now
 * @stay_ms: if it has the turn, that turn lasts at least so much longer, for
 *	text that takes time to read; at most LCDTERM_TURN_MAX_MS. A cover stays
 *	for so long even if its file gives it up, or until another is taken, so that
 *	nothing shows between the two; at most LCDTERM_COVER_STAY_MAX_MS
 * @reserved: zero
 */
struct lcdterm_screen_settings {
	__u32 flags;
	__s32 priority;
	__u32 turn_ms;
	__u32 expire_ms;
	__u32 stay_ms;
	__u32 reserved[3];
};

/* LCDTERM_GET_SCREEN tells of this file's own screen or cover, of the one that is showing... */
#define LCDTERM_WHICH_OWN	0
#define LCDTERM_WHICH_SHOWN	1
/* ...or of the one with the lowest id above &lcdterm_screen_info.id. */
#define LCDTERM_WHICH_AFTER	2

#define LCDTERM_STATE_COVER	0x01U
#define LCDTERM_STATE_BLANK	0x02U
/* It shows unless there is a cover. */
#define LCDTERM_STATE_HAS_TURN	0x04U
/* It has the turn because it was chosen by hand. */
#define LCDTERM_STATE_HELD	0x08U
/* It was removed or lifted. Only the files that had it can still use it. */
#define LCDTERM_STATE_GONE	0x10U

/**
 * struct lcdterm_screen_info - a screen or a cover
 * @id: from 1 up, in the order of their making. In: zero but for LCDTERM_WHICH_AFTER
 * @which: in: one of LCDTERM_WHICH_*
 * @state: LCDTERM_STATE_* flags; ignore those you do not know
 * @priority: as in &struct lcdterm_screen_settings
 * @turn_ms: likewise
 * @expire_ms: likewise
 * @pid: the process that took a cover, while the caller's namespace has it; else 0
 * @name: padded with NULs; empty for a cover
 * @reserved: zero
 */
struct lcdterm_screen_info {
	__aligned_u64 id;
	__u32 which;
	__u32 state;
	__s32 priority;
	__u32 turn_ms;
	__u32 expire_ms;
	__s32 pid;
	char name[LCDTERM_NAME_SIZE];
	__u32 reserved[8];
};

#define LCDTERM_KEY_UP		0
#define LCDTERM_KEY_DOWN	1
#define LCDTERM_KEY_LEFT	2
#define LCDTERM_KEY_RIGHT	3
#define LCDTERM_KEY_OK		4
#define LCDTERM_KEY_BACK	5
#define LCDTERM_NUM_KEYS	6

/* For LCDTERM_ASK_KEYS. */
#define LCDTERM_KEY_BIT(code)	(1U << (code))
#define LCDTERM_ALL_KEYS	(LCDTERM_KEY_BIT(LCDTERM_NUM_KEYS) - 1)

/* So many keys can wait for a file. Those that come then are lost. */
#define LCDTERM_KEY_QUEUE	64

/* A step of a knob: LCDTERM_KEY_DOWN if it is positive, else LCDTERM_KEY_UP. */
#define LCDTERM_FROM_KNOB	0x1U
/* A direction that is being held. It goes where its press went, or nowhere. */
#define LCDTERM_FROM_REPEAT	0x2U

/**
 * struct lcdterm_key - a key that was pressed
 * @code: one of LCDTERM_KEY_*
 * @flags: at most one of the LCDTERM_FROM_* flags; ignore those you do not know
 * @reserved: zero
 */
struct lcdterm_key {
	__u32 code;
	__u32 flags;
	__u32 reserved[2];
};

/* What LCDTERM_ATTACH makes: a panel on GPIO lines, or one on an I2C bus. */
#define LCDTERM_KIND_GPIO	0
#define LCDTERM_KIND_PCF8574	1
#define LCDTERM_KIND_AIP31068	2
#define LCDTERM_KIND_ST7032	3
/*
 * Any kind on an I2C bus, by its device's name in &lcdterm_attach.chip, such as
 * "mcp23008-hd44780", "mcp23008-ws0010" or "mcp23017-plate". The name says what
 * the controller is, so LCDTERM_ATTACH_WS0010 does not go with it.
 */
#define LCDTERM_KIND_I2C	4

/* The controller is a WS0010. The others stand for the properties of the same name. */
#define LCDTERM_ATTACH_WS0010			0x01U
#define LCDTERM_ATTACH_BUS_READABLE		0x02U
#define LCDTERM_ATTACH_CONTIGUOUS_ROW		0x04U
#define LCDTERM_ATTACH_FONT_5X11		0x08U
#define LCDTERM_ATTACH_BACKLIGHT_ACTIVE_LOW	0x10U
/* &lcdterm_attach.glyph_slots is given. */
#define LCDTERM_ATTACH_GLYPH_SLOTS		0x20U
/* As no-keys. */
#define LCDTERM_ATTACH_NO_KEYS			0x40U

/* Places in &lcdterm_attach.pins. VDD is a line that switches the supply on while high. */
#define LCDTERM_PIN_DB(number)	(number)
#define LCDTERM_PIN_RS		8
#define LCDTERM_PIN_RW		9
#define LCDTERM_PIN_E		10
#define LCDTERM_PIN_E2		11
#define LCDTERM_PIN_BACKLIGHT	12
#define LCDTERM_PIN_VDD		13
#define LCDTERM_NUM_PINS	14

/* A pin that is not wired, or a number that is left to the driver. */
#define LCDTERM_UNSET		0xffffffffU

/**
 * struct lcdterm_attach - a panel that no device tree describes
 * @kind: one of LCDTERM_KIND_*
 * @flags: LCDTERM_ATTACH_* flags
 * @number: in: the N of /dev/lcdN, or LCDTERM_UNSET; out: the N that it got
 * @bus: the N of i2c-N; LCDTERM_UNSET for LCDTERM_KIND_GPIO
 * @address: on that bus, 0x08 to 0x77; LCDTERM_UNSET for LCDTERM_KIND_GPIO
 * @columns: as display-width-chars
 * @rows: as display-height-chars
 * @buffer_width: as internal-buffer-width, or LCDTERM_UNSET
 * @oscillator_hz: as oscillator-hz, or LCDTERM_UNSET
 * @settle_time_ns: as settle-time-ns, or LCDTERM_UNSET
 * @contrast: of an ST7032, or LCDTERM_UNSET
 * @pins: of the GPIO chip or the backpack, by LCDTERM_PIN_*; else LCDTERM_UNSET
 * @supply_mv: of an ST7032, as supply-mv; or zero
 * @glyph_slots: of an ST7032, as glyph-slots, with LCDTERM_ATTACH_GLYPH_SLOTS; else zero
 * @light_chip: of an AiP31068 or ST7032, as light-chip; or empty
 * @light_address: likewise, as light-address; or zero
 * @reserved: zero
 * @rom: as character-rom, or empty for the default
 * @chip: the GPIO chip's label, and the first chip with it is taken; or the name
 *	for LCDTERM_KIND_I2C; otherwise empty
 * @refusal: out, also when the call fails: a line that says why, or empty
 *
 * The strings end with a NUL. Whatever @kind has no use for must be unset.
 */
struct lcdterm_attach {
	__u32 kind;
	__u32 flags;
	__u32 number;
	__u32 bus;
	__u32 address;
	__u32 columns;
	__u32 rows;
	__u32 buffer_width;
	__u32 oscillator_hz;
	__u32 settle_time_ns;
	__u32 contrast;
	__u32 pins[LCDTERM_NUM_PINS];
	__u32 supply_mv;
	__u32 glyph_slots;
	char light_chip[12];
	__u32 light_address;
	__u32 reserved[1];
	char rom[16];
	char chip[64];
	char refusal[176];
};

#define LCDTERM_IOCTL_TYPE	0xbd

#define LCDTERM_GET_INFO	_IOR(LCDTERM_IOCTL_TYPE, 0x00, struct lcdterm_info)

#define LCDTERM_GET_CURSOR	_IOR(LCDTERM_IOCTL_TYPE, 0x01, struct lcdterm_cursor)
#define LCDTERM_SET_CURSOR	_IOW(LCDTERM_IOCTL_TYPE, 0x02, struct lcdterm_cursor)
/* Blank the screen, then as LCDTERM_HOME. */
#define LCDTERM_CLEAR		_IO(LCDTERM_IOCTL_TYPE, 0x03)
/* Cursor to row 0, column 0, and display shift to 0. */
#define LCDTERM_HOME		_IO(LCDTERM_IOCTL_TYPE, 0x04)

/* One update, whatever the cursor and modes are, and leaving them alone. */
#define LCDTERM_PUT		_IOW(LCDTERM_IOCTL_TYPE, 0x05, struct lcdterm_put)

/* ENOSPC beyond &lcdterm_info.max_glyphs. Cells on screen follow at once. */
#define LCDTERM_SET_GLYPH	_IOW(LCDTERM_IOCTL_TYPE, 0x06, struct lcdterm_glyph)
/* These two fail with ENOENT if there is no such glyph. Delete takes the code. */
#define LCDTERM_GET_GLYPH	_IOWR(LCDTERM_IOCTL_TYPE, 0x07, struct lcdterm_glyph)
#define LCDTERM_DELETE_GLYPH	_IOW(LCDTERM_IOCTL_TYPE, 0x08, __u32)

/* 1 for on, 0 for off. The text is kept while the display is off. */
#define LCDTERM_GET_DISPLAY	_IOR(LCDTERM_IOCTL_TYPE, 0x09, __u32)
#define LCDTERM_SET_DISPLAY	_IOW(LCDTERM_IOCTL_TYPE, 0x0a, __u32)

/* 0 to 100; on an on/off line, non-zero is on. EOPNOTSUPP without a backlight. */
#define LCDTERM_GET_BACKLIGHT	_IOR(LCDTERM_IOCTL_TYPE, 0x0b, __u32)
#define LCDTERM_SET_BACKLIGHT	_IOW(LCDTERM_IOCTL_TYPE, 0x0c, __u32)

/* LCDTERM_ENTRY_* flags. */
#define LCDTERM_GET_ENTRY_MODE	_IOR(LCDTERM_IOCTL_TYPE, 0x0d, __u32)
#define LCDTERM_SET_ENTRY_MODE	_IOW(LCDTERM_IOCTL_TYPE, 0x0e, __u32)

/*
 * How many steps the text has moved to the left, below
 * &lcdterm_info.shift_period. LCDTERM_MOVE_SHIFT adds to that, going round;
 * a negative number moves the text to the right.
 */
#define LCDTERM_GET_SHIFT	_IOR(LCDTERM_IOCTL_TYPE, 0x0f, __u32)
#define LCDTERM_SET_SHIFT	_IOW(LCDTERM_IOCTL_TYPE, 0x10, __u32)
#define LCDTERM_MOVE_SHIFT	_IOW(LCDTERM_IOCTL_TYPE, 0x11, __s32)

/*
 * Width of the screen, from &lcdterm_info.glass_columns to
 * &lcdterm_info.max_columns. The glass is a window on it that the shift moves.
 */
#define LCDTERM_SET_COLUMNS	_IOW(LCDTERM_IOCTL_TYPE, 0x12, __u32)

/* Initialise the controller again, keeping text, glyphs and modes. */
#define LCDTERM_RESET		_IO(LCDTERM_IOCTL_TYPE, 0x13)

/*
 * Waits for the panel to be painted, then reads it. EOPNOTSUPP without
 * LCDTERM_CAN_READ, EIO if the bus failed.
 */
#define LCDTERM_READ_CONTROLLER	_IOWR(LCDTERM_IOCTL_TYPE, 0x14, struct lcdterm_controller)

/*
 * 1 gives this file a blank screen of its own, which starts with the glyphs and
 * backlight of the one that it was on, and shows in place of all screens; of several,
 * the newest does. The file's writes, reads and ioctls then act on that cover. 0 gives
 * it up, as closing does. 1 changes nothing while the file's cover is up.
 */
#define LCDTERM_COVER		_IOW(LCDTERM_IOCTL_TYPE, 0x15, __u32)

/*
 * The backlight goes off when the text has not changed for so many seconds, and
 * on at the next change or key, or when a level is set. 0 is never. It stays on
 * under LCDTERM_COVER. EOPNOTSUPP without a backlight.
 */
#define LCDTERM_BACKLIGHT_IDLE_MAX	86400
#define LCDTERM_GET_BACKLIGHT_IDLE	_IOR(LCDTERM_IOCTL_TYPE, 0x16, __u32)
#define LCDTERM_SET_BACKLIGHT_IDLE	_IOW(LCDTERM_IOCTL_TYPE, 0x17, __u32)

/* With 1, this file's changes of the text, and the end of its cover, leave an idle light off. */
#define LCDTERM_SET_QUIET	_IOW(LCDTERM_IOCTL_TYPE, 0x18, __u32)

/*
 * For blinking. While any file has given 1, the backlight is off if it would be
 * on, and on if it would be off, whatever is showing. No level changes, and the
 * idle timer runs on. 0 ends that, as closing does. EOPNOTSUPP without a backlight.
 */
#define LCDTERM_INVERT_BACKLIGHT	_IOW(LCDTERM_IOCTL_TYPE, 0x19, __u32)

/*
 * 0xRRGGBB, which the level then dims. On/off lines light the parts that are at
 * least half of the strongest. EOPNOTSUPP without LCDTERM_CAN_COLOR.
 */
#define LCDTERM_COLOR_WHITE	0xffffffU
#define LCDTERM_GET_COLOR	_IOR(LCDTERM_IOCTL_TYPE, 0x1a, __u32)
#define LCDTERM_SET_COLOR	_IOW(LCDTERM_IOCTL_TYPE, 0x1b, __u32)

/*
 * Screens take turns on the glass: those that are not blank and have the highest
 * priority, in the order of their making. Each has its own text, cursor, modes and
 * glyphs. The backlight and LCDTERM_SET_DISPLAY are the same for all of them. The first
 * text on a blank screen takes the turn at once, unless a higher priority has it.
 *
 * From now on this file acts on the screen named, whenever it has no cover. ENOENT if
 * that is missing. To make one when all are there, a blank one that no file has
 * chosen is removed; failing that, ENOSPC. LCDTERM_NAME_SHOWN is only for a file
 * that cannot write (else EINVAL).
 */
#define LCDTERM_CHOOSE_SCREEN	_IOW(LCDTERM_IOCTL_TYPE, 0x1c, struct lcdterm_screen_name)
/*
 * Hold it on the glass for 30 s, whatever its priority. ENOENT if it is missing,
 * ENODATA if it is blank. Where all are blank, next and previous do nothing.
 */
#define LCDTERM_SHOW_SCREEN	_IOW(LCDTERM_IOCTL_TYPE, 0x1d, struct lcdterm_screen_name)
/* ENOENT if it is missing, EPERM for the shared screen. */
#define LCDTERM_REMOVE_SCREEN	_IOW(LCDTERM_IOCTL_TYPE, 0x1e, struct lcdterm_screen_name)
/* ENOENT after the last. Removed screens and lifted covers are not among the others. */
#define LCDTERM_GET_SCREEN	_IOWR(LCDTERM_IOCTL_TYPE, 0x1f, struct lcdterm_screen_info)
/* Of this file's own screen or cover. */
#define LCDTERM_SET_SCREEN	_IOW(LCDTERM_IOCTL_TYPE, 0x20, struct lcdterm_screen_settings)

/*
 * Takes the LCDTERM_KEY_BIT() of each key that this file wants from now on, and empties
 * its queue. While that is not 0, poll() gives POLLIN only when a key is waiting.
 *
 * A key goes to the file that was the last to ask for it, among those whose screen or
 * cover is showing, and then holds that screen for 30 s. Under a cover, any other key
 * is dropped. Otherwise it goes to the last to ask among the files on the shared screen,
 * or else it turns the screens: up and left hold the previous one, back ends a hold, and
 * the rest hold the next. A key that wakes an idle light does no more.
 *
 * These three need a file open for writing, and give ENOTTY if the driver has no keys.
 */
#define LCDTERM_ASK_KEYS	_IOW(LCDTERM_IOCTL_TYPE, 0x21, __u32)
/* Takes the oldest key from the queue. It never waits, but fails with EAGAIN. */
#define LCDTERM_TAKE_KEY	_IOR(LCDTERM_IOCTL_TYPE, 0x22, struct lcdterm_key)
/*
 * As if it came from an input device. It has arrived when the call returns. EINVAL
 * for a knob that is not up or down, and for a repeat of ok or back.
 */
#define LCDTERM_PRESS_KEY	_IOW(LCDTERM_IOCTL_TYPE, 0x23, struct lcdterm_key)

/* The rest are calls on this node, and need CAP_SYS_ADMIN (else EPERM). */
#define LCDTERM_CONTROL_NAME	"hd44780-control"

/*
 * Returns once the panel has been started. A failure leaves nothing behind:
 * EINVAL for a wrong value, ENODEV if there is no such bus or chip, EBUSY if a
 * pin, the address or the number is taken, EOPNOTSUPP if the bus cannot do what
 * the panel needs, and ENXIO if the panel's chip or its light's does not answer
 * as that chip should.
 */
#define LCDTERM_ATTACH		_IOWR(LCDTERM_IOCTL_TYPE, 0x40, struct lcdterm_attach)
/* Takes the N of /dev/lcdN. ENOENT unless LCDTERM_ATTACH made that panel. */
#define LCDTERM_DETACH		_IOW(LCDTERM_IOCTL_TYPE, 0x41, __u32)

#endif /* _UAPI_LINUX_LCDTERM_H */
