#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The manual's commands for moving over from the in-tree driver, with Debian's modprobe.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

only_in_our_guest

# PATTERN: run the line of the manual that has it.
follow_manual() {
	command=$(grep "^    .*$1" migrating.rst) || fail "the manual has no $1" || return
	sh -c "$(echo "$command" | sed 's/sudo modprobe/\/sbin\/modprobe/g; s/sudo //')" > /dev/null
}

# What udev does for the panel's node when neither driver is loaded yet.
boot() {
	/sbin/modprobe -r hd44780 lcdterm
	panel_power_up 16x2
	sleep 0.1
	echo 1 > "$PLATFORM/drivers_autoprobe"
	/sbin/modprobe -b "$(cat "$PLATFORM/devices/lcd-16x2/modalias")"
}

expect_driver() {
	driver=$(readlink "$PLATFORM/devices/lcd-16x2/driver")
	expect_equal "the panel's driver" "$1" "${driver##*/}"
	printf '\f\033[Lx2y1;%s' "$1" > /dev/lcd
	expect_glass "" "  $1"
}

installing_changes_nothing() {
	boot
	expect_driver hd44780
	[ ! -d /sys/module/lcdterm ] || fail "lcdterm loaded by itself"
}

trying_until_the_next_boot() {
	boot
	follow_manual "modprobe -r"
	expect_driver lcdterm
}

moving_over_and_back() {
	options='options lcdterm boot_message=mine'
	echo "$options" > /etc/modprobe.d/lcdterm.conf
	follow_manual "install hd44780"
	boot
	expect_driver lcdterm
	expect_equal "the owner's options" "$options" "$(cat /etc/modprobe.d/lcdterm.conf)"
	rm /etc/modprobe.d/lcdterm-takeover.conf
	boot
	expect_driver hd44780
}

mkdir -p /etc/modprobe.d
/sbin/depmod 2> /dev/null

for test in installing_changes_nothing trying_until_the_next_boot moving_over_and_back; do
	run_test "$test" "$test"
done
panel_finish
