# SPDX-License-Identifier: GPL-2.0
# The viewer for simulated panels, and the README's picture.

$(GUEST_BIN)/glass: GUEST_CFLAGS += -DLEGEND_FILES='"$(FONT_ART)"'
$(GUEST_BIN)/glass: $(wildcard tools/sim/glass/*) tools/sim/lcdterm-sim.h $$(FONT_ART)

picture.programs := glass
picture.files := tools/sim/glass/picture.sh

## make picture: draw Documentation/panel.svg from the dots of a simulated panel
.PHONY: picture
picture: $$(call guest_needs,$(KERNEL),picture)
	@$(call guest_boot,$(KERNEL),picture) 'sh picture.sh' >build/panel.svg
	mv build/panel.svg Documentation/
