#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl menu and adjust, as they look on the glass and as they answer.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

# PATTERN
top_row_is_like() {
	# shellcheck disable=SC2254 # it is a pattern
	case $(panel_text) in $1) ;; *) false ;; esac
}

menu_on_four_rows() {
	start_asking menu --title Radio Jazz News Rock Folk Łódź
	expect_picture Radio '>Jazz' ' News' ' Rock              ↓'
	press down down down
	expect_picture Radio ' News              ↑' ' Rock' '>Folk              ↓'
	# Both keys are there before it draws.
	kill -s STOP $asker
	lcdctl press down up
	kill -s CONT $asker
	sleep 0.1
	expect_picture Radio ' Rock              ↑' '>Folk' ' Łódź'
	press down down
	expect_picture Radio '>Jazz' ' News' ' Rock              ↓'
	press up right
	expect_answer 0 Łódź
}

menu_on_two_rows() {
	start_asking menu 'Fifteen letters' No
	expect_picture '>Fifteen letters' ' No'
	press ok
	expect_answer 0 'Fifteen letters'

	start_asking menu --title Radio --start News Jazz News Rock
	expect_picture Radio '>News          ↕'
	press down
	expect_picture Radio '>Rock          ↑'
	press back
	expect_answer 1
}

menu_on_one_row() {
	start_asking menu --title Power --start '' Reboot 'Shut down now' ''
	expect_picture 'Power>Reboot   ↓'
	press down
	expect_picture 'Power>Shut down↕'
	press down
	expect_picture 'Power>         ↑'
	press ok
	expect_answer 0 ''

	start_asking menu --title 'Really reboot now?' No Yes
	expect_picture 'Really rebo>No ↓'
	press down
	eventually top_row_is_like 'reboot now?>Yes*'
	press ok
	expect_answer 0 Yes
}

only_a_marked_item_scrolls() {
	start_asking menu 'A first item that is too long' 'A second one that is too long'
	expect_glass '>A first item th' ' A second one th'
	eventually top_row_is '>item that is to'
	expect_row 1 ' A second one th'
	press down
	expect_glass ' A first item th' '>A second one th'
	press left
	expect_answer 1
}

items_stay_text() {
	odd=$(printf '\033[2J{ip} %%s\t\377')
	start_asking menu -- --for "$odd" ' two
lines ' -h
	expect_picture '>--for' ' {ip} %s ÿ' '  two lines' ' -h'
	press down ok
	expect_answer 0 "$odd"

	start_asking menu ' two
lines '
	press ok
	expect_answer 0 ' two' 'lines '
}

each_key_gives_more_time() {
	lcdctl show under
	start_asking menu --for 1 one two
	for _ in 1 2 3 4 5; do
		sleep 0.5
		press down
	done
	expect_glass ' one' '>two'
	expect_answer 1
	expect_glass ' one' '>two'
	eventually top_row_is under
}

a_failed_bus_does_not_cost_the_answer() {
	panel_set heal_interval_ms 100
	start_asking menu one
	panel_control unplug
	sleep 1
	lcdctl press ok 2> /dev/null
	expect_answer 0 one
	panel_control replug
	panel_control zero
}

# The adapter's hanging keeps it inside its drawing until it has been stopped.
a_stop_while_it_draws_gives_no_more_time() {
	start_asking menu --for 1 one two
	panel_control hang 1000
	lcdctl press down &
	sleep 0.3
	kill -s STOP $asker
	wait $!
	lcdctl press ok
	sleep 10
	kill -s CONT $asker
	expect_answer 1
}

killed_or_stopped_it_gives_the_screen_back() {
	lcdctl show under
	start_asking menu one two
	expect_stopped_by KILL $asker
	eventually top_row_is under

	start_asking menu --for 1 one two
	kill -s STOP $asker
	press ok
	expect_glass '>one' ' two'
	eventually top_row_is under
	kill -s CONT $asker
	expect_answer 1
}

# The simulator counts the cells that it is sent.
nothing_shows_or_counts_between_two_menus() {
	lcdctl show 'a screen that is' 'full of its text'
	lcdctl screen set other --for 100
	lcdctl -s other show 'and another that' 'is just as full.'
	{
		lcdctl menu a
		lcdctl press down ok
		sleep 0.2
		lcdctl menu b
	} > /tmp/answer 2> /tmp/error &
	asker=$!
	eventually top_row_is '>a'
	panel_control zero
	press ok
	eventually top_row_is '>b'
	expect_status write_data 1
	expect_equal 'answers so far' a "$(cat /tmp/answer)"

	press back
	expect_answer 1 a
	eventually top_row_is 'and another that'
}

bad_menus() {
	refuses 2 'menu needs ITEM...*' menu --title Empty
	refuses 2 "--start must be one of the items, not 'c'" menu --start c a b
	refuses 2 "--for must be a number of seconds*" menu --for soon a
}

adjust_on_two_rows() {
	start_asking adjust --title Target --min 5 --max 30 --step 0.5 --unit °C 17
	expect_picture 'Target    17.0°C' '-██████▊       +'
	press up right up left
	expect_picture 'Target    18.0°C' '-███████▏      +'
	press down ok
	expect_answer 0 17.5

	start_asking adjust --step 60 50
	press up
	expect_picture '      100' '-██████████████+'
	press down down
	expect_picture '       0' '-              +'
	press back
	expect_answer 1
}

adjust_on_four_rows() {
	start_asking adjust --title Balance --min -10 --max 10 -5
	expect_picture Balance '         -5' '-████▌             +'
	press down ok
	expect_answer 0 -6
}

adjust_on_one_row() {
	start_asking adjust --title Vol --unit % 50
	expect_picture 'Vol  50% ███▌'
	press ok
	expect_answer 0 50

	start_asking adjust --title Temperature --unit °C --max 30 30
	expect_picture 'Tempera 30°C ███'
	press back
	expect_answer 1
}

the_number_wins_where_room_is_short() {
	start_asking adjust --title Pressure --unit ' hectopascal' --max 2000 1013
	expect_match 'the top row' '1013 hec*' "$(panel_text)"
	press ok
	expect_answer 0 1013
}

bad_numbers() {
	refuses 2 "VALUE must be a number*not ''" adjust ''
	refuses 2 "--step must be more than 0*" adjust --step 0 5
	refuses 2 "--min (7) must be less than --max (7)" adjust --min 7 --max 7 7
	refuses 2 '101 is not between 0 and 100;*' adjust 101
	refuses 2 '0 has no room to move between 0 and 0.5;*' adjust --max 0.5 0
	refuses 2 '--max can have at most 9 digits*' adjust --max 1e30 5
	refuses 2 '--step can have at most*6 after it*' adjust --step 0.0000001 5
}

for test in menu_on_four_rows items_stay_text adjust_on_four_rows; do
	panel_test "$test" 20x4
done
for test in menu_on_two_rows only_a_marked_item_scrolls each_key_gives_more_time \
	killed_or_stopped_it_gives_the_screen_back nothing_shows_or_counts_between_two_menus \
	bad_menus adjust_on_two_rows bad_numbers; do
	panel_test "$test" 16x2
done
panel_test a_failed_bus_does_not_cost_the_answer backpack
panel_test a_stop_while_it_draws_gives_no_more_time backpack
panel_test menu_on_one_row 16x1
panel_test adjust_on_one_row 16x1
panel_test the_number_wins_where_room_is_short 8x2 16x1
panel_finish
