# SPDX-License-Identifier: GPL-2.0
"""Stands in for the file that is known as I2C_LCD_driver, RPi_I2C_driver, lcddriver and drivers.

    import lcdterm.i2c_lcd_driver as I2C_LCD_driver
"""

import re
from collections.abc import Iterable, Sequence
from time import sleep  # noqa: F401 (programs get it from here with "import *")
from typing import Any, Union

from . import _controller as hd44780
from . import _text

# Programs put instructions together from these names.
LCD_CLEARDISPLAY, LCD_RETURNHOME = hd44780.CLEAR, hd44780.HOME
LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = hd44780.CGRAM_ADDRESS, hd44780.DDRAM_ADDRESS
LCD_ENTRYMODESET = hd44780.ENTRY_MODE
LCD_ENTRYLEFT, LCD_ENTRYSHIFTINCREMENT = hd44780.INCREMENT, hd44780.SHIFT_WITH_DATA
LCD_DISPLAYCONTROL = hd44780.DISPLAY_CONTROL
LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON = hd44780.DISPLAY_ON, hd44780.UNDERLINE, hd44780.BLINK
LCD_CURSORSHIFT = hd44780.SHIFT
LCD_DISPLAYMOVE, LCD_MOVERIGHT = hd44780.OF_DISPLAY, hd44780.TO_THE_RIGHT
LCD_FUNCTIONSET, LCD_2LINE = hd44780.FUNCTION_SET, hd44780.TWO_LINES
LCD_8BITMODE, LCD_5x10DOTS = 0x10, 0x04
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
LCD_CURSORMOVE = LCD_MOVELEFT = LCD_4BITMODE = LCD_1LINE = LCD_5x8DOTS = 0
# These are pins of the backpack.
Rs, Rw, En, LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x01, 0x02, 0x04, 0x08, 0
# Programs may read or set these, to no effect.
I2CBUS, ADDRESS = 1, 0x27

# As on a 20x4 panel, whatever the size.
_LINE_ADDRESSES = {1: 0x00, 2: 0x40, 3: 0x14, 4: 0x54}
_CODES = {code: _text.code_cell(code) for code in range(0x100)}
_LIGHT_STATES: dict[object, bool] = {0: False, 1: True, "off": False, "on": True}


class _Backpack:
    """Programs reach past the driver to the backpack in order to switch the light."""

    def __init__(self, owner: hd44780.Controller) -> None:
        self._controller = owner

    def write_cmd(self, cmd: int) -> None:
        with self._controller.update():
            self._controller.switch_light(bool(cmd & LCD_BACKLIGHT))


class Lcd:
    """LCDTERM_DEVICE and LCDTERM_SCREEN choose the panel; an address or a bus is ignored."""

    def __init__(self, *address: Any, **wiring: Any) -> None:
        self._controller = hd44780.Controller()
        self.lcd_device = self.lcd = _Backpack(self._controller)
        self.lcd_device.write_cmd(LCD_BACKLIGHT)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Give one of the controller's own instructions, or with mode 1 a byte of data."""
        with self._controller.update():
            if mode & Rs:
                self._write_text(chr(cmd & 0xFF if cmd < 0 else cmd))
            else:
                self._controller.instruct(cmd & 0xFF)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def _write_text(self, text: str) -> None:
        for cell in self._controller.to_cells(text.translate(_CODES)):
            self._controller.write(cell)

    def lcd_display_string(self, string: Iterable[str], line: int = 1, pos: int = 0) -> None:
        """Lines count from 1, and positions from 0. Characters below 256 are ROM codes."""
        with self._controller.update():
            if line in _LINE_ADDRESSES:
                self._controller.instruct(LCD_SETDDRAMADDR + _LINE_ADDRESSES[line] + pos & 0xFF)
            self._write_text("".join(string))

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int = 1) -> None:
        """Here {0xDF} stands for that code."""
        self.lcd_display_string(re.sub(r"\{0[xX]([0-9A-Fa-f]{2})\}",
                                       lambda code: chr(int(code[1], 16)), string), line)

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def backlight(self, state: Union[int, str]) -> None:
        """1 or "on", and 0 or "off". Anything else changes nothing, as before."""
        on = _LIGHT_STATES.get(state.lower() if isinstance(state, str) else state)
        if on is not None:
            self.lcd_device.write_cmd(LCD_BACKLIGHT if on else LCD_NOBACKLIGHT)

    lcd_backlight = backlight

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define the glyphs from 0 on, each by its eight rows of dots."""
        with self._controller.update():
            self._controller.instruct(LCD_SETCGRAMADDR)
            for rows in fontdata:
                for row in rows:
                    self._controller.write(_text.code_cell(row & 0xFF))


lcd = Lcd


class CustomCharacters:
    """Give char_1_data to char_8_data eight rows such as "01010", and then load them."""

    char_1_data: Sequence[str]
    char_2_data: Sequence[str]
    char_3_data: Sequence[str]
    char_4_data: Sequence[str]
    char_5_data: Sequence[str]
    char_6_data: Sequence[str]
    char_7_data: Sequence[str]
    char_8_data: Sequence[str]

    _NAMES = [f"char_{number}_data" for number in range(1, 9)]

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for name in self._NAMES:
            setattr(self, name, ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        self.lcd.lcd_load_custom_chars([[int(str(getattr(self, name)[row]), 2) for row in range(8)]
                                        for name in self._NAMES])
