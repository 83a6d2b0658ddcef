#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# "make install" from a fresh clone, upgrades of it and of the kernel, "make uninstall",
# and an upgrade from the first release.

# shellcheck source=tools/testing/packaging/root.sh
. tools/testing/packaging/root.sh

as_nobody()
{
	inside "setpriv --reuid=nobody --regid=nogroup --clear-groups $1"
}

# Three more kernels: one too old, one without headers and one whose headers are broken.
install_beside_odd_kernels()
{
	inside 'cd /lib/modules; mkdir -p 5.15.0-odd/build 6.1.0-bare-odd 6.1.0-broken-odd/build
		touch 6.1.0-bare-odd/modules.order
		echo "\$(error broken)" | tee 5.15.0-odd/build/Makefile >6.1.0-broken-odd/build/Makefile'
	inside 'make install' >"$work/log" 2>&1
	status=$?
	rm -r "$root"/usr/lib/modules/*-odd
	cat "$work/log"
	return $status
}

upgrade_to_broken()
{
	inside 'echo "\$(error broken)" >>Kbuild
		status=0; make install || status=$?; git checkout -q Kbuild; exit $status'
}

upgrade()
{
	release "$version.1" && configure dtoverlay=lcdterm-pcf8574,addr=0x3f && use_service &&
		inside 'make install'
}

upgrade_kernel()
{
	start_package linux-image-pi 2
	start_package linux-headers-pi 2 "linux-headers-$new_kernel"
	publish && inside 'apt-get -y dist-upgrade'
}

uninstall()
{
	configure arm_64bit=1 && inside 'make uninstall' && panel_is_saved && nothing_is_left
}

uninstall_with_own_lines()
{
	configure arm_64bit=1 && inside "make uninstall; grep -x mine $settings; rm -r ${settings%/*}" &&
		nothing_is_left
}

ktap_set_plan 30
# lcdctl is built five times.
CFLAGS=-O0
# The whole driver is built only for the last installation, on the kernel that is booted.
release "$version"
pose "$old_kernel"
expect "without root, it says to use sudo" 2 'run "sudo make install"' as_nobody 'make install'

pose 6.12.25+rpt-rpi-v8 armhf
expect "a 32-bit system on a 64-bit kernel is told what to do" 2 'Install the 64-bit system' \
	inside 'make install'

pose 6.6.1-gone
expect "so is one whose kernel has no headers" 2 'no headers .*6.6.1-gone.*reboot' \
	inside 'make install'
expect "and those attempts changed nothing" 0 clean nothing_is_left

pose "$old_kernel"
expect "a kernel for which the build fails makes it fail" 2 'did not build for: 6.1.0-broken-odd$' \
	install_beside_odd_kernels
expect "a kernel that is too old is named" 0 '5.15.0-odd: .*6.1 or later' cat "$work/log"
expect "so is one without headers" 0 'install linux-headers-6.1.0-bare-odd' cat "$work/log"
expect "it still says how to go on" 0 'run: sudo lcdctl setup$' cat "$work/log"
expect_module "it has installed its tools and the headers, and built" "$version" "$old_kernel"
expect "config.txt and the clone are as they were" 0 '^arm_64bit=1$' \
	inside '{ cat /boot/firmware/config.txt; git status --short --ignored; } | paste -s'
expect_tools_work
expect_service "the service is off" '^disabled.#'

expect "an upgrade that does not build is refused" 2 'installed lcdterm is unchanged' \
	upgrade_to_broken
expect_module "and leaves the module installed" "$version" "$old_kernel"
expect "an upgrade sees that config.txt has its line" 0 'has its line' upgrade
expect_service "it leaves the service on, with its lines" '^enabled.mine$'
expect "a kernel upgrade brings its headers" 0 '^Setting up linux-headers-6.12' upgrade_kernel
expect_only "$version.1"
expect "uninstalling leaves only the owner's lines" 0 '^clean$' uninstall_with_own_lines

# The other kernel's name now sorts first, as rpi-2712 does before rpi-v8.
pose "$new_kernel"
expect "the first release installs" 0 '^lcdterm 1.0.0 is installed' \
	inside 'cd /srv/released; make install'
make_settings
expect "this one replaces it" 0 "^lcdterm $version is installed" \
	inside 'git checkout -q whole; make install'
expect_installed /usr/local
expect_settings_kept
expect "uninstalling leaves only the saved panel" 0 '^clean$' uninstall
ktap_finished
