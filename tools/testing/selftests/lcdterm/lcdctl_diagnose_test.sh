#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl doctor, with each thing wrong that it is to find.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

only_in_our_guest

# PATTERN: the doctor has this hint, and so does not call the software in order.
expect_hint() {
	works doctor
	expect_match hints "*hint     $1*" "$output"
	expect_equal 'all-clears' 0 "$(echo "$output" | grep -c 'in order')"
}

expect_all_clear() {
	works doctor
	expect_match advice '*The software is in order*' "$output"
}

doctor_gives_advice() {
	works show kept
	expect_all_clear
	expect_match advice 'ok */dev/lcd0 is a 16x2 panel*contrast*RW*ground*wiring*' "$output"
	expect_match findings '*ok */dev/ttyLCD0 is its terminal*' "$output"
	expect_glass kept

	attempt lcdctl detach
	expect_failure 1 "/dev/lcd0 was not made by 'lcdctl attach'; *"
	rm /dev/ttyLCD0
	expect_finding 'the driver has /dev/ttyLCD0, but nothing made its node'
}

# The commands that the doctor prints are run as they are, but for sudo.
doctor_cures_slow_timing() {
	for fault in 'oscillator-hz 60000' 'settle-ns 8000'; do
		panel_control "$fault"
	done
	works show 'a slow controller' 'on long leads'
	[ "$(panel_text | tail -n 1)" != 'on long leads' ] || fail 'the faults did no harm'
	works doctor
	expect_match advice '*may be slow*oscillator_hz*long leads*settle_time_ns*' "$output"
	echo "$output" | sed -n 's/| sudo tee/>/p' | sh -e || fail 'a command failed'
	expect_glass 'a slow controlle' 'on long leads'
	panel_control zero
}

doctor_sees_modes() {
	works clear
	works shift left 2
	works display off
	works backlight off
	expect_finding "the display is switched off; run 'lcdctl display on'"
	expect_finding 'the backlight is off*shifted left by 2*the screen is blank'
}

# Each cure is the one that the hint gives.
doctor_sees_what_else_spoils_the_picture() {
	while IFS='|' read -r cause hint; do
		works show text
		sh -c "$cause" > /dev/null
		expect_hint "$hint"
		echo "$output" | sed -n "s/^hint .*; '\(.*\)' .*/\1/p" | sed 's/| sudo tee/>/' | sh -e
		expect_all_clear
	done <<- 'END'
		lcdctl clear|the screen is blank
		lcdctl shift left 2|the display is shifted left by 2
		lcdctl shift wide|the screen is 40 columns wide
		lcdctl entry rtl|text runs from right to left
		lcdctl entry --shift ltr|each character shifts
		lcdctl glyph e 1 2 3 4 5 6 7 8|the character "e" has
		lcdctl backlight --idle 60|the backlight goes off after 60 s
		lcdctl backlight 3%|the backlight is at only 3%
		echo 0 > /sys/class/lcdterm/lcd0/heal_interval_ms|healing is off
		echo 200000 > /sys/class/lcdterm/lcd0/oscillator_hz|the timing is for*200000
		echo 500 > /sys/class/lcdterm/lcd0/settle_time_ns|signals get only 500 ns
	END
}

cures_name_the_panel() {
	panel_add readable
	works -d 1 display off
	expect_finding "the display is switched off; run 'lcdctl -d 1 display on'" -d 1
	works -d 0 display off
	LCDTERM_DEVICE=1 expect_finding "*; run 'lcdctl -d 0 display on'" -d 0
	unset LCDTERM_DEVICE
	panel_unbind_all
}

doctor_sees_repairs() {
	works show text
	panel_control power-cut
	eventually grep -qv '^0' /sys/class/lcdterm/lcd0/repairs
	expect_hint 'the panel has been garbled and repaired'
	panel_control zero
}

doctor_sees_a_failing_light() {
	panel_control fail-power-chip
	attempt lcdctl backlight 50%
	expect_failure 1 '/dev/lcd0: the backlight cannot be switched; *'
	works show text
	expect_finding 'the backlight cannot be switched'
	panel_control mend
	eventually grep -q 0 /sys/class/lcdterm/lcd0/backlight_failing
	expect_all_clear
}

TCXONC=0x540a
TIOCEXCL=0x540c

# REQUEST ARGUMENT: an ioctl on file 3.
tty_call() {
	python3 -c "import fcntl; fcntl.ioctl(3, $1, $2)"
}

doctor_sees_trouble_with_the_tty() {
	works show text
	exec 3> /dev/ttyLCD0
	tty_call $TCXONC 0
	expect_finding '/dev/ttyLCD0 is stopped'
	tty_call $TCXONC 1
	expect_all_clear
	tty_call $TIOCEXCL 0
	expect_finding 'a program keeps /dev/ttyLCD0 to itself'
	exec 3>&-
	expect_all_clear

	exec 3> /dev/ttyLCD0
	setsid sh -c ': < /dev/ttyLCD0'
	eventually grep -q 1 /sys/class/tty/ttyLCD0/hangups
	expect_hint '/dev/ttyLCD0 has been hung up 1 time'
	exec 3>&-
}

# As root leaves them by writing while the panel is away.
doctor_sees_files_in_place_of_nodes() {
	for node in /dev/ttyLCD0 /dev/lcd; do
		panel_unbind
		echo x > $node
		panel_bind 16x2
		expect_finding "$node is not the driver's node*'sudo rm $node && sudo mknod -m 600 $node c "
		echo "$output" | sed -n "s/^PROBLEM.*'\(sudo rm .*\)'.*/\1/p" | sed 's/sudo //g' | sh -e
		printf '\fmended' > $node
		eventually top_row_is mended
		expect_all_clear
		rm $node
	done

	# The owner may have given that name to another device.
	ln -s lcd0 /dev/lcd
	expect_all_clear
	rm /dev/lcd
}

doctor_doubts_a_backpack() {
	for backpack in direct by-gpio; do
		panel_bind $backpack
		works show text
		expect_all_clear
		expect_match advice '*backpack*other wiring*lcdctl setup*' "$output"

		panel_bind $backpack-fast
		expect_hint 'the PCF8574 is rated for 100 kHz, and * 400 kHz'
		panel_control zero
	done
	panel_bind 16x2
	works doctor
	expect_equal 'mentions on bare pins' 0 "$(echo "$output" | grep -c backpack)"
}

doctor_knows_the_st7032() {
	works show text
	expect_all_clear
	expect_match advice '*too dark *on 5 V*supply_mv=5000*echo 24 |*faint *only if*3.3 V*echo 40 |*' \
		"$output"
	expect_match advice '*glyph_slots=6*' "$output"
	echo 4 > /sys/class/lcdterm/lcd0/contrast
	expect_finding 'the contrast is 4, which is too low'
}

doctor_sees_a_failing_bus() {
	works show before
	panel_control fail-calls
	attempt lcdctl test
	expect_failure 1 '/dev/lcd0: the bus failed; *'
	expect_finding 'the bus to the panel is failing; *'
	panel_control mend
	works reset
	expect_glass before
	expect_hint '*has failed * times'
	panel_control zero
}

doctor_sees_the_wrong_node() {
	expect_finding "there is no /dev/lcd3, but there is lcd0; *" -d 3
	rm /dev/lcd0
	expect_finding "*devtmpfs, or run 'sudo mknod -m 600 /dev/lcd0 c $(panel_get dev | tr : ' ')'"
	echo hello > /dev/lcd0
	expect_finding '/dev/lcd0: an ordinary file, not a panel; remove it*'
	rm /dev/lcd0
}

doctor_sees_failed_probes() {
	panel_unbind_all
	for name in busy no-rs twice mcp-no-rs; do
		panel_power_up $name
		[ $name != busy ] || works attach gpio chip=busy pin_rs=8 pin_en=11 \
			pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7
		! panel_probe lcdterm 2> /dev/null || fail "$name was bound"
	done
	expect_finding 'lcd-busy did not start, a pin is in use (-EBUSY: enable-gpios*gpioinfo' -d 1
	expect_finding 'lcd-twice did not start, it names a pin twice (*by E;*default pin' -d 1
	expect_finding 'lcd-no-rs did not start (-E*: rs-gpios' -d 1
	expect_finding '*-0020 did not start (-E*: rs-pin' -d 1
	expect_finding "lcd-old is not bound to a driver; run 'echo lcd-old" -d 1

	# As a kernel without names for its errors logs it.
	echo 'lcdterm lcd-busy: error -16: rs-gpios: RS is on a pin that is in use' > /dev/kmsg
	expect_finding 'lcd-busy did not start, a pin is in use (-16: rs-gpios*gpioinfo' -d 1

	echo user:x:1000:1000::/:/bin/sh > /etc/passwd
	echo 1 > /proc/sys/kernel/dmesg_restrict
	attempt su user -c "$(command -v lcdctl) -d 1 doctor"
	expect_match findings "*lcd-busy did not start*run 'sudo lcdctl doctor'*" "$output"
	works detach
}

# A kernel that shares pins has a proxy for that, and waits for it; the others find the pin busy.
doctor_sees_a_shared_pin() {
	panel_unbind_all
	panel_power_up owner
	if ! ls /sys/bus/auxiliary/devices/gpiolib_shared.proxy.* > /dev/null 2>&1; then
		panel_probe lcdterm
		panel_power_up sharer
		! panel_probe lcdterm 2> /dev/null || fail 'it was bound'
		expect_finding 'lcd-sharer did not start, a pin is in use' -d 1
		return
	fi

	panel_power_up sharer
	echo lcd-sharer 2> /dev/null > "$PLATFORM/drivers_probe"
	expect_finding 'lcd-sharer is waiting (*rs-gpios*), probably as that pin is shared'
	modprobe gpio-shared-proxy
	! panel_probe lcdterm 2> /dev/null || fail 'it was bound'
	expect_finding 'lcd-sharer did not start, a pin is shared (*rs-gpios*pins of its own' -d 9
}

doctor_sees_a_deferred_probe() {
	panel_unbind_all
	device_unbind sim-expander
	! echo lcd-expander 2> /dev/null > "$PLATFORM/drivers_probe" || fail 'it was bound'
	expect_finding 'lcd-expander is waiting for another device (*sim-expander*); load'

	panel_power_up no-such-pin
	echo lcd-no-such-pin 2> /dev/null > "$PLATFORM/drivers_probe"
	expect_finding 'lcd-no-such-pin *rs-gpios: RS '
}

doctor_finds_a_backpack() {
	panel_bind elsewhere
	expect_finding 'the bus to the panel is failing; *SDA*addr='
	expect_match hints "*usually at 0x27 or 0x3f*run 'sudo modprobe i2c-dev; *" "$output"

	BUS=$(grep -lx sim-elsewhere "$I2C"/devices/i2c-*/name | sed 's/.*i2c-//; s,/name,,')
	panel_unbind
	modprobe i2c-dev
	mount -t tracefs none /sys/kernel/tracing
	echo 1 > /sys/kernel/tracing/events/i2c/enable
	attempt lcdctl doctor
	echo 0 > /sys/kernel/tracing/events/i2c/enable
	expect_equal 'what it did on the buses' i2c_read \
		"$(grep -Eo 'i2c_(read|write)' /sys/kernel/tracing/trace | sort -u)"
	expect_match findings '*-003f is not bound*/sys/bus/i2c/drivers/lcdterm/bind*' "$output"
	expect_equal 'chips found' 1 "$(echo "$output" | grep -c "0x27 on i2c-$BUS")"
	expect_match caution '*relay*if it is the panel*' "$output"
	echo "$output" | sed -n "s/.*if it is the panel, run 'sudo \(.*bus=$BUS .*\)'/\1/p" |
		sh > /dev/null
	works show found
	expect_glass found
	works detach
}

doctor_sees_a_decimal_address() {
	panel_bind decimal
	expect_finding 'the bus to the panel is failing; '
	expect_match hints '*hint     the address is 0x1b, which is 27*addr=0x27*' "$output"
}

doctor_sees_the_rival() {
	panel_unbind_all
	panel_power_up old
	modprobe hd44780
	panel_probe hd44780
	expect_finding 'the rival driver hd44780 has the panel lcd-old; change the overlay'
	panel_unbind
}

# The board's devices are hidden, as on a Raspberry Pi without the overlay.
doctor_sees_no_overlay() {
	mount -t tmpfs none "$PLATFORM/devices"
	mount -t tmpfs none "$I2C/devices"
	expect_finding 'the device tree has no panel; *dtoverlay=lcdterm'
	mkdir -p /boot/firmware/overlays
	echo '#dtoverlay=lcdterm' > /boot/firmware/config.txt
	expect_finding 'the device tree has no panel; '
	printf 'dtoverlay=lcdterm-i2c,addr=0x3f\r\n' >> /boot/firmware/config.txt
	expect_finding '*asks for the overlay lcdterm-i2c, which is not in /boot/firmware/overlays'
	touch /boot/firmware/overlays/lcdterm-i2c.dtbo
	expect_finding 'the overlay lcdterm-i2c is in /boot/firmware/config.txt *; reboot'
	mount -t tmpfs none /sys/firmware
	expect_finding "this machine has no device tree*'sudo lcdctl setup'"
	tree=/sys/firmware/devicetree/base
	mkdir -p $tree
	printf 'Raspberry Pi 4 Model B\0' > $tree/model
	expect_finding "*lacks the symbols*lcdctl setup', which needs none$NEWLINE"
	mkdir -p $tree/__symbols__/gpio
	expect_finding 'the overlay lcdterm-i2c is in /boot/firmware/config.txt *; reboot'
	mount -t tmpfs none /sys
	expect_finding 'there is no /dev/lcd0, and no /sys'
	umount /sys /sys/firmware "$PLATFORM/devices" "$I2C/devices"
}

doctor_sees_no_module() {
	rmmod lcdterm
	expect_finding "the lcdterm module is installed but not loaded; run 'sudo modprobe lcdterm'"
	sed -i '/lcdterm\.ko/d' "/lib/modules/$(uname -r)/modules.dep"
	expect_finding "the lcdterm module is not installed for kernel $(uname -r); "
}

mkdir -p /etc
for test in doctor_gives_advice doctor_cures_slow_timing doctor_sees_modes \
	doctor_sees_trouble_with_the_tty doctor_sees_files_in_place_of_nodes \
	doctor_sees_the_wrong_node cures_name_the_panel; do
	panel_test "$test" 16x2
done
panel_test doctor_sees_a_failing_bus expander
panel_test doctor_sees_what_else_spoils_the_picture dimmable
panel_test doctor_sees_a_failing_light dimmable
panel_test doctor_sees_repairs readable
panel_test doctor_knows_the_st7032 st7032
for test in doctor_doubts_a_backpack doctor_sees_a_decimal_address; do
	run_test "$test" "$test"
done
for test in doctor_sees_failed_probes doctor_sees_a_deferred_probe doctor_sees_the_rival \
	doctor_sees_a_shared_pin doctor_finds_a_backpack doctor_sees_no_overlay doctor_sees_no_module; do
	run_test "$test" "$test"
done
panel_finish
