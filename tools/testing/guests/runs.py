#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Turns the table of tests into what make needs to know. A RUN is KERNEL/NAME or host/NAME.

runs.py choose GROUP             the runs of quick, guest, host, debug or all,
                                 narrowed by $KERNELS and $TESTS
runs.py packages RUN...          the Debian packages that they need on the host
runs.py needs RUN...             the make targets that they need
runs.py test RUN LOG             run the test with $ARGS, and its guest's kernel log in LOG
runs.py boot RUN ARGUMENT...     give tools/vm/boot that guest, and these too
"""

import os
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import table
from table import HOST, Row, TableError

USUAL_KERNEL = "6.12"
TIME_LIMIT_S = "1200"
# For "make guest" without LIKE=
PLAIN_GUEST = Row("", [USUAL_KERNEL], table.BOARDS / "common.dts")
KTAP_HELPERS = "build/kernel-source/tools/testing/selftests/kselftest/ktap_helpers.sh"

# Modules that the kernels do not come with, and the target under build/KERNEL/ that has each
BUILT_MODULES = {
    "gpio-pcf857x": "upstream",
    "hd44780": "upstream",
    "lcdterm-overlay": "overlay",
    "misbehave": "misbehave",
    "pinctrl-mcp23s08_i2c": "mcp23s08",
    "rotary_encoder": "upstream",
    "trip": "trip",
}
KERNEL_TOOLSETS = {HOST: ["@host"], "amd64": ["@guest", "@pc"], "debug": ["@guest", "@kernel"]}


@dataclass
class Run:
    row: Row
    kernel: str
    source: Path | None

    def __str__(self) -> str:
        return f"{self.kernel}/{self.row.name}"

    @property
    def is_selftest(self) -> bool:
        return self.source is not None and self.source.parent == table.SELFTESTS

    @property
    def programs(self) -> str:
        """The folder of the programs for its guest's CPU."""
        return "build/pc/bin" if self.kernel == "amd64" else "build/guest/bin"

    @property
    def clock(self) -> list[str]:
        # The debug kernel would spend more on four times the timer ticks than it saves.
        return ["-s"] if "waits" in self.row.flags and self.kernel != "debug" else []

    def executable(self) -> str:
        if self.source is None:
            raise TableError(f"{self.row.name} is no test")
        if self.source.suffix != ".c":
            return str(self.source)
        if not self.is_selftest:
            return f"build/unit/{self.source.stem}"
        folder = "build/arm32/bin" if "arm32" in self.row.flags else self.programs
        return f"{folder}/{self.source.stem}"

    def packages(self) -> Iterator[str]:
        """The rules would install their own tools, but one run of apt is much quicker."""
        yield from KERNEL_TOOLSETS.get(self.kernel, ["@guest"])
        if "arm32" in self.row.flags:
            yield "@arm32"
        yield from self.row.words["apt"]

    def guest_needs(self) -> Iterator[str]:
        words = self.row.words
        modules = [BUILT_MODULES[name] for name in words["load"] + words["module"]
                   if name in BUILT_MODULES]
        yield from (f"build/{self.kernel}/{name}.built" for name in ["driver", "sim", *modules])
        yield from (f"{self.programs}/{name}" for name in words["program"])
        yield from (file.partition(":")[0] for file in words["file"])

    def needs(self) -> Iterator[str]:
        yield "build/kernel-source"
        if self.kernel != HOST:
            yield from self.guest_needs()
        yield from self.row.words["make"]
        if self.source:
            yield self.executable()

    def boot_command(self) -> list[str]:
        words = self.row.words
        options = {
            "-k": [f"build/{self.kernel}/kernel"],
            "-L": [f"build/{self.kernel}/modules"],
            "-t": [TIME_LIMIT_S],
            "-b": [str(self.row.board)] if self.row.board else [],
            "-m": ["lcdterm-sim", *words["load"], "lcdterm"],
            "-M": words["module"],
            "-p": words["package"],
            "-c": words["cpus"],
            "-a": words["cmdline"] + (["kasan_multi_shot"] if self.kernel == "debug" else []),
            "-f": [f"{KTAP_HELPERS}:/kselftest/", f"{table.SELFTESTS}/lib", *words["file"],
                   *(f"{self.programs}/{name}:/usr/local/bin/" for name in words["program"])],
        }
        return ["tools/vm/boot", *self.clock,
                *(word for option, values in options.items()
                  for value in values for word in (option, value))]

    def test_command(self, log: str, arguments: str) -> list[str]:
        program = self.executable()
        if not self.is_selftest:
            return ["env", f"KERNEL={self.kernel}", f"BOARD={self.row.board or ''}",
                    f"CLOCK={' '.join(self.clock)}",
                    "timeout", "--foreground", "-k", "10", TIME_LIMIT_S, program]

        shell = "sh " if program.endswith(".sh") else ""
        cases = arguments or " ".join(f"-t {case}" for case in self.row.words["only"])
        return [*self.boot_command(), "-l", log, "-f", program,
                f"{shell}./{Path(program).name} {cases}"]


GROUPS: dict[str, Callable[[Run], bool]] = {
    "quick": lambda run: "slow" not in run.row.flags,
    "guest": lambda run: run.is_selftest,
    "host": lambda run: not run.is_selftest,
    "debug": lambda run: run.kernel == "debug",
    "all": lambda run: True,
}


class Runs:
    def __init__(self) -> None:
        self.rows = table.read_rows()
        self.sources = table.find_sources()

    def find(self, text: str) -> Run:
        """On a kernel for which a test has no row, its first row serves."""
        kernel, _, name = text.partition("/")
        rows = [row for row in [*self.rows, PLAIN_GUEST] if row.name == name]
        if not rows:
            raise TableError(f"no test is named {name}")
        row = next((row for row in rows if kernel in row.kernels), rows[0])
        return Run(row, HOST if HOST in row.kernels else table.check_kernel(kernel),
                   self.sources.get(row.program))

    def named(self, name: str, kernels: list[str]) -> list[Run]:
        usual = self.find(f"{USUAL_KERNEL}/{name}").row.kernels[0]
        return [self.find(f"{kernel}/{name}") for kernel in kernels or [usual]]

    def in_group(self, group: str, kernels: list[str]) -> list[Run]:
        kernels = kernels or (table.KERNELS if group in ("all", "debug") else [USUAL_KERNEL])
        runs = (Run(row, kernel, self.sources[row.program]) for row in self.rows
                for kernel in row.kernels
                if kernel in (HOST, *kernels) and "no-test" not in row.flags)
        return [run for run in runs if GROUPS[group](run)]

    def choose(self, group: str) -> list[Run]:
        table.check_complete(self.rows, self.sources)
        kernels = [table.check_kernel(name) for name in os.environ.get("KERNELS", "").split()]
        names = os.environ.get("TESTS", "").split()
        if not names:
            return self.in_group(group, kernels)
        if group == "debug":
            kernels = ["debug"]
        return [run for name in names for run in self.named(name, kernels)]


def show(words: Iterator[object]) -> None:
    print(*dict.fromkeys(map(str, words)))


def execute(command: list[str]) -> None:
    os.execvp(command[0], command)


def main(arguments: list[str]) -> None:
    runs = Runs()
    match arguments:
        case ["choose", group] if group in GROUPS:
            show(iter(runs.choose(group)))
        case ["packages", *names]:
            show(package for name in names for package in runs.find(name).packages())
        case ["needs", *names]:
            show(target for name in names for target in runs.find(name).needs())
        case ["test", name, log]:
            execute(runs.find(name).test_command(log, os.environ.get("ARGS", "")))
        case ["boot", name, *more]:
            execute(runs.find(name).boot_command() + more)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except TableError as error:
        sys.exit(str(error))
