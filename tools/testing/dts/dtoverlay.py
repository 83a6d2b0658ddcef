# SPDX-License-Identifier: GPL-2.0
"""Applies the overlays of dts/ as dtoverlay= lines in a Raspberry Pi's config.txt do.

Debian has nothing that sets an overlay's parameters, so Overlay does, for the
forms that dts/ uses. With DTMERGE=dtmerge, the Pi's own tool is used instead.
"""

import os
import re
import subprocess
from pathlib import Path

import libfdt

HERE = Path(__file__).parent
DECLARATION = re.compile(r"([\w,-]+)(?::(\d+)|(\?))?(?:=(.+)|\{(.+)\})?")
TRUTH = {"on": 1, "true": 1, "off": 0, "false": 0}


def number(value):
    return TRUTH[value] if value in TRUTH else int(value, 0)


class Tree(libfdt.Fdt):
    def has(self, path):
        return self.path_offset(path, libfdt.QUIET_NOTFOUND) >= 0

    def path(self, node):
        return self.path(self.parent_offset(node)) + "/" + self.get_name(node) if node else ""

    def children(self, node):
        child = self.first_subnode(node, libfdt.QUIET_NOTFOUND)
        while child >= 0:
            yield child
            child = self.next_subnode(child, libfdt.QUIET_NOTFOUND)

    def properties(self, node):
        found = {}
        offset = self.first_property_offset(node, libfdt.QUIET_NOTFOUND)
        while offset >= 0:
            value = self.get_property_by_offset(offset)
            found[value.name] = bytes(value)
            offset = self.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
        return found


class Overlay(Tree):
    def edit_fixups(self, edit):
        """Pass each "path:property:offset" through edit(), which may drop it."""
        fixups = self.path_offset("/__fixups__")
        for label, places in self.properties(fixups).items():
            kept = [edit(place) for place in places.decode().split("\0")[:-1]]
            if any(kept):
                self.setprop_str(fixups, label, "\0".join(filter(None, kept)))
            else:
                self.delprop(fixups, label)

    def rename(self, path, name):
        new_path = path[: path.rindex("/") + 1] + name
        for tree in ("", "/__local_fixups__"):
            if self.has(tree + path):
                self.set_name(self.path_offset(tree + path), name)
        self.edit_fixups(lambda place: re.sub(f"^{path}(?=[:/])", new_path, place))

    def delete(self, path, name):
        for tree in ("", "/__local_fixups__"):
            if self.has(tree + path):
                self.delprop(self.path_offset(tree + path), name, libfdt.QUIET_NOTFOUND)
        self.edit_fixups(lambda place: "" if place.startswith(f"{path}:{name}:") else place)

    def set_cell(self, path, name, offset, value):
        node = self.path_offset(path)
        cells = bytearray(self.properties(node).get(name, b""))
        cells[offset : offset + 4] = value.to_bytes(4, "big")
        self.setprop(node, name, bytes(cells))
        if name == "reg":
            self.rename(path, f"{self.get_name(node).split('@')[0]}@{value:x}")

    def set_property(self, path, declaration, value):
        name, offset, boolean, literal, table = DECLARATION.fullmatch(declaration).groups()
        if table:
            value = dict(pair.split("=") for pair in table.split(","))[value]
        value = literal or value
        if offset:
            self.set_cell(path, name, int(offset), number(value))
        elif boolean and number(value):
            self.setprop(self.path_offset(path), name, b"")
        elif boolean:
            self.delete(path, name)
        elif name == "name":
            self.rename(path, value)
        else:
            self.setprop_str(self.path_offset(path), name, value)

    def wake(self, declaration):
        for fragment in declaration.split("+")[1:]:
            if not self.has(f"/fragment@{fragment}/__overlay__"):
                self.rename(f"/fragment@{fragment}/__dormant__", "__overlay__")

    def set_parameter(self, name, value):
        targets = bytes(self.getprop(self.path_offset("/__overrides__"), name))
        for phandle, declaration in re.findall(rb"(....)([^\0]*)\0", targets, re.DOTALL):
            phandle = int.from_bytes(phandle, "big")
            if phandle:
                path = self.path(self.node_offset_by_phandle(phandle))
                self.set_property(path, declaration.decode(), value)
            else:
                self.wake(declaration.decode())

    def drop_labels(self):
        """fdtoverlay, unlike the Pi, gives a target the phandle of the fragment's body."""
        self.del_node(self.path_offset("/__symbols__"))
        for fragment in self.children(0):
            body = self.subnode_offset(fragment, "__overlay__", libfdt.QUIET_NOTFOUND)
            if body >= 0:
                self.delprop(body, "phandle", libfdt.QUIET_NOTFOUND)


def compile_dts(source, output):
    subprocess.run(["dtc", "-q", "-@", "-o", output, source], check=True)


def apply(tree, line):
    """Change the file "tree" as dtoverlay=LINE would."""
    name, *parameters = line.split(",")
    dtbo = tree.with_suffix(".dtbo")
    compile_dts(f"dts/{name}-overlay.dts", dtbo)
    if "DTMERGE" in os.environ:
        subprocess.run([os.environ["DTMERGE"], tree, tree, dtbo, *parameters], check=True)
        return
    if parameters:
        overlay = Overlay(dtbo.read_bytes())
        overlay.resize(overlay.totalsize() + 4096)
        for parameter in parameters:
            key, _, value = parameter.partition("=")
            overlay.set_parameter(key, value or "true")
        overlay.drop_labels()
        dtbo.write_bytes(overlay.as_bytearray())
    subprocess.run(["fdtoverlay", "-i", tree, "-o", tree, dtbo], check=True)


def build(tree, lines):
    """Make the file "tree" from base.dts and so many dtoverlay= lines."""
    compile_dts(HERE / "base.dts", tree)
    for line in lines:
        apply(tree, line)


def read_cases():
    """The cases of overlays.txt, each as its dtoverlay= lines and what it expects."""
    text = re.sub(r"(?m)^#.*\n", "", (HERE / "overlays.txt").read_text())
    for case in text.strip().split("\n\n"):
        lines = case.split("\n")
        yield ([line for line in lines if line[0] != "\t"],
               [line[1:] for line in lines if line[0] == "\t"])
