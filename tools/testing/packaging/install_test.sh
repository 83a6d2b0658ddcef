#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# "make install" from a fresh clone, an upgrade of it and of the kernel, "make uninstall".

# shellcheck source=tools/testing/packaging/root.sh
. tools/testing/packaging/root.sh

as_nobody()
{
	inside "setpriv --reuid=nobody --regid=nogroup --clear-groups $1"
}

upgrade_to_broken()
{
	inside 'echo "\$(error broken)" >>Kbuild
		status=0; make install || status=$?; git checkout -q Kbuild; exit $status'
}

upgrade()
{
	release "$version.1" && configure dtoverlay=lcdterm,pin_bl=12 && inside 'make install'
}

upgrade_kernel()
{
	start_package linux-image-pi 2
	start_package linux-headers-pi 2 "linux-headers-$new_kernel"
	publish && inside 'apt-get -y dist-upgrade'
}

uninstall()
{
	configure arm_64bit=1 && inside 'make uninstall' && nothing_is_left
}

ktap_set_plan 20
pose "$old_kernel"
expect "without root, it says to use sudo" 2 'run "sudo make install"' as_nobody 'make install'

pose 6.12.25+rpt-rpi-v8 armhf
expect "a 32-bit system on a 64-bit kernel is told what to do" 2 'arm_64bit=0' \
	inside 'make install'

pose 6.6.1-gone
expect "so is one whose kernel has no headers" 2 'no headers .*6.6.1-gone.*full-upgrade' \
	inside 'make install'
expect "and those attempts changed nothing" 0 clean nothing_is_left

pose "$old_kernel"
expect "it installs its tools and the headers, and prints the line for config.txt" 0 \
	'^dtoverlay=lcdterm,' \
	inside 'make install >/tmp/log 2>&1 || cat /tmp/log; tail -n 1 /tmp/log'
expect_module "DKMS has built the module" "$version" "$old_kernel"
expect "config.txt and the clone are as they were" 0 '^arm_64bit=1$' \
	inside '{ cat /boot/firmware/config.txt; git status --short --ignored; } | paste -s'
expect_tools_work
expect "systemd accepts the example unit" 0 '^verified$' inside '
	install Documentation/examples/lcd-status /usr/local/bin
	echo "verified$(systemd-analyze verify Documentation/examples/lcd-status.service 2>&1)"
	rm /usr/local/bin/lcd-status'

expect "an upgrade that does not build is refused" 2 'installed lcdterm is unchanged' \
	upgrade_to_broken
expect_module "and leaves the module installed" "$version" "$old_kernel"
expect "an upgrade sees that config.txt has its line" 0 'has its line' upgrade
expect "a kernel upgrade brings its headers" 0 '^Setting up linux-headers-6.12' upgrade_kernel
expect_module "and DKMS builds the module for it" "$version.1" "$new_kernel"
expect_installed "$version.1" /usr/local

expect "uninstalling leaves nothing" 0 '^clean$' uninstall
ktap_finished
