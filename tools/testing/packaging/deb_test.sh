#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# "make deb", and upgrading to, upgrading from, purging and installing its packages.

# shellcheck source=tools/testing/packaging/root.sh
. tools/testing/packaging/root.sh
# shellcheck source=tools/testing/packaging/systems.sh
. tools/testing/packaging/systems.sh

install_packages()
{
	inside 'apt-get -y install --no-install-recommends ./build/*.deb'
}

upgrade()
{
	use_service && release "$version.1" && inside 'DEB_BUILD_OPTIONS=noopt make deb' &&
		install_packages
}

purge()
{
	configure arm_64bit=1
	[ -e "$root$panels" ] || save_panel
	inside 'apt-get -y purge lcdterm-dkms lcdctl python3-lcdterm; apt-get clean' &&
		panel_is_saved && nothing_is_left
}

run_kernel_hook()
{
	inside 'rm -f /boot/firmware/overlays/lcdterm*
		/etc/kernel/postinst.d/zz-lcdterm; echo overlays: /boot/firmware/overlays/*'
}

ktap_set_plan 26
pose "$new_kernel"
expect "make deb leaves three packages" 0 \
	"^lcdctl_${version}_[a-z0-9]+.deb lcdterm-dkms_${version}_all.deb python3-lcdterm_[^ ]*\$" \
	inside 'make deb; cd build; echo *.deb'
expect "lintian has nothing to say" 0 '^clean$' \
	inside 'lintian --allow-root -I --fail-on error,warning,info build/*.deb; echo clean'
expect "dpkg owns nothing on the boot partition, which is FAT" 0 '^0$' \
	inside 'for deb in build/*.deb; do dpkg -c $deb; done | grep -c " ./boot" || true'

inside "apt-get -y install linux-headers-$old_kernel linux-headers-$new_kernel" >/dev/null
expect "the first release's packages install" 0 '^Setting up lcdterm-dkms .1.0.0' \
	inside 'cd /srv/released; DEB_BUILD_OPTIONS=noopt make deb
		apt-get -y install ./build/*.deb'
make_settings
expect "these replace them" 0 "Unpacking lcdterm-dkms .$version. over .1.0.0" install_packages
expect_installed /usr
expect_settings_kept
expect_tools_work
expect_service "the service is off" '^disabled.#'
expect "make install leaves the packages alone" 2 'installed from packages' inside 'make install'

expect "the packages upgrade" 0 "Unpacking lcdterm-dkms .$version.1. over" upgrade
expect_service "and leave the service on, with its lines" '^enabled.mine$'
expect "purging leaves only the saved panel" 0 '^clean$' purge

with_secure_boot
mkdir -p "$root/usr/share/flash-kernel"
expect "a first installation says how to go on" 0 'run: sudo lcdctl setup$' \
	install_packages
cp "$work/output" "$work/log"
expect "and the cure for Secure Boot, without failing" 0 '^sudo mokutil --import' cat "$work/log"
expect_only "$version.1"
expect "flash-kernel has the overlays too" 0 '^lcdterm.dtbo$' \
	inside 'ls /etc/flash-kernel/dtbs/overlays'
expect "a kernel update puts them back" 0 'overlays/lcdterm.dtbo' run_kernel_hook
inside 'apt-get -y remove lcdterm-dkms' >/dev/null 2>&1
expect "the hook of a removed package does nothing" 0 '^overlays: [^ ]*/stock.dtbo$' \
	run_kernel_hook
expect "purging that leaves no more" 0 '^clean$' purge
ktap_finished
