#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Finding headers, installing packages and filling the cache, with stand-ins
# for the commands that would describe or change this machine.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

# stand_in COMMAND SCRIPT
stand_in()
{
	printf '#!/bin/sh\n%s\n' "$2" >"$work/bin/$1"
	chmod +x "$work/bin/$1"
}

# on RELEASE MACHINE ARCHITECTURE: plain "make" on such a system.
on()
{
	stand_in uname "[ \$1 = -r ] && echo $1 || echo $2"
	stand_in dpkg "echo $3"
	make
}

# fill SCRIPT: makes the cache entry "thing" with SCRIPT.
fill()
{
	XDG_CACHE_HOME=$work sh -ec '. tools/vm/lib.sh; cache_entry thing sh -c "$0"' "$1"
}

fill_twice_at_once()
{
	fill 'echo made >>../log; sleep 1; touch whole' &
	fill 'echo made >>../log; sleep 1; touch whole'
	wait
	echo "$(grep -c made "$work/lcdterm/log") $(ls "$work/lcdterm/thing")"
}

ktap_set_plan 15
copy_tree
shrink_driver .

expect "make KDIR= builds the module" 0 '^cp .* build/$' \
	make KDIR="$cache/kernel-6.12/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
expect "a KDIR that is no kernel" 2 'KDIR=tools is neither' make KDIR=tools

mkdir "$work/bin"
PATH=$work/bin:$PATH
expect "Debian's headers" 2 'install linux-headers-6.1.0-0-amd64"' on 6.1.0-0-amd64 x86_64 amd64
expect "a Pi 5's" 2 'install linux-headers-rpi-2712"' on 6.12.0+rpt-rpi-2712 aarch64 arm64
expect "an older Pi OS's" 2 'install linux-headers-rpi-v7"' on 6.1.0-rpi0-rpi-v7 armv7l armhf
expect "32 bits on a 64-bit kernel" 2 'arm_64bit=0' on 6.12.0+rpt-rpi-v8 aarch64 armhf

stand_in dpkg-query 'echo "installed one alias (= 1), other "; echo "config-files two  "'
stand_in id 'echo 1000'
stand_in sudo 'printf "sudo "; exec "$@"'
stand_in apt-get 'echo apt-get "$@"'
expect "only missing packages are installed" 0 '^sudo apt-get .*recommends two on$' \
	tools/vm/need one alias two on
expect "a set stands for its packages" 0 'recommends gcc-arm-linux-gnueabihf libc6-dev$' \
	tools/vm/need one @arm32
expect "a set that does not exist" 1 'has no set @nonesuch' tools/vm/need @nonesuch
stand_in apt-get 'echo "E: no network" >&2; exit 100'
expect "none missing needs no apt" 0 '^done$' sh -c 'tools/vm/need one other && echo done'
expect "a failure names them" 1 'could not install: two' tools/vm/need two
stand_in apt-get "mkdir $work/locked 2>/dev/null || exit 0; echo Could not get lock >&2; exit 100"
expect "another apt is waited for" 0 'Waiting for another apt' tools/vm/need two

fill 'touch half; exit 1'
expect "a failed download leaves no entry" 2 'No such file' env LC_ALL=C ls "$work/lcdterm/thing"
expect "of several jobs, one makes it, afresh" 0 '^1 whole$' fill_twice_at_once
expect "the cache needs no network" 0 '^done$' sh -c 'tools/vm/fetch source-6.12 && echo done'

ktap_finished
