#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What lcdctl advises about installing, on mocks of several systems' boot files.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

only_in_our_guest

BOOT=/boot/firmware
CUSTOM=/etc/default/raspi-firmware-custom
MODULES=/lib/modules/$(uname -r)
TREE=/sys/firmware/devicetree/base

# FILE LINE...
put() {
	_file=$1
	shift
	mkdir -p "${_file%/*}"
	printf '%s\n' "$@" > "$_file"
}

# FUNCTION: run it on a Raspberry Pi 4 that has no panel and no boot files.
on_a_pi() {
	mkdir -p /boot /etc
	for folder in /boot /etc /sys/firmware; do
		mount -t tmpfs none $folder
	done
	put $TREE/model 'Raspberry Pi 4 Model B'
	put $TREE/__symbols__/gpio
	"$1"
	umount /boot /etc /sys/firmware
}

# FOLDER README LINE...: with these lines in config.txt, the overlay belongs there.
expect_folder() {
	rm -rf $BOOT
	folder=$1
	put "$BOOT/$2"
	shift 2
	put $BOOT/config.txt "$@" dtoverlay=lcdterm
	put $BOOT/more.txt os_prefix=included/
	expect_finding "*asks for the overlay lcdterm, which is not in $BOOT/${folder%/*}; "
	put "$BOOT/${folder}lcdterm.dtbo"
	expect_finding "the overlay lcdterm is in $BOOT/config.txt but not in effect; "
}

doctor_follows_prefixes() {
	expect_folder current/overlays/ current/overlays/README \
		os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
	expect_folder overlays/ a/overlays/stock.dtbo os_prefix=a/
	expect_folder a-dt/b- a-dt/b-README os_prefix=a- overlay_prefix=dt/b-
	expect_folder included/overlays/ included/overlays/README 'include more.txt'
	expect_folder upstream/overlays/ upstream/overlays/README upstream_kernel=1
}

doctor_finds_the_line() {
	put /boot/config.txt 'The file you are looking for has moved to /boot/firmware/config.txt' \
		dtoverlay=lcdterm
	expect_finding 'the device tree has no panel; '
	put $BOOT/config.txt dtoverlay=lcdterm-pwm 'include more.txt'
	expect_finding "the device tree has no panel; *the overlay in $BOOT/config.txt "
	put $BOOT/more.txt dtoverlay=lcdterm-st7032
	expect_finding '*asks for the overlay lcdterm-st7032, '
}

doctor_names_the_file_that_lasts() {
	put /etc/kernel/postinst.d/z50-raspi-firmware "firmware_custom=$CUSTOM"
	put $BOOT/config.txt
	put $BOOT/overlays/lcdterm.dtbo
	expect_finding "the device tree has no panel; *both $BOOT/config.txt and $CUSTOM"
	put $BOOT/config.txt dtoverlay=lcdterm
	expect_finding "*kernel update*copy * to $CUSTOM"
	put $CUSTOM dtoverlay=lcdterm
	expect_finding 'the overlay lcdterm is in * but not in effect; '
	expect_equal 'mentions of that file' 0 "$(echo "$output" | grep -c $CUSTOM)"
	put $BOOT/config.txt
	expect_finding "$CUSTOM has the line*add it to $BOOT/config.txt"
}

# Debian's tree for the Raspberry Pi 5 has symbols, but not those of Raspberry Pi OS.
doctor_sees_other_symbols() {
	mv $TREE/__symbols__/gpio $TREE/__symbols__/gio
	expect_finding "*lacks the symbols*lcdctl setup', which needs none$NEWLINE"
}

doctor_says_why_there_is_no_module() {
	mount -t tmpfs none /lib/modules
	expect_finding '*not installed for kernel *; that kernel is no longer installed*reboot'
	put "$MODULES/modules.dep"
	expect_finding "*not installed for kernel *; *headers"
	put "$MODULES/build/Makefile"
	expect_finding "*not installed for kernel *; run 'sudo make install'"
	umount /lib/modules
}

# PATTERN: both commands say so.
expect_cure() {
	attempt lcdctl attach pcf8574 bus=0
	# Unlike kmod's, busybox's modprobe speaks even with -q.
	sed -i '/^modprobe: /d' /tmp/error
	expect_failure 1 "the lcdterm module cannot be loaded; $1"
	expect_finding 'the lcdterm module is installed but not loaded; '
	expect_match hints "*hint     $1" "$output"
}

# The kernel really refuses the module, which has no signature.
signatures_are_explained() {
	attempt lcdctl doctor
	expect_equal 'mentions of signing' 0 "$(echo "$output" | grep -c signed)"

	mount -t securityfs none /sys/kernel/security
	echo integrity > /sys/kernel/security/lockdown
	expect_cure '*loads only signed modules*sign it with a key that this kernel trusts*'
	umount /sys/kernel/security

	echo 1 > /sys/module/module/parameters/sig_enforce
	put /var/lib/shim-signed/mok/MOK.der
	expect_cure '*sign it with a key that this kernel trusts*'
	mkdir /sys/firmware/efi
	expect_cure "*Secure Boot*'sudo mokutil --import /var/lib/shim-signed/mok/MOK.der'*Enroll MOK*"
	put /var/lib/dkms/mok.pub
	put /etc/dkms/framework.conf '# mok_certificate=/var/lib/dkms/other.pub'
	expect_cure "*--import /var/lib/dkms/mok.pub'*"
	put /etc/dkms/framework.conf.d/mine.conf 'mok_certificate="/etc/mine.der"'
	put /etc/mine.der
	expect_cure "*--import /etc/mine.der'*"
	attempt lcdctl doctor --report
	expect_match report '*mokutil --import*' "$output"
	expect_equal 'mentions of the chosen file' 0 "$(echo "$output" | grep -c mine.der)"
}

for test in doctor_follows_prefixes doctor_finds_the_line doctor_names_the_file_that_lasts \
	doctor_sees_other_symbols; do
	run_test "$test" on_a_pi "$test"
done
rmmod lcdterm
for test in doctor_says_why_there_is_no_module signatures_are_explained; do
	run_test "$test" on_a_pi "$test"
done
panel_finish
