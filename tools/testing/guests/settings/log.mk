# SPDX-License-Identifier: GPL-2.0
log.programs := lcdctl
log.files := Documentation/troubleshooting.rst
log.kernels := $(STOCK_KERNELS)
