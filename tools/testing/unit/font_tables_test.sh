#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The committed font tables are current, and the generator refuses faulty sources.

set -u

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
number=0
status=0

check() {
	name=$1
	shift
	number=$((number + 1))
	rm -rf "$work/font" "$work/out"
	cp -R tools/font "$work/font"
	mkdir "$work/out"

	if "$@" >"$work/log" 2>&1; then
		echo "ok $number $name"
	else
		sed 's/^/# /' "$work/log"
		echo "not ok $number $name"
		status=1
	fi
}

# shellcheck disable=SC2317 # called by check
is_current() {
	echo 'If these differ, run "make font".'
	"$work/font/generate.sh" "$work/out" &&
		diff -r drivers/auxdisplay/lcdterm/font/generated "$work/out"
}

# refuses MESSAGE FILE LINE...: with the lines added to the file
# shellcheck disable=SC2317 # called by check
refuses() {
	message=$1
	file=$2
	shift 2
	printf '%s\n' "$@" >>"$work/font/$file"
	! "$work/font/generate.sh" "$work/out" 2>"$work/error" &&
		cat "$work/error" && grep -q "^$file:[0-9]*: .*$message" "$work/error"
}

dot=..#..

echo "KTAP version 1"
echo "1..7"
check current is_current
check drawn_twice refuses "drawn twice" art/latin.txt A
check same_dots refuses "has the dots of |" art/latin.txt ǁ \
	$dot $dot $dot $dot $dot $dot $dot .....
check four_dots refuses "not five dots" art/latin.txt ǁ ..#.
check short_row refuses "each of 2 characters" art/latin.txt "ǁ ǂ" $dot
check drawn_lookalike refuses "has a shape already" lookalikes.txt "A Ä"
check two_characters refuses "not one character" rom/a00.txt "sure 80 AB"
exit $status
