# SPDX-License-Identifier: GPL-2.0
"""The driver's interface in Python's own terms."""

import contextlib
import math
import select
import time
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, Optional, Union

from . import _abi as abi
from . import _text, _values
from ._device import Device, DeviceName, screen_name

# Halves of the spare cells that go in front of the text
_ALIGNMENTS = {"left": 0, "center": 1, "right": 2}
_LOOKS = {"off": 0, "underline": abi.LOOK_UNDERLINE, "blink": abi.LOOK_BLINK,
          "both": abi.LOOK_UNDERLINE | abi.LOOK_BLINK}
_PRIORITIES = {"low": abi.PRIORITY_LOW, "normal": abi.PRIORITY_NORMAL, "high": abi.PRIORITY_HIGH}
_KEYS = {"up": abi.KEY_UP, "down": abi.KEY_DOWN, "left": abi.KEY_LEFT, "right": abi.KEY_RIGHT,
         "ok": abi.KEY_OK, "back": abi.KEY_BACK}
_NO_LIGHT = "the panel has no backlight that the driver can switch; see has_backlight"
_NO_COLOR = "the backlight has no colours; see has_color"
_NO_KEYS = "the loaded driver has no keys; it is older, or was built without CONFIG_LCDTERM_KEYS"
# poll() would not notice that another thread has closed the panel.
_LONGEST_POLL_S = 1.0


class Key(str):
    """A key's name, which also tells whether it was a step of a knob, or a key that is held."""

    from_knob = False
    repeated = False


class Screen(NamedTuple):
    """The times are in seconds. A screen that has the turn shows unless it is covered."""

    name: str
    priority: str
    turn: float
    expire: float
    blank: bool
    has_turn: bool


def _describe(info: dict[str, Any]) -> Screen:
    return Screen(info["name"].rstrip(b"\0").decode(),
                  _values.name_of(info["priority"], _PRIORITIES),
                  info["turn_ms"] / 1000, info["expire_ms"] / 1000,
                  bool(info["state"] & abi.STATE_BLANK), bool(info["state"] & abi.STATE_HAS_TURN))


class Panel:
    """A panel, or one of its named screens. Rows and columns count from 0.

    The device is a path, "lcd1" or 1. What is left out comes from LCDTERM_DEVICE and
    LCDTERM_SCREEN, and is otherwise the shared screen of /dev/lcd0. No call waits for the
    glass but sync() and close(), and any may come from any thread. A wrong argument raises
    ValueError or TypeError, and whatever else fails raises OSError.
    """

    def __init__(self, device: Optional[DeviceName] = None, screen: Optional[str] = None) -> None:
        self._device = Device(device, screen)
        self._quiet = False
        self._asked = 0
        self._covered = False

    def __enter__(self) -> "Panel":
        return self

    def __exit__(self, kind: object, *details: object) -> None:
        # A loose wire must not hide the program's own exception.
        with contextlib.suppress(OSError) if kind else contextlib.nullcontext():
            self.close()

    def close(self) -> None:
        """Wait for the glass, and let go. The text stays."""
        self._device.close()

    def sync(self) -> None:
        """Wait until the glass shows all that has been drawn."""
        self._device.sync()

    def fileno(self) -> int:
        """For an event loop. After ask_keys(), it is readable while a key is waiting."""
        return self._device.fileno()

    def _info(self, member: str) -> int:
        return int(self._device.call(abi.GET_INFO)[member])

    @property
    def rows(self) -> int:
        return self._info("rows")

    @property
    def columns(self) -> int:
        return self._info("columns")

    # Text

    def _field(self, text: object, width: int, align: str) -> list[str]:
        cells = _text.to_cells(_text.as_line(text), self._device.has_glyph)[:width]
        spare = width - len(cells)
        indent = spare * _values.choice("align", align, _ALIGNMENTS) // 2
        return [" "] * indent + cells + [" "] * (spare - indent)

    def show(self, *lines: object, align: str = "left") -> None:
        """Replace the whole screen in one update, a line a row, "left", "center" or "right".

        A line that is too long is cut. Escape sequences and controls are left out, and a
        tab or a newline is a space, so any text is safe here.
        """
        rows, columns = self.rows, self.columns
        if len(lines) > rows:
            raise ValueError(f"there is no row for {lines[rows]!r}: the panel has {rows}")
        self._device.put(0, 0, [cell for line in lines + ("",) * (rows - len(lines))
                                for cell in self._field(line, columns, align)])

    def put(self, row: int, column: int, text: object, width: Optional[int] = None,
            align: str = "left") -> None:
        """Fill a field as show() fills a row. Without a width, it takes the rest of the row."""
        row, column = self._place(row, column)
        room = self.columns - column
        width = room if width is None else _values.whole("the width", width, 1, room)
        self._device.put(row, column, self._field(text, width, align))

    def write(self, text: Union[str, bytes]) -> int:
        """Write to the terminal, with its escape sequences. print(file=panel) calls this."""
        self._device.write(_text.as_text(text).encode(errors="replace")
                           if isinstance(text, str) else text)
        return len(text)

    def flush(self) -> None:
        """Nothing is held back; print(flush=True) needs this."""

    def clear(self) -> None:
        """Blank the screen, and put the cursor at the top left."""
        self._device.call(abi.CLEAR)

    def read(self) -> list[str]:
        """The text, a string a row."""
        return self._device.read().split("\n")[:-1]

    # The cursor

    def _place(self, row: int, column: int) -> tuple[int, int]:
        return (_values.whole("the row", row, 0, self.rows - 1),
                _values.whole("the column", column, 0, self.columns - 1))

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and column at which write() goes on."""
        cursor = self._device.call(abi.GET_CURSOR)
        return cursor["row"], cursor["column"]

    @cursor.setter
    def cursor(self, place: tuple[int, int]) -> None:
        row, column = self._place(*place)
        self._device.call(abi.SET_CURSOR, flags=abi.CURSOR_ROW | abi.CURSOR_COLUMN,
                          row=row, column=column)

    @property
    def cursor_look(self) -> str:
        """One of "off", "underline", "blink" and "both"."""
        return _values.name_of(self._device.call(abi.GET_CURSOR)["look"], _LOOKS)

    @cursor_look.setter
    def cursor_look(self, look: str) -> None:
        self._device.call(abi.SET_CURSOR, flags=abi.CURSOR_LOOK,
                          look=_values.choice("the look", look, _LOOKS))

    # Glyphs

    def _call_on_glyph(self, request: abi.Request, char: Union[str, int], **rest: bytes) -> str:
        if isinstance(char, str) and len(char) != 1:
            raise ValueError(f"a glyph is for one character, or a number from 0 to 7, not {char!r}")
        code = ord(char) if isinstance(char, str) else _values.whole("a glyph's number", char, 0, 7)
        with self._device.meaning(EINVAL=f"{char!r} cannot have a glyph; choose a printable one",
                                  ENOENT=f"{char!r} has no glyph",
                                  ENOSPC="there is no room for another glyph; delete one"):
            self._device.call(request, code=code, **rest)
        return _text.code_cell(code) if code < 8 else chr(code)

    def set_glyph(self, char: Union[str, int], rows: Iterable[int]) -> str:
        """Give a character, or a number from 0 to 7, its own dots. Returns the text that shows it.

        The rows go from the top down, and each is a number such as 0b01010.
        """
        dots = bytes(_values.whole("a row of dots", row, 0, 0b11111) for row in rows)
        _values.whole("the number of rows", len(dots), 1, self._info("glyph_height"))
        return self._call_on_glyph(abi.SET_GLYPH, char, rows=dots)

    def delete_glyph(self, char: Union[str, int]) -> None:
        """Give the character its usual look again."""
        self._call_on_glyph(abi.DELETE_GLYPH, char)

    # The light and the display, which all screens share

    def _call_on_light(self, request: abi.Request, value: int = 0, lack: str = _NO_LIGHT) -> int:
        with self._device.meaning(ENOTSUP=lack, EOPNOTSUPP=lack):
            return int(self._device.call(request, value=value)["value"])

    @property
    def has_backlight(self) -> bool:
        return bool(self._info("abilities") & abi.CAN_BACKLIGHT)

    @property
    def has_color(self) -> bool:
        return bool(self._info("abilities") & abi.CAN_COLOR)

    @property
    def backlight(self) -> int:
        """From 0 to 100, and True means 100. A light that cannot be dimmed is on at all but 0."""
        return self._call_on_light(abi.GET_BACKLIGHT)

    @backlight.setter
    def backlight(self, level: int) -> None:
        level = 100 if level is True else _values.whole("the backlight", level, 0, 100)
        self._call_on_light(abi.SET_BACKLIGHT, level)

    @property
    def backlight_idle(self) -> int:
        """Seconds without new text before the light goes off, or 0 for never."""
        return self._call_on_light(abi.GET_BACKLIGHT_IDLE)

    @backlight_idle.setter
    def backlight_idle(self, seconds: int) -> None:
        self._call_on_light(abi.SET_BACKLIGHT_IDLE,
                            _values.whole("the idle time", seconds, 0, abi.BACKLIGHT_IDLE_MAX))

    @property
    def color(self) -> _values.Color:
        """0xRRGGBB. It also takes "#RRGGBB", three numbers up to 255, or a name such as "red"."""
        return self._call_on_light(abi.GET_COLOR, lack=_NO_COLOR)

    @color.setter
    def color(self, color: _values.Color) -> None:
        self._call_on_light(abi.SET_COLOR, _values.color(color), _NO_COLOR)

    @property
    def quiet(self) -> bool:
        """While it is true, new text from here does not wake a light that has gone off."""
        return self._quiet

    @quiet.setter
    def quiet(self, quiet: bool) -> None:
        with self._device.lock:
            self._device.call(abi.SET_QUIET, value=bool(quiet))
            self._quiet = bool(quiet)

    @property
    def display(self) -> bool:
        """While it is false the glass is blank, and the text is kept."""
        return bool(self._device.get(abi.GET_DISPLAY))

    @display.setter
    def display(self, on: bool) -> None:
        self._device.call(abi.SET_DISPLAY, value=bool(on))

    # Screens and covers

    def screens(self) -> list[Screen]:
        """All of the panel's screens, in the order of their turns."""
        found: list[Screen] = []
        info = {"id": 0}
        with contextlib.suppress(FileNotFoundError):
            while info := self._device.call(abi.GET_SCREEN, which=abi.WHICH_AFTER, id=info["id"]):
                if not info["state"] & abi.STATE_COVER:
                    found.append(_describe(info))
        return found

    def set_screen(self, *, priority: Optional[str] = None, turn: Optional[float] = None,
                   expire: Optional[float] = None) -> None:
        """Say when this screen shows. What is left out stays as it is.

        The priority is "low", "normal" or "high", and a turn lasts so many seconds. After
        expire seconds without a write, the screen goes blank or the cover is lifted; 0 is never.
        """
        settings = {"flags": 0}
        if priority is not None:
            settings["flags"] |= abi.SETTING_PRIORITY
            settings["priority"] = _values.choice("the priority", priority, _PRIORITIES)
        if turn is not None:
            settings["flags"] |= abi.SETTING_TURN
            settings["turn_ms"] = _values.milliseconds("a turn", turn, abi.TURN_MIN_MS,
                                                       abi.TURN_MAX_MS)
        if expire is not None:
            settings["flags"] |= abi.SETTING_EXPIRE
            settings["expire_ms"] = _values.milliseconds("expire", expire, 0, 0xFFFFFFFF)
        with self._device.meaning(EINVAL="a cover has no priority and no turn"):
            self._device.call(abi.SET_SCREEN, **settings)

    def _call_on_screen(self, request: abi.Request, name: str) -> None:
        with self._device.meaning(ENOENT=f"there is no screen {name}; screens() lists them",
                                  ENODATA=f"the screen {name} is blank; draw on it first",
                                  EPERM="the shared screen cannot be removed; clear it instead"):
            self._device.call(request, name=screen_name(name))

    def show_screen(self, name: str) -> None:
        """Bring that screen up for 30 seconds."""
        self._call_on_screen(abi.SHOW_SCREEN, name)

    def next_screen(self) -> None:
        self._device.call(abi.SHOW_SCREEN, flags=abi.NAME_NEXT)

    def previous_screen(self) -> None:
        self._device.call(abi.SHOW_SCREEN, flags=abi.NAME_PREVIOUS)

    def remove_screen(self, name: str) -> None:
        self._call_on_screen(abi.REMOVE_SCREEN, name)

    @contextlib.contextmanager
    def cover(self) -> Iterator["Panel"]:
        """Inside the "with", draw on a blank cover that hides all screens and has its own light.

        Keys that were pressed before it, or asked for under it, do not count on the other side.
        """
        with self._device.lock:
            if self._covered:
                raise ValueError("this Panel has a cover already; open another Panel for a second")
            asked = self._asked
            self._set_cover(True, asked)
        try:
            yield self
        finally:
            self._set_cover(False, asked)

    def _set_cover(self, covered: bool, asked: int) -> None:
        with self._device.lock:
            self._covered = False
            self._device.call(abi.COVER, value=covered)
            self._covered = covered
            if self._asked or asked:
                self._ask(asked)

    # Keys

    def _ask(self, wanted: int) -> None:
        with self._device.lock, self._device.meaning(ENOTTY=_NO_KEYS):
            self._device.call(abi.ASK_KEYS, value=wanted)
            self._asked = wanted

    def ask_keys(self, *keys: str) -> None:
        """From now on keep these keys for key(), or all six. The others turn the screens.

        They are "up", "down", "left", "right", "ok" and "back".
        """
        self._ask(sum({1 << _values.choice("a key", key, _KEYS) for key in keys or _KEYS}))

    def release_keys(self) -> None:
        """Leave all keys to other programs again, or to turn the screens."""
        self._ask(0)

    def key(self, timeout: Optional[float] = None) -> Optional[Key]:
        """Wait for a key, or give None after so many seconds. It asks for all if none are."""
        deadline = math.inf if timeout is None else time.monotonic() + timeout
        with self._device.lock:
            if not self._asked:
                self.ask_keys()
        while not (key := self._take_key()):
            left = deadline - time.monotonic()
            if not left > 0:
                break
            poller = select.poll()
            # With no key asked for, the panel is always readable.
            poller.register(self, select.POLLIN if self._asked else 0)
            poller.poll(1000 * min(left, _LONGEST_POLL_S))
        return key

    def _take_key(self) -> Optional[Key]:
        try:
            taken = self._device.call(abi.TAKE_KEY)
        except BlockingIOError:
            return None
        key = Key(_values.name_of(taken["code"], _KEYS))
        key.from_knob = bool(taken["flags"] & abi.FROM_KNOB)
        key.repeated = bool(taken["flags"] & abi.FROM_REPEAT)
        return key

    def press(self, key: str) -> None:
        """As if somebody had pressed it."""
        with self._device.meaning(ENOTTY=_NO_KEYS):
            self._device.call(abi.PRESS_KEY, code=_values.choice("a key", key, _KEYS))
