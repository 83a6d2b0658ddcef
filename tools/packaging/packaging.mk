# SPDX-License-Identifier: GPL-2.0
# See Documentation/installing.rst. The scripts read DESTDIR and PREFIX from the
# environment, where make puts the variables of its command line.

## make install: install everything; with DESTDIR=, only stage the files there
## make uninstall: remove what "make install" installed
## make deb: build the Debian packages into build/
.PHONY: install uninstall deb
install:
	+@tools/packaging/$(if $(DESTDIR),stage,install)

uninstall:
	+@tools/packaging/$(if $(DESTDIR),unstage,uninstall)

deb:
	@tools/packaging/build-deb
