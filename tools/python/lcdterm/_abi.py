# SPDX-License-Identifier: GPL-2.0
"""What this package uses of <linux/lcdterm.h>, under the same names less LCDTERM_."""

import os
import struct
from typing import Any, NamedTuple


class Layout:
    """A C type and the format of each member. It is the same on 32 and 64 bits."""

    def __init__(self, c_type: str, **members: str) -> None:
        self.c_type = c_type
        self.members = members
        self._struct = struct.Struct("=" + "".join(members.values()))
        self.size = self._struct.size
        self._zeroes = self.unpack(bytearray(self.size))

    def pack(self, values: dict[str, Any]) -> bytearray:
        """Members that are left out are zero."""
        return bytearray(self._struct.pack(*{**self._zeroes, **values}.values()))

    def unpack(self, data: bytearray) -> dict[str, Any]:
        return dict(zip(self.members, self._struct.unpack(data)))


class Request(NamedTuple):
    number: int
    layout: Layout


IOCTL_TYPE = 0xBD


def _request(direction: str, number: int, layout: Layout) -> Request:
    # These architectures have a third bit for the direction, and a smaller size.
    if os.uname().machine.startswith(("alpha", "mips", "ppc", "sparc")):
        bits = {"": 1, "R": 2, "W": 4, "WR": 6}[direction] << 29
    else:
        bits = {"": 0, "W": 1, "R": 2, "WR": 3}[direction] << 30
    return Request(bits | layout.size << 16 | IOCTL_TYPE << 8 | number, layout)


_NOTHING = Layout("")
_VALUE = Layout("__u32", value="I")
_INFO = Layout("struct lcdterm_info", abilities="I", oscillator_hz="I", rows="H", columns="H",
               glass_columns="H", max_columns="H", shift_period="H", max_glyphs="H",
               bus_width="B", controllers="B", glyph_slots="B", glyph_height="B", rom="16s",
               reserved="24s")
_CURSOR = Layout("struct lcdterm_cursor", flags="I", row="H", column="H", look="I", reserved="I")
_PUT = Layout("struct lcdterm_put", text="Q", length="I", row="H", column="H", cells="I",
              reserved="12s")
_GLYPH = Layout("struct lcdterm_glyph", code="I", flags="I", rows="16s", reserved="8s")
_NAME = Layout("struct lcdterm_screen_name", flags="I", reserved="12s", name="32s")
_SETTINGS = Layout("struct lcdterm_screen_settings", flags="I", priority="i", turn_ms="I",
                   expire_ms="I", stay_ms="I", reserved="12s")
_SCREEN = Layout("struct lcdterm_screen_info", id="Q", which="I", state="I", priority="i",
                 turn_ms="I", expire_ms="I", pid="i", name="32s", reserved="32s")
_KEY = Layout("struct lcdterm_key", code="I", flags="I", reserved="8s")

GET_INFO = _request("R", 0x00, _INFO)
GET_CURSOR = _request("R", 0x01, _CURSOR)
SET_CURSOR = _request("W", 0x02, _CURSOR)
CLEAR = _request("", 0x03, _NOTHING)
PUT = _request("W", 0x05, _PUT)
SET_GLYPH = _request("W", 0x06, _GLYPH)
GET_GLYPH = _request("WR", 0x07, _GLYPH)
DELETE_GLYPH = _request("W", 0x08, Layout("__u32", code="I"))
GET_DISPLAY = _request("R", 0x09, _VALUE)
SET_DISPLAY = _request("W", 0x0A, _VALUE)
GET_BACKLIGHT = _request("R", 0x0B, _VALUE)
SET_BACKLIGHT = _request("W", 0x0C, _VALUE)
SET_COLUMNS = _request("W", 0x12, _VALUE)
COVER = _request("W", 0x15, _VALUE)
GET_BACKLIGHT_IDLE = _request("R", 0x16, _VALUE)
SET_BACKLIGHT_IDLE = _request("W", 0x17, _VALUE)
SET_QUIET = _request("W", 0x18, _VALUE)
GET_COLOR = _request("R", 0x1A, _VALUE)
SET_COLOR = _request("W", 0x1B, _VALUE)
CHOOSE_SCREEN = _request("W", 0x1C, _NAME)
SHOW_SCREEN = _request("W", 0x1D, _NAME)
REMOVE_SCREEN = _request("W", 0x1E, _NAME)
GET_SCREEN = _request("WR", 0x1F, _SCREEN)
SET_SCREEN = _request("W", 0x20, _SETTINGS)
ASK_KEYS = _request("W", 0x21, _VALUE)
TAKE_KEY = _request("R", 0x22, _KEY)
PRESS_KEY = _request("W", 0x23, _KEY)

CAN_BACKLIGHT = 0x2
CAN_COLOR = 0x8
BACKLIGHT_IDLE_MAX = 86400
COLOR_WHITE = 0xFFFFFF

CURSOR_ROW = 0x1
CURSOR_COLUMN = 0x2
CURSOR_LOOK = 0x4
LOOK_UNDERLINE = 0x1
LOOK_BLINK = 0x2

MAX_SCREENS = 32
NAME_SIZE = 32
NAME_CREATE = 0x1
NAME_NEXT = 0x4
NAME_PREVIOUS = 0x8
PRIORITY_LOW = -1
PRIORITY_NORMAL = 0
PRIORITY_HIGH = 1
TURN_MIN_MS = 100
TURN_MAX_MS = 86400000
SETTING_PRIORITY = 0x1
SETTING_TURN = 0x2
SETTING_EXPIRE = 0x4
WHICH_AFTER = 2
STATE_COVER = 0x1
STATE_BLANK = 0x2
STATE_HAS_TURN = 0x4

KEY_UP = 0
KEY_DOWN = 1
KEY_LEFT = 2
KEY_RIGHT = 3
KEY_OK = 4
KEY_BACK = 5
FROM_KNOB = 0x1
FROM_REPEAT = 0x2
