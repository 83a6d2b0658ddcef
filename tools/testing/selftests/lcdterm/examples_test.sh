#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The manual's examples of a glyph, in the shell and in C.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

in_shell()
{
	sed -n '/shows a heart/,/LCDs/s/^    //p' terminal.rst | sh
	expect_equal "read back" "$(printf 'I \357\200\201 LCDs        \n%16s' '')" "$(cat /dev/lcd0)"
	expect_glass 'I \x00 LCDs'
	expect_dots 0 2 '00 0a 1f 1f 0e 04 00 00'
}

in_c()
{
	printf 'left' >/dev/lcd0
	battery || fail "it ended with status $?"
	printf ' side' >/dev/lcd0
	expect_glass 'left side   \x0050%'
	expect_dots 0 12 '0e 1b 11 11 1f 1f 1f 1f'
}

panel_test in_shell 16x2
panel_test in_c 16x2
panel_finish
