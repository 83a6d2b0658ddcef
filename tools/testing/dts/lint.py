#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Usage: lint.py KERNEL-INCLUDE-FOLDER

Has dt-schema check the bindings, and against them their examples, dts/ with
every case of overlays.txt, and the good and bad nodes of nodes.txt.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import cases
import dtoverlay
from tree import save

FOLDER = Path("Documentation/devicetree/bindings").resolve()
BINDINGS = sorted(FOLDER.glob("*/*.yaml"))
NODES = {
    "gpio": """/ { panel: auxdisplay { compatible = "samsung,ks0066";
        rs-gpios = L; enable-gpios = L; data-gpios = L, L, L, L; 16x2 }; };""",
    "pcf8574": """&i2c_arm { panel: auxdisplay@27 { compatible = "lcdterm,pcf8574-hd44780";
        reg = <0x27>; rs-pin = <0>; enable-pin = <2>; data-pins = <4 5 6 7>; 16x2 }; };""",
    "plate": """&i2c_arm { panel: auxdisplay@20 { compatible = "lcdterm,mcp23017-plate";
        reg = <0x20>; 16x2 }; };""",
    "st7032": """&i2c_arm { panel: auxdisplay@3e { compatible = "sitronix,st7032";
        reg = <0x3e>; 16x2 }; };""",
}


def run(*command, **options):
    """The schema tools exit with 0 whatever they find, so return what they said."""
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    if done.returncode:
        sys.exit(f"{command[0]}: {done.stdout}{done.stderr}")
    return done.stdout + done.stderr


def build_examples(file, binding, includes):
    source = run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp", "-I", includes,
                 input=run("dt-extract-example", binding))
    run("dtc", "-q", "-o", file, input=source)


def build_overlays(file, lines):
    tree = dtoverlay.build(lines)
    # dt-validate trips over a phandle in /aliases, which the kernel skips.
    tree.children.remove(tree.at("/aliases"))
    file.write_bytes(save(tree))


def build_node(file, kind, change):
    source = NODES[kind] + f'&i2c_arm {{ status = "okay"; }}; &panel {{ {change} }};'
    source = re.sub(r"\bL\b", "<&gpio 0 0>", source)
    source = re.sub(r"(?<= )(\d+)x(\d+)\s",
                    r"display-width-chars = <\1>; display-height-chars = <\2>;", source)
    run("dtc", "-q", "-o", file, input=(dtoverlay.HERE / "base.dts").read_text() + source)


def trees(includes):
    """Each tree as its name, the verdict expected, and how to build it."""
    for binding in BINDINGS:
        yield f"the examples of {binding.name}", "ok", build_examples, binding, includes
    for source in sorted(Path("dts/examples").glob("*.dts")):
        yield source, "ok", build_overlays, ["examples/" + source.name.rsplit("-", 1)[0]]
    for lines, _ in cases.read():
        yield " ".join(lines), "ok", build_overlays, lines
    sections = re.split(r"(?m)^\[(\w+)\]$", (dtoverlay.HERE / "nodes.txt").read_text())
    for kind, text in zip(sections[1::2], sections[2::2]):
        for verdict, change in re.findall(r"(?m)^([^#\n]+?) *\| (.*)", text):
            yield f"{kind}: {change}", verdict, build_node, kind, change


def validate(folder, includes):
    expected = {}
    for number, (name, verdict, build, *source) in enumerate(trees(includes)):
        build(folder / f"{number}.dtb", *source)
        expected[folder / f"{number}.dtb"] = name, verdict
    run("dt-mk-schema", "-j", "-o", folder / "schema.json", FOLDER)
    report = run("dt-validate", "-s", folder / "schema.json", "-l", "auxdisplay", *expected)
    for tree, (name, verdict) in expected.items():
        complaint = "".join(re.findall(rf"(?m)^{tree}.*\n(?:\t.*\n)*", report))
        right = not complaint if verdict == "ok" else verdict in complaint
        if not right:
            yield f"{name}: expected \"{verdict}\", got:\n{complaint}"


def main(includes):
    faults = [run("dt-doc-validate", "-u", FOLDER, *BINDINGS)]
    with tempfile.TemporaryDirectory() as folder:
        faults += validate(Path(folder), includes)
    return "\n".join(filter(None, faults)) or None


sys.exit(main(*sys.argv[1:]))
