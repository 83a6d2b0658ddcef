#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Fields that follow a pipe or scroll, parts of the screen, and text that needs several screenfuls.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

STORY='The washing machine has finished its work, and the dryer has not begun'

# SECONDS TEXT...
expect_glass_after() {
	sleep "$1"
	shift
	expect_glass "$@"
}

print_follows_a_pipe() {
	works show 'Garden        ok' below
	start_reading print --row 1 --col 8 --width 6 --align right --follow
	expect_glass_after 0.5 'Garden        ok' below
	echo 21.5 >&3
	expect_glass_after 0.2 'Garden   21.5 ok' below
	printf '\033[2J\f{%%s}\r\n' >&3
	expect_glass_after 0.2 'Garden   {%s} ok' below
	echo >&3
	expect_glass_after 0.2 'Garden        ok' below
	printf 'one\ntwo\nmuch too long' >&3
	exec 3>&-
	wait $reader || fail "status $?"
	expect_glass 'Garden much t ok' below
	refuses 2 'give either TEXT or --follow, not both' print --row 1 --follow x
}

print_scrolls_only_what_is_too_long() {
	works print --row 1 --width 5 --overflow scroll short
	lcdctl print --row 2 --col 2 --width 5 --overflow scroll --delay 2 abcdefg &
	expect_glass_after 1 short ' abcde'
	expect_glass_after 2 short ' bcdef'
	expect_glass_after 2 short ' cdefg'
	expect_stopped_by TERM $!
	expect_glass short ' abcde'

	start_reading print --row 1 --width 5 --overflow scroll --follow
	echo 1234567 >&3
	eventually top_row_is 34567
	echo 12 >&3
	exec 3>&-
	wait $reader || fail "status $?"
	expect_glass 12 ' abcde'
	refuses 2 "--overflow takes cut or scroll, not 'wrap'" print --row 1 --overflow wrap x
}

bar_follows_a_pipe() {
	start_reading bar --row 2 --width 8 --label 'Vol ' --max 1 --follow 2> /tmp/warnings
	echo 0.5 >&3
	expect_glass_after 0.5 '' 'Vol \xff\xff'
	printf 'n/a\n\n' >&3
	expect_glass_after 0.2 '' 'Vol \xff\xff'
	echo 75% >&3
	exec 3>&-
	wait $reader || fail "status $?"
	expect_glass '' 'Vol \xff\xff\xff'
	expect_match warnings "lcdctl: the bar's value must be *, not 'n/a'?lcdctl: *, not ''" \
		"$(cat /tmp/warnings)"
	refuses 2 'bar needs VALUE; *' bar
	refuses 2 'give either VALUE or --follow, not both' bar --follow 1
}

show_keeps_to_its_rows() {
	works show 1 2 3 4
	works show --row 3 three
	expect_glass 1 2 three
	works show 1 2 3 4
	works show --row 2 --height 2 --overflow wrap "$STORY"
	expect_glass 1 'The washing machine' 'has finished its' 4
	printf 'a\nb\nc\n\f' | works show --row 2 --height 2 --follow
	expect_glass 1 c '' 4
	works show --height 1 top
	expect_glass top c '' 4

	refuses 2 'there is no row 5: *' show --row 5 x
	refuses 2 'a height of 3 from row 3 does not fit: *give at most 2' show --row 3 --height 3
	refuses 2 "there is no row for 'b': --row and --height leave 1; *" show --row 4 a b
}

show_scrolls_at_its_own_pace() {
	lcdctl show --overflow scroll --delay 2 abcdefghijklmnopqrst &
	expect_glass_after 5 cdefghijklmnopqr
	expect_stopped_by TERM $!
}

show_pages_and_ends_on_the_last() {
	lcdctl show --overflow page "$STORY" &
	expect_glass_after 2.7 'The washing' 'machine has'
	expect_glass_after 1 'finished its' 'work, and the'
	expect_glass_after 2 'finished its' 'work, and the'
	expect_glass_after 1.5 'dryer has not' begun
	! kill -0 $! 2> /dev/null || fail 'it lingers on the last screenful'
	wait $! || fail "status $?"

	works show --overflow page --delay 0.1 a b '' c '' ''
	expect_glass '' c
	works show top
	seq 5 | works show --overflow page --delay 0.1 --row 2 --file -
	expect_glass top 5
	refuses 2 '--follow *cannot wrap; *' show --follow --overflow page
}

each_screenful_is_seen_among_other_screens() {
	works -s story show old
	works -s other show other
	lcdctl -s story show --overflow page 1 . 2 . 3 . &
	expect_glass_after 4 other
	eventually top_row_is 1
	expect_glass_after 2.5 1 .
	expect_glass_after 3 2 .
	expect_glass_after 3 3 .
	expect_glass_after 2 other
	wait $! || fail "status $?"

	works screen set other --priority high
	works -s story show --overflow page --delay 0.1 no . turn . to . await
}

show_pages_through_endless_input() {
	seq 1000000000 | lcdctl show --overflow page --file - &
	expect_glass_after 4.5 3 4
	kill $!
	wait
}

long_alert_gets_time_for_each_screenful() {
	works show under
	lcdctl alert --for 1 "$STORY" &
	expect_glass_after 2.7 'The washing' 'machine has'
	expect_glass_after 3 'finished its' 'work, and the'
	expect_glass_after 3 'dryer has not' begun
	expect_glass_after 1.5 under
	wait $! || fail "status $?"

	lcdctl alert --for 14 "$STORY" &
	expect_glass_after 11 'The washing' 'machine has'
	expect_glass_after 2.7 'finished its' 'work, and the'
	expect_glass_after 1.5 under
	wait $! || fail "status $?"
}

# SECONDS TEXT: an alert that lasts so long.
stopped_alert_ends() {
	works show under
	lcdctl alert --for "$1" "$2" &
	sleep 1.5
	kill -s STOP $!
	sleep $(($1 - 2))
	! top_row_is under || fail 'it ended early'
	expect_glass_after 2.5 under
	kill -s CONT $!
	expect_glass_after 0.5 under
	wait $! || fail "status $?"
}

stopped_alerts_end() {
	stopped_alert_ends 5 notice
	stopped_alert_ends 9 "$STORY"
}

for test in print_follows_a_pipe print_scrolls_only_what_is_too_long bar_follows_a_pipe \
	show_scrolls_at_its_own_pace show_pages_and_ends_on_the_last \
	each_screenful_is_seen_among_other_screens show_pages_through_endless_input \
	long_alert_gets_time_for_each_screenful stopped_alerts_end; do
	panel_test "$test" 16x2
done
panel_test show_keeps_to_its_rows 20x4
panel_finish
