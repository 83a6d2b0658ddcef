#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every command of lcdctl that runs for a while, against everything that can happen meanwhile.
# shellcheck disable=SC2317 # the functions are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

COMMANDS='marquee scroll follow field bar pages status alert menu key test rom flash watch'
long='a line that is too long for the glass'

# For each command, start_NAME runs it, and NAME_works waits until it has done something new.

start_marquee() { exec lcdctl marquee --row 2 "$long"; }
marquee_works() { row_changes 2; }

start_scroll() { exec lcdctl show --overflow scroll one "$long"; }
scroll_works() { row_changes 2; }

start_follow() { exec lcdctl show --follow < /tmp/input; }
follow_works() {
	printf '\fone\nround %s\n' $((round += 1)) >&3
	eventually rows_are one "round $round"
}

start_field() { exec lcdctl print --row 2 --follow < /tmp/input; }
field_works() {
	echo "round $((round += 1))" >&3
	eventually second_row_is "round $round"
}

start_bar() { exec lcdctl bar --row 2 --width 2 --follow < /tmp/input; }
bar_works() {
	for level in '50 \xff' '100 \xff\xff'; do
		echo "${level% *}" >&3
		eventually second_row_is "${level#* }"
	done
}

# shellcheck disable=SC2046 # a line each
start_pages() { exec lcdctl show --overflow page --delay 0.5 $(seq 200); }
pages_works() { row_changes 2; }

start_status() { exec lcdctl status one "$long"; }
status_works() { row_changes 2; }

start_alert() { exec lcdctl alert --for 600 notice; }
alert_works() { eventually rows_are notice ''; }

start_menu() { exec lcdctl menu --start "$long" one "$long"; }
menu_works() { row_changes 2; }

start_key() { exec lcdctl key --follow; }
key_works() {
	round=$(wc -l < /tmp/output)
	eventually key_arrives
}

key_arrives() {
	lcdctl press ok 2> /dev/null
	[ "$(wc -l < /tmp/output)" -gt "$round" ]
}

start_test() { exec lcdctl test --delay 1; }
test_works() { row_changes 1; }

start_rom() { exec lcdctl rom < /tmp/input; }
rom_works() { eventually rows_are 'ROM \xb2\xe0\xc6' ''; }

# It is over in a second, so the events find it at its start.
start_flash() { exec lcdctl backlight flash; }
flash_works() { [ -e /tmp/blinked ] || eventually light_differs; }

start_watch() { exec lcdctl watch; }
watch_works() {
	printf '\fround %s' $((round += 1)) > /dev/lcd0
	eventually grep -q "^round $round" /tmp/output
}

read_rows() {
	{ IFS= read -r row_1 && IFS= read -r row_2; } < "$SIM_DEBUGFS/$PANEL/text"
}

rows_are() {
	read_rows
	[ "${row_1%"${row_1##*[! ]}"}" = "$1" ] && [ "${row_2%"${row_2##*[! ]}"}" = "$2" ]
}

second_row_is() {
	read_rows
	[ "${row_2%"${row_2##*[! ]}"}" = "$1" ]
}

# N TEXT: that row has something else, and is not blank.
row_differs() {
	read_rows
	if [ "$1" = 1 ]; then row=$row_1; else row=$row_2; fi
	[ "$row" != "$2" ] && [ -n "${row%"${row##*[! ]}"}" ]
}

# Twice, since the first change may be what the event itself has done.
row_changes() {
	row_differs "$1" ''
	eventually row_differs "$1" "$row" && eventually row_differs "$1" "$row"
}

light_is() {
	[ "$(panel_status backlight)" = "$1" ]
}

light_differs() {
	! light_is "$light" && : > /tmp/blinked
}

launch() {
	rm -f /tmp/blinked
	light=$(panel_status backlight)
	"start_$command" > "${1:-/tmp/output}" 2> /tmp/error &
	pid=$!
}

has_ended() {
	! kill -0 "$pid" 2> /dev/null || grep -qs '^State:.Z' "/proc/$pid/status"
}

# SIGNAL: the command ends within two seconds, by that signal and without a word.
expect_to_end() {
	kill -s "$1" "$pid" 2> /dev/null
	for _try in 1 2 3 4 5 6 7 8; do
		has_ended || sleep 0.25
	done
	has_ended || kill -s KILL "$pid"
	wait "$pid" 2> /dev/null
	status=$?
	slurp /tmp/error
	[ "$command $status$text" = 'flash 0' ] ||
		expect_equal 'how it ended' "$1" "$(kill -l $status)$text"
}

# The events

one_missing_acknowledge() {
	panel_control nack 1
	launch
	"${command}_works"
	panel_control nack 1
	"${command}_works"
	expect_to_end INT
}

# A command that has nothing new to draw leaves it to healing to notice the loss of power.
a_second_unplugged() {
	panel_set heal_interval_ms 500
	panel_control unplug
	launch
	sleep 1
	panel_control replug
	[ "$command" != flash ] || eventually light_is "$light"
	"${command}_works"

	panel_control unplug
	sleep 1
	panel_control replug
	"${command}_works"
	expect_to_end TERM
}

changes_of_width() {
	launch
	"${command}_works"
	works shift wide
	"${command}_works"
	works shift narrow
	"${command}_works"
	expect_to_end HUP

	works shift wide
	long="$long, and for the widest screen"
	launch
	"${command}_works"
	printf '\033c' > /dev/lcd0
	"${command}_works"
	expect_to_end INT
}

a_signal_while_the_bus_is_down() {
	launch
	"${command}_works"
	panel_control unplug
	sleep 0.3
	expect_to_end INT
}

a_signal_while_the_adapter_hangs() {
	launch
	"${command}_works"
	panel_control hang 8000
	printf '\033[H!' | dd of=/dev/lcd0 2> /dev/null &
	sleep 0.3
	expect_to_end TERM
}

a_signal_while_nobody_reads_its_output() {
	mkfifo /tmp/unread
	exec 4<> /tmp/unread
	rm /tmp/unread
	dd if=/dev/zero bs=65536 count=1 >&4 2> /dev/null
	launch /proc/self/fd/4
	sleep 0.5
	expect_to_end INT
}

a_light_that_is_off() {
	works backlight off
	launch
	"${command}_works"
	expect_to_end INT
	expect_status backlight 0

	launch
	"${command}_works"
	kill -s KILL "$pid"
	wait "$pid" 2> /dev/null
	sleep 0.5
	expect_status backlight 0
	expect_equal 'the level' 0 "$(panel_get backlight)"
}

a_signal_while_nobody_opens_its_file() {
	mkfifo "/tmp/$command"
	case $command in
	follow) lcdctl show --follow --file /tmp/follow 2> /tmp/error & ;;
	status) lcdctl status --file /tmp/status 2> /tmp/error & ;;
	esac
	pid=$!
	sleep 0.3
	expect_to_end INT
}

# The others draw new text, which is meant to wake it.
an_idle_light() {
	works backlight --idle 3
	eventually light_is 0
	launch
	"${command}_works"
	expect_to_end TERM
	expect_status backlight 0
}

try() {
	command=$2
	round=0
	panel_bind "$3" && works show before && "$1"
	panel_control mend
}

# EVENT PANEL COMMAND...
try_each() {
	event=$1
	panel=$2
	shift 2
	for each; do
		run_test "$each.$event" try "$event" "$each" "$panel"
	done
}

# Where two of them meet

two_flashes_overlap() {
	lcdctl backlight flash &
	sleep 0.1
	works backlight flash
	wait $! || fail "status $?"
	expect_status backlight 100
}

flash_shows_under_an_alert() {
	lcdctl alert --for 600 notice &
	alert=$!
	alert_works
	command=flash
	launch
	flash_works
	wait "$pid" || fail "status $?"
	expect_status backlight 100
	expect_stopped_by TERM $alert
}

# COMMAND: it is running already, and goes on afterwards.
test_covers() {
	command=$1
	launch
	"${command}_works"
	lcdctl test --delay 0.5 > /tmp/captions &
	eventually rows_are 1ABCDEFGHIJKLMNO 2ABCDEFGHIJKLMNO
	wait $! || fail "status $?"
	expect_match 'the verdict' 'Data lines: all carry*' "$(cat /tmp/captions)"
	"${command}_works"
	expect_to_end TERM
}

test_covers_an_alert() { test_covers alert; }
test_covers_status() { test_covers status; }

alert_waits_for_the_panel_but_not_for_ever() {
	panel_control unplug
	lcdctl alert --for 1 notice &
	sleep 2
	panel_control replug
	alert_works
	wait $! || fail "status $?"

	panel_control unplug
	attempt lcdctl alert notice
	expect_failure 1 '/dev/lcd0: the bus failed; *'
	panel_control zero
}

mkfifo /tmp/input
exec 3<> /tmp/input
for event in one_missing_acknowledge a_second_unplugged changes_of_width \
	a_signal_while_the_bus_is_down a_signal_while_the_adapter_hangs \
	a_signal_while_nobody_reads_its_output a_light_that_is_off; do
	# shellcheck disable=SC2086 # they are words
	try_each $event backpack $COMMANDS
done
try_each a_signal_while_nobody_opens_its_file backpack follow status
try_each an_idle_light backpack alert test rom flash

for test in two_flashes_overlap flash_shows_under_an_alert alert_waits_for_the_panel_but_not_for_ever; do
	panel_test "$test" backpack
done
panel_test test_covers_an_alert readable
panel_test test_covers_status readable
panel_finish
