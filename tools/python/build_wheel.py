# SPDX-License-Identifier: GPL-2.0
"""How pip builds this package. It needs no download, and takes the version from dkms.conf."""

import base64
import hashlib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TOP = HERE.parent.parent

METADATA = """\
Metadata-Version: 2.1
Name: lcdterm
Version: {version}
Summary: Character LCDs through the Linux driver lcdterm
License: GPL-2.0
Requires-Python: >=3.9
"""

WHEEL = """\
Wheel-Version: 1.0
Generator: lcdterm
Root-Is-Purelib: true
Tag: py3-none-any
"""


def record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(data)}\n"


class UnsupportedOperation(Exception):
    """Tools that build packages know it by this name."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source is lcdterm's whole tree; build a wheel with --wheel")


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    version = (TOP / "dkms.conf").read_text().split('PACKAGE_VERSION="')[1].split('"')[0]
    info = f"lcdterm-{version}.dist-info"
    files = {f"lcdterm/{path.name}": path.read_bytes()
             for path in sorted((HERE / "lcdterm").iterdir()) if path.suffix in (".py", ".typed")}
    files[f"{info}/COPYING"] = (TOP / "COPYING").read_bytes()
    files[f"{info}/METADATA"] = METADATA.format(version=version).encode()
    files[f"{info}/WHEEL"] = WHEEL.encode()
    records = "".join(record(*file) for file in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()

    wheel = f"lcdterm-{version}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory) / wheel, "w") as archive:
        for name, data in files.items():
            # With no date and one mode, the same source always gives the same wheel.
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o100644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return wheel
