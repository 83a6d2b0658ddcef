# SPDX-License-Identifier: GPL-2.0
# The guests' kernels, and our modules for each. For the kernel 6.12:
#
#   build/6.12/kernel        a link into the cache, with Image, build/ (a KDIR) and modules/
#   build/6.12/driver.built  says that lcdterm.ko is under build/6.12/modules/
#   build/6.12/sim.built     the same for the simulator, and so on

FETCHED_KERNELS := 6.12 6.1 newest amd64
ALL_KERNELS := $(FETCHED_KERNELS) debug

.PHONY: python guest-tools pc-tools
python:
	@tools/vm/check-host
	@$(NEED) python3

guest-tools: python
	@$(NEED) @guest

pc-tools: guest-tools
	@$(NEED) @pc

# $(call link_to,ENTRY OF THE CACHE)
link_to = mkdir -p $(@D) && ln -sfn $(CACHE)/$1 $@

# These rules always run, since only the scripts know whether the cache is in order.
build/kernel-source: always
	@tools/vm/fetch source-6.12 && $(call link_to,source-6.12)

cached_kernel = kernel-$(subst amd64,6.12-amd64,$*)
$(FETCHED_KERNELS:%=build/%/kernel): build/%/kernel: always | guest-tools
	@tools/vm/fetch $(cached_kernel) && $(call link_to,$(cached_kernel))
build/amd64/kernel: | pc-tools

debug_kernel = kernel-debug-$(firstword $(shell cat tools/vm/debug.config tools/vm/debug-kernel | cksum))
build/debug/kernel: always | guest-tools build/kernel-source
	@tools/vm/debug-kernel $(debug_kernel) && $(call link_to,$(debug_kernel))

CROSS := ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
build/amd64/%: CROSS := ARCH=x86_64 CROSS_COMPILE=x86_64-linux-gnu-
# "make lint" has sparse read the build for 6.12, so that must have the same flags.
build/6.12/%: EXTRA_WARNINGS := W=1
build/amd64/%: EXTRA_WARNINGS := W=1

# $(call kbuild,FOLDER WITH A KBUILD)
kbuild = tools/vm/kbuild $(@D)/kernel/build $(@D)/modules $1 \
	$(CROSS) $(EXTRA_WARNINGS) KCFLAGS=-Werror >&2 && touch $@

$(ALL_KERNELS:%=build/%/driver.built): %/driver.built: %/kernel $(DRIVER_SOURCES)
	+@$(call kbuild,.)

$(ALL_KERNELS:%=build/%/sim.built): %/sim.built: %/kernel $(wildcard tools/sim/*)
	+@$(call kbuild,tools/sim)

build/%/overlay.built: build/%/sim.built $(wildcard tools/testing/overlay/*)
	+@$(call kbuild,tools/testing/overlay)

build/%/misbehave.built: build/%/sim.built $(wildcard tools/testing/runner/misbehave/*)
	+@$(call kbuild,tools/testing/runner/misbehave)

build/%/trip.built: build/%/sim.built $(wildcard tools/testing/panic/trip/*)
	+@$(call kbuild,tools/testing/panic/trip)

# The kernel's own driver for the MCP chips, which only the benchmark needs.
build/6.12/mcp23s08.built: build/6.12/kernel | build/kernel-source
	@mkdir -p $(@D)/modules/mcp23s08
	@ln -sf $(CACHE)/source-6.12/drivers/pinctrl/pinctrl-mcp23s08* $(@D)/modules/mcp23s08
	@echo 'obj-m := pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o' >$(@D)/modules/mcp23s08/Kbuild
	@$(MAKE) -C $</build M=$(CURDIR)/$(@D)/modules/mcp23s08 $(CROSS) modules >&2
	@touch $@

# Drivers that the stock kernels lack, from each kernel's own source.
upstream = drivers-$(or $(filter 6.1 newest,$*),6.12)-$(firstword $(shell cksum tools/vm/drivers.txt))
build/%/upstream.built: build/%/kernel tools/vm/drivers.txt | build/kernel-source
	@tools/vm/fetch $(upstream)
	@mkdir -p $(@D)/modules/upstream && ln -sf $(CACHE)/$(upstream)/* $(@D)/modules/upstream
	@$(MAKE) -C $</build M=$(CURDIR)/$(@D)/modules/upstream $(CROSS) modules >&2
	@touch $@
