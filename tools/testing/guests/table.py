# SPDX-License-Identifier: GPL-2.0
"""Reads table.txt, which says of each test where it runs and what it needs."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

TABLE = Path("tools/testing/guests/table.txt")
BOARDS = Path("tools/testing/guests/boards")
SELFTESTS = Path("tools/testing/selftests/lcdterm")

STOCK_KERNELS = ["6.12", "6.1", "newest"]
KERNELS = [*STOCK_KERNELS, "amd64", "debug"]
# What a test that boots no guest has in place of a kernel
HOST = "host"

FLAGS = {"slow", "waits", "arm32", "no-test"}
LISTS = {"load", "module", "program", "package", "file", "only", "apt", "make"}
VALUES = {"cpus", "cmdline"}


class TableError(Exception):
    """The table, or what is asked of it, is wrong."""


@dataclass
class Row:
    name: str
    kernels: list[str]
    board: Path | None
    flags: set[str] = field(default_factory=set)
    words: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    @property
    def program(self) -> str:
        return self.name.partition(".")[0]

    def add(self, word: str) -> None:
        key, _, value = word.partition("=")
        if word in FLAGS:
            self.flags.add(word)
        elif value and key in LISTS:
            self.words[key] += value.split(",")
        elif value and key in VALUES:
            self.words[key].append(value)
        else:
            raise TableError(f"the word {word} is unknown")


def check_kernel(kernel: str) -> str:
    if kernel not in KERNELS:
        raise TableError(f"there is no kernel {kernel}: choose among {' '.join(KERNELS)}")
    return kernel


def parse_kernels(text: str) -> list[str]:
    if text == "-":
        return [HOST]
    return [check_kernel(name) for name in re.sub(r"\bstock\b", ",".join(STOCK_KERNELS),
                                                  text).split(",")]


def parse_board(text: str) -> Path | None:
    if text == "-":
        return None
    board = BOARDS / f"{text}.dts"
    if not board.is_file():
        raise TableError(f"there is no board {board}")
    return board


def begin_row(rows: list[Row], words: list[str]) -> None:
    if len(words) < 3:
        raise TableError("a row needs a name, kernels and a board")
    row = Row(words[0], parse_kernels(words[1]), parse_board(words[2]))
    if any(other.name == row.name and set(other.kernels) & set(row.kernels) for other in rows):
        raise TableError(f"{row.name} has a row for one of these kernels already")
    rows.append(row)


def add_line(rows: list[Row], line: str) -> None:
    words = line.split()
    if not words or words[0].startswith("#"):
        return
    if not (line[0].isspace() and rows):
        begin_row(rows, words)
        del words[:3]
    for word in words:
        rows[-1].add(word)


def read_rows() -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(TABLE.read_text().splitlines(), 1):
        try:
            add_line(rows, line)
        except TableError as error:
            raise TableError(f"{TABLE}:{number}: {error}") from None
    return rows


def find_sources() -> dict[str, Path]:
    """Each test's file, by its name."""
    sources: dict[str, Path] = {}
    for path in sorted(Path("tools").rglob("*_test.*")):
        name = path.stem.removesuffix("_test")
        if path.suffix in (".c", ".sh", ".py") and sources.setdefault(name, path) != path:
            raise TableError(f"two tests are named {name}: {sources[name]} and {path}")
    return sources


def check_complete(rows: list[Row], sources: dict[str, Path]) -> None:
    """A test without a row would never run, and nobody would notice."""
    listed = {row.program for row in rows if "no-test" not in row.flags}
    if unlisted := sorted(sources.keys() - listed):
        raise TableError(f"{sources[unlisted[0]]} has no row in {TABLE}")
    if missing := sorted(listed - sources.keys()):
        raise TableError(f"{TABLE} has a row for {missing[0]}, but there is no such test")
