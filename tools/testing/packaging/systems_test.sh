#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck disable=SC2016
# Installing on mocks of other systems than Raspberry Pi OS, and what it advises there.

# shellcheck source=tools/testing/packaging/root.sh
. tools/testing/packaging/root.sh
# shellcheck source=tools/testing/packaging/systems.sh
. tools/testing/packaging/systems.sh

scripts=/usr/local/share/lcdterm

prepare()
{
	"$@" >"$work/output" 2>&1 || die "cannot prepare $*: $(tail -n 20 "$work/output")"
}

# said SHELL-COMMAND: its output as one line, which is also kept in $work/said.
said()
{
	inside "$1" >"$work/lines" 2>&1
	status=$?
	paste -s -d ' ' "$work/lines" | tee "$work/said"
	return $status
}

# advice_on MODEL KERNEL-FILE RELEASE [LINE]
advice_on()
{
	as_32_bit "$@" && said "make ${target-}"
}

expect_no_switch()
{
	situation=$1
	shift
	expect "32 bits: no arm_64bit=0 $situation" 2 \
		'for it\. Install the 64-bit system\. Do not set arm_64bit=0' advice_on "$@"
}

kernel_packages()
{
	inside 'dpkg-query -W -f "\${db:Status-Status} \${Package}=\${Version} \${Maintainer}\n" "linux-*"' |
		sed -n "s/$old_kernel/OLD/; s/^installed linux-\(.*\) nobody$/\1/p" | LC_ALL=C sort | xargs
}

# overlay_after SHELL-COMMAND: every whole copy of one overlay on the boot partition.
overlay_after()
{
	inside "$1" && inside "cd /boot/firmware
		echo copies: \$(find * -type f -exec cmp -s {} $scripts/lcdterm.dtbo ';' -print | sort)"
}

# overlay_with README LINE...: the same, for another boot partition.
overlay_with()
{
	empty_boot_partition
	put "/boot/firmware/$1"
	shift
	put /boot/firmware/config.txt "$@"
	put /boot/firmware/more.txt os_prefix=included/
	overlay_after "$scripts/boot-overlays install"
}

uninstall()
{
	inside 'make uninstall' &&
		! find "$root/boot" "$root/etc" "$root/usr/local" -name '*lcdterm*' | grep . && echo clean
}

ktap_set_plan 49
CFLAGS=-O0
prepare release "$version"

pi4='Raspberry Pi 4 Model B Rev 1.4' v7=6.12.25+rpt-rpi-v7
expect "32 bits: a Pi 4 that has its kernel may switch" 2 \
	'or .*arm_64bit=0 .*/boot/firmware/config.txt' advice_on "$pi4" kernel7l.img ${v7}l
expect "32 bits: so may a Pi 3" 2 'or .*arm_64bit=0 .*/boot/firmware/config.txt' \
	advice_on 'Raspberry Pi 3 Model B' kernel7.img $v7
expect_no_switch "on a Pi 4 with only the Pi 3's kernel" "$pi4" kernel7.img $v7
expect_no_switch "if an upgrade has left that kernel behind" "$pi4" kernel7l.img 6.6.51+rpt-rpi-v7l
expect_no_switch "if only its modules are left" "$pi4" kernel7.img ${v7}l
expect_no_switch "on a Pi 5" 'Raspberry Pi 5 Model B Rev 1.0' kernel7l.img ${v7}l
expect_no_switch "on another board" 'Orange Pi 4' kernel7l.img ${v7}l
for line in kernel=kernel8.img os_prefix=mine/ 'initramfs initramfs8' 'include more.txt'; do
	expect_no_switch "beside $line" "$pi4" kernel7l.img ${v7}l "$line"
done
target=install
expect_no_switch "from make install either" 'Raspberry Pi 400 Rev 1.0' kernel7.img $v7
rm -r "$root"/usr/lib/modules/*+rpt-*

put $tree/__symbols__/gpio
prepare as_debian
expect "Debian: it points to setup" 0 'sudo lcdctl setup' said 'make install'
expect "Debian: it has installed no kernel" 0 '^headers-OLD=1 image-OLD=1 image-arm64=1$' \
	kernel_packages
expect "Debian: it says what the next kernel needs" 0 'upgrade.* install linux-headers-arm64' \
	cat "$work/said"
put /boot/firmware/config.txt dtoverlay=lcdterm
expect "Debian: a line in config.txt alone is not enough" 0 'Copy.*raspi-firmware-custom' \
	said "$scripts/boot-overlays install"
put /etc/default/raspi-firmware-custom dtoverlay=lcdterm
expect "Debian: the overlays outlast a kernel update" 0 '^copies: overlays/lcdterm.dtbo$' \
	overlay_after 'apt-get -y dist-upgrade'
expect "Debian: and so does the line" 0 'has its line' said "$scripts/boot-overlays install"
rm "$root$tree/__symbols__/gpio"
expect "Debian: a tree without our symbols takes no overlay" 0 'lacks the symbols.*lcdctl setup' \
	said "$scripts/boot-overlays install"
rm -r "$root/sys/firmware/devicetree"
expect "Debian: uninstalling leaves nothing" 0 '^clean$' uninstall

prepare as_armbian
expect "Armbian: make names the headers of this very kernel" 2 \
	'install linux-headers-current-bcm2711=1"' inside make
expect "Armbian: newer headers do not help" 2 'no headers .*linux-headers-current-bcm2711=1' \
	inside 'make install'
expect "Armbian: and are not installed" 0 '^image-current-bcm2711=1$' kernel_packages
headers linux-headers-current-bcm2711 1 "$old_kernel"
prepare publish
prepare inside 'apt-get -y install linux-headers-current-bcm2711'
expect "Armbian: it installs" 0 "^lcdterm $version is installed" inside 'make install'
expect "Armbian: with the headers that fit, in place of newer ones" 0 \
	'^headers-current-bcm2711=1 image-current-bcm2711=1$' kernel_packages
expect "Armbian: the overlays outlast a kernel update" 0 '^copies: overlays/lcdterm.dtbo$' \
	overlay_after 'apt-get -y dist-upgrade'
expect "Armbian: until the reboot, it says to reboot" 2 'no longer installed.*[Rr]eboot' \
	inside 'make install'
prepare inside "dpkg -r linux-headers-current-bcm2711"
expect "Armbian: the next kernel's headers have their real name" 0 \
	'until you install linux-headers-current-bcm2711=2\.$' inside "$scripts/build-modules $version"

install="$scripts/boot-overlays install"
expect "os_prefix counts where there is a README" 0 '^copies: a/overlays/lcdterm.dtbo$' \
	overlay_with a/overlays/README "$(printf 'os_prefix=a/\r')"
expect "without one, the overlays are shared" 0 '^copies: overlays/lcdterm.dtbo$' \
	overlay_with a/overlays/stock.dtbo os_prefix=a/
expect "a prefix need not be a folder" 0 '^copies: a-dt/b-lcdterm.dtbo$' \
	overlay_with a-dt/b-README os_prefix=a- overlay_prefix=dt/b-
expect "it may be in an included file" 0 '^copies: included/overlays/lcdterm.dtbo$' \
	overlay_with included/overlays/README 'include more.txt'
expect "upstream_kernel brings a prefix of its own" 0 '^copies: upstream/overlays/lcdterm.dtbo$' \
	overlay_with upstream/overlays/README upstream_kernel=1
put /boot/firmware/config.txt '[cm4]' otg_mode=1
expect "removing finds the copies that config.txt has forgotten" 0 '^copies:$' \
	overlay_after "$scripts/boot-overlays remove"
expect "without a panel's line, setup is the way" 0 'sudo lcdctl setup' said "$install"
rm -r "$firmware/overlays"
mount -o remount,ro "$firmware"
expect "a read-only boot partition fails no kernel update" 0 'Make /boot/firmware writable' \
	inside 'run-parts --exit-on-error --regex=lcdterm /etc/kernel/postinst.d'
empty_boot_partition
expect "a boot partition that is not mounted is not taken for /boot" 0 'no Raspberry Pi config.txt' \
	said "$install"
expect "Armbian: uninstalling leaves nothing" 0 '^clean$' uninstall

prepare as_dietpi
expect "DietPi: it installs" 0 'sudo lcdctl setup' said 'make install'
expect "DietPi: with headers that follow upgrades" 0 \
	'^headers-OLD=1 headers-rpi-v8=1 image-OLD=1 image-rpi-v8=1$' kernel_packages
prepare add_foreign_kernel
expect "DietPi: no headers are advised for a foreign kernel" 0 'foreign, which is for another arch' \
	inside "$scripts/build-modules $version"
prepare uninstall

prepare as_ubuntu
with_secure_boot
expect "Secure Boot: it stops with the cause and the cure" 2 \
	'Secure Boot.*sudo mokutil --import /var/lib/dkms/mok.pub .*Enroll MOK' said 'make install'
expect "Ubuntu: the overlays are under os_prefix" 0 '^copies: current/overlays/lcdterm.dtbo$' \
	overlay_after true
expect "Ubuntu: they outlast a kernel update" 0 '^copies: current/overlays/lcdterm.dtbo old/' \
	overlay_after flash-kernel
rm "$root/var/lib/dkms/mok.pub"
expect "Secure Boot: without a key, none is named" 1 'Sign it with a key that this kernel trusts' \
	said "$scripts/check-signature"
put /var/lib/shim-signed/mok/MOK.der
expect "Secure Boot: Ubuntu's key" 1 'import /var/lib/shim-signed/mok/MOK.der ' \
	said "$scripts/check-signature"
put /etc/dkms/framework.conf.d/mine.conf 'mok_certificate="/srv/mine.der"'
put /srv/mine.der
expect "Secure Boot: the owner's key" 1 'import /srv/mine.der ' said "$scripts/check-signature"
put /enrolled
expect "Secure Boot: an enrolled key needs no advice" 0 '^$' said "$scripts/check-signature; echo"
expect "Ubuntu: uninstalling leaves nothing" 0 '^clean$' uninstall
ktap_finished
