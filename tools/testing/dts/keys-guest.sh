#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: keys-guest.sh button | knob
# Works the switches as an owner would, and prints what comes of it.
set -e

panel=/sys/kernel/debug/lcdterm-sim/desk

# MASK...: close these switches, one set after another.
work()
{
	for closed in "$@" 0; do
		echo "$closed" >/sys/bus/platform/devices/switches/closed
		sleep 0.1
	done
}

look()
{
	echo "$1: $(sed -n 's/^backlight //p' $panel/status)% $(head -n 1 $panel/text)"
}

button()
{
	lcdctl show first
	lcdctl screen set second --for 100
	lcdctl -s second show second
	lcdctl backlight --idle 2
	sleep 3
	look idle
	work $((1 << 17))
	look 'first press'
	work $((1 << 17))
	look 'second press'
}

knob()
{
	a=$((1 << 23)) b=$((1 << 24))
	echo "answer: $(lcdctl adjust 40)" &
	sleep 1
	for _ in 1 2 3; do
		work $a $((a | b)) $b
	done
	work $b $((a | b)) $a
	work $((1 << 17))
	wait
}

echo lcd-desk >/sys/bus/platform/drivers_probe
"$1"
echo "handlers: $(sed -n '/Name="lcd0-/,/Handlers/s/.*Handlers=//p' /proc/bus/input/devices | xargs)"
awk '/^gpiochip/ { ours = /switches/; base = $3 + 0; next }
	ours && /^ gpio-/ { pins = pins " " substr($1, 6) - base }
	END { print "pins:" pins }' /sys/kernel/debug/gpio
