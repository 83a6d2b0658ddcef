# SPDX-License-Identifier: GPL-2.0
"""Stands in for RPLCD: "from lcdterm.rplcd import CharLCD", whichever module it came from."""

import contextlib
import re
import sys
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from . import _controller as hd44780
from . import _text, _values

__all__ = ["CharLCD", "cleared", "cursor"]

# The order of the arguments in each of RPLCD's modules
_LAYOUT = ["cols", "rows", "dotsize", "charmap", "auto_linebreaks"]
_I2C = ["i2c_expander", "address", "expander_params", "port", *_LAYOUT, "backlight_enabled"]
_GPIO = ["numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data", "pin_backlight",
         "backlight_mode", "backlight_enabled", *_LAYOUT, "compat_mode"]
_PIGPIO = ["pi", "pin_rs", "pin_rw", "pin_e", "pin_e2", "pins_data", "pin_backlight",
           "backlight_mode", "backlight_pwm", "backlight_enabled", "pin_contrast",
           "contrast_mode", "contrast_pwm", "contrast", *_LAYOUT]

_ALIGN_MODES = {"left": hd44780.INCREMENT, "right": 0}
_SHIFT_MODES = {"cursor": 0, "display": hd44780.SHIFT_WITH_DATA}
_CURSOR_MODES = {"hide": 0, "line": hd44780.UNDERLINE, "blink": hd44780.BLINK}

# The first eight controls are the glyphs, and the others take a blank cell.
_CONTROLS = {code: _text.code_cell(code) if code < 8 else " "
             for code in [*range(0x20), *range(0x7F, 0xA0)]}
# The default map passes these two on as codes, which is how programs get ° and █.
_CHARMAPS = {
    "A00": _CONTROLS,
    "A02": {**_CONTROLS, 0xDF: _text.code_cell(0xDF), 0xFF: _text.code_cell(0xFF)},
    "ST0B": _CONTROLS,
}


class Layout(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _name_arguments(unnamed: Sequence[Any], named: dict[str, Any]) -> dict[str, Any]:
    """The first argument tells which module the program was written for."""
    first = unnamed[0] if unnamed else None
    names = _I2C if isinstance(first, str) else _GPIO if isinstance(first, int) else _PIGPIO
    if len(unnamed) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} arguments, not {len(unnamed)}")
    for name in named:
        if name not in _I2C + _GPIO + _PIGPIO:
            raise TypeError(f"CharLCD() has no argument {name!r}")
    return dict(zip(names, unnamed), **named)


def _set_numbering(mode: Any) -> None:
    """RPLCD does this, so a program's own buttons may count on it. It touches no pin."""
    if mode is not None and "RPi.GPIO" in sys.modules:
        sys.modules["RPi.GPIO"].setmode(mode)


class CharLCD:
    """LCDTERM_DEVICE and LCDTERM_SCREEN choose the panel; the wiring's arguments are ignored."""

    def __init__(self, *unnamed: Any, **named: Any) -> None:
        given = _name_arguments(unnamed, named)
        self.lcd = Layout(_values.whole("rows", given.get("rows", 4), 1, 4),
                          _values.whole("cols", given.get("cols", 20), 1, 80),
                          given.get("dotsize", 8))
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        # A potentiometer sets it, or the file "contrast" in sysfs.
        self.contrast: float = given.get("contrast", 0.5)
        self._charmap = _values.choice("charmap", given.get("charmap", "A02"), _CHARMAPS)
        self._dims = bool(given.get("backlight_pwm"))
        _set_numbering(given.get("numbering_mode"))

        self._align_mode, self._shift_mode, self._cursor_mode = "left", "cursor", "hide"
        self._display_enabled = True
        self._place = (0, 0)
        self._has_just_wrapped = False
        self._written: dict[tuple[int, int], str] = {}
        self._controller = hd44780.Controller(two_lines=self.lcd.rows > 1)
        self.backlight_enabled = given.get("backlight_enabled", True)

    def close(self, clear: bool = False) -> None:
        """As with RPLCD on I2C, the object can still be used afterwards."""
        if clear:
            self.clear()
        # A panel that does not answer now gets the picture when it does.
        with contextlib.suppress(OSError):
            self._controller.sync()

    # Modes

    @property
    def backlight_enabled(self) -> float:
        """True or False; with backlight_pwm, any level from 0 to 1."""
        return self._backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        level = max(round(100 * min(value, 1)), 1) if self._dims and value else None
        with self._controller.update():
            self._controller.switch_light(bool(value), level)
            self._backlight = value if self._dims else bool(value)

    def _send_display_control(self) -> None:
        self.command(hd44780.DISPLAY_CONTROL | _CURSOR_MODES[self._cursor_mode] |
                     (hd44780.DISPLAY_ON if self._display_enabled else 0))

    @property
    def display_enabled(self) -> bool:
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        with self._controller.update():
            self._display_enabled = bool(value)
            self._send_display_control()

    @property
    def cursor_mode(self) -> str:
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _values.choice("cursor_mode", value, _CURSOR_MODES)
        with self._controller.update():
            self._cursor_mode = value
            self._send_display_control()

    def _send_entry_mode(self) -> None:
        self.command(hd44780.ENTRY_MODE | _ALIGN_MODES[self._align_mode] |
                     _SHIFT_MODES[self._shift_mode])

    @property
    def text_align_mode(self) -> str:
        return self._align_mode

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _values.choice("text_align_mode", value, _ALIGN_MODES)
        with self._controller.update():
            self._align_mode = value
            self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _values.choice("write_shift_mode", value, _SHIFT_MODES)
        with self._controller.update():
            self._shift_mode = value
            self._send_entry_mode()

    # The cursor

    def _go(self, row: int, column: int) -> None:
        self._place = (row, column)
        self._controller.seek(row % 2, row // 2 * self.lcd.cols + column)

    def _is_inside(self, row: int, column: int) -> bool:
        return row in range(self.lcd.rows) and column in range(self.lcd.cols)

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column, counted from 0."""
        return self._place

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__len__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be a row and a column, not {value!r}")
        row, column = value
        if row not in range(4) or (self.auto_linebreaks and not self._is_inside(row, column)):
            raise ValueError(f"cursor_pos {value!r} is not within {self.lcd.rows} rows "
                             f"and {self.lcd.cols} columns")
        with self._controller.update():
            self._go(int(row), int(column))

    def home(self) -> None:
        with self._controller.update():
            self._controller.instruct(hd44780.HOME)
            self._place = (0, 0)

    # Text

    def _write_cell(self, cell: str) -> None:
        """RPLCD steps over a cell that it believes is right, so that one shifts nothing."""
        row, column = self._place
        step = 1 if self._align_mode == "left" else -1
        if self._is_inside(row, column) and self._written.get(self._place, " ") == cell:
            self._controller.renew()
            self._go(row, column + step)
        else:
            self._controller.write(cell)
            if self._is_inside(row, column):
                self._written[self._place] = cell
            self._place = (row, column + step)

        self._has_just_wrapped = self.auto_linebreaks and not self._is_inside(*self._place)
        if self._has_just_wrapped:
            self._go(self._next_row(), self._first_column())

    def _next_row(self) -> int:
        return self._place[0] + 1 if self._place[0] + 1 < self.lcd.rows else 0

    def _first_column(self) -> int:
        return 0 if self._align_mode == "left" else self.lcd.cols - 1

    def _break_line(self, breaks: str) -> None:
        if self._has_just_wrapped:
            breaks = re.sub("\r\n|\n\r", "", breaks)
        for char in breaks:
            if char == "\n":
                self._go(self._next_row(), self._place[1])
            else:
                self._go(self._place[0], self._first_column())

    def write_string(self, value: str) -> None:
        """Write text. "\\n" goes down a row, "\\r" to its start, and "\\x00" is the first glyph."""
        if not isinstance(value, (str, bytes, bytearray)):
            value = "".join(value)
        with self._controller.update():
            for breaks, text in re.findall("([\r\n]*)([^\r\n]*)", _text.as_text(value)):
                self._break_line(breaks)
                for cell in self._controller.to_cells(text.translate(self._charmap)):
                    self._write_cell(cell)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        with self._controller.update():
            self._controller.instruct(hd44780.CLEAR)
            self._written.clear()
            self._place = (0, 0)

    def shift_display(self, amount: int) -> None:
        """Move the text to the right, or to the left if the amount is negative."""
        with self._controller.update():
            self._controller.shift(amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define one of the eight glyphs by its eight rows of dots."""
        # Programs may count on the kind of error that RPLCD documents.
        if location not in range(8) or len(bitmap) != 8:
            raise AssertionError(f"a glyph needs a location from 0 to 7 and 8 rows, "
                                 f"not location {location!r} and {len(bitmap)} rows")
        with self._controller.update():
            self._controller.instruct(hd44780.CGRAM_ADDRESS | 8 * location)
            for row in bitmap:
                self._controller.write(_text.code_cell(row & 0xFF))
            self._go(*self._place)

    def write(self, value: int) -> None:
        """Write one of the controller's own codes."""
        with self._controller.update():
            self._write_cell(_text.code_cell(value & 0xFF))

    def command(self, value: int) -> None:
        """Give one of the controller's own instructions."""
        with self._controller.update():
            self._controller.instruct(value & 0xFF)


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
