# SPDX-License-Identifier: GPL-2.0
"""An HD44780 in memory, for programs that were written to instruct one themselves.

It keeps the RAM, the address and the shift, and tells the driver only what the glass would
show. So a program's arithmetic on addresses comes out as it did, on every size of panel.
"""

import contextlib
import time
from collections.abc import Iterator
from typing import Optional

from . import _abi as abi
from . import _text
from ._device import Device

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE = 0x04
DISPLAY_CONTROL = 0x08
SHIFT = 0x10
FUNCTION_SET = 0x20
CGRAM_ADDRESS = 0x40
DDRAM_ADDRESS = 0x80

# The options of those instructions, in the same order
INCREMENT, SHIFT_WITH_DATA = 0x02, 0x01
DISPLAY_ON, UNDERLINE, BLINK = 0x04, 0x02, 0x01
OF_DISPLAY, TO_THE_RIGHT = 0x08, 0x04
TWO_LINES = 0x08
SECOND_LINE = 0x40

# Many programs redraw in a loop with no pause, which only the bus kept from taking a whole
# CPU. So each byte counts as this long, and a program that gets too far ahead must wait.
_BYTE_S = 0.0005
_LONGEST_LEAD_S = 0.25

_LINE_LENGTH = 40
_CGRAM_SIZE = 64
_GLYPHS = 8
# The codes 8 to 15 show the glyphs once more.
_SECOND_NAMES = {_text.code_cell(_GLYPHS + code): _text.code_cell(code) for code in range(_GLYPHS)}


class Controller:
    """The environment chooses its panel and screen. Use it only inside update()."""

    def __init__(self, two_lines: bool = True) -> None:
        self._device = Device(None, None)
        info = self._device.call(abi.GET_INFO)
        self._rows: int = info["rows"]
        self._columns: int = info["glass_columns"]
        self._glyph_height: int = info["glyph_height"]
        self._has_light = bool(info["abilities"] & abi.CAN_BACKLIGHT)
        # Most panels of one row are wired as two rows of half the width.
        self._is_split = self._rows == 1 and info["shift_period"] < 2 * _LINE_LENGTH
        # Two controllers act as one with longer lines.
        self._line_length = max(_LINE_LENGTH, (self._rows + 1) // 2 * self._columns)

        self._two_lines = two_lines
        self._cgram = bytearray(_CGRAM_SIZE)
        self._entry_mode = INCREMENT
        self._look = self._shown_look = 0
        self._lit_level = 100
        self._busy_until = 0.0
        self._stale_glyphs: set[int] = set()
        self._clear()
        self._device.call(abi.SET_COLUMNS, value=self._columns)
        self._device.call(abi.SET_CURSOR, flags=abi.CURSOR_LOOK)
        self._device.call(abi.SET_DISPLAY, value=1)

    @contextlib.contextmanager
    def update(self) -> Iterator[None]:
        """Other threads wait, and what has changed is sent to the driver at the end."""
        with self._device.lock:
            self._busy_until = max(self._busy_until, time.monotonic()) + _BYTE_S
            try:
                yield
            finally:
                self._send_glyphs()
                self._send_cells()
                self._send_cursor()
            excess = self._busy_until - time.monotonic() - _LONGEST_LEAD_S
        if excess > 0:
            time.sleep(excess)

    def sync(self) -> None:
        self._device.sync()

    def to_cells(self, text: str) -> list[str]:
        return _text.to_cells(text, self._device.has_glyph)

    def switch_light(self, on: bool, level: Optional[int] = None) -> None:
        """Without a level, it comes back as bright as its owner had it."""
        if self._has_light:
            self._lit_level = level or self._device.get(abi.GET_BACKLIGHT) or self._lit_level
            self._device.call(abi.SET_BACKLIGHT, value=self._lit_level if on else 0)

    # What a program does

    def instruct(self, byte: int) -> None:
        if byte & DDRAM_ADDRESS:
            address = byte & ~DDRAM_ADDRESS
            self.seek(*(divmod(address, SECOND_LINE) if self._two_lines else (0, address)))
        elif byte & CGRAM_ADDRESS:
            self._in_cgram, self._address = True, byte % _CGRAM_SIZE
        elif byte & FUNCTION_SET:
            self._set_lines(bool(byte & TWO_LINES))
        elif byte & SHIFT and byte & OF_DISPLAY:
            self.shift(1 if byte & TO_THE_RIGHT else -1)
        elif byte & SHIFT:
            self._advance(1 if byte & TO_THE_RIGHT else -1)
        elif byte & DISPLAY_CONTROL:
            self._control_display(byte)
        elif byte & ENTRY_MODE:
            self._entry_mode = byte
        elif byte & HOME:
            self.shift(self._shift)
            self.seek(0, 0)
        elif byte & CLEAR:
            self._clear()

    def seek(self, line: int, offset: int) -> None:
        self._in_cgram = False
        self._address = (line * self._line_length + offset) % len(self._ddram)

    def shift(self, steps_to_the_right: int) -> None:
        if steps_to_the_right:
            self._shift -= steps_to_the_right
            self._stale_cells.update(range(len(self._ddram)))

    def write(self, cell: str) -> None:
        """Store a byte of data, or a character that has no code."""
        self._busy_until += _BYTE_S
        step = 1 if self._entry_mode & INCREMENT else -1
        if self._in_cgram:
            self._cgram[self._address] = ord(cell[0]) & 0b11111
            self._stale_glyphs.add(self._address)
        else:
            self._ddram[self._address] = _SECOND_NAMES.get(cell, cell)
            self._stale_cells.add(self._address)
            self.shift(-step if self._entry_mode & SHIFT_WITH_DATA else 0)
        self._advance(step)

    def renew(self) -> None:
        """Send the cell at the address again, which another program may have drawn over."""
        self._busy_until += _BYTE_S
        if not self._in_cgram:
            self._stale_cells.add(self._address)

    def _advance(self, step: int) -> None:
        self._address = (self._address + step) % len(self._cgram if self._in_cgram else self._ddram)

    def _clear(self) -> None:
        self._ddram = [" "] * (2 * self._line_length)
        self._stale_cells: set[int] = set()
        self._shift = 0
        self._entry_mode |= INCREMENT
        self.seek(0, 0)
        self._device.call(abi.CLEAR)

    def _set_lines(self, two_lines: bool) -> None:
        if two_lines != self._two_lines:
            self._two_lines = two_lines
            self._stale_cells.update(range(len(self._ddram) + 1))

    def _control_display(self, byte: int) -> None:
        self._look = (abi.LOOK_UNDERLINE if byte & UNDERLINE else 0) | \
                     (abi.LOOK_BLINK if byte & BLINK else 0)
        self._device.call(abi.SET_DISPLAY, value=bool(byte & DISPLAY_ON))

    # What the glass shows

    def _addresses(self, row: int) -> list[int]:
        """Where each cell of the row comes from. One past the RAM stands for a blank."""
        size, length = len(self._ddram), self._line_length
        columns = range(self._columns)
        first = row // 2 * self._columns + self._shift
        if not self._two_lines:
            return [size if row % 2 else (first + column) % size for column in columns]
        if self._is_split:
            halves = (divmod(column, self._columns // 2) for column in columns)
            return [line * length + (first + offset) % length for line, offset in halves]
        return [row % 2 * length + (first + column) % length for column in columns]

    def _send_cells(self) -> None:
        """Only those that were written, so that the rest of the screen is left to others."""
        if not self._stale_cells:
            return
        stale, self._stale_cells = self._stale_cells, set()
        cells = self._ddram + [" "]
        for row in range(self._rows):
            run: list[str] = []
            for column, address in enumerate(self._addresses(row) + [-1]):
                if address in stale:
                    run.append(cells[address])
                elif run:
                    self._device.put(row, column - len(run), run)
                    run = []

    def _send_glyphs(self) -> None:
        if not self._stale_glyphs:
            return
        stale, self._stale_glyphs = self._stale_glyphs, set()
        # A tall glyph takes twice the room, and has two codes.
        codes_each = 1 if self._glyph_height == 8 else 2
        for code in range(_GLYPHS):
            first = code // codes_each * codes_each * 8
            if not stale.isdisjoint(range(first, first + self._glyph_height)):
                self._device.call(abi.SET_GLYPH, code=code,
                                  rows=bytes(self._cgram[first:first + self._glyph_height]))

    def _find_cursor(self) -> Optional[tuple[int, int]]:
        if self._look:
            for row in range(self._rows):
                if self._address in (addresses := self._addresses(row)):
                    return row, addresses.index(self._address)
        return None

    def _send_cursor(self) -> None:
        place = self._find_cursor()
        if place:
            self._device.call(abi.SET_CURSOR, row=place[0], column=place[1], look=self._look,
                              flags=abi.CURSOR_ROW | abi.CURSOR_COLUMN | abi.CURSOR_LOOK)
        elif self._shown_look:
            self._device.call(abi.SET_CURSOR, flags=abi.CURSOR_LOOK)
        self._shown_look = self._look if place else 0
