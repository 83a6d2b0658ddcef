# SPDX-License-Identifier: GPL-2.0

LCDTERM_SITE = $(BR2_EXTERNAL_LCDTERM_PATH)/../../..
LCDTERM_SITE_METHOD = local
LCDTERM_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /build
LCDTERM_LICENSE = GPL-2.0
LCDTERM_LICENSE_FILES = COPYING
LCDTERM_INSTALL_STAGING = YES

define LCDTERM_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_GPIOLIB)
	$(call KCONFIG_ENABLE_OPT,CONFIG_OF)
endef

define LCDTERM_BUILD_CMDS
	$(TARGET_MAKE_ENV) $(MAKE) $(TARGET_CONFIGURE_OPTS) -C $(@D)/tools/lcdctl O=$(@D)/build
endef

define LCDTERM_INSTALL_STAGING_CMDS
	$(INSTALL) -D -m 644 $(@D)/drivers/auxdisplay/lcdterm/uapi/lcdterm.h \
		$(STAGING_DIR)/usr/include/linux/lcdterm.h
endef

define LCDTERM_INSTALL_TARGET_CMDS
	$(INSTALL) -D -m 755 $(@D)/build/lcdctl $(TARGET_DIR)/usr/bin/lcdctl
	$(if $(BR2_PACKAGE_HAS_UDEV),$(INSTALL) -D -m 644 $(@D)/tools/packaging/60-lcdterm.rules \
		$(TARGET_DIR)/usr/lib/udev/rules.d/60-lcdterm.rules)
endef

$(eval $(kernel-module))
$(eval $(generic-package))
