#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each release's header, lcdctl, sysfs files and JSON against today's. What is right
# comes from that release itself, which takes the same steps in the same guest.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
here=tools/testing/released
uapi=drivers/auxdisplay/lcdterm/uapi

# header_facts TREE
header_facts()
{
	awk -f $here/header.awk "$old/source/$uapi/lcdterm.h" |
		gcc -I "$1/$uapi" -o "$work/facts" -x c - && "$work/facts"
}

compare_headers()
{
	header_facts "$old/source" >"$work/old" && header_facts . | diff "$work/old" - &&
		cat "$work/old"
}

take_steps()
{
	boot_guest -m lcdterm-sim -M lcdterm -f $here/guest.sh -f "$steps:/test/steps.txt" \
		-f "$old/lcdterm.ko:/test/old/" -f "$old/lcdctl:/test/old/" \
		-f "$old/source/tools/lcdctl:/test/source" -f build/guest/bin/lcdctl:/test/new/ \
		'sh guest.sh old-old new-old new-new old-new' >"$work/said" &&
		! grep '^old-old .*: wrong status' "$work/said" && grep ^old-old "$work/said"
}

# keeps PAIR: it says all that the release says, and perhaps more.
keeps()
{
	sed -n "s/^$1 //p" "$work/said" >"$work/$1"
	sed -n 's/^old-old //p' "$work/said" | diff - "$work/$1" >"$work/difference"
	if grep -q '^<' "$work/difference"; then
		echo "The lines are those of $steps."
		cat "$work/difference"
		return 1
	fi
	cat "$work/$1"
}

json='"shutdown_message": "Safe to unplug"'
set -- "$here"/steps/*.txt
ktap_set_plan $((5 * $#))
for steps; do
	release=$(basename "$steps" .txt)
	old=build/released/$release
	expect "$release: the header keeps every number and layout" 0 '^offsetof.*cgram. 88$' \
		compare_headers
	expect "$release takes its steps" 0 '\|Page two +\|' take_steps
	expect "$release: its lcdctl works alike with today's module" 0 "$json" keeps new-old
	expect "$release: so does today's lcdctl" 0 "$json" keeps new-new
	expect "$release: also before the reboot, with the old module" 0 "$json" keeps old-new
done
ktap_finished
