# SPDX-License-Identifier: GPL-2.0
"""The tables of the driver's font/charset.c, where their types are described."""

import sys

from font import Font
from header import array, braces, header
from sources import RomEntry

# As struct stand_ins has room for
MAX_STAND_INS = 4
# The last character that fits a u16
LAST_SHORT = 0xFFFF


def builtins(font: Font) -> str:
    glyphs = (braces(shape, braces(*rows)) for shape, rows in sorted(font.drawings.items()))
    return header(array("Each shape that has a glyph.", "struct builtin builtins", glyphs))


def shapes(font: Font) -> str:
    pairs = ((ch, font.shape_of(ch)) for ch in font.unicode.characters)
    return header(array("Characters that borrow the shape of another.", "struct borrower borrowers",
                        (braces(ch, shape) for ch, shape in pairs
                         if shape != ch and shape in font.showable)))


def check_stand_ins(font: Font, ch: int, found: list[int]) -> None:
    if len(found) > MAX_STAND_INS or any(shape > LAST_SHORT for shape in found):
        sys.exit(f"the stand-ins for {chr(ch)}, {' '.join(map(chr, found))}, do not fit the table")

    last_resort = found[-1] if found else font.shape_of(ch)
    if ch in font.unicode.letters and not font.is_in_every_rom(last_resort):
        sys.exit(f"the letter {chr(ch)} (U+{ch:04X}) would show as ?: add it to readings.txt")


def stand_ins(font: Font) -> str:
    rows: list[str] = []
    for ch in font.unicode.characters:
        found, shape = font.stand_ins_for(ch), font.shape_of(ch)
        check_stand_ins(font, ch, found)
        if found and (ch == shape or found != font.stand_ins_for(shape)):
            rows.append(braces(ch, braces(*found)))

    return header(array("A character that is not listed has the stand-ins of its shape.",
                        "struct stand_ins stand_ins", rows))


def rom_codes(name: str, others: dict[int, RomEntry]) -> str:
    return array("Model-labelled from the datasheet's chart.", f"struct rom_code {name}_codes",
                 (braces(ch, entry.code, "true" if entry.is_doubtful else "false")
                  for ch, entry in sorted(others.items())))


def roms(font: Font) -> str:
    tables, rows = "", ""
    for name, index in font.roms.items():
        name = name.replace("-", "_")
        others = {ch: entry for ch, entry in index.items() if ch >= 128 or entry.code != ch}
        plain = sum(1 << ch for ch in index if ch not in others)
        words = (f"{plain >> first & 0xFFFFFFFF:#010x}" for first in range(0, 128, 32))

        rows += f"\t[LCDTERM_ROM_{name.upper()}] = {{\n\t\t.ascii = {braces(braces(*words))},\n"
        if others:
            tables += rom_codes(name, others)
            rows += f"\t\t.codes = {name}_codes,\n\t\t.count = ARRAY_SIZE({name}_codes),\n"
        rows += "\t},\n"

    return header(tables, f"\nstatic const struct rom roms[LCDTERM_NUM_ROMS] = {{\n{rows}}};\n")
