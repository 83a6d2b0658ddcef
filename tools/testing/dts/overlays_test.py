#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Every overlay and parameter does to the tree what overlays.txt says, and nothing more."""

import re
import struct
import sys
import tempfile
from pathlib import Path

import dtoverlay
import ktap

REFERENCES = re.compile(r".*gpios?|pwms|backlight|vdd-supply|pinctrl-0")


def show(tree, name, value):
    if re.fullmatch(rb"([ -~]+\0)+", value):
        return value.decode().split("\0")[:-1]
    cells = [str(cell) for cell, in struct.iter_unpack(">I", value)]
    if REFERENCES.fullmatch(name):
        for i in range(0, len(cells), 4 if name == "pwms" else 3):
            cells[i] = "&" + tree.get_name(tree.node_offset_by_phandle(int(cells[i])))
    return cells


def flatten(tree, node):
    for name, value in tree.properties(node).items():
        if name != "phandle":
            yield f"{tree.path(node)}/{name}", show(tree, name, value)
    for child in tree.children(node):
        if tree.get_name(child) != "__symbols__":
            yield from flatten(tree, child)


def properties(lines):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "tree.dtb")
        dtoverlay.build(file, lines)
        return dict(flatten(dtoverlay.Tree(file.read_bytes()), 0))


def changes(lines):
    """What the last line's parameters change, or the line itself if it has none."""
    name, _, parameters = lines[-1].partition(",")
    before = properties(lines[:-1] + ([name] if parameters else []))
    after = properties(lines)
    return ({" ".join([key, *after[key]]) for key in after if before.get(key) != after[key]} |
            {f"no {key}" for key in before if key not in after})


def renamed(expected, lines):
    """Spell out "move OLD NEW": NEW has what OLD had, unless the case says otherwise."""
    stated = {line.split()[0] for line in expected}
    for line in expected:
        if not line.startswith("move "):
            yield line
            continue
        _, old, new = line.split()
        for key, value in properties([lines[-1].split(",")[0]]).items():
            if key.startswith(old + "/"):
                yield f"no {key}"
                if new + key[len(old):] not in stated:
                    yield " ".join([new + key[len(old):], *value])


def check_case(lines, expected):
    expected, got = set(renamed(expected, lines)), changes(lines)
    return ([f"missing: {line}" for line in sorted(expected - got)] +
            [f"unexpected: {line}" for line in sorted(got - expected)])


def check_coverage(source, cases):
    name = source.name.removesuffix("-overlay.dts")
    offered = re.findall(r"(?m)^\t\t([\w-]+) = ", source.read_text().split("__overrides__")[1])
    tested = {parameter.split("=")[0] for lines, _ in cases
              if lines[-1].split(",")[0] == name for parameter in lines[-1].split(",")[1:]}
    manual = Path("Documentation/devicetree.rst").read_text()
    return ([f"no case has {key}" for key in sorted(set(offered) ^ tested)] +
            [f"the manual lacks {key}" for key in offered if not re.search(f"``{key}[=`]", manual)])


def main():
    cases = list(dtoverlay.read_cases())
    results = [(" ".join(lines), check_case(lines, expected)) for lines, expected in cases]
    results += [(f"all parameters of {source} are tested and described",
                 check_coverage(source, cases)) for source in sorted(Path("dts").glob("*.dts"))]
    return ktap.report(results)


sys.exit(main())
