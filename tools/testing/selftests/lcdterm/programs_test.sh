#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's own programs, writing to the panel as they would to any terminal.
# They are named by path, or busybox would run its own.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

export TERM=lcdterm LINES=4 COLUMNS=20

tput() {
	/usr/bin/tput "$@" > /dev/lcd0 || fail "tput $* failed"
}

put() {
	printf %s "$1" > /dev/lcd0
}

# ROW...: as expect_glass, for rows that are not all ASCII.
expect_picture() {
	expect_equal "the glass" "$(printf '%s\n' "$@")" "$(glass rows | sed 's/ *$//')"
}

# COMMAND...: run it on the panel, having made sure that it does send colours.
in_colour() {
	"$@" | grep -q "$(printf '\033')\\[01;3" || fail "$1 sends no colours"
	"$@" > /dev/lcd0
}

tput_moves_and_edits() {
	put abcdefgh
	tput sc
	tput cup 2 5
	put 12345
	tput cub 4
	tput dch 2
	tput rc
	tput hpa 2
	tput ich 1
	tput cuf 4
	tput el
	tput vpa 1
	tput il1
	tput smacs
	put lqk
	tput sgr0
	put q
	expect_picture "ab cde" "      ┌─┐q" "" "     145"
}

tput_shows_the_cursor() {
	tput cup 1 2
	tput cvvis
	expect_status cursor "1 2 blink"
	tput cnorm
	expect_status cursor "1 2 underline"
	tput civis
	expect_status cursor ""
}

tput_resets() {
	printf 'junk\033(0\033[=2;0z' > /dev/lcd0
	tput rs1
	put ok
	expect_glass ok
}

clear_clears() {
	seq 9 > /dev/lcd0
	/usr/bin/clear > /dev/lcd0
	put top
	expect_glass top
}

ls_in_colour() {
	mkdir -p /tmp/ls/bin /tmp/ls/etc
	touch /tmp/ls/cafe /tmp/ls/run /tmp/ls/x.txt
	chmod +x /tmp/ls/run
	ln -sf run /tmp/ls/sh
	in_colour env TERM=xterm /bin/ls --color=always -C -F /tmp/ls
	expect_picture "bin/  etc/  sh@" "cafe  run*  x.txt"
}

# grep follows each colour with CSI K, which must not eat the last column.
grep_in_colour() {
	printf '%s\n' "one error" fine "twenty wide an error" "this wraps, an error, too" > /tmp/log
	in_colour /bin/grep --color=always error /tmp/log
	expect_glass "one error" "twenty wide an error" "this wraps, an error" ", too"
}

a_progress_line() {
	echo Copying > /dev/lcd0
	for percent in 5 50 100; do
		/usr/bin/printf '\r%3d%% done' "$percent"
		expect_row 0 Copying
	done > /dev/lcd0
	expect_glass Copying "100% done"
}

# ROW TEXT: tail never closes the device, so nothing says when the panel is painted.
await_row() {
	for _ in $(seq 100); do
		[ "$(panel_text | sed -n "$(($1 + 1))p")" != "$2" ] || return 0
		sleep 0.1
	done
}

tail_follows() {
	seq 3 > /tmp/log
	/usr/bin/tail -f /tmp/log > /dev/lcd0 &
	await_row 2 3
	expect_glass 1 2 3
	printf '4\nfive\n' >> /tmp/log
	await_row 3 five
	expect_glass 2 3 4 five
	kill $!
	wait
}

curses_draws_a_window() {
	curses-demo > /dev/lcd0
	expect_picture "┌─ log ────────────┐" "│line 4            │" \
		"│line 5            │" "└──────────────────┘"
}

curses_and_the_glass_agree() {
	LINES=$(panel_get rows)
	COLUMNS=$(panel_get columns)
	for seed in $(seq 10); do
		curses-demo "$seed" > /dev/lcd0 2> /tmp/believed || fail "curses-demo failed"
		expect_equal "seed $seed" "$(cat /tmp/believed)" "$(glass rows)"
	done
}

for test in tput_moves_and_edits tput_shows_the_cursor tput_resets clear_clears ls_in_colour \
	grep_in_colour a_progress_line tail_follows curses_draws_a_window; do
	panel_test "$test" 20x4
done
panel_test curses_and_the_glass_agree 16x1 16x2 20x4 40x4
panel_finish
