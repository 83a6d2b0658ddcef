# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For tests that boot a board as lines of config.txt leave it.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
here=tools/testing/dts

# LINE...: the board after these dtoverlay= lines, less the header that the guest's tree has.
merged_board()
{
	aarch64-linux-gnu-cpp -nostdinc -undef -x assembler-with-cpp -I tools/sim \
		"$BOARD" | dtc -q -@ -o "$work/board.dtb" &&
		$here/dtoverlay.py "$work/board.dtb" dts "$@" &&
		dtc -q -O dts "$work/board.dtb" | sed 1d
}
