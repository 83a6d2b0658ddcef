# SPDX-License-Identifier: GPL-2.0
# Not Buildroot: only the variables and steps of it that our package relies on.
# The target is "$(OUT)/lcdterm/built", so that $(@D) is the package's folder.

BR2_EXTERNAL_LCDTERM_PATH := $(CURDIR)/tools/packaging/buildroot
BR2_PACKAGE_HAS_UDEV := y
BR2_PACKAGE_RPI_FIRMWARE := y
BR2_PACKAGE_LCDTERM_PYTHON := y
PYTHON3_VERSION_MAJOR := 3.12
INSTALL := install
HOST_DIR := /usr
BINARIES_DIR := $(OUT)/images
STAGING_DIR := $(OUT)/staging
TARGET_DIR := $(OUT)/target
TARGET_CONFIGURE_OPTS := CC=$(CROSS)gcc CPPFLAGS="-D_FILE_OFFSET_BITS=64" CFLAGS="-Os" LDFLAGS=""
LINUX_MAKE_FLAGS := ARCH=arm CROSS_COMPILE=$(CROSS) INSTALL_MOD_PATH=$(TARGET_DIR) DEPMOD=true

include $(BR2_EXTERNAL_LCDTERM_PATH)/external.mk

$(OUT)/lcdterm/built:
	rsync -a --mkpath --exclude .git $(LCDTERM_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS) \
		$(LCDTERM_SITE)/ $(@D)
	cd $(@D) && sed -n 's/^sha256 *//p' $(BR2_EXTERNAL_LCDTERM_PATH)/package/*/lcdterm.hash | \
		grep ' $(LCDTERM_LICENSE_FILES)$$' | sha256sum --check
	echo '$(LCDTERM_VERSION)' >$(OUT)/version
	+$(LCDTERM_BUILD_CMDS)
	$(MAKE) -C $(LINUX_DIR) $(LINUX_MAKE_FLAGS) PWD=$(@D)/. M=$(@D)/. modules
	$(LCDTERM_INSTALL_STAGING_CMDS)
	$(LCDTERM_INSTALL_TARGET_CMDS)
	$(LCDTERM_INSTALL_IMAGES_CMDS)
	$(MAKE) -C $(LINUX_DIR) $(LINUX_MAKE_FLAGS) PWD=$(@D)/. M=$(@D)/. modules_install
