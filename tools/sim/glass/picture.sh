#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs in the guest, and prints the README's picture.

set -e

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh >/dev/null

panel_bind 20x4
{
	printf '\f'
	echo '$ echo > /dev/lcd0'
	echo '21.5°C Łódź    ▂▅▇▅▂'
	echo '18.0°C Köln    ▇▅▂▂▅'
	echo 'Disk ████████▌   72%'
} >/dev/lcd0
glass svg
