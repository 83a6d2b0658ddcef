# SPDX-License-Identifier: GPL-2.0
include $(BR2_EXTERNAL_LCDTERM_PATH)/package/lcdterm/lcdterm.mk
