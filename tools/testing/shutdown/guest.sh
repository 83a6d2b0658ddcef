#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Sets each panel's shutdown action. The guest powers off when this ends.
set -e

# PANEL ACTION
prepare()
{
	echo "lcd-$1" >/sys/bus/platform/drivers/lcdterm/bind
	cd /sys/bus/platform/devices/"lcd-$1"/lcdterm/lcd*
	echo "$2" >shutdown_action
	printf 'Safe to unplug\nnow\n' >shutdown_message
	# Modes that must not affect the message.
	printf '\frunning\033(0\033[4h' >"/dev/${PWD##*/}"
}

prepare keep keep
prepare message message
prepare off off
prepare unpowered off

# The named screen that is showing stays, unless there is a message.
for number in 0 1; do
	lcdctl -d $number screen set named --priority high
	lcdctl -d $number -s named show named
done

# A program that is still writing must not get the last word.
while echo 'too late' && sleep 0.01; do :; done >/dev/lcd1 2>&1 &
sleep 0.1
