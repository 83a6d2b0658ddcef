#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Writes to each node, and prints a line for each simulated panel: breaches, light and rows.
set -e

for device in /sys/bus/i2c/devices/*-00?? /sys/bus/platform/devices/auxdisplay*; do
	[ ! -e "$device" ] || echo "${device##*/}" >"$device/subsystem/drivers_probe"
done
for node in /dev/lcd?; do
	printf 'this is\n%s\n' "$node" >"$node"
done
for panel in /sys/kernel/debug/lcdterm-sim/*/; do
	echo "$(basename "$panel"): [$(cat "$panel/breaches")]" \
		"$(sed -n 's/^backlight //p' "$panel/status")% $(tr '\n' '|' <"$panel/text")"
done
