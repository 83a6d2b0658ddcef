#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each check of the debug kernel really runs, and its report fails the boot.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

# FAULT [THEN]: only a leak needs the long search with which a guest ends.
commit()
{
	boot_guest -m misbehave "echo $1 >/sys/module/misbehave/parameters/how; ${2-poweroff -f}"
}

ktap_set_plan 5
expect "KASAN" 125 'complained: .*KASAN: slab-use-after-free' commit use-after-free
expect "UBSAN" 125 'complained: .*UBSAN: shift-out-of-bounds' commit shift
expect "lockdep" 125 'complained: .*circular locking' commit lock-order
expect "sleeping while atomic" 125 'complained: .*sleeping function' commit atomic-sleep
expect "kmemleak" 125 'complained: .*unreferenced object' commit leak :
ktap_finished
