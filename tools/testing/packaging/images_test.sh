#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the commands of the Buildroot package and the Yocto recipes, taken from
# those files, for 32-bit ARM. Neither build system is run.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
# shellcheck source=tools/packaging/lib.sh
. tools/packaging/lib.sh

cross=arm-linux-gnueabihf-
kernel=$cache/headers-6.12-armhf/build
recipes=tools/packaging/meta-lcdterm/recipes-lcdterm/lcdterm
site_packages=/usr/lib/python3.12/site-packages
overlays=$(find dts -maxdepth 1 -name '*-overlay.dts' -printf '%f\n' |
	sed s/-overlay.dts/.dtbo/ | LC_ALL=C sort | xargs)
tools/vm/fetch headers-6.12-armhf || exit

# contents FOLDER: the files' names on one line, each program with its machine.
contents()
{
	find "$1" -type f \( -name '*lcd*' -o -path '*/bin/*' \) | LC_ALL=C sort |
		while read -r file; do
			xz -dcf "$file" >"$work/file"
			printf '%s%s ' "${file##*/}" \
				"$(readelf -h "$work/file" 2>&1 | sed -n 's/ *Machine: */:/p')"
		done
	echo
}

buildroot()
{
	make -j"$(nproc)" -f tools/testing/packaging/buildroot.make \
		OUT="$work/br" CROSS=$cross LINUX_DIR="$kernel" &&
		test -f "$work/br/staging/usr/include/linux/lcdterm.h" && contents "$work/br/target"
}

# Those of a recipe's assignments and tasks that are shell but for their spaces.
recipe_as_shell()
{
	sed -n -E -e 's/^(SRC_URI|EXTRA_OEMAKE) \+= "/\1="$\1 /p' \
		-e 's/^(SRC_URI|EXTRA_OEMAKE|MAKE_TARGETS|B) = /\1=/p' \
		-e '/^do_.*\{$/,/^\}/p' "$recipes/lcdterm.inc" "$recipes/$1.bb"
}

# shellcheck disable=SC2086
oe_runmake()
{
	make -j"$(nproc)" $EXTRA_OEMAKE "$@"
}

# What the class "module" does for a recipe that has no tasks of its own.
do_compile()
{
	oe_runmake ARCH=arm CROSS_COMPILE=$cross O="$(realpath "$kernel")" "$MAKE_TARGETS"
}

do_install()
{
	oe_runmake ARCH=arm CROSS_COMPILE=$cross O="$(realpath "$kernel")" DEPMOD=echo \
		MODLIB="$D/lib/modules/any" modules_install
}

do_deploy()
{
	:
}

# shellcheck disable=SC2034,SC2153
yocto()
(
	WORKDIR=$work/$1 UNPACKDIR=$work/$1/sources D=$work/$1/image STAGING_KERNEL_DIR=$kernel
	S=$UNPACKDIR/src DEPLOYDIR=$work/deploy
	prefix=/usr datadir=/usr/share includedir=/usr/include nonarch_base_libdir=/lib
	PYTHON_SITEPACKAGES_DIR=$site_packages
	eval "$(recipe_as_shell "$1")"
	mkdir -p "$S" "${B:-$S}"
	for uri in $SRC_URI; do
		path=${uri#file://}
		cp -R --parents "${path%;*}" "$UNPACKDIR/${path#*;subdir=}" || return
	done
	export CC=${cross}gcc
	grep -q "md5=$(md5sum <"$S/COPYING" | cut -c -32)" "$recipes/lcdterm.inc" &&
		cd "${B:-$S}" && do_compile && do_install && do_deploy && contents "$D"
)

# ROOT
import_from()
{
	(cd "$1$site_packages" && /usr/bin/python3 -B -c 'import lcdterm.rplcd; print(lcdterm.__file__)')
}

yocto_python()
{
	yocto python3-lcdterm && import_from "$work/python3-lcdterm/image"
}

ktap_set_plan 9
# cross_test.sh compiles the whole driver for this machine.
copy_tree
shrink_driver .
expect "Buildroot's package" 0 \
	"^lcdterm.ko(.xz)?:ARM lcdctl:ARM i2c_lcd_driver.py rplcd.py 60-lcdterm.rules $overlays lcdterm \$" buildroot
expect "it has the version that legal-info needs" 0 "^$version\$" cat "$work/br/version"
expect "its Python package is whole" 0 "^$work/br/" import_from "$work/br/target"
expect "it adds to a Raspberry Pi's boot files" 0 "^$overlays \$" \
	contents "$work/br/images/rpi-firmware/overlays"
expect "Yocto's recipe lcdterm" 0 '^lcdterm.ko(.xz)?:ARM $' yocto lcdterm
expect "Yocto's recipe lcdctl" 0 \
	'^60-lcdterm.rules lcdctl:ARM lcdterm.h lcdctl lcdctl.1 lcdterm $' yocto lcdctl
expect "Yocto's recipe python3-lcdterm" 0 "^$work/python3-lcdterm/" yocto_python
expect "Yocto's recipe lcdterm-overlays" 0 "^$overlays \$" yocto lcdterm-overlays
expect "it deploys them too" 0 "^$overlays \$" contents "$work/deploy/lcdterm"
ktap_finished
