################################################################################
#
# lcdterm
#
################################################################################

# SPDX-License-Identifier: GPL-2.0

# Without a version, legal-info would take the package for a part of Buildroot.
LCDTERM_VERSION = $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $(LCDTERM_SITE)/dkms.conf)
LCDTERM_SITE = $(BR2_EXTERNAL_LCDTERM_PATH)/../../..
LCDTERM_SITE_METHOD = local
LCDTERM_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
LCDTERM_LICENSE = GPL-2.0, GPL-2.0 with Linux-syscall-note (header)
LCDTERM_LICENSE_FILES = COPYING
LCDTERM_INSTALL_STAGING = YES
LCDTERM_DEPENDENCIES = host-dtc host-ncurses

# ncurses empties the target's terminfo folder, so it has to come first.
ifeq ($(BR2_PACKAGE_NCURSES),y)
LCDTERM_DEPENDENCIES += ncurses
endif

ifeq ($(BR2_PACKAGE_LCDTERM_PYTHON),y)
LCDTERM_DEPENDENCIES += python3
define LCDTERM_INSTALL_PYTHON
	$(TARGET_MAKE_ENV) $(MAKE) -C $(@D)/tools/python DESTDIR=$(TARGET_DIR) \
		PYTHONDIR=/usr/lib/python$(PYTHON3_VERSION_MAJOR)/site-packages install
endef
endif

define LCDTERM_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_GPIOLIB)
	$(call KCONFIG_ENABLE_OPT,CONFIG_OF)
endef

define LCDTERM_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) $(TARGET_CONFIGURE_OPTS) -C $(@D)/tools/lcdctl O=$(@D)/build
	$(HOST_MAKE_ENV) $(MAKE) -C $(@D)/dts O=$(@D)/build DTC=$(HOST_DIR)/bin/dtc
endef

define LCDTERM_INSTALL_STAGING_CMDS
	$(INSTALL) -D -m 644 $(@D)/drivers/auxdisplay/lcdterm/uapi/lcdterm.h \
		$(STAGING_DIR)/usr/include/linux/lcdterm.h
endef

define LCDTERM_INSTALL_TARGET_CMDS
	$(INSTALL) -D -m 755 $(@D)/build/lcdctl $(TARGET_DIR)/usr/bin/lcdctl
	$(INSTALL) -D -m 644 -t $(TARGET_DIR)/usr/share/lcdterm $(@D)/build/*.dtbo
	mkdir -p $(TARGET_DIR)/usr/share/terminfo
	$(HOST_DIR)/bin/tic -x -o $(TARGET_DIR)/usr/share/terminfo \
		$(@D)/tools/packaging/lcdterm.terminfo
	$(if $(BR2_PACKAGE_HAS_UDEV),$(INSTALL) -D -m 644 $(@D)/tools/packaging/60-lcdterm.rules \
		$(TARGET_DIR)/usr/lib/udev/rules.d/60-lcdterm.rules)
	$(LCDTERM_INSTALL_PYTHON)
endef

# The Raspberry Pi's boards make their boot partition from this folder.
ifeq ($(BR2_PACKAGE_RPI_FIRMWARE),y)
LCDTERM_INSTALL_IMAGES = YES
define LCDTERM_INSTALL_IMAGES_CMDS
	$(INSTALL) -D -m 644 -t $(BINARIES_DIR)/rpi-firmware/overlays $(@D)/build/*.dtbo
endef
endif

$(eval $(kernel-module))
$(eval $(generic-package))
