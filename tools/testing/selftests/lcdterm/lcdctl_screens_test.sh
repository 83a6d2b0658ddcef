#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl on named screens, seen on the glass.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

# FILTER EXPECTED ARGUMENT...
expect_json() {
	_filter=$1
	_expected=$2
	shift 2
	expect_equal "$* $_filter" "$_expected" "$(lcdctl "$@" --json | jq -c "$_filter")"
}

every_command_draws_on_its_screen() {
	works screen set top --priority high
	works -s top show top
	export LCDTERM_SCREEN=mine
	works shift wide
	works show one
	works print --row 1 --col 20 far
	works bar --row 2 --width 1 100
	works spark --row 2 --col 2 --width 1 --max 1 --min 0 1
	works marquee --row 2 --col 3 --width 2 --count 1 --delay 0 ab
	works glyph o 1 2 3 4 5 6 7
	works cursor --row 2 --col 5 blink
	works entry rtl
	expect_glass top
	expect_equal dump "one                far$NEWLINE██ab" "$(lcdctl dump | sed 's/ *$//')"
	expect_json '[.columns, .entry, .cursor_look]' '[40,"rtl","blink"]' info
	expect_json '[.columns, .entry, .cursor_look]' '[16,"ltr","off"]' -s shared info
	LCDTERM_SCREEN='' works glyph --list
	expect_equal 'shared glyphs' '' "$output"
	export LCDTERM_SCREEN=mine

	works screen remove top
	expect_dots 0 0 '01 02 03 04 05 06 07 00'
	works clear
	works --screen=other big --height 2 1
	works -sthird show -s -q
	expect_glass -s -q
}

what_is_the_panels_makes_no_screen() {
	export LCDTERM_SCREEN=unused
	works backlight off
	works display on
	works reset
	works alert --for 0 notice
	works dump --shown
	expect_status backlight 0
	expect_json '[.screens[].name]' '["shared"]' screen
}

alert_has_the_glyphs_of_its_screen() {
	works -s mine glyph x 1 2 3 4 5 6 7
	lcdctl -s mine alert x &
	sleep 1
	expect_dots 0 0 '01 02 03 04 05 06 07 00'
	expect_stopped_by TERM $!
}

turning_by_hand() {
	works screen set low --priority low
	works -s low show low
	works show shared
	works -s other show other
	works screen previous
	expect_glass low
	works screen next
	expect_glass other
	works screen next
	expect_glass shared
	works screen show low
	sleep 29
	expect_glass low
	sleep 2
	expect_glass other
}

set_changes_only_what_is_given() {
	settings='.screens[1] | [.name, .priority, .for_s, .expire_s]'
	works screen set a
	expect_json "$settings" '["a","normal",5,0]' screen
	works screen set a --for 1,5 --expire 3000000
	works screen set a --priority low
	expect_json "$settings" '["a","low",1.5,3000000]' screen
	works screen set a --expire 0.0001
	expect_json "$settings" '["a","low",1.5,0.001]' screen
	works screen set a --expire 0 --priority normal --for 60
	works screen set shared --for 2
	works -s a show a
	works show shared
	sleep 1
	expect_glass shared
	sleep 50
	expect_glass a
}

list_marks_what_shows() {
	works screen set volume --priority high --expire 2.5
	works -s a-long-name show text
	works screen next
	works screen
	expect_equal list '  SCREEN       PRIORITY  FOR      EXPIRE     STATE
  shared       normal    5 s      never      blank
  volume       high      5 s      2.5 s      blank
* a-long-name  normal    5 s      never      held' "$output"
	expect_json '[.screens[] | [.showing, .blank, .held]], .covers' \
		"[[false,true,false],[false,true,false],[true,false,true]]${NEWLINE}[]" screen
	expect_json '[.showing, .backlight_lit]' '["a-long-name",1]' info
}

doctor_looks_at_the_screen_that_shows() {
	works entry rtl
	works -s mine show text
	works -s mine shift left 16
	works doctor
	expect_match doctor "*screen mine has the turn*by 16; 'lcdctl -s mine shift home'*" "$output"
	expect_equal 'hints about the hidden screen' '' "$(echo "$output" | grep 'right to left')"

	works screen remove mine
	export LCDTERM_SCREEN=mine
	works doctor
	expect_match doctor "*right to left; 'lcdctl -s shared entry ltr'*" "$output"
}

cover_is_traced_to_its_process() {
	name=$(printf 'a"\033c\377')
	ln -sf "$(command -v lcdctl)" "/tmp/$name"
	"/tmp/$name" alert --for 60 forgotten &
	eventually top_row_is forgotten
	works screen
	expect_equal list "* cover $! (a\"\\u001bcÿ)" "${output##*"$NEWLINE"}"
	expect_json '.covers[] | [.pid, .process, .showing, .expire_s]' \
		"[$!,\"a\\\"\\u001bcÿ\",true,61]" screen
	expect_json .showing "\"cover $!\"" info
	works doctor
	expect_match doctor "*process $! (a\"?c?) covers the screen*" "$output"
	expect_match doctor '*a process that cannot be seen from here covers*' \
		"$(unshare -pf lcdctl doctor)"
	expect_stopped_by TERM $!
}

dump_and_watch_follow_the_glass() {
	works show shared
	works -s one show one
	expect_match dump 'shared *' "$(lcdctl dump)"
	expect_match dump 'one *' "$(lcdctl dump --shown)"

	lcdctl watch --shown --count 4 > /tmp/output &
	eventually grep -q one /tmp/output
	works print --row 2 hidden
	eventually grep -q hidden /tmp/output
	lcdctl alert --for 1 notice
	wait $!
	expect_match pictures 'one shared hidden *notice*' "$(xargs < /tmp/output)"
}

quiet_leaves_an_idle_light_off() {
	works backlight --idle 2
	sleep 3
	works -q show one
	works --quiet -s other print --row 1 two
	echo 50 | works -q -s other bar --row 2 --follow
	works -q screen next
	expect_glass one
	expect_status backlight 0
	expect_json .backlight_lit 0 info

	lcdctl -q alert --for 1 notice &
	eventually top_row_is notice
	expect_status backlight 100
	wait $!
	expect_status backlight 0
	works -q backlight on
	expect_status backlight 100
	sleep 3
	works screen next
	expect_status backlight 100
}

mistakes_are_named() {
	works show text
	works screen set blank
	for name in '' 'two words' a/b é 12345678901234567890123456789012; do
		refuses 2 "no screen can be called '$name': a name has 1 to 31 *" -s "$name" show x
		refuses 2 "no screen can be called '$name': *" screen set "$name"
	done
	attempt env LCDTERM_SCREEN="$(printf 'a\033c')" lcdctl show x
	expect_failure 2 "LCDTERM_SCREEN: no screen can be called 'a[?]c': *"
	for command in '-s none dump' '-s none watch' '-s none info' '-s none cursor' \
		'-s none glyph --list' 'screen show none' 'screen remove none'; do
		# shellcheck disable=SC2086 # they are words
		refuses 1 "/dev/lcd0: there is no screen none; 'lcdctl screen' lists them" $command
	done
	refuses 1 '/dev/lcd0: the screen blank is blank; *' screen show blank
	refuses 1 'the shared screen cannot be removed; *' screen remove shared
	refuses 2 '-s needs a value after it' -s
	refuses 2 "screen takes next, previous, show, remove or set, not 'last'" screen last
	refuses 2 "screen show needs a screen's name; *" screen show
	refuses 2 'screen next takes no name; *' screen next blank
	refuses 2 "--priority takes low, normal or high, not '1'" screen set new --priority 1
	refuses 2 '--for must be a number of seconds from 0.1 to 86400, *' screen set new --for 0
	refuses 2 '--expire must be a number of seconds from 0 to *' screen set new --expire -1
	refuses 2 "--for, --priority and --expire go with 'screen set NAME'" screen next --for 1
	refuses 2 '--json is for the list *' screen set new --json
	expect_json '[.screens[].name]' '["shared","blank"]' screen
}

a_33rd_screen_is_refused() {
	for number in $(seq 32); do
		lcdctl -s "s$number" show "$number"
	done
	works screen show s32
	refuses 1 '/dev/lcd0: no room for the screen more: all 32 are in use; *' -s more show x
	works -s more alert --for 0 x
	works screen remove s1
	works -s more show more
	expect_glass more
}

for test in every_command_draws_on_its_screen what_is_the_panels_makes_no_screen \
	alert_has_the_glyphs_of_its_screen turning_by_hand set_changes_only_what_is_given \
	list_marks_what_shows doctor_looks_at_the_screen_that_shows cover_is_traced_to_its_process \
	dump_and_watch_follow_the_glass quiet_leaves_an_idle_light_off mistakes_are_named \
	a_33rd_screen_is_refused; do
	panel_test "$test" 16x2
done
panel_finish
