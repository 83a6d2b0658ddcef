#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Every number and layout in Python's lcdterm._abi, judged by C compilers that have the header."""

import runpy
import struct
import subprocess
import sys
import types
from unittest import mock

sys.path.append("tools/testing/dts")
import ktap  # noqa: E402

HEADER = "drivers/auxdisplay/lcdterm/uapi/lcdterm.h"
# By what uname says. MIPS numbers its ioctls otherwise, and its headers are enough to tell.
COMPILERS = {
    "aarch64": "aarch64-linux-gnu-gcc",
    "armv7l": "arm-linux-gnueabihf-gcc",
    "mips": "arm-linux-gnueabihf-gcc -nostdinc -I/usr/mipsel-linux-gnu/include -D_MIPS_SZLONG=32",
}


def layout_claims(layout):
    yield f"sizeof({layout.c_type}) == {layout.size}"
    offset = 0
    for member, form in layout.members.items() if "struct" in layout.c_type else []:
        size, place = struct.calcsize("=" + form), f"(({layout.c_type} *)0)->{member}"
        yield f"__builtin_offsetof({layout.c_type}, {member}) == {offset}"
        yield f"sizeof({place}) == {size}"
        if form[-1] != "s":
            yield f"((__typeof__({place}))-1 < 0) == {int(form.islower())}"
        offset += size


def claims(machine):
    with mock.patch("os.uname", lambda: types.SimpleNamespace(machine=machine)):
        abi = runpy.run_path("tools/python/lcdterm/_abi.py")
    for name, value in abi.items():
        if isinstance(value, int):
            yield f"LCDTERM_{name} == {value}"
        elif isinstance(value, abi["Request"]):
            yield f"LCDTERM_{name} == {value.number}U"
            yield from layout_claims(value.layout) if value.layout.size else []


def faults(compiler, asserted):
    source = "".join(f'_Static_assert({claim}, "{claim}");\n' for claim in asserted)
    result = subprocess.run([*compiler.split(), "-fsyntax-only", "-include", HEADER, "-xc", "-"],
                            input=source, capture_output=True, text=True)
    return result.stderr.splitlines() or (["it failed"] if result.returncode else [])


results = [(f"the header agrees on {machine}", faults(compiler, claims(machine)))
           for machine, compiler in COMPILERS.items()]
results.append(("another machine's numbers are refused",
                [] if faults(COMPILERS["armv7l"], claims("mips")) else ["they were taken"]))
sys.exit(ktap.report(results))
