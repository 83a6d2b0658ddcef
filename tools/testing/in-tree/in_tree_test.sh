#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The driver's folder, copied into a kernel tree, works as a module, built in,
# and without its optional parts. The tree is a copy of the debug kernel's, so
# little is left to compile.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

tree=$work/kernel/build
module=drivers/auxdisplay/lcdterm/lcdterm.ko
linked="LD \[M\] +$module"

kernel_make()
{
	make -C "$tree" -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

# append FILE LINE: sed -i replaces the link to the cached source with a file.
append()
{
	sed -i "\$a $2" "$tree/drivers/auxdisplay/$1"
}

# build LCDTERM TTY I2C LEGACY TARGET: the first four are the answers to Kconfig. Keys go with the tty.
build()
{
	sed -i /CONFIG_LCDTERM/d "$tree/.config"
	printf 'CONFIG_LCDTERM%s\n' "=$1" "_TTY=$2" "_KEYS=$2" "_I2C=$3" "_LEGACY=$4" >>"$tree/.config"
	kernel_make "$5" >"$work/log" 2>&1
	status=$?
	cat "$work/log"
	[ $status = 0 ] && ! grep -i 'warning:' "$work/log"
}

# without PART TTY I2C LEGACY
without()
{
	expect "it builds without $1" 0 "$linked" build m "$2" "$3" "$4" $module
}

# ways_in DESCRIPTION PATTERN: as the last boot listed them.
ways_in()
{
	cp "$work/output" "$work/booted"
	expect "$1" 0 "^ways in: $2\$" cat "$work/booted"
}

# boot [OPTION...]: the panel binds by itself, a moment after its GPIO chip.
# shellcheck disable=SC2016
boot()
{
	tools/vm/boot -k "$work/kernel" -L "build/$KERNEL/modules/tools/sim" -m lcdterm-sim \
		-b "$BOARD" -D COLUMNS=16 -D ROWS=2 -f build/guest/bin/glass "$@" \
		'[ ! -e /modules/lcdterm.ko ] || modprobe lcdterm
		sleep 1; echo hello >/dev/lcd0; ./glass rows
		echo ways in: $(ls -d /dev/lcd* /dev/ttyLCD* /sys/bus/i2c/drivers/lcdterm 2>&- |
			grep -v control)'
}

cp -a "build/$KERNEL/kernel/" "$work/kernel"
cp -R drivers/auxdisplay/lcdterm "$tree/drivers/auxdisplay"
append Kconfig 'source "drivers/auxdisplay/lcdterm/Kconfig"'
# shellcheck disable=SC2016
append Makefile 'obj-$(CONFIG_LCDTERM) += lcdterm/'
# The sanitizers would double the time of these builds, and other tests have them.
append lcdterm/Makefile 'KASAN_SANITIZE := n'
append lcdterm/Makefile 'UBSAN_SANITIZE := n'

ktap_set_plan 10
expect "it builds as a module" 0 "$linked" build m y y y $module
expect "the module shows text" 0 '^hello {11}$' boot -L "$tree/drivers/auxdisplay" -M lcdterm

without "the tty and keys" n y y
without "the tty, keys and I2C" n n y
without "the tty, keys, I2C and /dev/lcd" n n n
expect "that module shows text" 0 '^hello {11}$' boot -L "$tree/drivers/auxdisplay" -M lcdterm
ways_in "and has only /dev/lcd0" /dev/lcd0

expect "it builds into the kernel" 0 'CC +drivers/auxdisplay/lcdterm/' build y y y y Image
cp "$tree/arch/arm64/boot/Image" "$work/kernel"
expect "that kernel shows text" 0 '^hello {11}$' boot
ways_in "and has every part" '/dev/lcd /dev/lcd0 /dev/ttyLCD0 /sys/bus/i2c/drivers/lcdterm'
ktap_finished
