#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The record that owners send us, switched on and saved with the manual's own commands.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

TRACING=/sys/kernel/tracing
[ -d $TRACING/events ] || mount -t tracefs tracing $TRACING

# NUMBER: run that block of commands from the manual's section.
follow_manual() {
	sed -n '/^Send us a report/,$p' troubleshooting.rst |
		awk -v wanted="$1" '/::$/ { block++ } block == wanted && /^    /' |
		sed 's/sudo //' > /tmp/commands
	[ -s /tmp/commands ] || fail "the manual has no block $1" || return
	sh /tmp/commands > /dev/null 2> /tmp/error
	expect_equal "errors of block $1" "" "$(cat /tmp/error)"
}

settle() {
	panel_set heal_interval_ms 0
	sync /dev/lcd0
	panel_control zero
	: > $TRACING/trace
	dmesg -c > /dev/null
}

start_recording() {
	settle
	follow_manual 2
	echo 1 > $TRACING/events/lcdterm/lcdterm_send/enable
	echo 'module lcdterm +p' > /proc/dynamic_debug/control
}

make_report() {
	follow_manual 1
	echo 0 > $TRACING/events/lcdterm/enable
	echo 'module lcdterm -p' > /proc/dynamic_debug/control
}

heal_once() {
	rounds=$(panel_get heals)
	panel_set heal_interval_ms 1000
	eventually has_healed
	panel_set heal_interval_ms 0
}

has_healed() {
	[ "$(panel_get heals)" -gt "$rounds" ]
}

# PATTERN: the report has such a line from the trace, and one from the kernel's log.
expect_told() {
	for source in 'lcdterm_log: [^ ]*' 'lcdterm lcd0:'; do
		grep -q "$source $1\$" lcdterm-report.txt || fail "no '$source $1' in the report"
	done
}

# KIND: the bytes of that kind in the trace, on one line.
sent() {
	sed -n "s/.*lcdterm_send: [^ ]* controller=0 $1=//p" $TRACING/trace | xargs
}

nothing_is_told_until_asked() {
	settle
	lcdctl reset
	heal_once
	expect_equal "the log" "" "$(dmesg)"
	expect_equal "the trace" "" "$(grep -v '^#' $TRACING/trace)"
}

each_byte_is_traced() {
	start_recording
	lcdctl reset
	printf '\fHi' > /dev/lcd0
	make_report

	expect_told 'start: hd44780 on [a-z0-9]*, 4 bits, 110000 Hz, settling in 1000 ns'
	expect_equal "the pulses that wake it" '30 30 30 20' "$(sent pulse)"
	expect_match "the instructions" '28 08 01 06 80 *' "$(sent instruction)"
	expect_match "the data" '* 48 69 *' "$(sent data)"
	expect_status write_data "$(sent data | wc -w)"
	expect_status e_pulses $((4 + 2 * $({ sent data && sent instruction; } | wc -w)))
	expect_glass Hi
}

rounds_and_failures_are_told() {
	start_recording
	heal_once
	panel_control flip-ddram 0 1
	heal_once
	panel_control fail-calls
	echo lost 2> /dev/null | cat > /dev/lcd0
	panel_control mend
	sync /dev/lcd0
	panel_control unplug
	heal_once
	make_report

	expect_told 'healing round 1: no damage, in [0-9]* ms'
	expect_told 'healing round 2: damage repaired, in [0-9]* ms'
	expect_told 'failure 1: -EIO'
	expect_told 'recovery: hd44780 on gpio, .*'
	expect_told 'the panel answers'
	expect_told 'the panel is silent'
	expect_told 'healing round 3: no answer, in [0-9]* ms'
	panel_control zero
}

a_round_that_cannot_look_says_so() {
	start_recording
	heal_once
	make_report
	expect_told 'healing round 1: sent again, in [0-9]* ms'
}

report_has_no_byte_of_the_text() {
	start_recording
	lcdctl show secret
	make_report
	expect_match 'the trace' '*73 65 63 72 65 74*' "$(sent data)"
	expect_equal 'the report' '' "$(grep -e secret -e data= lcdterm-report.txt)"
}

panel_test nothing_is_told_until_asked 16x2
panel_test report_has_no_byte_of_the_text 16x2
panel_test each_byte_is_traced 16x2
panel_test rounds_and_failures_are_told 16x2-readable
panel_test a_round_that_cannot_look_says_so 16x2
panel_finish
