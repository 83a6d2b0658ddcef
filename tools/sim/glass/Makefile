# SPDX-License-Identifier: GPL-2.0
# Builds $(O)/glass, static so that it runs in the guest.

O ?= ../../../build
CFLAGS ?= -O2 -Wall -Wextra -Werror

LEGEND := $(sort $(wildcard ../../font/art/*.txt))

$(O)/glass: $(wildcard *.[ch]) ../lcdterm-sim.h rom-art.txt $(LEGEND)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -DLEGEND_FILES='"$(LEGEND)"' -static -o $@ $(filter %.c,$^)
