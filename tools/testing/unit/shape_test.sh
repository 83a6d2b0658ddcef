#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No file of the driver or of lcdctl calls back into one that uses it, and each folder
# keeps to its layer. Who uses whom is read from the symbols of the compiled files.
# shellcheck disable=SC2317 # the checks are called by expect

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

top=$PWD
driver=drivers/auxdisplay/lcdterm

# A line "USER USED" for each pair of files in this folder.
uses() {
	find . -name '*.o' -exec "${cross}nm" -A -P -g {} + | sed 's|^\./||; s|\.o:|.c|' | awk '
		$3 == "U" { needs[$1, $2] }
		$3 != "U" { home[$2] = $1 }
		END {
			for (pair in needs)
				if (split(pair, part, SUBSEP) && part[2] in home)
					print part[1], home[part[2]]
		}' | sort -u
}

sort_by_use() {
	uses | LC_ALL=C tsort
}

# FOLDER: the files outside it that use it.
users_of() {
	echo "users: $(uses | grep -v "^$1/" | sed -n "s| $1/.*||p" | sort -u | xargs)"
}

# FOLDER: the other folders, and files at the top, that it uses.
used_by() {
	echo "uses: $(uses | sed -n "s|^$1/[^ ]* \([^/]*\).*|\1|p" | grep -vx "$1" | sort -u | xargs)"
}

# FILE SYMBOL: from now on it uses that.
plant() {
	"${cross}ld" -r -u "$2" -o "$work/planted" "$1" && mv "$work/planted" "$1"
}

mkdir "$work/driver"
(cd $driver && find . -name '*.c') | sed 's/c$/o/' |
	(cd "build/$KERNEL/modules/$driver" && xargs cp --parents -t "$work/driver") || exit
cd "$work/driver" || exit
cross=aarch64-linux-gnu-

expect "the driver's files have no call cycle" 0 '^view/shown.c$' sort_by_use
expect 'term/ uses nothing else' 0 '^uses: $' used_by term
expect 'font/ uses only term/' 0 '^uses: term$' used_by font
expect 'view/ uses only term/' 0 '^uses: term$' used_by view
expect 'only the control node knows of attach/' 0 '^users: nodes/control.c$' users_of attach

plant view/shown.o lcdterm_painter_request
expect 'a planted cycle is found in the driver' 1 'loop' sort_by_use
expect 'so is a planted use of the painter' 0 '^uses: paint term$' used_by view

cp -R "$top/tools/lcdctl" "$work" && cd "$work/lcdctl" || exit
cross=
for file in ./*.c ./*/*.c; do
	gcc -c -std=gnu11 -D_GNU_SOURCE -DVERSION='""' -I"$top/tools/include" -I"$top/$driver" \
		-o "${file%.c}.o" "$file" || exit
done

expect "lcdctl's files have no call cycle" 0 '^cli/fail.c$' sort_by_use
expect 'only main.c uses a command' 0 '^users: main.c$' users_of commands

plant cli/fail.o show_command
expect 'a planted cycle is found in lcdctl' 1 'loop' sort_by_use
expect 'a planted user of a command is found' 0 '^users: cli/fail.c main.c$' users_of commands

ktap_set_plan 11
ktap_finished
