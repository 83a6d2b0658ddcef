#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What a real power-off leaves on the glass. No program in the guest is left to
# look, so the simulator writes it to the kernel's log.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
here=tools/testing/shutdown

# PANEL STATE
expect_at_shutdown()
{
	expect "$1" 0 "$1 at shutdown: $2" grep -a 'at shutdown' "$work/log"
}

ktap_set_plan 5
expect "the guest powers off" 0 '^ready' boot_guest -l "$work/log" \
	-m lcdterm-sim -m fixed -m lcdterm -f $here/guest.sh \
	-f build/guest/bin/lcdctl:/bin/ 'sh guest.sh && echo ready'

lit='powered=1 backlight=100 display_on=1 breaches=0'
expect_at_shutdown keep "$lit \|named +\| +\|"
expect_at_shutdown message "$lit \|Safe to unplug  \|now +\|"
expect_at_shutdown off 'powered=1 backlight=0 display_on=0 breaches=0'
expect_at_shutdown unpowered 'powered=0 .*breaches=0'
ktap_finished
