#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The committed text tables are what their script makes.

echo "KTAP version 1"
echo "1..1"
if tools/unicode/text-tables.sh | cmp -s - drivers/auxdisplay/lcdterm/term/text_tables.h; then
	echo "ok 1 text_tables_are_current"
else
	echo "# Run tools/unicode/text-tables.sh >drivers/auxdisplay/lcdterm/term/text_tables.h"
	echo "not ok 1 text_tables_are_current"
	exit 1
fi
