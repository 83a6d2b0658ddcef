#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The commands of Documentation/attaching.rst, and the shipped rule under the real udev.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/desk.sh
. ./lib/desk.sh

only_in_our_guest

SAVED=/etc/lcdterm/panels.conf

# PATTERN: the manual's commands that have it, as root runs them.
recipe() {
	sed -n '/\\$/N; s/\\\n *//; s/^    sudo //p' attaching.rst | grep -e "$1" | sh
}

by_hand() {
	plug_in spare columns=16 rows=2 wiring=usual
	plug_in desk columns=20 rows=4 wiring=mjkdz
	expect_equal node /dev/lcd0 "$(recipe 'attach backpack' 2> /dev/null)"
	panel_control zero
	expect_working /dev/lcd0
	pull_out desk
	pull_out spare

	plug_in shelf columns=16 rows=2
	expect_equal node /dev/lcd0 "$(recipe 'attach --save gpio')"
	expect_equal node /dev/lcd0 "$(recipe 'detach$\|--saved')"
	expect_working /dev/lcd0
}

# Only the rule can have loaded the module again.
boot() {
	rmmod lcdterm
	/bin/udevadm trigger --action=add --subsystem-match=i2c --subsystem-match=gpio
	/bin/udevadm settle
}

# Another chip has taken the number that the panel's chip had.
pins_at_boot() {
	pull_out shelf
	plug_in stranger columns=16 rows=2
	plug_in shelf columns=16 rows=2
	/lib/systemd/systemd-udevd --daemon
	boot
	expect_working /dev/lcd0
	expect_equal nodes /dev/lcd0 "$(echo /dev/lcd[0-9]*)"
}

a_bus_at_boot_and_when_plugged_in() {
	plug_in desk columns=16 rows=2 wiring=adafruit socket=1
	works attach --save mcp23008 "bus=$BUS"
	boot
	expect_working /dev/lcd1

	# The bus comes back under another number, and a relay board has its old one.
	pull_out desk
	plug_in relays columns=16 rows=2 wiring=usual socket=2 bystander=0x20
	plug_in desk columns=16 rows=2 wiring=adafruit socket=1
	/bin/udevadm settle
	expect_working /dev/lcd1
	expect_equal nodes '/dev/lcd0 /dev/lcd1' "$(echo /dev/lcd[0-9]*)"
	PANEL=relays expect_clean
}

forgotten_for_good() {
	recipe --forget
	boot
	expect_equal nodes /dev/lcd1 "$(echo /dev/lcd[0-9]*)"
	expect_equal lines 'mcp23008 bus=/sys/devices/platform/lcdterm-sim.1 lcd1' \
		"$(grep -v '^#' $SAVED)"
}

# Where the package puts it.
ln -s "$(command -v lcdctl)" /usr/bin/lcdctl
mkdir -p /etc /run/udev
for test in by_hand pins_at_boot a_bus_at_boot_and_when_plugged_in forgotten_for_good; do
	run_test "$test" "$test"
done
panel_finish
