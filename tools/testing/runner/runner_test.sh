#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Whatever goes wrong in a test must end up in the count of failures.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

runner=tools/testing/runner
passing='echo 1..1; echo ok 1'
how=/sys/module/misbehave/parameters/how

run()
{
	$runner/run-test "$work/result" "$@"
	$runner/total "$work/result"
}

prints()
{
	run printf "$1"
}

in_guest()
{
	run tools/vm/boot -k "build/$KERNEL/kernel" -L "build/$KERNEL/modules" -m misbehave "$@"
}

slowest()
{
	echo 1 0 7 >"$work/middling" && echo 2 0 30 >"$work/long" && echo 3 0 1 >"$work/short" &&
		$runner/total "$work/middling" "$work/long" "$work/short" | xargs
}

ktap_set_plan 22

expect "passes are counted" 0 '^2 passed, 0 failed$' prints '1..2\nok 1 a\nok 2 b\n'
expect "the plan may come last" 0 '^1 passed, 0 failed$' prints 'ok 1 a\n1..1\n'
expect "not ok" 1 '^1 passed, 1 failed$' prints '1..2\nok 1 a\nnot ok 2 b\n'
expect "a skipped test" 1 '^1 passed, 1 failed$' prints '1..2\nok 1 a\nok 2 b # SKIP why\n'
expect "an expected failure" 1 '^0 passed, 1 failed$' prints '1..1\nok 1 a # XFAIL\n'
expect "a skipped program" 1 'no tests were planned' prints '1..0 # SKIP why\n'
expect "no plan" 1 'expected one KTAP plan' prints 'ok 1 a\n'
expect "no output" 1 '^0 passed, 1 failed$' run true
expect "fewer tests than planned" 1 '2 tests were planned, 1 ran' prints '1..2\nok 1 a\n'
expect "bailing out" 1 '^1 passed, 1 failed$' prints '1..1\nok 1 a\nBail out!\n'
expect "a bad exit status" 1 'exit status 3' run sh -c "$passing; exit 3"
expect "a test that was not built" 1 '^0 passed, 1 failed$' $runner/total "$work/none"
expect "no test at all" 1 '^0 passed, 0 failed$' $runner/total
expect "the slowest are listed" 0 ': 30 s .*long 7 s .*middling 1 s .*short 6 passed' slowest
expect "a misspelt name" 2 'no test is named nonesuch' make check TESTS='lint nonesuch'

expect "a healthy guest" 0 '^1 passed, 0 failed$' in_guest "$passing"
expect "a crash of the program" 1 'exit status 139' in_guest "$passing; kill -SEGV \$\$"
expect "a kernel warning" 1 'complained: .*WARNING' in_guest "$passing; echo warn >$how; dmesg -c"
expect "an oops" 1 'complained: .*Oops' in_guest "$passing; echo oops >$how"
expect "a guest that stops early" 1 'stopped before' in_guest "$passing; poweroff -f"
expect "a guest that hangs" 1 'it hung' in_guest -t 5 "$passing; while :; do :; done"
expect "a module that is not there" 1 'has no module nonesuch' in_guest -m nonesuch "$passing"

ktap_finished
