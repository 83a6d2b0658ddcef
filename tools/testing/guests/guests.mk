# SPDX-License-Identifier: GPL-2.0
# The static programs and other files that guests are given. Programs for arm64 are in
# build/guest/bin, those for the PC in build/pc/bin, and 32-bit ones in build/arm32/bin.

GUEST_CC := aarch64-linux-gnu-gcc
build/pc/%: GUEST_CC := x86_64-linux-gnu-gcc
build/arm32/%: GUEST_CC := arm-linux-gnueabihf-gcc

UAPI_HEADER := build/guest/include/linux/lcdterm.h
KSELFTEST := build/kernel-source/tools/testing/selftests
GUEST_CFLAGS := -O1 $(WARNINGS) -I build/guest/include
SELFTEST_CFLAGS := -D_GNU_SOURCE= -pthread -isystem $(KSELFTEST) -isystem $(KSELFTEST)/kselftest

define link_for_guest
@echo "  CC      $@" >&2
@mkdir -p $(@D)
@$(GUEST_CC) $(GUEST_CFLAGS) -static -s -o $@ $(filter %.c %.o,$^) $1
endef

$(UAPI_HEADER): $(DRIVER)/uapi/lcdterm.h
	@install -D -m 644 $< $@

# The selftests

SELFTESTS := tools/testing/selftests/lcdterm
SELFTEST_LIB := $(wildcard $(SELFTESTS)/lib/*.c)
SELFTEST_OBJECTS := $(SELFTEST_LIB:$(SELFTESTS)/%.c=build/guest/%.o)
SELFTEST_HEADERS := $(wildcard $(SELFTESTS)/*/*.h) $(UAPI_HEADER) build/kernel-source

$(SELFTEST_OBJECTS): build/guest/%.o: $(SELFTESTS)/%.c $(SELFTEST_HEADERS) | guest-tools
	@mkdir -p $(@D)
	@$(GUEST_CC) $(GUEST_CFLAGS) $(SELFTEST_CFLAGS) -c -o $@ $<

build/guest/bin/%_test: $(SELFTESTS)/%_test.c $(SELFTEST_OBJECTS)
	$(call link_for_guest,$(SELFTEST_CFLAGS))

build/pc/bin/%_test: $(SELFTESTS)/%_test.c $(SELFTEST_LIB) $(SELFTEST_HEADERS) | pc-tools
	$(call link_for_guest,$(SELFTEST_CFLAGS))

build/arm32/bin/%_test: $(SELFTESTS)/%_test.c $(SELFTEST_LIB) $(SELFTEST_HEADERS)
	@$(NEED) @arm32
	$(call link_for_guest,$(SELFTEST_CFLAGS))

# Our other programs

build/guest/bin/lcdctl build/pc/bin/lcdctl: %/bin/lcdctl: \
		$(shell find tools/lcdctl $(DRIVER)/term $(DRIVER)/uapi -type f) | guest-tools
	@echo "  CC      $@" >&2
	@$(MAKE) -s -C tools/lcdctl O=$(CURDIR)/$*/lcdctl CC=$(GUEST_CC) \
		CFLAGS='-O2 $(WARNINGS)' LDFLAGS='-static -s' >&2
	@install -D $*/lcdctl/lcdctl $@
build/pc/bin/lcdctl: | pc-tools

build/guest/lcdterm.so: $(wildcard tools/lcdproc/*) $(DRIVER)/uapi/lcdterm.h | guest-tools
	@echo "  CC      $@" >&2
	@$(MAKE) -s -C tools/lcdproc O=$(CURDIR)/$(@D) CC=$(GUEST_CC) CFLAGS='-O2 $(WARNINGS)' >&2

LEGENDS := $(sort $(wildcard tools/font/art/*.txt))
build/guest/bin/glass: $(wildcard tools/sim/glass/*) tools/sim/lcdterm-sim.h $(LEGENDS) | guest-tools
	$(call link_for_guest,-DLEGEND_FILES='"$(LEGENDS)"')

build/guest/bin/bench: $(wildcard tools/testing/bench/*.[ch]) $(SELFTEST_LIB) $(SELFTEST_HEADERS) \
		| guest-tools
	$(call link_for_guest,-O2 $(SELFTEST_CFLAGS) -I $(SELFTESTS)/lib -I tools/sim)

build/guest/bin/keypad: tools/vm/demo/keypad.c $(UAPI_HEADER) | guest-tools
	$(call link_for_guest)

build/guest/bin/battery: Documentation/examples/battery.c $(UAPI_HEADER) | guest-tools
	$(call link_for_guest)

CURSES := build/guest/curses/usr
build/guest/bin/curses-demo: $(SELFTESTS)/curses_demo.c $(CURSES)
	$(call link_for_guest,-isystem $(CURSES)/include -L $(CURSES)/lib/aarch64-linux-gnu \
		-lncurses -ltinfo)

$(CURSES): | guest-tools
	@tools/vm/fetch package-libncurses-dev
	@mkdir -p $@
	@cpio -idu --quiet -D $(@D) '*/include/*curses*.h' '*/include/unctrl.h' \
		'*/libncurses.a' '*/libtinfo.a' <$(CACHE)/package-libncurses-dev/root.cpio

# Other files

build/guest/busybox.cpio: | guest-tools
	@tools/vm/fetch package-busybox-static
	@mkdir -p $(@D) && ln -sf $(CACHE)/package-busybox-static/root.cpio $@

build/guest/terminfo: tools/packaging/lcdterm.terminfo
	@$(NEED) ncurses-bin
	@mkdir -p $@ && tic -x -o $@ $< && touch $@

# Without -@: symbols added to the live tree could not be freed with the overlay.
build/guest/%.dtbo: tools/testing/guests/boards/%.dtso $(wildcard tools/sim/*.dtsi) | guest-tools
	@mkdir -p $(@D)
	@aarch64-linux-gnu-cpp -nostdinc -undef -x assembler-with-cpp -I tools/sim -o $@.dts $<
	@dtc -q -O dtb -o $@ $@.dts
