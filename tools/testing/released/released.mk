# SPDX-License-Identifier: GPL-2.0
# Whatever worked against a release keeps working. Each release has a file in steps/,
# named after its commit, and is taken from git into build/released/COMMIT/source.

RELEASES := $(patsubst tools/testing/released/steps/%.txt,build/released/%, \
	$(wildcard tools/testing/released/steps/*.txt))

.PHONY: released released-programs
released: $(RELEASES:=/source)
released-programs: $(RELEASES:=/lcdctl) $(RELEASES:=/lcdterm.ko)

build/released/%/source:
	@$(NEED) git
	@git cat-file -e $* || { echo "This test needs the commit $*:" \
		"run it in a clone with the whole history." >&2; exit 1; }
	@mkdir -p $@.partial
	@git archive $* | tar -xC $@.partial
	@mv $@.partial $@

build/released/%/lcdctl: | build/released/%/source guest-tools
	@$(MAKE) -s -C $(@D)/source/tools/lcdctl O=$(CURDIR)/$(@D) CC=aarch64-linux-gnu-gcc \
		CFLAGS=-O0 LDFLAGS='-static -s' >&2

build/released/%/lcdterm.ko: build/6.12/kernel | build/released/%/source
	+@cd $(@D)/source && tools/vm/kbuild $(CURDIR)/$</build ../modules . \
		ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- >&2
	@aarch64-linux-gnu-strip --strip-debug -o $@ $(@D)/modules/$(DRIVER)/$(@F)
