# SPDX-License-Identifier: GPL-2.0
import pathlib
import re

dkms = (pathlib.Path(__file__).parent.parent / "dkms.conf").read_text()

project = "lcdterm"
release = re.search(r'PACKAGE_VERSION="(.*)"', dkms).group(1)
highlight_language = "none"
html_show_copyright = False
# Options and escape sequences must be shown as they are typed.
smartquotes = False
