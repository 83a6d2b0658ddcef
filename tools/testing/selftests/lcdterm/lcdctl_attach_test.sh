#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl attach and detach, on buses and chips that no device tree describes.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/desk.sh
. ./lib/desk.sh

only_in_our_guest

BACKPACK='columns=16 rows=2 i2c-backpack clock-frequency=100000'

# NODE ARGUMENT...
attaches() {
	node=$1
	shift
	works attach "$@"
	expect_equal 'the node' "$node" "$output"
}

devices() {
	echo /dev/lcd[0-9]* /dev/ttyLCD* "$PLATFORM"/devices/* "$I2C"/devices/*
}

# STATUS PATTERN ARGUMENT...: attach fails so, and leaves nothing behind.
not_attached() {
	known=$(devices)
	expected=$1
	pattern=$2
	shift 2
	attempt lcdctl attach "$@"
	expect_failure "$expected" "$pattern"
	expect_equal "the devices after attach $*" "$known" "$(devices)"
}

# PATTERN...: each is a line of lcdctl info.
expect_info() {
	works info
	for line; do
		expect_match info "*$NEWLINE$line$NEWLINE*" "$(echo "$output" | tr -s ' ')"
	done
}

a_backpack() {
	plug_in desk columns=20 rows=4 i2c-backpack clock-frequency=100000
	before=$(devices)
	attaches /dev/lcd0 pcf8574 "bus=$BUS" display_width=20,display_height=4
	expect_working /dev/lcd0
	expect_status backlight 100
	expect_info 'rows: 4' 'bus: pcf8574' 'tty: /dev/ttyLCD0' 'pin_rs: *:0' 'pin_rw: *:1' \
		'pin_d7: *:7' 'pin_bl: *:3'
	not_attached 1 '*0x27*lcd0 is there*' pcf8574 "bus=$BUS"
	works detach
	expect_equal 'the devices' "$before" "$(devices)"

	attaches /dev/lcd2 pcf8574 "bus=$BUS" lcd2 no_bl bl_active_low rom=a02 oscillator_hz=90000
	works -d 2 info --json
	expect_match info '*"oscillator_hz": 90000,*"rom": "a02",*"has_backlight": false,*' "$output"
	works -d /dev/ttyLCD2 detach
}

an_adapter_that_fails_long_writes() {
	plug_in desk "$BACKPACK"
	panel_control write-limit 26
	attaches /dev/lcd0 pcf8574 "bus=$BUS"
	expect_working /dev/lcd0
	expect_info 'bus_errors: 0'
}

i2c_controllers() {
	for kind in aip31068 st7032; do
		plug_in desk columns=16 rows=2 "controller=$kind" clock-frequency=100000
		attaches /dev/lcd0 "$kind" "bus=$BUS"
		expect_working /dev/lcd0
		expect_info "controller: $kind" 'bus: i2c' 'settle_time_ns: -'
		works detach
		[ $kind = st7032 ] || pull_out desk
	done
	attaches /dev/lcd0 st7032 "bus=$BUS" addr=0x3e contrast=40
	expect_info 'contrast: 40' 'rom: st7032' 'glyph_slots: 8'
	works doctor
	expect_match advice '*the contrast is 40*echo 32 |*echo 48 */lcd0/contrast*' \
		"$output"
	works detach
	not_attached 1 '*contrast*64*' st7032 "bus=$BUS" contrast=64
	not_attached 1 '*supply*5; should be 3300 or 5000' st7032 "bus=$BUS" supply_mv=5
	not_attached 2 'supply_mv is 3300 or 5000*' st7032 "bus=$BUS" supply_mv=0
	not_attached 1 '*slots*7*' st7032 "bus=$BUS" glyph_slots=7
}

an_st7032_on_five_volts() {
	plug_in desk columns=16 rows=2 controller=st7032 supply-mv=5000 glyph-slots=0
	attaches /dev/lcd0 st7032 "bus=$BUS" supply_mv=5000 contrast=63 glyph_slots=0
	expect_working /dev/lcd0
	expect_info 'supply_mv: 5000' 'glyph_slots: 0'
}

the_mcp_chips() {
	plug_in desk columns=16 rows=2 wiring=elecfreaks controller=ws0010
	attaches /dev/lcd0 mcp23008 "bus=$BUS" wiring=elecfreaks controller=ws0010
	expect_working /dev/lcd0
	expect_info 'bus: mcp23008' 'controller: ws0010' 'pin_rs: *:7' 'has_colors: no'
	refuses 1 '/dev/lcd0 has a backlight without colours' backlight --color red
	works detach
	not_attached 1 "what answers at 0x20 on i2c-$BUS is no plate" plate "bus=$BUS"
	not_attached 2 'pin_rs does not apply to plate; *' plate "bus=$BUS" pin_rs=1

	plug_in shelf columns=16 rows=2 wiring=plate
	not_attached 1 '*is no mcp23008' mcp23008 "bus=$BUS" no_bl
	attaches /dev/lcd0 plate "bus=$BUS" no_keys
	expect_working /dev/lcd0
	expect_info 'bus: plate' 'pin_en: *:13' 'pin_bl: *:6 *:7 *:8'
	! grep lcd0 /proc/bus/input/devices || fail 'it has keys'
}

a_light_with_colours() {
	plug_in desk columns=16 rows=2 controller=aip31068 light=pca9633 light-address=0x60
	not_attached 1 '*no pca9633 does for its light' aip31068 "bus=$BUS" light=pca9633
	not_attached 1 '*lamp*should be pca9633*' aip31068 "bus=$BUS" light=lamp
	not_attached 2 'light_addr needs light=*' aip31068 "bus=$BUS" light_addr=0x60
	not_attached 2 'light_addr is an address in hex*' aip31068 "bus=$BUS" light=pca9633 light_addr=60
	attaches /dev/lcd0 aip31068 "bus=$BUS" light=pca9633 light_addr=0x60

	works backlight --color yellow
	expect_status color ffff00
	works backlight --color '#0080FF' 50%
	expect_status color 004080
	expect_info 'has_colors: yes' 'backlight_color: #0080ff'
	refuses 2 "--color takes red, *not 'fff'" backlight --color fff
	expect_working /dev/lcd0
}

bare_pins() {
	plug_in desk columns=16 rows=2
	for chip in desk "$(newest_chip)" "/dev/$(newest_chip)"; do
		attaches /dev/lcd0 gpio "chip=$chip" "$DESK_PINS" pin_bl=10 settle_time_ns=2000
		expect_working /dev/lcd0
		expect_status backlight 100
		expect_info 'bus: gpio' 'controller: hd44780' 'settle_time_ns: 2000' \
			'pin_rs: desk:8' 'pin_en: desk:11' 'pin_d4: desk:4' 'pin_bl: desk:10'
		not_attached 1 '*in use*' gpio chip=desk "$DESK_PINS"
		works detach
	done
}

every_pin() {
	plug_in desk columns=40 rows=4 eight-wires rw-wired switched-power lit-when-low
	attaches /dev/lcd0 gpio chip=desk "$DESK_PINS" pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 \
		pin_rw=9 bus_readable pin_en2=12 pin_vdd=13 pin_bl=10 bl_active_low=on \
		display_width=40 display_height=4
	works show a b c d
	expect_glass a b c d
	expect_status backlight 100
	expect_info 'bus_width: 8' 'controllers: 2' 'responding: yes' 'pin_vdd: desk:13'
	expect_clean
}

an_oled() {
	plug_in desk columns=16 rows=2 controller=ws0010
	attaches /dev/lcd0 gpio chip=desk "$DESK_PINS" controller=ws0010
	expect_working /dev/lcd0
	expect_info 'controller: ws0010'
}

# Every expander of a kind has the same label.
two_chips_with_one_label() {
	pins=pin_rs=0,pin_rw=1,pin_en=2,pin_bl=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7
	plug_in desk "$BACKPACK"
	echo pcf8574 0x27 > "$I2C/devices/i2c-$BUS/new_device"

	# A second path, as on a Raspberry Pi 5, is not a second chip.
	ln -s "$(newest_chip)" /dev/gpiochip99
	attaches /dev/lcd0 gpio chip=gpiochip99 "$pins"
	rm /dev/gpiochip99
	printf '\fexpander' > /dev/lcd0
	expect_glass expander
	works detach

	plug_in shelf "$BACKPACK"
	echo pcf8574 0x27 > "$I2C/devices/i2c-$BUS/new_device"
	not_attached 1 "gpiochip* and gpiochip* both have the label 'pcf8574'*" \
		gpio "chip=$(newest_chip)" "$pins"
}

what_is_not_there() {
	plug_in desk "$BACKPACK"
	not_attached 1 "nothing answers at 0x3f on i2c-$BUS" pcf8574 "bus=$BUS" addr=0x3f
	not_attached 1 'addr=27 is 0x1b*addr=0x27*' pcf8574 "bus=$BUS" addr=27
	not_attached 1 'nothing answers at 0x26 *addr=0x38*' pcf8574 "bus=$BUS" addr=38
	not_attached 1 "nothing answers at 0x26 on i2c-$BUS" pcf8574 "bus=$BUS" addr=38 addr=0x26
	not_attached 1 'nothing answers at 0x1b *' pcf8574 "bus=$BUS" addr=0x1b
	attaches /dev/lcd0 pcf8574 "bus=$BUS" addr=39
	works detach
	not_attached 1 '*nothing answers*0x3e*' aip31068 "bus=$BUS"
	not_attached 1 '*99*' pcf8574 bus=99
	not_attached 1 '*nowhere*' gpio chip=nowhere
	not_attached 1 'there is no GPIO chip gpiochip99; *' gpio chip=gpiochip99
	plug_in shelf columns=16 rows=2
	not_attached 1 '*RS*pin*' gpio chip=shelf "$DESK_PINS" pin_rs=16
	not_attached 1 '*RS*pin*' gpio chip=shelf "$DESK_PINS" pin_rs=65544
	attaches /dev/lcd0 gpio chip=shelf "$DESK_PINS"
}

# lcdctl passes all of these on.
values_that_the_kernel_refuses() {
	plug_in shelf columns=16 rows=2
	plug_in desk "$BACKPACK"
	while read -r value pattern; do
		not_attached 1 "$pattern" pcf8574 "bus=$BUS" "$value"
		case $value in
		addr=* | pin_d7=8) ;;
		*) not_attached 1 "$pattern" gpio chip=shelf "$DESK_PINS" "$value" ;;
		esac
	done <<- 'END'
		display_width=0 *width*
		display_width=41 *width*41*
		display_height=5 *height*5*
		display_height=4,buffer_width=1 *buffer*
		font_5x11 *5x11*
		rom=a01 *a01*
		oscillator_hz=190 *oscillator*190*
		settle_time_ns=50001 *settle*50001*
		pin_d5=4 *DB5*
		pin_d7=8 *8*
		addr=0x07 *addr*
		addr=0x127 *addr*
	END
	not_attached 1 '*RW*' gpio chip=shelf "$DESK_PINS" bus_readable
	attaches /dev/lcd1 gpio chip=shelf "$DESK_PINS" lcd1
	not_attached 1 '*lcd1*' pcf8574 "bus=$BUS" lcd1
}

wrong_usage() {
	not_attached 2 "attach takes backpack, pcf8574, *, st7032 or gpio, not 'i2c'" i2c bus=1
	not_attached 2 'attach pcf8574 needs bus=N*' pcf8574
	not_attached 2 'attach gpio needs chip=*' gpio
	not_attached 2 "there is no parameter 'width'; *" pcf8574 bus=1 width=20
	not_attached 2 'contrast does not apply to pcf8574; *' pcf8574 bus=1 contrast=1
	not_attached 2 "addr must be a whole number, with 0x *'3f'" pcf8574 bus=1 addr=3f
	not_attached 2 "pin_bl must be a whole number*'-1'" pcf8574 bus=1 pin_bl=-1
	not_attached 2 'pin_bl=4294967295 is far too large' pcf8574 bus=1 pin_bl=4294967295
	not_attached 2 'rom needs a value*' pcf8574 bus=1 rom
	not_attached 2 'no_bl is a switch; *' pcf8574 bus=1 no_bl=maybe
	not_attached 2 'attach takes no --device; *' -d 1 pcf8574 bus=1
	attempt lcdctl detach
	expect_failure 1 '/dev/lcd0: no such device, so there is nothing to detach'
	attempt lcdctl -d /dev/null detach
	expect_failure 1 '/dev/null: not an lcdterm panel; *'
}

only_root_may() {
	plug_in desk "$BACKPACK"
	attaches /dev/lcd0 pcf8574 "bus=$BUS"
	mkdir -p /etc
	echo user:x:1000:1000::/:/bin/sh > /etc/passwd
	for mode in 666 600; do
		chmod $mode /dev/hd44780-control
		for command in "attach pcf8574 bus=$BUS addr=0x26" detach; do
			attempt su user -c "$(command -v lcdctl) $command"
			expect_failure 1 'only root may attach or detach a panel; use sudo'
		done
	done
	expect_working /dev/lcd0
}

# KIND PROPERTIES [PARAMETERS]: the panel goes with its bus or chip, and can be made again.
survives_replugging() {
	for _round in 1 2; do
		plug_in desk "$2"
		attaches /dev/lcd0 "$1" "${3:-bus=$BUS}"
		expect_working /dev/lcd0
		exec 3> /dev/lcd0
		pull_out desk
		[ ! -e /dev/lcd0 ] || fail 'the node outlived its wires'
		exec 3>&-
	done
}

replugging() {
	survives_replugging pcf8574 "$BACKPACK"
	survives_replugging gpio 'columns=16 rows=2' "chip=desk,$DESK_PINS"
}

# Its removal is not finished until the last file on it is closed.
an_unplugged_bus_that_is_still_open() {
	modprobe i2c-dev
	plug_in desk "$BACKPACK"
	exec 3< "/dev/i2c-$BUS"
	(exec 3<&- && pull_out desk) &
	eventually [ ! -e "$I2C/devices/i2c-$BUS" ]
	not_attached 1 "*there is no bus i2c-$BUS*" pcf8574 "bus=$BUS"
	exec 3<&-
	wait
}

unloading_removes_all_and_attach_loads_again() {
	plug_in shelf columns=16 rows=2
	plug_in desk "$BACKPACK"
	before=$(devices)
	attaches /dev/lcd0 pcf8574 "bus=$BUS"
	attaches /dev/lcd1 gpio chip=shelf "$DESK_PINS"
	rmmod lcdterm || fail 'it stays loaded'
	expect_equal 'the devices' "$before" "$(devices)"
	attaches /dev/lcd0 pcf8574 "bus=$BUS"
	expect_working /dev/lcd0
}

with_tidying() {
	"$1"
	for node in /dev/lcd[0-9]*; do
		[ ! -e "$node" ] || works -d "$node" detach
	done
	for name in desk shelf; do
		[ ! -e "$SIM_DEBUGFS/$name" ] || pull_out $name
	done
}

for test in a_backpack an_adapter_that_fails_long_writes i2c_controllers an_st7032_on_five_volts \
	the_mcp_chips a_light_with_colours bare_pins every_pin an_oled \
	two_chips_with_one_label what_is_not_there \
	values_that_the_kernel_refuses wrong_usage only_root_may \
	unloading_removes_all_and_attach_loads_again an_unplugged_bus_that_is_still_open \
	replugging; do
	run_test "$test" with_tidying "$test"
done
panel_finish
