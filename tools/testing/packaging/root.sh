# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2016,SC2034
# Restarts the test that sources it as root, without a network, and gives it a
# throw-away system in $root: this one, under an overlay in memory. That system
# poses as a Raspberry Pi. It has a FAT boot partition, and neither DKMS nor
# dtc nor kernel headers, which its apt gets from a local archive. Its kernels
# are the guest's, so DKMS uses the cross compiler.

. tools/packaging/lib.sh

download_tools()
{
	tools="dkms device-tree-compiler"
	say "Downloading $tools into $cache"
	# shellcheck disable=SC2086
	apt-get -qq -o APT::Sandbox::User="$(id -un)" download $tools ||
		die "cannot download $tools: run \"sudo apt-get update\" and try again"
}

# The mounts end with the namespace, so out here there is only an empty folder to remove.
if [ -z "${THROW_AWAY-}" ]; then
	(cache_entry debs-for-installing download_tools) || exit
	THROW_AWAY=$(mktemp -d) || exit
	sudo=sudo
	[ "$(id -u)" != 0 ] || sudo=
	$sudo env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin LC_ALL=C.UTF-8 HOME=/root \
		XDG_CACHE_HOME="${cache%/*}" THROW_AWAY="$THROW_AWAY" BOARD="$BOARD" \
		unshare --mount --net --pid --kill-child --mount-proc "$0"
	status=$?
	rmdir "$THROW_AWAY"
	exit $status
fi

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

root=$THROW_AWAY/root
changes=$THROW_AWAY/changes
real_cache=$(realpath "$cache")
old_kernel=$(basename "$(readlink "$cache/kernel-6.1/modules")")
new_kernel=$(basename "$(readlink "$cache/kernel-6.12/modules")")

# inside SHELL-COMMAND: run it in the throw-away system, in the clone if there is one.
inside()
{
	chroot "$root" env PATH="/pose:/usr/local/bin:$PATH" HOME=/srv \
		CROSS_COMPILE=aarch64-linux-gnu- DEBIAN_FRONTEND=noninteractive ${CFLAGS:+CFLAGS="$CFLAGS"} \
		sh -ec "[ ! -d /srv/clone ] || cd /srv/clone; $1"
}

# pose RELEASE [ARCHITECTURE]: the kernel that seems to run, and the system that seems to be.
pose()
{
	cat >"$root/pose/uname" <<-EOF
		#!/bin/sh
		case \$* in -r) echo $1 ;; -m) echo aarch64 ;; *) exec /bin/uname "\$@" ;; esac
	EOF
	rm -f "$root/pose/dpkg"
	[ $# = 1 ] || printf '#!/bin/sh\necho %s\n' "$2" >"$root/pose/dpkg"
	chmod +x "$root"/pose/*
}

mount_system()
{
	mount -t tmpfs -o mode=755 throw-away "$THROW_AWAY"
	mkdir "$root"
	for part in / /usr /var; do
		mountpoint -q $part || continue
		mkdir -p "$changes$part" "$THROW_AWAY/scratch$part/work"
		mount -t overlay -o "lowerdir=$part,upperdir=$changes$part" \
			-o "workdir=$THROW_AWAY/scratch$part/work" overlay "$root$part"
	done
	# This machine's own kernels, modules, services and local programs stay out of sight.
	for part in boot dev run srv tmp usr/lib/modules usr/local usr/src var/lib/dkms; do
		mkdir -p "$root/$part"
		mount -t tmpfs empty "$root/$part"
	done
	cp -a /dev/null /dev/zero /dev/urandom /dev/fd /dev/stdout /dev/stderr "$root/dev"
	mount -t proc proc "$root/proc"
	mkdir -p "$root$real_cache" "$root/pose" "$root/usr/local/bin"
	mount --bind -o ro "$cache" "$root$real_cache"
}

mount_boot_partition()
{
	mkdir "$root/boot/firmware"
	mkfs.vfat -C "$THROW_AWAY/fat" 16384
	fusefat -o rw+ "$THROW_AWAY/fat" "$root/boot/firmware"
	mkdir "$root/boot/firmware/overlays"
	echo stock >"$root/boot/firmware/overlays/stock.dtbo"
	configure arm_64bit=1
	echo 'This file has moved.' >"$root/boot/config.txt"
}

# configure LINE: all that config.txt says. fusefat cannot change a file in place.
configure()
{
	rm -f "$root/boot/firmware/config.txt"
	echo "$1" >"$root/boot/firmware/config.txt"
}

# start_package NAME VERSION [DEPENDS]: leaves its tree in $package.
start_package()
{
	package=$work/packages/$1-$2
	mkdir -p "$package/DEBIAN"
	cat >"$package/DEBIAN/control" <<-EOF
		Package: $1
		Version: $2
		Depends: ${3:-dpkg}
		Architecture: all
		Maintainer: nobody
		Description: stand-in
	EOF
}

# Like Debian's, the package runs the hook by which DKMS hears of a new kernel.
headers_package()
{
	start_package "linux-headers-$2" 1
	mkdir -p "$package/lib/modules/$2"
	ln -s "$cache/kernel-$1/build" "$package/lib/modules/$2/build"
	cp "$cache/kernel-$1"/modules/modules.* "$package/lib/modules/$2"
	cat >"$package/DEBIAN/postinst" <<-EOF
		#!/bin/sh
		[ ! -d /etc/kernel/header_postinst.d ] ||
			run-parts --exit-on-error --arg=$2 /etc/kernel/header_postinst.d
	EOF
	chmod +x "$package/DEBIAN/postinst"
}

# publish: add the packages started so far to the archive.
publish()
{
	for package in "$work"/packages/*; do
		dpkg-deb --build "$package" "$root/srv/archive" || return
	done
	inside 'cd /srv/archive; dpkg-scanpackages --multiversion . >Packages; apt-get update'
}

set_up_apt()
{
	cp -R "$cache/debs-for-installing" "$root/srv/archive"
	mount -t tmpfs empty "$root/etc/apt"
	mount -t tmpfs empty "$root/var/lib/apt/lists"
	mkdir "$root/etc/apt/apt.conf.d" "$root/etc/apt/preferences.d"
	echo 'deb [trusted=yes] file:/srv/archive ./' >"$root/etc/apt/sources.list"
	echo 'Dpkg::Use-Pty "0";' >"$root/etc/apt/apt.conf"
	# Indexing the manual pages after each step would take most of the time.
	inside 'rm -f /var/lib/man-db/auto-update'
	headers_package 6.1 "$old_kernel"
	headers_package 6.12 "$new_kernel"
	start_package linux-image-pi 1
	start_package linux-headers-pi 1
	publish
	inside 'dpkg --purge --force-depends lcdterm-dkms lcdctl python3-lcdterm
		apt-get -y purge dkms device-tree-compiler; apt-get -y install linux-image-pi'
}

# The origin is the working tree, so that changes are tested before they are committed.
set_up_clone()
{
	copy_source "$root/srv/origin"
	shrink_driver "$root/srv/origin" "$new_kernel"
	cp -R build/released/3440d68/source "$root/srv/released"
	shrink_driver "$root/srv/released"
	printf '[user]\nname = nobody\nemail = nobody@example.org\n' >"$root/srv/.gitconfig"
	inside 'cd /srv/origin; git init -q; git add -A; git commit -qm start; git tag whole
		git clone -q file:///srv/origin /srv/clone; make -C /srv/clone uninstall'
}

# release VERSION: a new version appears at the origin, and the clone pulls it.
# To save time, its module does nothing.
release()
{
	shrink_driver "$root/srv/origin"
	inside "cd /srv/origin; sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION=\"$1\"/' dkms.conf
		git add -A; git commit -qm $1; git -C /srv/clone pull -q"
}

panels=/etc/lcdterm/panels.conf

save_panel()
{
	mkdir -p "$root${panels%/*}"
	echo 'mcp23008 bus=/sys/devices/platform/lcdterm-sim.7 lcd1 # on the shelf' >"$root$panels"
}

# Succeeds if that is still there, and then removes it.
panel_is_saved()
{
	grep -q 'on the shelf' "$root$panels" && rm "$root$panels" &&
		rmdir --ignore-fail-on-non-empty "$root${panels%/*}"
}

# What an owner may have set up.
make_settings()
{
	configure dtoverlay=lcdterm,pin_bl=12
	mkdir -p "$root/etc/modprobe.d"
	echo 'options lcdterm boot_message=mine' >"$root/etc/modprobe.d/panel.conf"
	save_panel
}

expect_settings_kept()
{
	expect "the owner's settings are kept" 0 \
		'^dtoverlay=lcdterm,pin_bl=12 options lcdterm boot_message=mine$' \
		inside 'cat /boot/firmware/config.txt /etc/modprobe.d/panel.conf | xargs'
}

use_service()
{
	inside "echo mine >$settings; systemctl enable lcdctl-status" >/dev/null 2>&1
}

# expect_service DESCRIPTION PATTERN: whether it is enabled, and then its lines.
expect_service()
{
	expect "$1" 0 "$2" inside "{ systemctl is-enabled lcdctl-status || :; cat $settings; } | paste -s"
}

snapshot()
{
	(cd "$root" && find boot usr/local usr/src usr/lib/udev usr/share/terminfo var/lib/dkms \
		! -name 'mok.*' ! -name dkms_dbversion && cat boot/firmware/config.txt) | sort
}

# Succeeds if nothing of lcdterm is left, in a name or in an index of modules.
nothing_is_left()
{
	snapshot | diff "$work/snapshot" - &&
		! find "$changes" "$root/usr/lib/modules" ! -type c \
			\( -name '*lcdterm*' -o -name '*lcdctl*' \) |
			grep -vF "$changes$real_cache" &&
		! grep -r lcdterm "$root/usr/lib/modules" && echo clean
}

# boot_installed PREFIX: the newer kernel, with the module, its index and options, the udev
# rule and the saved panels as installed. The installed lcdctl is for the host's CPU.
boot_installed()
{
	rm -rf "$work/modules"
	cp -R "$root/usr/lib/modules/$new_kernel" "$work/modules"
	rm "$work/modules/build"
	tools/vm/boot -k "$cache/kernel-6.12" -L build/6.12/modules/tools/sim -m lcdterm-sim \
		-b "$BOARD" -p udev -f "$work/modules" \
		-f "$root/usr/lib/udev/rules.d/60-lcdterm.rules:/etc/udev/rules.d/60.rules" \
		-f "$root/etc/modprobe.d/panel.conf:/etc/modprobe.d/panel.conf" \
		-f "$root$panels:$panels" -f "build/guest/bin/lcdctl:$1/bin/lcdctl" \
		-f tools/testing/packaging/guest.sh 'sh guest.sh'
}

# expect_module DESCRIPTION VERSION KERNEL
expect_module()
{
	expect "$1" 0 "^lcdterm/$2, .*: installed\$" inside "dkms status | grep -F ', $3,'"
}

# expect_only VERSION: each kernel has that module, and nothing is left of another.
expect_only()
{
	modules=$(echo "lcdterm/$1 $old_kernel lcdterm/$1 $new_kernel" | sed 's/+/[+]/g')
	expect "DKMS has $1 for both kernels, and no other version" 0 \
		"^$modules 2 /usr/src/lcdterm-$1\$" inside "
		echo \$(dkms status | sed 's/, [^,]*: installed\$//; s/,//' | sort -k 2V) \\
			\$(find /lib/modules/ -name 'lcdterm.ko*' | wc -l) /usr/src/lcdterm-*"
}

# expect_installed PREFIX
expect_installed()
{
	expect_only "$version"
	expect "modinfo and lcdctl give that version" 0 "^$version lcdctl $version\$" \
		inside "echo \$(modinfo -k $new_kernel -F version lcdterm; lcdctl --version)"
	expect "the overlays are on the boot partition" 0 "^$(echo dts/*-overlay.dts | wc -w)\$" inside "
		for file in $1/share/lcdterm/*.dtbo; do
			cmp \$file /boot/firmware/overlays/\${file##*/} && echo same
		done | wc -l"
	expect "udev loads the module by its alias and attaches a saved panel, and echo shows" 0 \
		'^(video 660; ){3}mine; installed and working; saved$' boot_installed "$1"
}

expect_tools_work()
{
	expect "ncurses finds the terminfo entry" 0 '^lcdterm' inside 'infocmp -1 lcdterm'
	expect "the compiler finds the header" 0 'define LCDTERM_' \
		inside 'gcc -E -dM -include linux/lcdterm.h - </dev/null'
	expect "Python finds the package, and LCDd its driver" 0 '^lcdterm.rplcd lcdterm.so$' \
		inside 'cd /; echo $(python3 -Ic "import lcdterm.rplcd as m; print(m.__name__)"
			cd /usr/lib/$(gcc -print-multiarch)/lcdproc; ls lcdterm.so)'
	expect "systemd accepts the service" 0 '^verified$' \
		inside 'echo "verified$(systemd-analyze verify --man=no lcdctl-status.service 2>&1)"'
}

(
	set -e
	mount_system
	mount_boot_partition
	set_up_apt
	set_up_clone
	snapshot >"$work/snapshot"
) >"$work/output" 2>&1
# With "if" or "||" around it, the subshell would ignore "set -e".
status=$?
[ $status = 0 ] || die "cannot make a throw-away system: $(tail -n 20 "$work/output")"
