# SPDX-License-Identifier: GPL-2.0
"""Checks of arguments, which say more than the driver's EINVAL."""

import operator
import re
from collections.abc import Mapping
from typing import TypeVar, Union

from . import _abi as abi

T = TypeVar("T")
Color = Union[int, str, tuple[int, int, int]]

_COLORS = {"red": 0xFF0000, "green": 0x00FF00, "blue": 0x0000FF, "yellow": 0xFFFF00,
           "cyan": 0x00FFFF, "magenta": 0xFF00FF, "white": abi.COLOR_WHITE}


def whole(what: str, value: int, lowest: int, highest: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{what} must be a whole number, not {value!r}") from None
    if not lowest <= number <= highest:
        raise ValueError(f"{what} must be from {lowest} to {highest}, not {number}")
    return number


def milliseconds(what: str, seconds: float, lowest: int, highest: int) -> int:
    if not lowest <= seconds * 1000 <= highest:
        raise ValueError(f"{what} must be from {lowest / 1000:g} to {highest // 1000} seconds, "
                         f"not {seconds!r}")
    # To the driver, 0 means never.
    return max(round(seconds * 1000), 1) if seconds else 0


def choice(what: str, name: str, choices: Mapping[str, T]) -> T:
    if name not in choices:
        raise ValueError(f"{what} must be one of {', '.join(map(repr, choices))}, not {name!r}")
    return choices[name]


def name_of(value: T, choices: Mapping[str, T]) -> str:
    return next(name for name in choices if choices[name] == value)


def color(value: Color) -> int:
    if isinstance(value, str):
        if re.fullmatch(r"#?[0-9A-Fa-f]{6}", value):
            return int(value[-6:], 16)
        return choice("a colour that is not '#RRGGBB'", value.lower(), _COLORS)
    if isinstance(value, (tuple, list)):
        if len(value) != 3:
            raise ValueError(f"a colour has three parts, red, green and blue, not {value!r}")
        return int.from_bytes([whole("a colour's part", part, 0, 255) for part in value], "big")
    return whole("a colour", value, 0, abi.COLOR_WHITE)
