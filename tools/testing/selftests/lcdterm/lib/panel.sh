# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Simulated panels for shell tests. Rows and columns count from 0.
#
#	. ./lib/panel.sh
#	echo_shows() {
#		echo hello > /dev/lcd0
#		expect_row 0 hello
#	}
#	panel_test echo_shows 16x2
#	panel_finish
#
# An expectation that does not hold says why and fails the test, which goes on.
# Functions act on the panel named by $PANEL, which panel_power_up sets.

# shellcheck source=/dev/null
. ../kselftest/ktap_helpers.sh

PLATFORM=/sys/bus/platform
I2C=/sys/bus/i2c
SIM_DEBUGFS=/sys/kernel/debug/lcdterm-sim
# A file, so that a failure in a subshell or a pipeline counts too.
PANEL_FAILED=/tmp/panel-failed

fail() {
	printf '%s\n' "$@" | sed 's/^/# /' >&2
	: > "$PANEL_FAILED"
	return 1
}

# NAME: of a platform device or an I2C client.
device_unbind() {
	for _bus in "$PLATFORM" "$I2C"; do
		[ ! -e "$_bus/devices/$1/driver" ] || echo "$1" > "$_bus/devices/$1/driver/unbind"
	done
}

# The sysfs folder of the device that the driver binds to.
panel_device() {
	for _folder in "$PLATFORM/devices/lcd-$PANEL" \
		"$PLATFORM/devices/sim-$PANEL"/i2c-*/*-00[0-7]?; do
		[ ! -e "$_folder/of_node" ] || break
	done
	echo "$_folder"
}

# The simulator's state can still be read afterwards.
panel_unbind() {
	_device=$(panel_device)
	device_unbind "${_device##*/}"
}

panel_unbind_all() {
	for _device in "$PLATFORM"/drivers/*/lcd-* "$I2C"/drivers/lcdterm/*-00*; do
		device_unbind "${_device##*/}"
	done
}

# NAME: a new simulator with no driver: power just on, counters zero.
panel_power_up() {
	PANEL=$1
	# Otherwise the driver would follow its suppliers by itself, a moment later.
	echo 0 > "$PLATFORM/drivers_autoprobe"
	# But a backpack that serves as a GPIO chip is a supplier itself.
	[ -e "$PLATFORM/devices/lcd-$PANEL" ] || echo 0 > "$I2C/drivers_autoprobe"
	for _role in lcd backlight vdd sim; do
		device_unbind "$_role-$PANEL"
	done
	for _role in sim vdd backlight; do
		[ ! -e "$PLATFORM/devices/$_role-$PANEL" ] ||
			echo "$_role-$PANEL" > "$PLATFORM/drivers_probe"
	done
	echo 1 > "$I2C/drivers_autoprobe"
	[ -d "$SIM_DEBUGFS/$PANEL" ] || fail "the board has no panel $PANEL"
}

# DRIVER: bind it to the panel as it is.
panel_probe() {
	_device=$(panel_device)
	echo "${_device##*/}" > "$_device/subsystem/drivers/$1/bind"
}

# NAME: bind it beside those that are bound already.
panel_add() {
	panel_power_up "$1" || return
	panel_probe lcdterm || fail "cannot bind the panel $1"
}

# NAME: bind it alone, so that it is /dev/lcd0.
panel_bind() {
	panel_unbind_all
	panel_add "$1"
}

# WORD...: a setting or a fault for the simulator.
panel_control() {
	echo "$*" > "$SIM_DEBUGFS/$PANEL/control" || fail "the panel $PANEL refuses \"$*\""
}

# ATTRIBUTE, and for panel_set a VALUE: in /sys/class/lcdterm/lcdN.
panel_get() {
	cat "$(panel_device)"/lcdterm/lcd*/"$1"
}

panel_set() {
	for _attribute in "$(panel_device)"/lcdterm/lcd*/"$1"; do
		printf '%s\n' "$2" > "$_attribute"
	done
}

# The rows, less trailing spaces. Codes outside ASCII, and those of \ and ~, read as \xNN.
panel_text() {
	sed 's/ *$//' "$SIM_DEBUGFS/$PANEL/text"
}

# KEY: its value in the simulator's "status", such as a counter.
panel_status() {
	sed -n "s/^$1 //p" "$SIM_DEBUGFS/$PANEL/status"
}

klog_mark() {
	KLOG_MARK="test mark $$.$((KLOG_MARKS += 1))."
	echo "$KLOG_MARK" > /dev/kmsg
}

klog_since_mark() {
	dmesg | sed "1,/$KLOG_MARK/d"
}

# WHAT EXPECTED SEEN
expect_equal() {
	[ "$2" = "$3" ] || fail "$1: expected" "$2" "but got" "$3"
}

# ROW TEXT, written as panel_text prints it.
expect_row() {
	expect_equal "row $1 of the panel $PANEL" "$(printf '%s\n' "$2" | sed 's/ *$//')" \
		"$(panel_text | sed -n "$(($1 + 1))p")"
}

# TEXT...: a row each; those left out are blank.
expect_glass() {
	expect_equal "the panel $PANEL" "$(printf '%s\n' "$@" | sed 's/ *$//')" "$(panel_text)"
}

# KEY VALUE, such as: backlight 100; cursor '0 3 underline'; cursor ''.
expect_status() {
	expect_equal "$1 of the panel $PANEL" "$2" "$(panel_status "$1")"
}

# ROW COLUMN '0e 11 ...': the cell shows a CGRAM glyph with these rows of dots.
expect_dots() {
	expect_status "dots_$1_$2" "$3"
}

# No timing breach, bus conflict or dropped write has been counted.
expect_clean() {
	expect_equal "breaches on the panel $PANEL" "" "$(cat "$SIM_DEBUGFS/$PANEL/breaches" 2>&1)"
}

# NAME COMMAND...: one test. It fails if the command or any expectation does.
run_test() {
	_name=$1
	shift
	rm -f "$PANEL_FAILED"
	if ("$@") && [ ! -e "$PANEL_FAILED" ]; then
		ktap_test_pass "$_name"
	else
		ktap_test_fail "$_name"
	fi
}

panel_run() {
	panel_bind "$2" && "$1" && expect_clean
}

# FUNCTION NAME...: a test for each panel named, which is bound for it and must
# be clean at the end. So one that injects faults ends with "panel_control zero".
panel_test() {
	_function=$1
	shift
	for _panel; do
		run_test "$_function.$_panel" panel_run "$_function" "$_panel"
	done
	panel_unbind_all
}

# For a test that changes /etc, or that must be alone on the machine.
only_in_our_guest() {
	[ ! -e /vm/command ] || return 0
	ktap_skip_all "this runs only in lcdterm's own guest"
	exit "$KSFT_SKIP"
}

panel_finish() {
	ktap_set_plan $((KTAP_TESTNO - 1))
	ktap_finished
}

ktap_print_header
if [ ! -d $SIM_DEBUGFS ]; then
	ktap_skip_all "needs root, debugfs and the module lcdterm-sim"
	exit "$KSFT_SKIP"
fi
