# SPDX-License-Identifier: GPL-2.0
# The viewer for simulated panels, and the README's picture.

$(GUEST_BIN)/glass: GUEST_CFLAGS += -DLEGEND_FILES='"$(FONT_ART)"'
$(GUEST_BIN)/glass: $(wildcard tools/sim/glass/*) tools/sim/lcdterm-sim.h $$(FONT_ART)
