# SPDX-License-Identifier: GPL-2.0
"""An open panel: its calls, and what their errors mean."""

import array
import contextlib
import errno
import fcntl
import grp
import os
import re
import stat
import threading
import weakref
from collections.abc import Iterator, Sequence
from typing import Any, Optional, Union

from . import _abi as abi

DeviceName = Union[str, int, "os.PathLike[str]"]

_MISSING = "no such device; 'lcdctl doctor' finds out why"
_STRANGER = "not an lcdterm panel; give a node such as /dev/lcd0"
_CAUSES = {
    errno.ENOENT: _MISSING,
    errno.ENODEV: "the panel has been detached; open it again when it is back",
    errno.ENXIO: _MISSING,
    errno.EIO: "the bus failed; check the wiring, and run 'lcdctl doctor'",
    errno.ENOTTY: "the loaded driver lacks this call; reboot or reload it if you have upgraded",
}


def _find_path(device: Optional[DeviceName]) -> str:
    if device is None:
        device = os.environ.get("LCDTERM_DEVICE") or "lcd0"
    name = str(device) if isinstance(device, int) else os.fspath(device)
    if not name:
        raise ValueError("the device's name is empty; give a path, 'lcd1' or 1")
    return f"/dev/lcd{name}" if name.isdigit() else name if "/" in name else f"/dev/{name}"


def _permission_cure(node: os.stat_result) -> str:
    if not node.st_gid or node.st_mode & 0o060 != 0o060:
        return "use sudo, or install lcdterm's udev rule, which gives it to group video"
    try:
        group = grp.getgrgid(node.st_gid).gr_name
    except KeyError:
        group = str(node.st_gid)
    return f"join group {group} ('sudo usermod -aG {group} $USER') and log in again"


def _close_quietly(fd: int) -> None:
    with contextlib.suppress(OSError):
        os.close(fd)


def screen_name(name: str, source: str = "a screen's name") -> bytes:
    if not re.fullmatch(r"[A-Za-z0-9._-]+", name) or len(name) >= abi.NAME_SIZE:
        raise ValueError(f"{source} must be 1 to {abi.NAME_SIZE - 1} letters, digits, "
                         f"'.', '_' or '-', not {name!r}")
    return name.encode()


class Device:
    """Hold the lock to make several calls without another thread's between them."""

    def __init__(self, device: Optional[DeviceName], screen: Optional[str]) -> None:
        self.path = _find_path(device)
        self.lock = threading.RLock()
        source = "LCDTERM_SCREEN" if screen is None else "a screen's name"
        if screen is None:
            screen = os.environ.get("LCDTERM_SCREEN") or None
        name = None if screen is None else screen_name(screen, source)

        self._fd = self._open()
        self._closer = weakref.finalize(self, _close_quietly, self._fd)
        # A program's own handlers may still draw at its exit.
        self._closer.atexit = False
        try:
            self._get_acquainted(name)
        except OSError:
            self._closer()
            raise

    def _open(self) -> int:
        with self._explained():
            node = os.stat(self.path)
        if not stat.S_ISCHR(node.st_mode):
            raise self._error(errno.ENOTTY, _STRANGER)
        # A serial port that is named by mistake would wait for a modem.
        with self._explained(EACCES=f"no permission; {_permission_cure(node)}"):
            return os.open(self.path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)

    def _get_acquainted(self, screen: Optional[bytes]) -> None:
        with self._explained(ENOTTY=_STRANGER, EINVAL=_STRANGER):
            self.call(abi.GET_INFO)
        os.set_blocking(self._fd, True)
        if screen:
            with self.meaning(ENOSPC=f"all {abi.MAX_SCREENS} screens are in use; "
                              "see 'lcdctl screen', and remove one"):
                self.call(abi.CHOOSE_SCREEN, flags=abi.NAME_CREATE, name=screen)

    def _error(self, number: int, cause: str) -> OSError:
        return OSError(number, f"{self.path}: {cause}")

    @contextlib.contextmanager
    def meaning(self, **causes: str) -> Iterator[None]:
        """Say what these errors, given by their names, mean in this block."""
        try:
            yield
        except OSError as error:
            cause = causes.get(errno.errorcode.get(error.errno, ""))
            if not cause:
                raise
            raise self._error(error.errno, cause) from None

    @contextlib.contextmanager
    def _explained(self, **causes: str) -> Iterator[None]:
        with self.meaning(**causes):
            try:
                yield
            except OSError as error:
                cause = _CAUSES.get(error.errno, os.strerror(error.errno))
                raise self._error(error.errno, cause) from None

    def fileno(self) -> int:
        if not self._closer.alive:
            raise ValueError(f"{self.path} has been closed")
        return self._fd

    def call(self, request: abi.Request, **members: Any) -> dict[str, Any]:
        data = request.layout.pack(members)
        with self.lock, self._explained():
            fcntl.ioctl(self.fileno(), request.number, data)
        return request.layout.unpack(data)

    def get(self, request: abi.Request) -> int:
        return int(self.call(request)["value"])

    def put(self, row: int, column: int, cells: Sequence[str]) -> None:
        text = array.array("B", "".join(cells).encode())
        address, length = text.buffer_info()
        self.call(abi.PUT, text=address, length=length, row=row, column=column, cells=len(cells))

    def has_glyph(self, char: str) -> bool:
        try:
            self.call(abi.GET_GLYPH, code=ord(char))
        except FileNotFoundError:
            return False
        return True

    def write(self, data: bytes) -> None:
        with self.lock, self._explained():
            while data:
                data = data[os.write(self.fileno(), data):]

    def read(self) -> str:
        with self.lock, self._explained():
            return os.pread(self.fileno(), 4096, 0).decode()

    def sync(self) -> None:
        """It takes no lock, so that other threads can go on drawing."""
        with self._explained():
            os.fsync(self.fileno())

    def close(self) -> None:
        with self.lock, self._explained():
            if self._closer.detach():
                os.close(self._fd)
