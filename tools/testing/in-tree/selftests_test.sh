#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The selftests, copied into a kernel tree, are built, installed and run by the
# kernel's own rules.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

tree=$work/linux
selftests=tools/testing/selftests
installed=$tree/$selftests/kselftest_install

install_selftests()
{
	make -C "$tree/$selftests" TARGETS=lcdterm install FORCE_TARGETS=1 \
		ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- USERCFLAGS=-Werror USERLDFLAGS='-static -s'
}

all_are_listed()
{
	sort "$installed/kselftest-list.txt" | diff "$work/names" - && echo same
}

# run ARGUMENTS [BOOT-OPTION...]
run()
{
	arguments=$1
	shift
	boot_guest -f "$installed:/kselftests" "$@" "/kselftests/run_kselftest.sh $arguments"
}

count_skipped()
{
	run '' -p python3 | tee "$work/results"
	echo "$(grep -c '^ok .* selftests: lcdterm: .* # SKIP' "$work/results") skipped"
}

mkdir "$tree"
for part in Makefile scripts tools; do
	cp -as "$cache/source-6.12/$part" "$tree"
done
cp -R --parents drivers/auxdisplay/lcdterm $selftests/lcdterm "$tree"
# Nobody has put this one on any list.
cp $selftests/lcdterm/probe_test.c "$tree/$selftests/lcdterm/added_test.c"
find "$tree/$selftests/lcdterm" -name '*_test.*' -printf 'lcdterm:%f\n' |
	sed 's/\.c$//' | sort >"$work/names"

ktap_set_plan 7
expect "they build without a warning" 0 . install_selftests
expect "each is listed" 0 '^same$' all_are_listed
expect "config and settings are installed" 0 '^timeout=' \
	cat "$installed/lcdterm/config" "$installed/lcdterm/settings"
expect "each script can be executed" 1 '^0$' \
	sh -c "find $selftests/lcdterm -name '*_test.[sp]*' ! -perm -u+x | tee /dev/stderr | grep -c ."
expect "each skips without the simulator" 0 "^$(wc -l <"$work/names") skipped$" count_skipped
expect "with it, a program passes" 0 '^ok [0-9]+ selftests: lcdterm: file_test$' \
	run '-t lcdterm:file_test -t lcdterm:glass_test.sh' -m lcdterm-sim -m lcdterm \
	-f build/guest/bin/glass:/usr/local/bin/glass
cp "$work/output" "$work/results"
expect "and so does a script" 0 '^ok [0-9]+ selftests: lcdterm: glass_test.sh$' cat "$work/results"
ktap_finished
