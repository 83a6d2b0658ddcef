# SPDX-License-Identifier: GPL-2.0

BENCH_DIR := tools/testing/bench
BENCH_LIB := tools/testing/selftests/lcdterm/lib

bench.programs := bench
bench.spare_modules := hd44780
bench.options := -b $(BENCH_DIR)/board.dts -t 1800

$(GUEST_BIN)/bench: $(wildcard $(BENCH_DIR)/*.[ch] $(BENCH_LIB)/*.[ch] tools/sim/*.h) \
	| $(KERNEL_SOURCE)
$(GUEST_BIN)/bench: GUEST_CFLAGS += -D_GNU_SOURCE= -I $(BENCH_LIB) -I tools/sim \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests

# The module's code and data in bytes
bench_module_size = $$(aarch64-linux-gnu-size \
	build/$(KERNEL)/modules/drivers/auxdisplay/lcdterm/lcdterm.ko | awk 'END { print $$4 }')

## make bench: compare with the kernel's own hd44780 driver; PARTS='frames log idle size' chooses
.PHONY: bench
bench: $$(call guest_needs,$(KERNEL),bench)
	@$(call guest_boot,$(KERNEL),bench) "bench $(bench_module_size) $(PARTS)"
