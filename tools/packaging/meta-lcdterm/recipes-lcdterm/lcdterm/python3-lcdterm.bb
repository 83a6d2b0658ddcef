# SPDX-License-Identifier: GPL-2.0
SUMMARY = "Python library for character LCDs driven by lcdterm"

require lcdterm.inc
SRC_URI += "file://tools/python;subdir=src"
INHIBIT_DEFAULT_DEPS = "1"

inherit python3-dir

EXTRA_OEMAKE = "-C ${S}/tools/python PYTHONDIR=${PYTHON_SITEPACKAGES_DIR}"
FILES:${PN} = "${PYTHON_SITEPACKAGES_DIR}"
RDEPENDS:${PN} = "python3-core python3-fcntl"
RRECOMMENDS:${PN} = "kernel-module-lcdterm"

do_compile() {
	:
}

do_install() {
	oe_runmake DESTDIR=${D} install
}
