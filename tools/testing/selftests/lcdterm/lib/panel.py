# SPDX-License-Identifier: GPL-2.0
"""Simulated panels for tests in Python, on top of panel.sh. Import this before lcdterm."""

import os
import re
import subprocess
import sys
import traceback
from collections.abc import Callable
from pathlib import Path

Test = Callable[["Glass"], None]

SIM_DEBUGFS = Path("/sys/kernel/debug/lcdterm-sim")
KSFT_SKIP = 4

_tests: list[tuple[str, Test, str]] = []

# These tests change /etc, and need the package, which a kernel tree does not have.
if not os.path.exists("/vm/command") or not os.path.exists(SIM_DEBUGFS):
    print("KTAP version 1\n1..0 # SKIP needs lcdterm's own guest, with the module lcdterm-sim")
    sys.exit(KSFT_SKIP)


def shell(commands: str) -> None:
    subprocess.run(["sh", "-c", f". ./lib/panel.sh > /dev/null; {commands}"], check=True)


class Glass:
    def __init__(self, name: str) -> None:
        self.name = name
        self.folder = SIM_DEBUGFS / name

    def control(self, command: str) -> None:
        (self.folder / "control").write_text(command)

    def status(self) -> dict[str, str]:
        """As it is now, without waiting for the driver."""
        lines = (self.folder / "status").read_text().splitlines()
        return {key: value for key, _, value in (line.partition(" ") for line in lines)}

    def settle(self) -> None:
        node = os.open("/dev/lcd0", os.O_RDONLY)
        os.fsync(node)
        os.close(node)

    def rows(self) -> list[str]:
        """A code outside ASCII reads as \\xNN, and a glyph as its dots, such as <000a1f...>."""
        status = self.status()
        rows = []
        for row, text in enumerate((self.folder / "text").read_text().splitlines()):
            cells = re.findall(r"\\x..|.", text)
            for column in range(len(cells)):
                if dots := status.get(f"dots_{row}_{column}"):
                    cells[column] = f"<{dots.replace(' ', '')}>"
            rows.append("".join(cells))
        return rows

    def expect(self, *rows: str) -> None:
        """Those left out are blank. Characters are told by their dots."""
        self.settle()
        seen = subprocess.check_output(["glass", "-p", self.name, "rows"], text=True)
        expect_equal("\n".join(row.rstrip() for row in seen.splitlines()).rstrip(),
                     "\n".join(rows))

    def expect_status(self, **values: object) -> None:
        self.settle()
        status = self.status()
        expect_equal({key: status.get(key) for key in values},
                     {key: None if value is None else str(value) for key, value in values.items()})


def expect_equal(seen: object, expected: object) -> None:
    if seen != expected:
        raise AssertionError(f"expected {expected!r}\nbut got  {seen!r}")


def expect_error(kind: type[Exception], words: str, call: Callable[[], object]) -> None:
    try:
        call()
    except kind as error:
        if words not in str(error):
            raise AssertionError(f"the error says {str(error)!r}, and not {words!r}") from None
    else:
        raise AssertionError(f"no {kind.__name__} says {words!r}")


def panel_test(*panels: str, name: str = "") -> Callable[[Test], Test]:
    """A test for each panel named, which is bound for it and must be clean at the end."""
    def register(test: Test) -> Test:
        _tests.extend((f"{name or test.__name__}.{panel}", test, panel) for panel in panels)
        return test
    return register


def _passes(test: Test, glass: Glass) -> bool:
    environment = dict(os.environ)
    try:
        shell(f"panel_bind {glass.name}")
        test(glass)
        expect_equal((glass.folder / "breaches").read_text(), "")
    except Exception:
        print(re.sub("(?m)^", "# ", traceback.format_exc().rstrip()))
        return False
    finally:
        os.environ.clear()
        os.environ.update(environment)
    return True


def panel_finish() -> None:
    """Run the tests whose names begin with one of the arguments, or all."""
    chosen = [entry for entry in _tests if entry[0].startswith(tuple(sys.argv[1:]) or "")]
    print(f"KTAP version 1\n1..{len(chosen)}")
    failures = 0
    for number, (name, test, panel) in enumerate(chosen, 1):
        passed = _passes(test, Glass(panel))
        failures += not passed
        print("ok" if passed else "not ok", number, name, flush=True)
    sys.exit(bool(failures))
