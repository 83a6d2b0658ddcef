# SPDX-License-Identifier: GPL-2.0
# Guests that are started by hand. Each has a row in tools/testing/guests/table.txt.

# RUN is shell text for the guest: make must neither expand it nor hand it on.
override GUEST_COMMAND := $(value RUN)
export GUEST_COMMAND
override undefine RUN
ifneq ($(GUEST_COMMAND),)
MAKEOVERRIDES :=
endif

# $(call build_guest,KERNEL/NAME)
build_guest = needs=$$($(RUNS) needs $1) && $(MAKE) -s -j$(JOBS) $$needs >&2

PANEL ?= 20x4

## make demo: a simulated panel of size PANEL= (20x4) in QEMU; a shell, or RUN='command'
## make demo BACKPACK=usual: the same on a backpack of that wiring, to try "lcdctl setup" on
## make demo PACKAGES=python3: the same with these Debian packages
.PHONY: demo guest bench picture
demo: | guest-tools
	+@$(MAKE) -s -j$(JOBS) build/6.12/driver.built build/6.12/sim.built \
		build/guest/bin/lcdctl build/guest/bin/glass build/guest/bin/keypad >&2
	@tools/vm/demo/start '$(PANEL)' '$(BACKPACK)' '$(PACKAGES)' "$$GUEST_COMMAND"

## make guest RUN=...: run a command in the guest of the kselftest LIKE=, on KERNEL=
guest: | python
	+@$(call build_guest,$(KERNEL)/$(LIKE))
	@$(RUNS) boot $(KERNEL)/$(LIKE) $(OPTIONS) "$$GUEST_COMMAND"

## make bench: compare with the kernel's own driver; PARTS='frames backpack limits waits log idle screens keys python status size'
bench: | python
	+@$(call build_guest,$(KERNEL)/bench)
	@bytes=$$(aarch64-linux-gnu-size build/$(KERNEL)/modules/$(DRIVER)/lcdterm.ko | \
		awk 'NR == 2 { print $$4 }') && \
		$(RUNS) boot $(KERNEL)/bench -u -t 1800 "bench $$bytes $(PARTS)"

## make picture: draw Documentation/panel.svg from the dots of a simulated panel
picture: | python
	+@$(call build_guest,$(KERNEL)/picture)
	@$(RUNS) boot $(KERNEL)/picture 'sh picture.sh' >build/panel.svg
	mv build/panel.svg Documentation/
