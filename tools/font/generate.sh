#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: generate.sh FOLDER
# Writes the driver's font tables into FOLDER.

set -eu
export LC_ALL=C

out=$(realpath "${1:?usage: generate.sh FOLDER}")
cd "$(dirname "$0")"

# Each kind of file builds on those before it.
awk -v out="$out" -f common.awk -f art.awk -f unicode.awk -f roms.awk -f tables.awk \
	art/*.txt /usr/share/unicode/UnicodeData.txt lookalikes.txt fallbacks.txt rom/*.txt
