# SPDX-License-Identifier: GPL-2.0
#
# Each NAME_fuzz.c here runs under libFuzzer, with NAME.dict and the inputs in
# NAME.seeds/ if there are such.
# Corpus, log and any input that fails are kept in build/fuzz/NAME/.
# A fuzzer that needs more objects names them as prerequisites.

FUZZ_SECONDS ?= 60
FUZZERS := $(patsubst tools/testing/fuzz/%_fuzz.c,%,$(wildcard tools/testing/fuzz/*_fuzz.c))
FUZZ ?= $(FUZZERS)

fuzz_objects = $(patsubst %.c,build/fuzz/obj/%.o,$(1))

## make fuzz: run each fuzzer, or FUZZ=, for FUZZ_SECONDS= (60)
.PHONY: fuzz fuzzers fuzz-packages
fuzz: $(FUZZ:%=build/fuzz/%_fuzz)
	@for name in $(FUZZ); do \
		echo "Fuzzing $$name for $(FUZZ_SECONDS) s"; \
		tools/testing/fuzz/run $$name build/fuzz/$$name \
			-max_total_time=$(FUZZ_SECONDS) || exit; \
	done

fuzzers: $(FUZZERS:%=build/fuzz/%_fuzz)

fuzz-packages:
	@$(NEED) @fuzz

$(FUZZERS:%=build/fuzz/%_fuzz): build/fuzz/%: \
		$(call fuzz_objects,tools/testing/fuzz/%.c $(PORTABLE_SOURCES))
	@clang $(SANITIZED_CFLAGS) -fsanitize=fuzzer -o $@ $^

build/fuzz/textfile_fuzz: $(call fuzz_objects,$(TEXTFILE_SOURCES))
build/fuzz/glyphfile_fuzz: $(call fuzz_objects,$(GLYPHFILE_SOURCES))

build/fuzz/obj/%.o: %.c | fuzz-packages
	@echo "  CLANG   $<"
	@mkdir -p $(@D)
	@clang $(SANITIZED_CFLAGS) -fsanitize=fuzzer-no-link -c -o $@ $<

-include $(shell find build/fuzz/obj -name '*.d' 2>/dev/null)
