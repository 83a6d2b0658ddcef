#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""A config.txt that was made for a release gives the same tree today.

The lines are that release's own test cases, and each of its parameters alone.
"""

import sys
from pathlib import Path

sys.path.insert(0, "tools/testing/dts")

import cases
import dtoverlay
import ktap

RELEASES = [steps.stem for steps in sorted(Path("tools/testing/released/steps").iterdir())]
VALUES = {"rom": "a02", "i2c-path": "i2c3", "pin": "18", "controller": "ws0010",
          "panel": "/auxdisplay"}


def differences(lines, released):
    old, new = (cases.flatten(dtoverlay.build(lines, folder))
                for folder in (released, dtoverlay.OVERLAYS))
    return [f"{' '.join(lines)}: {key} was {old.get(key)} and is {new.get(key)}"
            for key in old | new if old.get(key) != new.get(key)]


def each_parameter(overlay, released):
    before = ["lcdterm"] if overlay == "lcdterm-pwm" else []
    for name in dtoverlay.parameters_of(overlay, released):
        yield from differences([*before, f"{overlay},{name}={VALUES.get(name, 1)}"], released)


def results(release):
    source = Path("build/released", release, "source")
    for lines, _ in cases.read(source / "tools/testing/dts/overlays.txt"):
        yield f"{release}: {' '.join(lines)}", differences(lines, source / "dts")
    for overlay in dtoverlay.names(source / "dts"):
        yield (f"{release}: each parameter of {overlay}",
               list(each_parameter(overlay, source / "dts")))


sys.exit(ktap.report([result for release in RELEASES for result in results(release)]))
