# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree, nobody has answered the Kconfig question.
export CONFIG_LCDTERM := m

obj-m += drivers/auxdisplay/lcdterm/
