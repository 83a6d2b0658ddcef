# SPDX-License-Identifier: GPL-2.0
SUMMARY = "Terminal driver for HD44780 and KS0066 character LCDs"

require lcdterm.inc
SRC_URI += "file://Kbuild;subdir=src"

inherit module

EXTRA_OEMAKE += "-C ${STAGING_KERNEL_DIR} M=${S}"
MAKE_TARGETS = "modules"
