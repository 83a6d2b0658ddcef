#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The committed font tables are current, and the generator refuses faulty sources.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

# MESSAGE FILE LINE...: with those lines added to the file.
refuses()
{
	message=$1 file=$2
	shift 2
	cp -RT tools/font "$work/font"
	printf '%s\n' "$@" >>"$work/font/$file"
	expect "$message" 1 "^$file:[0-9]+: .*$message" "$work/font/generate.sh" "$work"
}

ktap_set_plan 7

mkdir "$work/tables"
tools/font/generate.sh "$work/tables"
expect 'the tables are as "make font" writes them' 0 identical \
	diff -rs drivers/auxdisplay/lcdterm/font/generated "$work/tables"

dot=..#..
refuses "drawn twice" art/latin.txt A
refuses "has the dots of" art/latin.txt ǁ $dot $dot $dot $dot $dot $dot $dot .....
refuses "not five dots" art/latin.txt ǁ ..#.
refuses "each of 2 characters" art/latin.txt "ǁ ǂ" $dot
refuses "has a shape already" lookalikes.txt "A Ä"
refuses "not one character" rom/a00.txt "sure 80 AB"

ktap_finished
