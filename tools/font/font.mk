# SPDX-License-Identifier: GPL-2.0
# The built-in font. Its tables are committed, so that the module needs only a compiler.

FONT_ART := $(sort $(wildcard tools/font/art/*.txt))

## make font: generate the driver's font tables again from tools/font
.PHONY: font font-sheet
font:
	@$(NEED) unicode-data
	tools/font/generate.sh drivers/auxdisplay/lcdterm/font/generated

## make font-sheet: draw every built-in glyph in build/font.png
font-sheet: build/font.png

build/font.png: $(addprefix tools/font/,common.awk art.awk sheet.awk) $(FONT_ART)
	@$(NEED) netpbm
	@mkdir -p $(@D)
	LC_ALL=C awk $(addprefix -f ,$(filter %.awk,$^)) $(FONT_ART) | pnmtopng >$@
