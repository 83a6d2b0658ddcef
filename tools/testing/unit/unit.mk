# SPDX-License-Identifier: GPL-2.0
#
# Host unit tests: each NAME_test.c here becomes build/unit/NAME_test, linked
# with term/ and font/, and runs from the top of the tree, as NAME_test.sh does.
# A test that needs more objects names them as prerequisites.

UNIT_PACKAGES := gcc libc6-dev libvterm-dev ncurses-bin tmux unicode-data

# What compiles both in the kernel and on the host
PORTABLE_SOURCES := $(wildcard $(addprefix drivers/auxdisplay/lcdterm/,term/*.c font/*.c))
PORTABLE_CFLAGS := -g -O1 -Wall -Wextra -Werror -D_GNU_SOURCE -MMD -MP \
	-Itools/include -Idrivers/auxdisplay/lcdterm -Itools/testing \
	-fsanitize=address,undefined -fno-sanitize-recover=all

UNIT_PROGRAMS := $(patsubst tools/testing/%.c,build/%,$(wildcard tools/testing/unit/*_test.c))
UNIT_TESTS := $(UNIT_PROGRAMS) $(wildcard tools/testing/unit/*_test.sh)
UNIT_CHOSEN := $(if $(UNIT),$(filter %/$(UNIT)_test %/$(UNIT)_test.sh,$(UNIT_TESTS)),$(UNIT_TESTS))

unit_objects = $(patsubst %.c,build/unit/obj/%.o,$(1))

.PHONY: unit unit-packages
unit: $(UNIT_CHOSEN) | unit-packages
	$(if $^,,$(error no unit test is named $(UNIT)))
	@status=0; for test in $^; do $$test || status=1; done; exit $$status

unit-packages:
	@tools/vm/need $(UNIT_PACKAGES)

$(UNIT_PROGRAMS): build/unit/%: $(call unit_objects,tools/testing/unit/%.c \
					tools/testing/unit/unit.c $(PORTABLE_SOURCES))
	@gcc $(PORTABLE_CFLAGS) -o $@ $^ $(UNIT_LDLIBS)

build/unit/obj/%.o: %.c | unit-packages
	@echo "  HOSTCC  $<"
	@mkdir -p $(@D)
	@gcc $(PORTABLE_CFLAGS) $(UNIT_CFLAGS) -c -o $@ $<

-include $(shell find build/unit -name '*.d' 2>/dev/null)
