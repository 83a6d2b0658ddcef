#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The table of tests chooses what it says, and no test can be left out of it by mistake.
# shellcheck disable=SC2317 # the checks are called by expect

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
unset ARGS KERNELS TESTS

runs=$PWD/tools/testing/guests/runs.py
selftests=tools/testing/selftests/lcdterm

# ROW...: the whole table, with a row more for each of these.
write_table()
{
	cat >tools/testing/guests/table.txt <<-EOF
		wide stock,debug plain load=fixed
		 module=hd44780 program=glass
		wide.smp debug plain cpus=2 only=race
		long - - slow apt=tmux
		short - -
	EOF
	printf '%s\n' "$@" >>tools/testing/guests/table.txt
}

# ROW
with_row()
{
	write_table "$1"
	"$runs" choose all
}

# The stand-in for tools/vm/boot says what it was given.
cd "$work" && mkdir -p tools/vm tools/testing/guests/boards $selftests || exit
printf '#!/bin/sh\necho "$@"\n' >tools/vm/boot
chmod +x tools/vm/boot
touch tools/testing/guests/boards/plain.dts $selftests/wide_test.c tools/long_test.sh \
	tools/short_test.py
write_table

ktap_set_plan 14
expect "the quick tests" 0 '^6.12/wide host/short$' "$runs" choose quick
expect "all tests" 0 \
	'^6.12/wide 6.1/wide newest/wide debug/wide debug/wide.smp host/long host/short$' \
	"$runs" choose all
expect "other kernels" 0 '^6.1/wide debug/wide debug/wide.smp$' \
	env KERNELS='debug 6.1' "$runs" choose guest
expect "named tests run, slow or not" 0 '^host/long debug/wide.smp$' \
	env TESTS='long wide.smp' "$runs" choose quick
expect "also on a kernel that their row lacks" 0 '^6.1/wide.smp$' \
	env TESTS=wide.smp KERNELS=6.1 "$runs" choose quick
expect "an indented line goes on with its row" 0 \
	'build/6.1/upstream.built build/guest/bin/glass build/guest/bin/wide_test$' \
	"$runs" needs 6.1/wide
expect "a variant's guest" 0 ' -c 2 .* \./wide_test -t race$' "$runs" test debug/wide.smp log
expect "packages for the host" 0 '^@host tmux$' "$runs" packages host/long host/short

expect "an unknown word" 1 'table.txt:6: the word lode=x is unknown' with_row 'wide.x 6.1 - lode=x'
expect "an unknown kernel" 1 'table.txt:6: there is no kernel 6.2' with_row 'wide.x 6.2 plain'
expect "an unknown board" 1 'table.txt:6: there is no board .*/odd.dts' with_row 'wide.x 6.1 odd'
expect "two rows for one run" 1 'table.txt:6: wide has a row for one' with_row 'wide 6.1 plain'
expect "a row without a test" 1 'row for gone, but there is no such test' with_row 'gone - -'
touch tools/new_test.sh
expect "a test without a row" 1 'tools/new_test.sh has no row' with_row ''
ktap_finished
