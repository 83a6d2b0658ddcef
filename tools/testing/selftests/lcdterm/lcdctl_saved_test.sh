#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What lcdctl keeps in panels.conf, and what it makes of a file that its owner has edited.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/desk.sh
. ./lib/desk.sh

only_in_our_guest

SAVED=/etc/lcdterm/panels.conf
SOCKET=bus=/sys/devices/platform/lcdterm-sim.1

# LINE...
expect_file() {
	expect_equal "$SAVED" "$(printf '%s\n' "$@")" "$(cat $SAVED)"
}

expect_last_line() {
	expect_equal "the last line" "$1" "$(tail -n 1 $SAVED)"
}

# NODES: attach --saved succeeds, and makes those.
expect_saved() {
	works attach --saved
	expect_equal 'the nodes' "$1" "$output"
}

what_backpack_found_is_saved() {
	plug_in desk columns=16 rows=2 wiring=robot socket=1
	attempt lcdctl attach --save backpack "bus=$BUS,rom=a02"
	expect_last_line "pcf8574 $SOCKET addr=0x27 wiring=robot rom=a02"
	expect_equal mode 644 "$(stat -c %a $SAVED)"
	expect_saved ''
	works detach
	expect_finding "a panel is saved in $SAVED, but not attached; *"
	expect_saved /dev/lcd0
}

the_owners_lines_and_comments_stay() {
	plug_in desk columns=16 rows=2 wiring=usual socket=1
	printf '%s\n' '# Küche' '' "  pcf8574 bus=$BUS rom=a02	# it's mine" 'plate bus=/sys/gone' \
		"pcf8574 $SOCKET" 'what "is this' > /etc/real.conf
	chmod 600 /etc/real.conf
	ln -s ../real.conf $SAVED
	before=$(stat -c %i /etc/real.conf)

	works attach --save pcf8574 bus=/sys/bus/platform/devices/lcdterm-sim.1/
	expect_file '# Küche' '' "pcf8574 $SOCKET # it's mine" 'plate bus=/sys/gone' 'what "is this'
	[ "$(stat -c %i /etc/real.conf)" != "$before" ] || fail 'it was written in place'
	works detach --forget
	expect_file '# Küche' '' "# it's mine" 'plate bus=/sys/gone' 'what "is this'
	expect_equal 'the file' '600 /etc/real.conf' "$(stat -c '%a %n' /etc/real.conf*)"
}

only_a_bad_line_fails_and_it_stops_no_other() {
	plug_in shelf columns=16 rows=2
	plug_in desk columns=16 rows=2 wiring=usual socket=1
	printf '%s\n' 'plate bus=/sys/gone' 'backpack bus=99 addr=0x27' 'gpio chip=gone' \
		'gpio chip=gpiochip99' "pcf8574 $SOCKET addr=0x26" > $SAVED
	attempt lcdctl attach --saved
	slurp /tmp/error
	expect_match 'status and notes' \
		'0 *line 1: there is no I2C bus at*2: *i2c-99*3: *gone*4: *chip99*5: nothing answers*' \
		"$status $text"

	for line in 'pcf8574 width=3' "pcf8574 $SOCKET rom=a01" "backpack $SOCKET" 'gpio "chip=a'; do
		printf '%s\n' '# first' "$line" "gpio chip=shelf $DESK_PINS" > $SAVED
		attempt lcdctl attach --saved
		expect_failure 1 "$SAVED, line 2: *"
		expect_equal 'the nodes' /dev/lcd0 "$output"
		works detach
	done
}

comments_in_any_code_page_stay_as_they_are() {
	plug_in desk columns=16 rows=2 wiring=usual socket=1
	printf '# \312\363\365\355\377\r\n' > $SAVED
	works attach --save pcf8574 "bus=$BUS"
	expect_file "$(printf '# \312\363\365\355\377')" "pcf8574 $SOCKET"
}

a_panel_whose_number_is_taken_gets_another() {
	plug_in shelf columns=16 rows=2
	plug_in desk columns=16 rows=2 wiring=usual socket=1
	printf '%s\n' "gpio chip=shelf $DESK_PINS lcd1" "pcf8574 $SOCKET lcd1" > $SAVED
	attempt lcdctl attach --saved
	expect_failure 0 'lcd1 is taken, *'
	expect_working /dev/lcd0
}

# This is the format that owners have stored.
files_as_editors_save_them() {
	plug_in desk columns=16 rows=2 wiring=usual socket=1
	line="pcf8574 $SOCKET addr=0x27 wiring=usual"
	for form in '%s' '\357\273\277%s\r\n' '# caf\351\r%s\r' '\n\t%s \n\n'; do
		# shellcheck disable=SC2059 # it is a format
		printf "$form" "$line" > $SAVED
		expect_saved /dev/lcd0
		works detach
	done
	{ printf '\377\376' && echo "$line" | sed 's/./&@/g; s/$/%@/' | tr -d '\n' | tr '@%' '\0\n'; } > $SAVED
	expect_saved /dev/lcd0
}

a_panel_that_cannot_be_saved_is_not_left_attached() {
	plug_in desk columns=16 rows=2 wiring=usual socket=1
	mount -t tmpfs -o size=4k none /etc/lcdterm
	echo '# mine' > $SAVED
	refuses 2 'attach --saved takes nothing more; *' attach --saved pcf8574 "bus=$BUS"
	attempt lcdctl attach --save pcf8574 "bus=$BUS"
	expect_failure 1 "cannot write $SAVED: No space left on device"
	expect_file '# mine'
	expect_equal 'the files' "$SAVED" "$(echo /etc/lcdterm/*)"
	umount /etc/lcdterm

	cp /bin/busybox $SAVED
	attempt lcdctl attach --save pcf8574 "bus=$BUS"
	expect_failure 1 "$SAVED is *"
	cmp /bin/busybox $SAVED || fail 'it was changed'
	[ ! -e /dev/lcd0 ] || fail 'it is attached'
}

# FOLDER...: in place of the real sysfs, the panel's bus is in the first, and others in the rest.
pose() {
	rm -rf /tmp/devices "$I2C"/devices/*
	number=$BUS
	for folder; do
		mkdir -p "/tmp/devices/$folder/i2c-$number"
		ln -s "/tmp/devices/$folder/i2c-$number" "$I2C/devices"
		number=$((number + 50))
	done
}

numbers_that_change_are_left_out_of_the_path() {
	plug_in desk columns=16 rows=2 wiring=usual
	mount -t tmpfs none "$I2C/devices"
	while read -r before after saved; do
		pose "$before" "$before"
		works attach --save pcf8574 "bus=$BUS"
		expect_last_line "pcf8574 bus=/tmp/devices/$saved/channel-0"
		works detach
		pose "$after" "$after" usb1/1-3/1-3:1.0
		expect_saved /dev/lcd0
		works detach --forget
	done <<- 'END'
		usb1/1-2/0003:04D8:00DD.0005 usb3/3-2/0003:04D8:00DD.000A usb*/*-2/0003:04D8:00DD.*
		usb1/1-2:1.0/dln2-i2c.1.auto usb1/1-2:1.0/dln2-i2c.12.auto usb*/*-2:1.0/dln2-i2c.*.auto
	END
	attempt lcdctl attach pcf8574 bus=/tmp/devices/usb1/1-2:1.0/dln2-i2c.12.auto
	expect_failure 1 '2 buses are at *'
	umount "$I2C/devices"
}

a_multiplexers_channel_comes_back_under_udev() {
	PANEL=muxed
	echo sim-muxed > "$PLATFORM/drivers_probe"
	echo mux > "$PLATFORM/drivers_probe"
	works attach --save pcf8574 "bus=$PLATFORM/devices/mux/channel-1"
	expect_last_line 'pcf8574 bus=/sys/devices/platform/mux/channel-1'

	/lib/systemd/systemd-udevd --daemon
	device_unbind mux
	plug_in desk columns=16 rows=2 wiring=usual
	echo mux > "$PLATFORM/drivers_probe"
	/bin/udevadm settle
	PANEL=muxed expect_working /dev/lcd0
	[ -d "$(echo "$PLATFORM"/devices/mux/channel-1/*-0027)" ] || fail 'it is on another channel'
}

with_tidying() {
	rm -f $SAVED
	"$1"
	[ ! -e /dev/lcd0 ] || works detach
	for name in desk shelf; do
		[ ! -e "$SIM_DEBUGFS/$name" ] || pull_out $name
	done
}

ln -s "$(command -v lcdctl)" /usr/bin/lcdctl
mkdir -p /etc /run/udev
for test in what_backpack_found_is_saved the_owners_lines_and_comments_stay \
	only_a_bad_line_fails_and_it_stops_no_other files_as_editors_save_them \
	comments_in_any_code_page_stay_as_they_are a_panel_whose_number_is_taken_gets_another \
	a_panel_that_cannot_be_saved_is_not_left_attached \
	numbers_that_change_are_left_out_of_the_path a_multiplexers_channel_comes_back_under_udev; do
	run_test "$test" with_tidying "$test"
done
panel_finish
