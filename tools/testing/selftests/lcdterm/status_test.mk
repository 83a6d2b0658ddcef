# SPDX-License-Identifier: GPL-2.0
status.programs := lcdctl
status.files := Documentation/examples/lcd-status
