#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The views of tools/sim/glass.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

text_has_cursor_and_backlight() {
	printf 'Ł°\033[?25h' > /dev/lcd0
	expect_equal text '┌──────────┐
│ Ł°       │
│          │
└──────────┘
8x2, backlight 100%, cursor at row 1 column 3' "$(glass)"
}

dots_suit_the_terminal() {
	printf 'T▂\033[?25h\033[4 q' > /dev/lcd0
	expect_equal "half blocks" '│ ▀▀█▀▀
│   █
│   █
│   ▀   █████ ▄▄▄▄▄' "$(glass dots | sed -n '2,5s/ *│$//p')"

	expect_equal braille '│ ⠉⡏⠁⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀ │
│ ⠀⠇⠀⣤⣤⡄⣀⣀⡀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀⠀ │' "$(COLUMNS=40 glass dots | sed -n 2,3p)"
}

svg_has_the_lit_dots() {
	printf ' -\n_' > /dev/lcd0
	expect_equal "lit dots" 'M6 3h5
M0 15h5' "$(glass svg | sed -n 's/^<path opacity="1" d="\(.*\)".*/\1/p')"
}

live_follows_the_panel() {
	# Too few lines for dots, so the text can be looked for.
	LINES=14 glass live sh -c 'echo one > /dev/lcd0; sleep 1; echo two > /dev/lcd0; exit 7' \
		> /tmp/live
	expect_equal status 7 $?
	expect_equal frames 'one one two' "$(grep -o 'one\|two' /tmp/live | xargs)"
	expect_equal "scrolling regions" '[r [6;14r [r' "$(grep -o '\[[0-9;]*r' /tmp/live | xargs)"
}

mistakes_are_named() {
	expect_equal message 'glass: no view "x": see glass -h' "$(glass x 2>&1)"
	glass -p x 2>&1 | grep -q 'no panel "x"' || fail "an unknown panel is not named"
	panel_unbind
	glass 2>&1 | grep -q 'no panel is in use' || fail "the lack of a panel is not named"
}

for test in text_has_cursor_and_backlight dots_suit_the_terminal svg_has_the_lit_dots \
	live_follows_the_panel mistakes_are_named; do
	panel_test "$test" 8x2
done
panel_finish
