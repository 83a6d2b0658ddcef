#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl status among screens that take turns, seen on the glass.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

# On 16 columns, a round takes a second's pause and 38 more steps of 0.3 s.
LONG=abcdefghijklmnopqrstuvwxyz0123456789
START=abcdefghijklmnop
END=uvwxyz0123456789

# SECONDS TEXT...
expect_glass_after() {
	sleep "$1"
	shift
	expect_glass "$@"
}

# SECONDS: the second rows that show in that time, each once for each time that it comes up.
second_rows_for() {
	for _ in $(seq $(($1 * 5))); do
		{ read -r _ && read -r row; } < "$SIM_DEBUGFS/$PANEL/text"
		[ "$row" = "$last" ] || printf '%s ' "$row"
		last=$row
		sleep 0.2
	done
}

sections_take_turns() {
	printf '%s\n' '# Mine' '' '{screen:net}' Net '{ip:none}' '' ' {screen:disk} ' '# low' '' Disk \
		'' > /tmp/conf
	lcdctl status --file /tmp/conf 2> /dev/null &
	expect_glass_after 4.7 Net --
	expect_glass_after 1.5 '' Disk
	expect_glass_after 5 Net --
	expect_match list '*shared *blank?? net *? disk *' "$(lcdctl screen)"

	expect_stopped_by TERM $!
	expect_glass_after 1.2
	works -s net show mine
	expect_glass_after 20 mine
}

first_lines_stay_on_the_shared_screen() {
	lcdctl status --page 2 own '{screen:one}' one '{screen:two}' two &
	expect_glass_after 4.7 own
	expect_glass_after 1.5 one
	expect_glass_after 2 two
	expect_glass_after 2 own
	expect_stopped_by TERM $!
	expect_glass_after 20 own
}

screens_expire_however_status_ends() {
	lcdctl status '{screen:shared}' shared '{screen:one}' one two &
	sleep 30
	works screen show one
	expect_stopped_by KILL $!
	lcdctl status '{screen:one}' fewer &
	expect_glass_after 1 fewer
	kill -s STOP $!
	expect_glass_after 10 shared
	expect_stopped_by KILL $!

	works status --once '{screen:one}' once
	expect_glass_after 3 once
	expect_glass_after 7 shared
}

screen_expires_whatever_others_have_set() {
	works show shared
	lcdctl status '{screen:one}' one &
	eventually top_row_is one
	works screen set one --expire 0 --priority high
	expect_glass_after 2 one
	expect_stopped_by KILL $!
	expect_glass_after 10 shared
}

killed_status_gives_up_its_turn() {
	works -s other show other
	lcdctl status --page 600 a b c d &
	expect_glass_after 30 a b
	expect_stopped_by KILL $!
	expect_glass_after 3 other
}

screens_come_back_with_the_panel() {
	lcdctl status --wait '{screen:one}' one '{screen:two}' two 2> /dev/null &
	expect_glass_after 1 one
	panel_bind 16x2
	expect_glass_after 4 one
	expect_glass_after 5 two
	expect_stopped_by TERM $!
}

page_stays_until_its_rows_have_scrolled() {
	lcdctl status --page 1 $LONG one two &
	sleep 4
	eventually top_row_is $END
	sleep 4.5
	expect_row 1 one
	eventually top_row_is two
	expect_glass_after 1.3 $START one
	expect_stopped_by TERM $!
}

screen_stays_until_its_rows_have_scrolled() {
	works screen set long --for 0.5
	lcdctl status '{screen:short}' short '{screen:long}' $LONG one &
	for _ in first second; do
		sleep 3
		eventually top_row_is $START
		sleep 4
		eventually top_row_is $END
		sleep 4.5
		expect_row 1 one
		eventually top_row_is short
	done
	expect_stopped_by TERM $!
}

value_that_comes_late_gets_its_time() {
	works show other
	echo > /tmp/title
	lcdctl status '{screen:song}' '{file:/tmp/title}' &
	expect_glass_after 2 other
	echo short > /tmp/title
	eventually top_row_is short
	echo $LONG > /tmp/title
	sleep 4
	eventually top_row_is $END
	sleep 4
	eventually top_row_is other
	expect_stopped_by TERM $!
}

# With both at five seconds, pages that went on by the clock would always show the same one.
each_page_is_seen_beside_another_screen() {
	works -s other show '' other
	lcdctl status a 1 b 2 &
	eventually top_row_is a
	expect_match turns '1 2 other 1 2 other *' "$(second_rows_for 28)"
	expect_stopped_by TERM $!
}

blank_page_comes_to_an_end() {
	works -s other show other
	lcdctl status --page 2 a 1 '' '' b 3 &
	eventually top_row_is a
	expect_match turns '1 *3 *' "$(second_rows_for 6)"
	expect_stopped_by TERM $!
}

mistakes_are_named() {
	works show text
	refuses 2 '{screen:b} has 3 lines, but /dev/lcd0 has 2 rows; *' \
		status '{screen:a}' 1 '{screen:b}' 1 2 3
	refuses 2 "line 2: no screen can be called 'a b': *" status x '{screen:a b}'
	refuses 2 "line 1: no screen can be called '': *" status '{screen:}'
	refuses 2 'line 3: there is a {screen:a} above; *' status '{screen:a}' 1 '{screen:a}'
	refuses 2 'line 1: {screen:NAME} must stand alone on its line' status '{screen:a} 1'
	refuses 2 'the lines above the first {screen:NAME} go to shared already; *' \
		status 1 '{screen:shared}' 2
	# shellcheck disable=SC2046 # a line each
	refuses 2 'line 33: a panel can have only 32 screens' status $(seq 33 | sed 's/.*/{screen:&}/')
	attempt lcdctl status --once '{screen:a}'
	expect_failure 0 '{screen:a} has no lines after it'
	expect_equal screens 2 "$(lcdctl screen | wc -l)"
}

for test in sections_take_turns first_lines_stay_on_the_shared_screen \
	screens_expire_however_status_ends screen_expires_whatever_others_have_set \
	killed_status_gives_up_its_turn screens_come_back_with_the_panel \
	page_stays_until_its_rows_have_scrolled screen_stays_until_its_rows_have_scrolled \
	value_that_comes_late_gets_its_time each_page_is_seen_beside_another_screen \
	blank_page_comes_to_an_end mistakes_are_named; do
	panel_test "$test" 16x2
done
panel_finish
