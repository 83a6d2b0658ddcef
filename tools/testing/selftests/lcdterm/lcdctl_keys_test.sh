#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl key and press, alerts that wait for a key, and what info and doctor say of keypads.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

key_waits_for_its_own() {
	lcdctl show first
	lcdctl -s second show second
	start_asking key ok back
	press down
	expect_glass first
	press back
	expect_answer 0 back

	start_asking key --for 0.5
	expect_answer 1
}

key_follows() {
	start_asking key --follow --for 2
	press up down
	expect_equal 'what it has printed' 'up down' "$(xargs < /tmp/answer)"
	press left right ok back
	expect_answer 1 up down left right ok back
}

key_on_a_screen_waits_until_that_shows() {
	lcdctl -s volume show volume
	lcdctl -s clock show clock
	start_asking -s volume key up
	press up
	expect_glass volume
	press up
	expect_answer 0 up
}

key_ends_when_the_panel_goes() {
	start_asking key
	panel_unbind
	wait $asker
	status=$?
	expect_failure 1 '/dev/lcd0: no such device; *'
}

wrong_keys() {
	lcdctl show first
	lcdctl -s second show second
	refuses 2 "press takes up, down, left, right, ok or back, not 'enter'" press down enter
	refuses 2 'press needs up|down|*' press
	refuses 2 "key takes up, down, *, not 'OK'" key OK
	refuses 2 "--color takes red, *, not 'pink'" alert --color pink notice
}

any_key_ends_an_alert() {
	lcdctl show first
	lcdctl -s second show second
	start_asking alert --for 600 notice
	press down
	expect_answer 0
	eventually top_row_is second

	start_asking alert --until-key --for 0.5 notice
	expect_answer 1
	eventually top_row_is second
}

alert_waits_for_a_key_unless_it_is_stopped() {
	lcdctl show under
	start_asking alert --until-key --color red notice
	sleep 20
	expect_glass notice
	kill -s STOP $asker
	sleep 7
	expect_glass under

	kill -s CONT $asker
	eventually top_row_is notice
	expect_status color ff0000
	press back
	expect_answer 0
}

alert_waits_for_a_key_through_a_failed_bus() {
	start_asking alert --until-key --blink notice
	panel_control unplug
	sleep 15
	panel_control replug
	eventually top_row_is notice
	press ok
	expect_answer 0
}

# TENTHS: how often the light changes in so many tenths of a second.
count_blinks() {
	for _ in $(seq "$1"); do
		panel_status backlight
		sleep 0.1
	done | uniq | tail -n +2 | wc -l
}

alert_blinks_only_while_it_shows() {
	lcdctl show under
	lcdctl backlight off
	lcdctl alert --until-key --blink --color red notice &
	lower=$!
	eventually top_row_is notice
	expect_match 'changes in three seconds' '[5-8]' "$(count_blinks 30)"

	start_asking menu one
	expect_equal 'changes under a menu' 0 "$(count_blinks 12)"
	press ok
	expect_answer 0 one
	eventually top_row_is notice
	press ok
	wait $lower || fail "status $?"
	eventually top_row_is under
	expect_status backlight 0
	works backlight on
	expect_status color ffffff
}

alert_does_without_a_light() {
	start_asking alert --for 1 --blink --color red notice
	expect_glass notice
	expect_answer 0
}

input_devices() {
	lcdctl info --json | jq -c '[.keypads, (.input_devices | sort)]'
}

keypads_are_listed() {
	expect_equal JSON '["lcd0-",["lcd0-keys","lcd0-plate"]]' "$(input_devices)"
	works info
	expect_match info '*input_devices: *lcd0-keys, lcd0-plate*' "$output"
	works doctor
	expect_match doctor '*ok *input device lcd0-keys*ok *input device lcd0-plate*' "$output"
	expect_match doctor "*hint *lcd0-knob needs the kernel's driver rotary-encoder*" "$output"

	modprobe rotary_encoder
	echo lcd0-knob > "$PLATFORM/drivers_probe"
	device_unbind lcd0-keys
	works doctor
	expect_match doctor '*input device lcd0-knob*hint *lcd0-keys did not start*' "$output"

	panel_set keypads ''
	expect_equal JSON '["",[]]' "$(input_devices)"
	works info
	expect_match info '*input_devices: *none*' "$output"
}

for test in key_waits_for_its_own key_follows key_on_a_screen_waits_until_that_shows \
	key_ends_when_the_panel_goes wrong_keys any_key_ends_an_alert; do
	panel_test "$test" 16x2
done
panel_test alert_waits_for_a_key_unless_it_is_stopped 16x2-colors
panel_test alert_blinks_only_while_it_shows 16x2-colors
panel_test alert_waits_for_a_key_through_a_failed_bus backpack
panel_test alert_does_without_a_light 16x2-no-backlight
panel_test keypads_are_listed plate
panel_finish
