# SPDX-License-Identifier: GPL-2.0
# Building for the guest: kernels, modules and static programs.

STOCK_KERNELS := 6.12 6.1
KERNELS ?= $(STOCK_KERNELS)
KERNEL ?= 6.12
DEBUG_CONFIG_SUM := $(firstword $(shell cat tools/vm/debug.config tools/vm/debug-kernel | cksum))
KERNEL_SOURCE := $(CACHE)/source-6.12

# $(call kernel_folder,6.12) has Image, build/ (a KDIR), modules/ and dtbs/.
kernel_folder = $(CACHE)/kernel-$(1:debug=debug-$(DEBUG_CONFIG_SUM))
export DEBUG_KERNEL := $(call kernel_folder,debug)
# $(call boot,6.12) starts a command line of tools/vm/boot that finds our modules.
boot = tools/vm/boot -k $(call kernel_folder,$1) -L build/$1/modules \
	$(if $(filter debug,$1),-t 900 -a kasan_multi_shot)

CROSS_ARM64 := ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
GUEST_CC := aarch64-linux-gnu-gcc
GUEST_CFLAGS := -O2 $(WARNINGS)
GUEST_BIN := build/guest/bin

.PHONY: guest-tools
guest-tools:
	@$(NEED) gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
		device-tree-compiler cpio xz-utils

.PRECIOUS: $(CACHE)/%
$(CACHE)/%:
	@tools/vm/fetch $*

$(call kernel_folder,debug):
	@tools/vm/debug-kernel $(@F)

files_under = $(shell find $(wildcard $1) -type f)
DRIVER_SOURCES := $(call files_under,Kbuild dkms.conf drivers)

# build/KERNEL/driver.built is lcdterm.ko; build/KERNEL/FOLDER.built is what
# FOLDER/Kbuild makes. The modules are left under build/KERNEL/modules/.
define module_rules
build/$1/driver.built: $$(DRIVER_SOURCES) $$(call kernel_folder,$1) | guest-tools
	+@tools/vm/kbuild $$(call kernel_folder,$1)/build build/$1/modules . $$(CROSS_ARM64) >&2
	@touch $$@

build/$1/%.built: $$$$(call files_under,$$$$*) $$(call kernel_folder,$1) | guest-tools
	+@tools/vm/kbuild $$(call kernel_folder,$1)/build build/$1/modules $$* $$(CROSS_ARM64) >&2
	@mkdir -p $$(@D) && touch $$@
endef
$(foreach kernel,$(STOCK_KERNELS) debug,$(eval $(call module_rules,$(kernel))))

# $(call modules,6.12): the prerequisites of a boot with the driver and the simulator.
modules = $(call kernel_folder,$1) build/$1/driver.built build/$1/tools/sim.built

# Drivers that the stock kernels lack, from each kernel's own source.
UPSTREAM_MODULES := gpio-pcf857x hd44780 hd44780_common charlcd
upstream_source = $(CACHE)/source-$(patsubst debug,6.12,$1)
UPSTREAM_BUILT := $(patsubst %,build/%/upstream.built,$(STOCK_KERNELS) debug)

$(UPSTREAM_BUILT): build/%/upstream.built: \
		$$(call upstream_source,$$*) $$(call kernel_folder,$$*) | guest-tools
	@mkdir -p build/$*/modules/upstream
	@cd build/$*/modules/upstream && ln -sf $</drivers/gpio/gpio-pcf857x.c \
		$</drivers/auxdisplay/hd44780*.[ch] $</drivers/auxdisplay/charlcd.[ch] . && \
		echo 'obj-m := $(UPSTREAM_MODULES:=.o)' >Kbuild
	@$(MAKE) -C $(call kernel_folder,$*)/build M=$(CURDIR)/build/$*/modules/upstream \
		$(CROSS_ARM64) modules >&2
	@touch $@

# A fragment adds a program with "$(GUEST_BIN)/NAME: SOURCES HEADERS".
$(GUEST_BIN)/%: | guest-tools
	@echo "  CC      $@" >&2
	@mkdir -p $(@D)
	@$(GUEST_CC) $(GUEST_CFLAGS) -static -s -o $@ $(filter %.c,$^) $(GUEST_LIBS)

$(GUEST_BIN)/lcdctl: $(call files_under,tools/lcdctl drivers) | guest-tools
	@mkdir -p $(@D) build/guest/lcdctl
	@$(MAKE) -C tools/lcdctl O=$(CURDIR)/build/guest/lcdctl CC=$(GUEST_CC) \
		CFLAGS='$(GUEST_CFLAGS)' LDFLAGS='-static -s' >&2
	@cp build/guest/lcdctl/lcdctl $@

HOST_TESTS += tools/vm/setup_test.sh
tools/vm/setup_test.sh: | guest-tools $(call kernel_folder,6.12)

# RUN is shell text for the guest: make must neither expand it nor hand it on.
override GUEST_COMMAND := $(value RUN)
export GUEST_COMMAND
override undefine RUN
ifneq ($(GUEST_COMMAND),)
MAKEOVERRIDES :=
endif
