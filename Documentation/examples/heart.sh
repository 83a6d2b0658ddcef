#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Define glyph 1 with an escape, use it, and read the screen back.
printf '\033[=3;1;0;10;31;31;14;4z' > /dev/lcd0
printf '\fI \001 Linux\n' > /dev/lcd0
cat /dev/lcd0
