# SPDX-License-Identifier: GPL-2.0
#
# make install [DESTDIR=] [PYTHONDIR=]   puts the package where the system's Python finds it

# Debian has one folder for every version of Python, so the package outlasts an upgrade.
debian := /usr/lib/python3/dist-packages
PYTHONDIR ?= $(or $(shell /usr/bin/python3 -I -c 'import sys, sysconfig; \
	print("" if "$(debian)" in sys.path else sysconfig.get_path("purelib"))' 2>/dev/null),$(debian))

.PHONY: install
install:
	install -D -m 644 -t "$(DESTDIR)$(PYTHONDIR)/lcdterm" lcdterm/*.py lcdterm/py.typed
