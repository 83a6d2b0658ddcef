#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# From the manual's lines for config.txt, through gpio-keys and rotary-encoder, to the glass.

# shellcheck source=tools/testing/dts/merged.sh
. tools/testing/dts/merged.sh

# TEXT SCENE: boot with the line of keys.rst that has this text.
boot_with()
{
	merged_board "$(sed -n "/$1/s/^    dtoverlay=//p" Documentation/keys.rst)" \
		>"$work/board.dts" &&
		boot_guest -b "$work/board.dts" -m lcdterm-sim -m gpio_keys -m rotary_encoder \
			-m lcdterm -f build/guest/bin/lcdctl:/usr/local/bin/ -f $here/keys-guest.sh \
			"sh keys-guest.sh $2" >"$work/seen"
	status=$?
	cat "$work/seen"
	return $status
}

ktap_set_plan 7
expect "one button: the light goes off" 0 '^idle: 0% second' boot_with 'keys,ok=17$' button
expect "a press wakes it" 0 '^first press: 100% second' cat "$work/seen"
expect "the next turns the screens" 0 '^second press: 100% first' cat "$work/seen"
expect "no other pin is taken" 0 '^pins: 17$' cat "$work/seen"
expect "a knob adjusts a number" 0 '^answer: 42$' boot_with knob_a knob
expect "with its three pins" 0 '^pins: 17 23 24$' cat "$work/seen"
expect "the console has neither device" 0 '^handlers: lcd0 lcd0$' cat "$work/seen"
ktap_finished
