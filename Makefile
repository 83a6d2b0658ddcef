# SPDX-License-Identifier: GPL-2.0
# Folders under tools/ bring their own targets in *.mk files, which may be read in any
# order: each uses only its own variables and those set here. A line that starts with
# "##" is shown by "make help". See Documentation/testing.rst.

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDEXPANSION:
.PHONY: always

JOBS ?= $(shell nproc)
KERNEL ?= 6.12
CACHE := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/lcdterm
NEED := tools/vm/need
RUNS := tools/testing/guests/runs.py

DRIVER := drivers/auxdisplay/lcdterm
DRIVER_SOURCES := Kbuild dkms.conf $(shell find drivers -xtype f)
# What compiles in the kernel and on the host alike, and how to compile it there
PORTABLE_SOURCES := $(wildcard $(DRIVER)/term/*.c $(DRIVER)/font/*.c)
WARNINGS := -Wall -Wextra -Werror
SANITIZED_CFLAGS := -g1 -O1 $(WARNINGS) -D_GNU_SOURCE -MMD -MP -Itools/include -I$(DRIVER) \
	-Itools/testing -fsanitize=address,undefined -fno-sanitize-recover=all
TEXTFILE_SOURCES := tools/lcdctl/cli/fail.c \
	$(addprefix tools/lcdctl/text/,cells.c decoder.c encoding.c escape.c lines.c textfile.c)
GLYPHFILE_SOURCES := $(TEXTFILE_SOURCES) $(wildcard tools/lcdctl/glyphs/*.c)

## make: build build/lcdterm.ko for the running kernel, or for KDIR=
.PHONY: module
module:
	+@kdir=$$(tools/vm/find-headers $(KDIR)) && tools/vm/kbuild "$$kdir" build/native .
	cp build/native/$(DRIVER)/lcdterm.ko build/

include $(wildcard tools/*/*.mk tools/testing/*/*.mk)

## make clean: remove build/; "make clean-cache" removes the downloads
.PHONY: clean clean-cache help
clean:
	rm -rf build

clean-cache:
	rm -rf $(CACHE)

help:
	@sed -n 's/^## //p' $(MAKEFILE_LIST) | \
		awk -F ': ' '{ printf "%-24s %s\n", $$1, substr($$0, length($$1) + 3) }'
