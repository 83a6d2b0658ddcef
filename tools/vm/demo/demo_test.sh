#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make demo" in its three ways; tmux plays the user's terminal.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

terminal()
{
	tmux -u -f /dev/null -S "$work/tmux" "$@"
}

# wait_for PATTERN: until the terminal shows it, for at most three minutes.
wait_for()
{
	for _ in $(seq 180); do
		terminal capture-pane -p | grep -E -e "$1" && return
		sleep 1
	done
	terminal capture-pane -p
	return 1
}

# enter LINE PATTERN
enter()
{
	terminal send-keys -l "$1"
	terminal send-keys Enter
	wait_for "$2"
}

interrupt()
{
	enter 'echo sleep""ing; sleep 999' '^sleeping' || return
	sleep 1
	terminal send-keys C-c
	enter 'echo wok""en' '^woken'
}

# ITEMS PATTERN KEY...: start a menu, and once it is up, press these keys.
answer()
{
	items=$1 pattern=$2
	shift 2
	enter "items='$items'; ask" "^asked $items" || return
	terminal send-keys "$@"
	wait_for "$pattern"
}

# shellcheck disable=SC2016
awkward='v=1; echo "$v $(echo 2) $((1+2))" '\''$v $(x \n #'\'' >/dev/lcd0; exit 7'

# shellcheck disable=SC2016
ask='ask() { sleep 1; (until grep -q cover /sys/class/lcdterm/lcd0/showing; do sleep 1; done;'\
' sleep 1; echo asked $items) & echo "got [$(lcdctl menu $items)]"; }; echo def""ined'

ktap_set_plan 18
expect "the tour" 0 '21.5°C Łódź ▂▅▇' make demo
cp "$work/output" "$work/tour"
expect "it turns screens and answers a menu" 0 '│ 12°C outside.*│ Disk 73%.*│ >News.*│ Playing News' \
	tr -d '\n' <"$work/tour"
# shellcheck disable=SC2016
expect "RUN keeps quotes and dollars" 2 '1 2 3 \$v \$\(x \\n # {24}' \
	make demo PANEL=40x4 RUN="$awkward"
cp "$work/output" "$work/run"
expect "make reports its exit status" 0 'Error 7$' cat "$work/run"
expect "a pipe gets no colours and no errors" 1 '^0$' grep -cE "$(printf '\033')|^stty" "$work/run"
expect "a size that no panel has" 2 'PANEL=3x3 is not one of' make demo PANEL=3x3
expect "a backpack that nothing describes" 0 'lcd0 20x4 {11}' make demo BACKPACK=plate-clone \
	RUN="printf '\\ny\\n1\\n4\\n20\\n\\n' | sudo lcdctl setup"
expect "Python, beside a job that never ends" 0 '│ From Python' make demo PACKAGES=python3 \
	RUN="sleep 999 & python3 -c 'import lcdterm; lcdterm.Panel().show(\"From Python\")'"
expect "a wiring that no backpack has" 2 'is not one of: usual robot' make demo BACKPACK=odd

LC_ALL=C.UTF-8 terminal new-session -d -x 120 -y 40 'make demo PANEL=16x2; echo "ended $?"; cat'
expect "a shell at a terminal" 0 . wait_for '^demo#'
expect "the panel is drawn live" 0 . enter "printf '\\f\\357\\203\\277' >/dev/lcd0" '█████'
expect "Ctrl-C goes to the guest" 0 . interrupt
expect "it takes a long line" 0 . enter "$ask" '^defined'
expect "the arrows and Enter work a menu" 0 . answer 'a b c' 'got \[b]' Up Down Down Enter
expect "Esc leaves one" 0 . answer 'd e' 'got \[]' Escape
terminal send-keys -l 'echo ac'
terminal send-keys Left
expect "but the arrows edit a line that has text" 0 . enter b '^abc'
terminal send-keys -l x
terminal send-keys BSpace Up
expect "until that is rubbed out" 0 . enter 'echo em""pty' '^empty'
expect "exit ends it, whatever runs in the background" 0 . enter 'sleep 999 & exit' '^ended 0'
terminal kill-server
ktap_finished
