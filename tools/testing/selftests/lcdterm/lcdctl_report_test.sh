#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "lcdctl doctor --report", on a machine whose name and address stand wherever an owner can put them.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

only_in_our_guest

HOST=attic
ADDRESS=192.0.2.7

hostname $HOST
mkdir -p /etc/lcdterm /boot/firmware
printf 'NAME=Some\nPRETTY_NAME="Some Linux 13"\n' > /etc/os-release
cat > /etc/lcdterm/panels.conf <<-END
	# The panels of $HOST
	pcf8574 bus=9 addr=0x3f # at $ADDRESS
	$HOST $ADDRESS
END
cat > /boot/firmware/config.txt <<-END
	# $HOST
	dtparam=i2c_arm=on,wifiaddr=02:00:00:aa:bb:cc
	dtoverlay=ethernet:name=$HOST,irq=25
	dtparam=address=$ADDRESS,i2s
	cmdline=$HOST.txt
	include $HOST.txt
	[pi4]
	  dtoverlay=lcdterm,pin_bl=12,rom=a02 # $HOST
	dtparam=display_height=4,bdaddr=020000112233
	[0x12aabbcc]
	gpio=20=op,dh
END
echo dtoverlay=lcdterm-pcf8574,lcd1,addr=0x26 > /boot/firmware/$HOST.txt
echo "Command line: ip=$ADDRESS lcdterm.boot_message=$HOST" > /dev/kmsg

# HEADING
section() {
	printf '%s\n' "$output" | sed -n "\|^== $1\$|,/^\$/ { /^==/d; p }"
}

make_report() {
	works doctor --report
	expect_equal 'private lines' '' "$(printf '%s\n' "$output" | grep -e $HOST -e $ADDRESS)"
}

it_tells_of_the_machine_and_the_panel() {
	make_report
	version=$(cat /sys/module/lcdterm/version)
	expect_equal start "$(printf '%s\n' "lcdctl   $version" "module   $version" \
		"kernel   $(uname -rm)" 'system   Some Linux 13' 'board    linux,dummy-virt')" \
		"$(printf '%s\n' "$output" | sed '/^$/q')"
	expect_match panels.conf "pcf8574 bus=9 addr=0x3f$NEWLINE# A bad line*why" \
		"$(section /etc/lcdterm/panels.conf)"
	expect_equal config.txt "dtparam=i2c_arm=on,wifiaddr=... $(
		)dtoverlay=ethernet:name=...,irq=25 dtparam=address=...,i2s [pi4] $(
		)dtoverlay=lcdterm,pin_bl=12,rom=a02 dtparam=display_height=4,bdaddr=... [...] $(
		)gpio=20=op,dh # An included file dtoverlay=lcdterm-pcf8574,lcd1,addr=0x26" \
		"$(section /boot/firmware/config.txt | xargs)"
	expect_match findings 'ok       /dev/lcd0 is a 16x2 panel*' "$(section 'lcdctl doctor')"
	expect_equal facts "$(lcdctl info)" "$(section 'lcdctl info')"
	expect_match log '*] lcdterm lcd0: 16x2 hd44780 at*' "$(section "The kernel's log")"
	expect_match questions 'The markings*' "$(section 'Please add')"
}

it_omits_what_the_owner_has_worded() {
	panel_set shutdown_message "$HOST is down"
	panel_set keypads "$ADDRESS"
	lcdctl -s $HOST show $HOST $ADDRESS
	lcdctl -s $HOST entry rtl
	make_report
	expect_match findings '*the screen ... has the turn*right to left*' "$(section 'lcdctl doctor')"

	ln -sf "$(command -v lcdctl)" /tmp/$HOST
	/tmp/$HOST alert $ADDRESS &
	sleep 0.3
	make_report
	expect_match findings "*process $! (...) covers*" "$(section 'lcdctl doctor')"
	wait
}

it_needs_no_panel_and_keeps_the_last_messages() {
	panel_unbind
	for number in $(seq 48); do
		echo "lcdterm: message $number" > /dev/kmsg
	done
	echo 'pc : lcdterm_paint+0x10/0x80 [lcdterm] 49' > /dev/kmsg
	echo 'hwmon hwmon1: Undervoltage detected! 50' > /dev/kmsg
	make_report
	expect_match findings '*PROBLEM*' "$(section 'lcdctl doctor')"
	expect_equal log "$(seq 11 50)" "$(section "The kernel's log" | sed 's/.* //')"
}

panel_test it_tells_of_the_machine_and_the_panel 16x2
panel_test it_omits_what_the_owner_has_worded 16x2
panel_test it_needs_no_panel_and_keeps_the_last_messages 16x2
panel_finish
