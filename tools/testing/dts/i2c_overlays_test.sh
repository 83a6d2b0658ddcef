#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# From a line of config.txt to text on the glass, for each I2C chip that the simulator has.

# shellcheck source=tools/testing/dts/merged.sh
. tools/testing/dts/merged.sh

boot_with()
{
	merged_board "$@" >"$work/board.dts" &&
		boot_guest -b "$work/board.dts" \
			-m gpio-pcf857x -m lcdterm-sim -m lcdterm -f $here/i2c-guest.sh \
			'sh i2c-guest.sh && echo ready' >"$work/glass"
	status=$?
	cat "$work/glass"
	return $status
}

# PANEL NODE [MORE ROWS]
expect_glass()
{
	expect "$1 is $2" 0 "^$1: \[\] 100% this is +\|$2 +\|${3-}\$" cat "$work/glass"
}

ktap_set_plan 9
expect "the guest boots with the overlays" 0 '^ready' boot_with \
	"$(sed -n '/^    dtoverlay=/{s/.*dtoverlay=//p;q}' Documentation/devicetree.rst)" \
	lcdterm-aip31068,lcd1,i2c-path=/sim-aip31068 \
	lcdterm-st7032,lcd2,i2c-path=/sim-st7032 \
	lcdterm-i2c,lcd3,i2c-path=/sim-expander,addr=0x3f
expect_glass pcf8574 /dev/lcd0 ' +\| +\|'
expect_glass aip31068 /dev/lcd1
expect_glass st7032 /dev/lcd2
expect_glass expander /dev/lcd3

expect "and with those for the newer chips" 0 '^ready' boot_with \
	lcdterm-mcp23008,i2c-path=/sim-widehk,wiring=widehk \
	lcdterm-plate,lcd1,i2c-path=/sim-plate \
	lcdterm-aip31068,lcd2,i2c-path=/sim-grove,light=sgm31323
expect_glass widehk /dev/lcd0
expect_glass plate /dev/lcd1
expect_glass grove /dev/lcd2
ktap_finished
