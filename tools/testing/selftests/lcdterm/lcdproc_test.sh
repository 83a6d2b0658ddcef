#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The plug-in under Debian's LCDd, with the manual's LCDd.conf and LCDproc's own clients.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

only_in_our_guest

printf 'root:x:0:0::/root:/bin/sh\nnobody:x:65534:65534::/:/bin/false\n' > /etc/passwd
printf 'root:x:0:\nvideo:x:44:\n' > /etc/group
echo '127.0.0.1 localhost' > /etc/hosts
ip link set lo up

# [SED-SCRIPT]: the manual's, with that change.
write_conf() {
	sed -n '/^    .server/,/^[A-Z]/s/^    //p' lcdproc.rst | sed "${1-}" > /tmp/LCDd.conf
}

# [SED-SCRIPT]
start_server() {
	write_conf "${1-}"
	$AS /usr/sbin/LCDd -f -s 0 -r 2 -c /tmp/LCDd.conf > /dev/null 2> /tmp/log &
	server=$!
	sleep 1
}

stop_server() {
	exec 3>&-
	kill "$server" || fail "LCDd has ended:" "$(cat /tmp/log)"
	wait
}

# COMMAND...: of the protocol, from a client that has the screen s.
say() {
	printf '%s\n' "$@" >&3
	sleep 0.5
}

start_client() {
	start_server "$@"
	rm -f /tmp/commands
	mkfifo /tmp/commands
	nc localhost 13666 < /tmp/commands > /tmp/replies &
	exec 3> /tmp/commands
	say hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

# KIND VALUES...: the screen has just one widget of that kind for each.
draw() {
	kind=$1
	shift
	for old in $widgets; do
		echo "widget_del s $old" >&3
	done
	widgets=$(seq $#)
	for widget in $widgets; do
		printf 'widget_add s %s %s\nwidget_set s %s %s\n' "$widget" "$kind" "$widget" "$1" >&3
		shift
	done
	sleep 0.5
}

# PATTERN: within ten seconds, the rows joined by | match it.
await() {
	for _ in $(seq 50); do
		glass -p "$PANEL" rows | tr '\n' '|' | grep -q -e "$1" && return
		sleep 0.2
	done
	fail "never seen: $1" "$(glass -p "$PANEL" rows)"
}

text_stays_text() {
	start_client
	expect_match greeting '*wid 20 hgt 4 cellwid 5 cellhgt 8*' "$(cat /tmp/replies)"
	draw string "1 1 {$(printf 'caf\351 \260C \304\326')}" '1 2 {Łódź ☀}' \
		"1 3 {$(printf '\033[2J\033c\233H\001\014x')}" '17 4 {cut off}' '2147483647 9 far'
	expect_picture 'café °C ÄÖ' 'Łódź ☀' ' [2J c H  x' '                cut'
	stop_server
}

text_keeps_to_its_widget() {
	start_client
	draw string "1 1 {$(printf 'e\314\201x')}" '8 1 |' '1 2 ﬁﬂ' '8 2 |' \
		"1 3 {$(printf '\251 élev\303')}" "1 4 {$(printf '\377\377')}"
	expect_picture 'éx     |' 'fi     |' '  élev' ██
	stop_server
}

bars_have_the_dots_asked_for() {
	start_client
	draw hbar '1 1 1' '3 2 12' '1 3 99' '19 4 2147483647'
	expect_picture ▏ '  ██▍' '███████████████████▊' '                  ██'
	draw vbar '1 4 1' '2 4 11' '3 4 31' '4 2 1000' '5 2147483647 9'
	expect_picture '  ▇█' '  ██' ' ▃█' '▁██'
	stop_server
}

icons_and_cursor() {
	start_client
	draw icon '1 1 PLAY' '3 1 PAUSE' '5 1 NEXT' '1 2 ARROW_UP' '2 2 CHECKBOX_ON' '3 2 HEART_OPEN'
	say 'screen_set s -cursor under -cursor_x 5 -cursor_y 2'
	expect_picture '▶ ⏸ ⏭' ↑✓♡
	expect_status cursor '1 4 underline'
	say 'screen_set s -cursor block'
	expect_status cursor '1 4 blink'
	stop_server
	expect_status cursor ''
}

# The ROM has the colon's dot under another name.
big_digits_are_as_tall_as_the_panel() {
	start_client
	draw num '1 2' '4 0' '7 10' '8 4' '11 8'
	case $PANEL in
	16x1) expect_picture '2  0  :4  8' ;;
	16x2) expect_picture '🮀🮀▍🬕🮂▍･🬲▂▍🬴🮀▍' '🬲▂ 🬲▂▍･  ▍🬲▂▍' ;;
	*) expect_picture '🮂🮂▍🬕🮂▍ ▍ ▍🬕🮂▍' '▂▂▍▍ ▍･🬲▂▍🬲▂▍' '▍  ▍ ▍･  ▍▍ ▍' '🬲▂ 🬲▂▍   ▍🬲▂▍' ;;
	esac
	stop_server
}

light_is_set_only_when_it_changes() {
	lcdctl backlight 40%
	start_client
	expect_status backlight 40
	say 'backlight off'
	expect_status backlight 0
	say 'backlight on'
	expect_status backlight 40
	lcdctl backlight off
	sleep 1
	expect_status backlight 0
	stop_server
}

heart_lets_the_light_go_idle() {
	start_client
	draw string '1 1 steady'
	say 'screen_set s -heartbeat on'
	lcdctl backlight --idle 1
	sleep 2
	await '^steady *♥|'
	await '^steady *♡|'
	expect_status backlight 0
	draw string '1 1 news'
	expect_status backlight 100
	stop_server
}

keys_have_lcdds_names() {
	start_client /Key=/d
	draw string '1 1 mine'
	say 'client_add_key -exclusively Up Down Left Right Enter Escape'
	press up down left right ok back
	sleep 0.5
	expect_equal keys 'Up Down Left Right Enter Escape' "$(sed -n 's/^key //p' /tmp/replies | xargs)"
	stop_server
}

it_shares_the_panel_and_the_keys() {
	lcdctl screen set shared --for 100
	lcdctl show theirs
	start_client 's/^Screen=.*/&\nKeys=escape,ok/'
	draw string '1 1 mine'
	expect_equal screen lcdproc "$(panel_get showing)"
	press down
	expect_glass theirs
	press down back
	await '|▶Options'
	stop_server
}

it_leaves_the_panel_to_the_others() {
	lcdctl screen set shared --priority low
	lcdctl show theirs
	start_client
	draw string '1 1 mine'
	say 'backlight off'
	sleep 6
	expect_glass mine
	stop_server
	expect_status backlight 100
	sleep 6
	expect_glass theirs
}

# LETTER: of its only screen.
start_lcdproc() {
	/usr/bin/lcdproc -f -c /dev/null -s localhost '!C' '!M' '!L' '!T' '!A' "$1" &
}

lcdproc_shows_the_machine() {
	start_server /^Screen/d
	await 'LCDproc Server.*Clients: 0'
	expect_equal screen shared "$(panel_get showing)"
	start_lcdproc M
	await 'MEM .* SWAP .*M Totl.*|E.* F'
	kill $!
	date -s 20:48:00 > /dev/null
	start_lcdproc K
	await '^🮂🮂▍🬕🮂▍ ▍ ▍🬕🮂▍'
	kill $!
	stop_server
}

lcdexec_runs_from_the_menu() {
	cat > /tmp/lcdexec.conf <<-END
		[lcdexec]
		Address=localhost
		DisplayName=Commands
		[MainMenu]
		Entry=Touch
		[Touch]
		DisplayName="Leave a mark"
		Exec="touch /tmp/mark"
	END
	start_server
	/usr/bin/lcdexec -f -c /tmp/lcdexec.conf 2> /dev/null &
	client=$!
	sleep 1
	press back
	await '|▶Options'
	press up
	await '|▶Commands'
	press ok
	await '|▶Leave a mark'
	press ok
	eventually test -e /tmp/mark
	kill $client
	stop_server
}

# MODE: of the node that comes back, which belongs to the group video.
come_back() {
	panel_unbind
	sleep 2
	panel_probe lcdterm
	chgrp video /dev/lcd0
	chmod "$1" /dev/lcd0
	sleep 2
}

it_carries_on_when_the_panel_comes_back() {
	AS='/usr/bin/setpriv --groups video' start_client
	draw string '1 1 {still here}'
	say 'backlight off' 'client_add_key Left'
	come_back 600
	expect_match log '*no such device*no permission; start LCDd as a member*' "$(cat /tmp/log)"
	expect_equal 'complaints of that' 1 "$(grep -c permission /tmp/log)"

	come_back 660
	expect_glass 'still here'
	expect_status backlight 0
	press left
	eventually grep -qx 'key Left' /tmp/replies
	stop_server
}

# SED-SCRIPT PATTERN
refused() {
	write_conf "$1"
	! /usr/sbin/LCDd -f -s 0 -r 2 -c /tmp/LCDd.conf > /dev/null 2> /tmp/log || fail "it took $1"
	expect_match log "*lcdterm: $2*" "$(cat /tmp/log)"
}

wrong_settings_are_explained() {
	refused 's|/dev/lcd0|7|' "/dev/lcd7: no such device; 'lcdctl doctor'"
	refused 's|/dev/lcd0|null|' '/dev/null: not a panel'
	refused 's|=lcdproc|=a/b|' "Screen must be 1 to 31 letters*not 'a/b'"
	refused 's|^Screen=.*|Keys=Up,Menu|' "Keys takes Up, *not 'Menu'"
}

for test in text_stays_text text_keeps_to_its_widget bars_have_the_dots_asked_for \
	lcdproc_shows_the_machine lcdexec_runs_from_the_menu; do
	panel_test $test 20x4
done
for test in icons_and_cursor heart_lets_the_light_go_idle keys_have_lcdds_names \
	it_shares_the_panel_and_the_keys it_carries_on_when_the_panel_comes_back \
	it_leaves_the_panel_to_the_others wrong_settings_are_explained; do
	panel_test $test 16x2
done
panel_test big_digits_are_as_tall_as_the_panel 16x1 16x2 20x4
panel_test light_is_set_only_when_it_changes 16x2-pwm
panel_finish
