# SPDX-License-Identifier: GPL-2.0

## make check-whole: live with lcdterm on a whole Debian 13 in QEMU; WAYS='source packages'
.PHONY: check-whole
check-whole:
	@tools/testing/whole/run $(or $(WAYS),source packages)
