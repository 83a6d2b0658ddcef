#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The driver's folder, copied into a kernel tree, works as a module and built
# in. The tree is a copy of the debug kernel's, so little is left to compile.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

tree=$work/kernel/build

kernel_make()
{
	make -C "$tree" -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

# append FILE LINE: sed -i replaces the link to the cached source with a file.
append()
{
	sed -i "\$a $2" "$tree/drivers/auxdisplay/$1"
}

# build m|y TARGET...
build()
{
	echo "CONFIG_LCDTERM=$1" >>"$tree/.config"
	shift
	kernel_make olddefconfig && kernel_make "$@"
}

# boot [OPTION...]: the panel binds by itself, a moment after its GPIO chip.
boot()
{
	tools/vm/boot -k "$work/kernel" -L build/debug/modules/tools/sim -m lcdterm-sim \
		-b tools/vm/demo/board.dts -D COLUMNS=16 -D ROWS=2 -f build/guest/bin/glass "$@" \
		'[ ! -e /modules/lcdterm.ko ] || modprobe lcdterm
		sleep 1; echo hello >/dev/lcd0; ./glass rows'
}

cp -a "$DEBUG_KERNEL" "$work/kernel"
cp -R drivers/auxdisplay/lcdterm "$tree/drivers/auxdisplay"
append Kconfig 'source "drivers/auxdisplay/lcdterm/Kconfig"'
# shellcheck disable=SC2016
append Makefile 'obj-$(CONFIG_LCDTERM) += lcdterm/'

ktap_set_plan 4
expect "it builds as a module" 0 'LD \[M\] +drivers/auxdisplay/lcdterm/lcdterm.ko' build m modules
expect "the module shows text" 0 '^hello {11}$' boot -L "$tree/drivers/auxdisplay" -M lcdterm
expect "it builds into the kernel" 0 'CC +drivers/auxdisplay/lcdterm/' build y Image
cp "$tree/arch/arm64/boot/Image" "$work/kernel"
expect "that kernel shows text" 0 '^hello {11}$' boot
ktap_finished
