#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# "make deb", and installing, upgrading and purging its packages.

# shellcheck source=tools/testing/packaging/root.sh
. tools/testing/packaging/root.sh

install_packages()
{
	inside 'apt-get -y install ./build/*.deb'
}

upgrade()
{
	release "$version.1" && inside 'make deb' && install_packages
}

purge()
{
	inside 'apt-get -y purge lcdterm-dkms lcdctl; apt-get clean' && nothing_is_left
}

ktap_set_plan 14
pose "$new_kernel"
expect "make deb leaves two packages" 0 \
	"^lcdctl_${version}_[a-z0-9]+.deb lcdterm-dkms_${version}_all.deb\$" \
	inside 'make deb; cd build; echo *.deb'
expect "lintian has nothing to say" 0 '^clean$' \
	inside 'lintian --allow-root -I --fail-on error,warning,info build/*.deb; echo clean'
expect "dpkg owns nothing on the boot partition, which is FAT" 0 '^0$' \
	inside 'for deb in build/*.deb; do dpkg -c $deb; done | grep -c " ./boot" || true'

inside "apt-get -y install linux-headers-$new_kernel" >/dev/null
expect "installing prints the line for config.txt" 0 '^dtoverlay=lcdterm,' install_packages
expect_module "DKMS has built the module" "$version" "$new_kernel"
expect_tools_work
expect "make install leaves the packages alone" 2 'installed from packages' inside 'make install'

expect "the packages upgrade" 0 "Unpacking lcdterm-dkms .$version.1. over" upgrade
expect_installed "$version.1" /usr

expect "purging leaves nothing" 0 '^clean$' purge
ktap_finished
