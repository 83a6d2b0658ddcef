#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl's command line, its choice of device, the commands that set modes and those that look.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

only_in_our_guest

wrong_usage() {
	works show kept
	refuses 2 'give a command; *'
	refuses 2 "there is no command 'a?b'; *" "$(printf 'a\nb')"
	refuses 2 'a command must come before --row; *' --row 1 print x
	refuses 2 "clear has no option --all; see 'lcdctl clear --help'*" clear --all
	refuses 2 "'now' is one argument too many; see *" clear now
	refuses 2 '--row needs a value after it' print x --row
	refuses 2 '-d needs a value after it' -d
	refuses 2 "the device's name is empty; *" -d '' clear
	refuses 2 '--json takes no value' info --json=yes
}

help_needs_no_panel() {
	works -d 9 --version
	expect_match version 'lcdctl [0-9]*.[0-9]*' "$output"
	works -d 9 bar -h
	expect_match help 'Usage: lcdctl bar *--max*' "$output"
}

device_is_chosen() {
	works show first
	panel_add 20x4
	for device in '-d 1' -d1 '-d lcd1' '-d /dev/lcd1' --device=1; do
		# shellcheck disable=SC2086 # one word or two
		works $device show -- "$device"
		expect_glass "$device"
	done
	export LCDTERM_DEVICE=lcd1
	works show environment
	works print -d 0 --row 2 option
	expect_glass environment
	PANEL=16x2
	expect_glass first option
}

device_is_wrong() {
	works show kept
	refuses 1 "/dev/lcd7: no such device; 'lcdctl doctor'*" -d 7 clear
	refuses 1 '/dev/null: not an lcdterm panel; *' -d /dev/null clear
	echo precious > /tmp/file
	refuses 1 '/tmp/file: not an lcdterm panel; *' -d /tmp/file show x
	expect_equal 'the file' precious "$(cat /tmp/file)"
}

as_user() {
	attempt su -s /bin/sh user -c "$(command -v lcdctl) $*"
}

permissions() {
	mkdir -p /etc
	echo user:x:1000:1000::/:/bin/sh > /etc/passwd
	printf 'user:x:1000:\nvideo:x:44:\n' > /etc/group
	works show kept
	as_user show x
	expect_failure 1 "/dev/lcd0: no permission; use sudo, or *udev rule*group video"
	chgrp 44 /dev/lcd0
	chmod 660 /dev/lcd0
	for command in 'show x' doctor; do
		as_user "$command"
		expect_failure 1 "/dev/lcd0: no permission; join group video ('sudo usermod*"
	done
	chmod 664 /dev/lcd0
	for command in dump info cursor 'glyph --list'; do
		as_user "$command"
		expect_equal "status of $command for a reader" 0 "$status"
	done
	expect_glass kept
	echo video:x:44:user > /etc/group
	as_user show member
	expect_glass member
}

failing_bus() {
	works show before
	panel_control fail-calls
	refuses 1 '/dev/lcd0: the bus failed; check the wiring*' show after
	panel_control mend
	works reset
	expect_glass after
	panel_control zero
}

clear_and_reset() {
	echo text > /dev/lcd0
	panel_control instruction 0x01
	expect_glass
	sleep 0.01
	works reset
	expect_glass text
	works shift left
	works clear
	printf x > /dev/lcd0
	expect_glass x
}

display_on_and_off() {
	works show text
	works display off
	expect_picture
	works display on
	expect_picture text
	refuses 2 "display takes on or off, not 'dim'" display dim
	refuses 2 'display needs on|off; *' display
}

cursor_moves_and_changes() {
	works cursor --row 2 --col 5 underline
	expect_status cursor '1 4 underline'
	works cursor --col 16
	works cursor blink
	expect_status cursor '1 15 blink'
	works cursor --row 1 both
	expect_status cursor '0 15 underline blink'
	refuses 2 'there is no row 3: *' cursor --row 3 off
	refuses 2 'there is no row 65537: *' cursor --row 65537
	refuses 2 "cursor takes off, underline, blink or both, not 'on'" cursor --row 2 on
	works cursor
	expect_equal cursor '1 16 both' "$output"
	works cursor off
	expect_status cursor ''
}

backlight_switches() {
	for step in off:0 on:100 0%:0 40%:100 0:0 0.2%:100; do
		works backlight "${step%:*}"
		expect_status backlight "${step#*:}"
	done
	for level in 101% -1 bright; do
		refuses 2 "backlight takes on, off, flash or a level*'$level'" backlight "$level"
	done
}

backlight_dims() {
	works backlight 40%
	expect_status backlight 40
	works backlight flash
	expect_status backlight 40
	expect_info dimmable true
}

backlight_is() {
	grep -qx "backlight $1" "$SIM_DEBUGFS/$PANEL/status"
}

backlight_flashes() {
	works backlight off
	lcdctl backlight flash &
	for level in 100 0 100 0 100; do
		eventually backlight_is "$level"
	done
	wait $! || fail "status $?"
	expect_status backlight 0

	works backlight on
	lcdctl backlight flash &
	eventually backlight_is 0
	expect_stopped_by INT $!
	expect_status backlight 100
}

backlight_is_missing() {
	works show kept
	for action in on flash 50%; do
		refuses 1 '/dev/lcd0 has no backlight *pin_bl*' backlight "$action"
	done
	expect_info backlight null
}

shift_slides() {
	works show abcdef 123456
	works shift left
	expect_glass bcdef 23456
	works shift right 3
	expect_glass '  abcdef' '  123456'
	works shift to 5
	expect_glass ef 56
	refuses 2 "the column must be a whole number from 1 to 40, not '41'" shift to 41
	refuses 2 'shift to needs the column*' shift to
	refuses 2 'shift home takes no number; *' shift home 1
	refuses 2 "shift takes left, right, to, home, wide or narrow, not 'up'" shift up
	works shift home
	expect_glass abcdef 123456
}

shift_over_a_wide_screen() {
	works shift wide
	works show 'a line of forty cells is written at once'
	works shift to 25
	expect_glass ' written at once'
	works shift wide 20
	expect_info columns 20
	refuses 2 "the width must be a whole number from 16 to 40, not '41'" shift wide 41
	works shift narrow
	expect_glass 'a line of forty'
	expect_info columns 16
}

shift_cannot_widen() {
	works show kept
	refuses 1 '/dev/lcd0 cannot be made wider; *' shift wide
}

entry_modes() {
	works cursor --col 5
	works entry rtl
	printf abc > /dev/lcd0
	works print --row 2 abc
	expect_glass '  cba' abc
	works clear
	works cursor --col 9
	works entry ltr --shift
	printf abc > /dev/lcd0
	expect_glass '     abc'
	expect_info entry_shift true
	refuses 2 "entry takes ltr or rtl, not 'up'" entry up
}

# KEY VALUE, read by a real JSON parser
expect_info() {
	works info --json
	expect_equal "$1" "$2" "$(printf '%s\n' "$output" | jq -c ".$1")"
}

info_tells_all() {
	works cursor --row 3 --col 7 blink
	works backlight --idle 90
	expect_info backlight_idle_s 90
	panel_set shutdown_message "$(printf '"a\\\n\351\033')"
	expect_info 'rows, .columns, .bus_width' "$(printf '4\n20\n8')"
	expect_info 'cursor_row, .cursor_column, .cursor_look' "$(printf '3\n7\n"blink"')"
	expect_info 'rom, .bus_readable, .bus_errors' "$(printf '"a00"\ntrue\n0')"
	expect_info shutdown_message '"\"a\\\né\u001b"'
	# Only an ST7032 has a contrast and a supply to set, and this light has no colours.
	expect_equal 'unknown values' 'contrast: null, supply_mv: null, backlight_color: null,' \
		"$(printf '%s\n' "$output" | grep null | xargs)"
	works info
	expect_match info 'device: */dev/lcd0?rows: *4?columns: *20?*responding: *yes*' "$output"
	lcdctl info > /dev/full 2> /tmp/error
	status=$?
	expect_failure 1 'cannot write to standard output: No space*'
}

dump_goes_back_in() {
	works glyph 1 1 2 3 4 5 6 7
	printf 'Łódź\001\n\033%%@\337\033%%@' > /dev/lcd0
	before=$(glass rows)
	lcdctl dump > /tmp/file
	cmp /tmp/file /dev/lcd0 || fail 'the dump is not the screen'
	works clear
	works show --file /tmp/file
	expect_equal 'the glass' "$before" "$(glass rows)"
	refuses 1 '*cannot be read: *bus-readable*' dump --ram
}

dump_reads_the_controllers() {
	works show top '' '' bottom
	works glyph t 1 2 3 4 5 6 7 8
	works dump --ram
	expect_match RAM 'controller 1: ready, *ddram 00: 0? 6f 70 20 *|.op       |*
cgram ??: ?1 ?2 ?3 ?4 ?5 ?6 ?7 ?8
*controller 2: ready, *ddram 40: 62 6f 0? 0? 6f 6d *' "$output"
}

has_lines() {
	[ "$(wc -l < /tmp/pictures)" -ge "$1" ]
}

watch_follows() {
	works show one
	: > /tmp/pictures
	lcdctl watch --count 2 > /tmp/pictures &
	eventually has_lines 2
	sleep 1
	works show two 2
	wait $! || fail "status $?"
	expect_equal pictures 'one|||two|2|' "$(tr -d ' ' < /tmp/pictures | tr '\n' '|')"
}

# A real Ctrl-C, typed at a pseudo-terminal
watch_on_a_terminal() {
	works show "$(printf 'one\357\200\201')"
	: > /tmp/pictures
	{
		eventually has_lines 4
		works show two
		eventually has_lines 8
		printf '\003'
	} | /usr/bin/script -qefc 'exec lcdctl watch' /dev/null > /tmp/pictures
	expect_equal status 130 $?
	expect_match pictures "┌────────┐*│one①    │*└────────┘*$(printf '\033')?4F*│two     │*" \
		"$(cat /tmp/pictures)"
}

for test in wrong_usage help_needs_no_panel device_is_chosen device_is_wrong permissions \
	clear_and_reset display_on_and_off cursor_moves_and_changes backlight_switches \
	backlight_flashes shift_slides shift_over_a_wide_screen entry_modes dump_goes_back_in \
	watch_follows; do
	panel_test "$test" 16x2
done
panel_test failing_bus 20x4-expander
panel_test backlight_dims 16x2-pwm
panel_test backlight_is_missing 16x2-no-backlight
panel_test shift_cannot_widen 20x4
panel_test info_tells_all 20x4-readable-8bit
panel_test dump_reads_the_controllers 40x4-readable
panel_test watch_on_a_terminal 8x2
panel_finish
