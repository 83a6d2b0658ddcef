#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The module compiles for other machines than the guest, and lcdctl with another libc.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

# module KERNEL ARCHITECTURE ARCH TRIPLET: with -s, any output is a warning.
# modpost fails on an unresolved symbol, such as that of a 64-bit division.
module()
{
	tools/vm/fetch "headers-$1-$2" || return
	! tools/vm/kbuild "$cache/headers-$1-$2/build" "$work/$1-$2" . -s -j"$(nproc)" \
		ARCH="$3" CROSS_COMPILE="$4-" W=1 2>&1 | grep . &&
		readelf -h "$work/$1-$2/drivers/auxdisplay/lcdterm/lcdterm.ko"
}

arm_module()
{
	module "$1" armhf arm arm-linux-gnueabihf
}

arm_module_that_divides()
(
	copy_tree
	cat >>drivers/auxdisplay/lcdterm/term/vt.c <<-EOF
		u64 divide(u64 a, u64 b);
		u64 divide(u64 a, u64 b) { return a / b; }
	EOF
	# The objects built before are reused; only this file is newer.
	arm_module 6.12
)

musl_lcdctl()
{
	make -C tools/lcdctl O="$work/musl" CC=musl-gcc CFLAGS='-O2 -Wall -Wextra -Werror' \
		LDFLAGS=-static && "$work/musl/lcdctl" --version
}

ktap_set_plan 5
expect "6.1, 32-bit ARM" 0 'Machine: +ARM$' arm_module 6.1
expect "6.12, 32-bit ARM" 0 'Machine: +ARM$' arm_module 6.12
# 6.12 for x86-64 is built in the same way for the PC's guest.
expect "6.1, x86-64" 0 'Machine: .*X86-64' module 6.1 amd64 x86 x86_64-linux-gnu
expect "a 64-bit division would be caught" 1 '__aeabi_uldivmod.*undefined' arm_module_that_divides
expect "lcdctl, static, with musl" 0 '^lcdctl [0-9]' musl_lcdctl
ktap_finished
