# SPDX-License-Identifier: GPL-2.0

BENCH_DIR := tools/testing/bench
BENCH_LIB := tools/testing/selftests/lcdterm/lib

bench.programs := bench lcdctl
bench.modules := gpio-pcf857x
bench.spare_modules := hd44780
bench.options := -b $(BENCH_DIR)/board.dts -t 1800

$(GUEST_BIN)/bench: $(wildcard $(BENCH_DIR)/*.[ch] $(BENCH_LIB)/*.[ch] tools/sim/*.h) \
	build/guest/include/linux/lcdterm.h | $(KERNEL_SOURCE)
$(GUEST_BIN)/bench: GUEST_CFLAGS += -D_GNU_SOURCE= -I $(BENCH_LIB) -I tools/sim \
	-I build/guest/include -isystem $(KERNEL_SOURCE)/tools/testing/selftests

BENCH_MODULE = build/$(KERNEL)/modules/drivers/auxdisplay/lcdterm/lcdterm.ko
bench_module_size = $$(aarch64-linux-gnu-size $(BENCH_MODULE) | awk 'NR == 2 { print $$4 }')

## make bench: compare with the kernel's own driver; PARTS='frames backpack limits waits log idle status size'
.PHONY: bench
bench: $$(call guest_needs,$(KERNEL),bench)
	@$(call guest_boot,$(KERNEL),bench) "bench $(bench_module_size) $(PARTS)"
