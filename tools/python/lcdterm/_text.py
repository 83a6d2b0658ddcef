# SPDX-License-Identifier: GPL-2.0
"""Text as cells, counted as the driver counts them. A cell is a character and its accents."""

import re
import unicodedata
from typing import Callable

# The driver shows U+F000 plus a code as that code of the controller.
_CODES = 0xF000
# Beyond this many, accents change nothing but could overfill an update.
_MOST_ACCENTS = 4

# A control inside a sequence is not part of it, and these end it.
_CONTROL = r"\x00-\x09\x0b\x0e-\x17\x19\x1c-\x1f\x7f"
_SEQUENCE = re.compile(rf"""\x1b [{_CONTROL}]* (?:
      [\]PX^_] (?P<string> [^\x07\n\f\r\x18\x1a\x1b]* )
    | \[ [ -?{_CONTROL}]* [@-~]?
    | [ -/{_CONTROL}]* [0-~]? )""", re.VERBOSE)
# What decoding with "surrogateescape" leaves of a byte, as in a file's name
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore")
                for byte in range(0x80, 0x100)}
_VOICING_MARKS = {0x3099: 0x309B, 0x309A: 0x309C}


def as_text(value: object) -> str:
    """Bytes are UTF-8, or else Windows-1252, as they are for the driver."""
    text = value.decode(errors="surrogateescape") if isinstance(value, (bytes, bytearray)) \
        else str(value)
    return text.translate(_STRAY_BYTES)


def _tabs_inside(sequence: "re.Match[str]") -> str:
    return "\t" * (sequence[0].count("\t") - (sequence["string"] or "").count("\t"))


def as_line(value: object) -> str:
    """Without escape sequences, and with a space for each tab or newline."""
    return _SEQUENCE.sub(_tabs_inside, as_text(value)).replace("\t", " ").replace("\n", " ")


def code_cell(code: int) -> str:
    """The cell that shows this code. It is ASCII where all ROMs agree, so that it can be read."""
    return chr(code if 0x20 <= code <= ord("z") and code != ord("\\") else _CODES + code)


def _parts(char: str, has_glyph: Callable[[str], bool]) -> str:
    """A character for each cell that it takes."""
    if char >= "\U00010000":
        return "" if "\U000E0000" <= char <= "\U000E0FFF" else char
    if "\u3040" <= char <= "\u30FF":
        return unicodedata.normalize("NFD", char).translate(_VOICING_MARKS)
    if ("\u2160" <= char <= "\u217F" or "\uFB00" <= char <= "\uFB06") and not has_glyph(char):
        return unicodedata.normalize("NFKC", char)

    category = unicodedata.category(char)
    if category in ("Cc", "Cf", "Me", "Mn", "Zl", "Zp") and char != "\N{SOFT HYPHEN}":
        return ""
    # The driver may know a newer Unicode, in which this has no width.
    return "?" if category in ("Cn", "Cs") else char


def to_cells(text: str, has_glyph: Callable[[str], bool]) -> list[str]:
    """Controls are dropped. A ligature that has a glyph keeps to one cell."""
    cells: list[str] = []
    for char in text:
        if " " <= char <= "~":
            cells.append(char)
        elif not "\u0300" <= char <= "\u036F":
            cells.extend(_parts(char, has_glyph))
        elif cells and len(cells[-1]) <= _MOST_ACCENTS:
            cells[-1] += char
    return cells
