# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree, nobody has answered the Kconfig questions.
export CONFIG_LCDTERM := m
export CONFIG_LCDTERM_I2C := $(if $(CONFIG_I2C),y)
export CONFIG_LCDTERM_KEYS := $(if $(CONFIG_INPUT),y)
export CONFIG_LCDTERM_TTY := $(CONFIG_TTY)
export CONFIG_LCDTERM_LEGACY := y
subdir-ccflags-y += $(foreach option,I2C KEYS TTY LEGACY, \
	$(if $(CONFIG_LCDTERM_$(option)),-DCONFIG_LCDTERM_$(option)))

# For modinfo. Inside a kernel tree, the driver's version is the kernel's.
lcdterm_version := $(shell sed -n 's/^PACKAGE_VERSION=//p' $(src)/dkms.conf)
subdir-ccflags-y += -DLCDTERM_VERSION='$(lcdterm_version)'

obj-m += drivers/auxdisplay/lcdterm/
