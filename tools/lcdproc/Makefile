# SPDX-License-Identifier: GPL-2.0
#
# make [O=DIR]                           leaves lcdterm.so here, or in DIR
# make install [DESTDIR=] [DRIVERPATH=]  puts it where Debian's LCDd looks, or in that folder

O ?= .
CFLAGS ?= -O2 -Wall -Wextra
DRIVERPATH ?= /usr/lib/$(shell $(CC) -print-multiarch)/lcdproc

uapi := ../../drivers/auxdisplay/lcdterm/uapi

.PHONY: install clean

$(O)/lcdterm.so: $(wildcard *.[ch]) $(uapi)/lcdterm.h Makefile
	@mkdir -p $(O)
	$(CC) -std=gnu11 -shared -fPIC -fvisibility=hidden -I$(uapi) \
		$(CPPFLAGS) $(CFLAGS) -Wno-unused-parameter $(LDFLAGS) -o $@ $(filter %.c,$^)

install: $(O)/lcdterm.so
	install -D -m 644 $< "$(DESTDIR)$(DRIVERPATH)/lcdterm.so"

clean:
	rm -f $(O)/lcdterm.so
