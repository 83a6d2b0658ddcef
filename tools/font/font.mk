# SPDX-License-Identifier: GPL-2.0
# The driver's tables of characters. They are committed, so that the module needs only a compiler.
# The drawings are text files in art/. The lists of ROMs, variants and stand-ins are beside it.

FONT_ART := $(sort $(wildcard tools/font/art/*.txt))

## make font: generate the driver's tables of characters again from tools/font
.PHONY: font font-sheet
font:
	@$(NEED) python3 unicode-data
	tools/font/generate.py tables drivers/auxdisplay/lcdterm

## make font-sheet: draw every built-in glyph in build/font.png
font-sheet: build/font.png

build/font.png: $(wildcard tools/font/*.py) $(FONT_ART)
	@$(NEED) python3 netpbm
	@mkdir -p $(@D)
	tools/font/generate.py sheet >build/font.pgm
	pnmtopng build/font.pgm >$@
