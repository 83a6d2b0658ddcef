#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The examples on the manual's page about programming.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

in_shell()
{
	expect_equal "output" "$(printf 'I \357\200\201 Linux       \n%16s' '')" "$(./heart.sh)"
	expect_glass 'I \x00 Linux'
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
