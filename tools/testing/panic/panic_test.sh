#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What a real panic leaves on the glass, which the simulator writes to the kernel's log.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
here=tools/testing/panic

# The emulator ends by itself at a reboot, and says so if it has to be stopped instead.
reboots()
{
	boot_guest -l "$work/log" -m lcdterm-sim -m lcdterm -M trip -f $here/guest.sh \
		"sh guest.sh $*" >"$work/boot" 2>&1
	! grep -a 'terminating on signal' "$work/boot" && grep -a 'Kernel panic - ' "$work/log"
}

# PANEL STATE
expect_in_panic()
{
	expect "$moment: $1" 0 "$1 in a panic: $2" grep -a 'in a panic' "$work/log"
}

# MOMENT REASON [FUNCTION CALL NODE]: REASON is 16 cells long.
panic_at()
{
	moment=$1 reason=$2
	shift 2
	expect "$moment: the machine reboots" 0 . reboots "$@"

	lit='powered=1 backlight=100 display_on=1 breaches=0'
	expect_in_panic plain "$lit \|Kernel panic +\|$reason"
	expect_in_panic readable "$lit \|Kernel panic +\|$reason\|"
	expect_in_panic oled "$lit \|Kernel panic +\|$reason\|"
	expect_in_panic keep 'powered=1 backlight=0 .* \|running +\| +\| calls=0'
}

ktap_set_plan 20
tripped='tripped on call '
panic_at 'with the bus idle' 'sysrq triggered '
# The driver takes E low with this call, so the third is half way through a byte.
panic_at 'in the middle of a byte' "$tripped" gpiod_set_value 3 /dev/lcd0
panic_at 'in the middle of a read' "$tripped" gpiod_get_array_value_cansleep 1 /dev/lcd1
panic_at 'with the lock held' "$tripped" lcdterm_render 1 /dev/lcd0
ktap_finished
