# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Usage: guest.sh MODULE-TOOL...
# Takes the steps with each pair, such as old-new: the release's module and
# today's lcdctl. Prints what each step says and leaves on the glass.
set -e

export SYSFS=/sys/class/lcdterm/lcd0 SIM=/sys/kernel/debug/lcdterm-sim
export SIM_DRIVER=/sys/bus/platform/drivers/lcdterm-sim
sim=$SIM/desk

load()
{
	case $1 in
	old) insmod old/lcdterm.ko boot_message=Hello ;;
	new) modprobe lcdterm boot_message=Hello ;;
	esac
	until [ -c /dev/lcd0 ] && [ -c /dev/lcd ]; do sleep 0.1; done
	sleep 1
}

# Which slot holds a glyph is the driver's own business; its dots are not.
glass()
{
	sed 's/\\x0[0-9a-fA-F]/*/g; s/.*/|&|/' $sim/text | paste -s
	grep -E '^(dots_|cursor|backlight|display_on)' $sim/status | sort | paste -s
	echo "breaches: $(cat $sim/breaches)"
}

# Messages may be reworded, and JSON may gain members after its last one.
take_step()
{
	PATH=/test/$1:$PATH sh -ec "${2#! }" </dev/null >/tmp/said 2>/dev/null && status=0 ||
		status=$?
	sed -E 's/,$//; s/^("?heals"?:| +"heals":) +[0-9]+/\1 N/' /tmp/said
	case $status:$2 in
	0:!* | [1-9]*:[!!]*) echo "wrong status $status" ;;
	*) echo "status $status" ;;
	esac
	glass
}

for pair; do
	load "${pair%-*}"
	grep -n '^[^#]' steps.txt | while IFS=: read -r line step; do
		take_step "${pair#*-}" "$step" | sed "s/^/$pair line $line: /"
	done
	rmmod lcdterm
done
