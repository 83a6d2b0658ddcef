#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Print drivers/auxdisplay/lcdterm/term/text_tables.h, made from the Unicode
# Character Database (Debian: unicode-data).
#
# usage: text-tables.sh [FOLDER]

set -eu

ucd=${1:-/usr/share/unicode}

if [ ! -r "$ucd/UnicodeData.txt" ]; then
	echo "$0: no $ucd/UnicodeData.txt: install unicode-data" >&2
	exit 1
fi

awk -F ';' '
function number(hex,    i, n) {
	for (i = 1; i <= length(hex); i++)
		n = n * 16 + index("0123456789ABCDEF", substr(hex, i, 1)) - 1
	return n
}

function add(table, item) {
	items[table, ++count[table]] = item
}

function emit(table, declaration, per_line,    i) {
	printf "\nstatic const %s = {", declaration
	for (i = 1; i <= count[table]; i++)
		printf "%s%s,", (i - 1) % per_line ? " " : "\n\t", items[table, i]
	print "\n};"
}

function add_zero_width(code) {
	if (code == last + 1)
		count["zero"]--
	else
		first = code
	last = code
	add("zero", sprintf("RANGE(0x%05x, %3d)", first, last - first + 1))
}

# A small letter that follows its capital shares its entry.
function add_composition(mark, letter, accented,    shared) {
	shared = (mark, letter - 32, accented - 1) in composes
	composes[mark, letter, accented]
	count[mark] -= shared
	add(mark, sprintf("{ 0x%04x, 0x%04x, %d }", letter - 32 * shared, accented - shared, shared))
}

FILENAME ~ /Exclusions/ {
	if (NR == 1)
		version = substr($0, match($0, /[0-9]+\.[0-9]+/), RLENGTH)
	else if (match($0, /^[0-9A-F]+/))
		excluded[substr($0, 1, RLENGTH)]
	next
}

# The marks of the historic scripts in plane 1 are as unknown to the font as their letters.
$1 ~ /^1....$/ {
	next
}

# Terminals give the soft hyphen a cell.
$3 ~ /^(Cc|Cf|Me|Mn|Zl|Zp)$/ && $1 != "00AD" {
	add_zero_width(number($1))
	next
}

# Polytonic Greek would be a quarter of the table, and the font has none of it.
split($6, part, " ") == 2 && $6 !~ /</ && !($1 in excluded) && $1 !~ /^1F..$/ {
	if (part[2] ~ /^03[0-6].$/)
		add_composition(number(part[2]), number(part[1]), number($1))
	else if (part[2] ~ /^309[9A]$/)
		add("kana", tolower(sprintf("{ 0x%s, 0x%s, 0x%02x }", substr($1, 3),
					    substr(part[1], 3), number(substr(part[2], 3)))))
}

BEGIN {
	last = -2
}

END {
	for (mark = number("0300"); mark <= number("036F"); mark++) {
		for (i = 1; i <= count[mark]; i++)
			add("pairs", items[mark, i])
		if (count[mark])
			add("accents", sprintf("{ 0x%04x, %d }", mark, count[mark]))
	}

	print "/* SPDX-License-Identifier: GPL-2.0 */"
	print "/* Generated from Unicode " version " by tools/unicode/text-tables.sh. Do not edit. */"
	emit("zero", "u32 zero_width[]", 4)
	emit("accents", "struct accent accents[]", 5)
	emit("pairs", "struct composition compositions[]", 4)
	emit("kana", "struct voiced_kana voiced_kana[]", 4)
}
' "$ucd/CompositionExclusions.txt" "$ucd/UnicodeData.txt"
