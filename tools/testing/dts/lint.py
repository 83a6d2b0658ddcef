#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Usage: lint.py KERNEL-INCLUDE-FOLDER

Has dt-schema check the binding, and against it its examples, dts/ with every
case of overlays.txt, and the good and bad nodes of nodes.txt.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import dtoverlay

BINDINGS = Path("Documentation/devicetree/bindings").resolve()
BINDING = BINDINGS / "auxdisplay/samsung,ks0066.yaml"
NODE = """
/ { panel: auxdisplay {
    compatible = "samsung,ks0066"; rs-gpios = L; enable-gpios = L; data-gpios = L, L, L, L; 16x2
}; };
"""


def run(*command, **options):
    """The schema tools exit with 0 whatever they find, so return what they said."""
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    if done.returncode:
        sys.exit(f"{command[0]}: {done.stdout}{done.stderr}")
    return done.stdout + done.stderr


def build_examples(tree, includes):
    source = run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp", "-I", includes,
                 input=run("dt-extract-example", BINDING))
    run("dtc", "-q", "-o", tree, input=source)


def build_overlays(tree, lines):
    dtoverlay.build(tree, lines)
    # dt-validate trips over a phandle in /aliases, which the kernel skips.
    run("fdtput", "-r", tree, "/aliases")


def build_node(tree, change):
    source = NODE + f"&panel {{ {change} }};"
    source = re.sub(r"\bL\b", "<&gpio 0 0>", source)
    source = re.sub(r"(?<= )(\d+)x(\d+)\s",
                    r"display-width-chars = <\1>; display-height-chars = <\2>;", source)
    run("dtc", "-q", "-o", tree, input=(dtoverlay.HERE / "base.dts").read_text() + source)


def cases(includes):
    """Each tree as its name, the verdict expected, and how to build it."""
    yield "the binding's examples", "ok", build_examples, includes
    for source in sorted(Path("dts/examples").glob("*.dts")):
        yield source, "ok", build_overlays, ["examples/" + source.name.rsplit("-", 1)[0]]
    for lines, _ in dtoverlay.read_cases():
        yield " ".join(lines), "ok", build_overlays, lines
    text = (dtoverlay.HERE / "nodes.txt").read_text()
    for verdict, change in re.findall(r"(?m)^([^#\n]+?) *\| (.*)", text):
        yield change, verdict, build_node, change


def validate(folder, includes):
    expected = {}
    for number, (name, verdict, build, source) in enumerate(cases(includes)):
        build(folder / f"{number}.dtb", source)
        expected[folder / f"{number}.dtb"] = name, verdict
    run("dt-mk-schema", "-j", "-o", folder / "schema.json", BINDINGS)
    report = run("dt-validate", "-s", folder / "schema.json", "-l", "ks0066", *expected)
    for tree, (name, verdict) in expected.items():
        complaint = "".join(re.findall(rf"(?m)^{tree}.*\n(?:\t.*\n)*", report))
        right = not complaint if verdict == "ok" else verdict in complaint
        if not right:
            yield f"{name}: expected \"{verdict}\", got:\n{complaint}"


def main(includes):
    faults = [run("dt-doc-validate", "-u", BINDINGS, BINDING)]
    with tempfile.TemporaryDirectory() as folder:
        faults += validate(Path(folder), includes)
    return "\n".join(filter(None, faults)) or None


sys.exit(main(*sys.argv[1:]))
