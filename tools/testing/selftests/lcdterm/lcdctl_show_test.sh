#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl show, marquee, alert and rom, and what they do to an idle backlight, seen on the glass.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

LONG=abcdefghijklmnopqrst

show_replaces_the_screen() {
	works show one two
	expect_glass one two
	works show '' 'a line that is longer than any of the rows here'
	expect_glass '' "$(echo 'a line that is longer than any of the rows here' |
		cut -c "1-$(panel_get columns)")"
	works show
	expect_glass
}

show_aligns_and_refuses() {
	works show --align center Łódź 21°C
	expect_picture '      Łódź' '      21°C'
	refuses 2 "there is no row 3 for 'c': /dev/lcd0 has 2 rows; quote*" show a b c
	refuses 2 'give either lines or --file*' show a --file -
}

show_reads_files() {
	for file in '5\342\202\254\n\303\251\n' '\357\273\2775\342\202\254\r\n\303\251' \
		'5\200\r\351\rthird\r' '\377\3765\0\254 \r\0\n\0\351\0' \
		'\376\377\0005 \254\0\n\0\351'; do
		works clear
		# shellcheck disable=SC2059 # for the octal escapes
		printf "$file" > /tmp/file
		works show --file /tmp/file
		expect_picture 5€ é
	done
	printf 'from\na pipe\n' | works show --file -
	expect_glass from 'a pipe'
}

show_needs_only_the_first_lines() {
	{ printf 'y\ny\n'; head -c 2000000 /dev/zero | tr '\0' x; } > /tmp/file
	works show --file /tmp/file
	expect_glass y y
	yes endless | works show --file -
	expect_glass endless endless

	start_reading show --file -
	seq 2 >&3
	wait "$reader" || fail "status $?"
	expect_glass 1 2
}

show_refuses_files() {
	works show kept
	refuses 1 'standard input is not readable as text: *' show --file - < /dev/zero
	refuses 1 'cannot open /tmp/none: No such file*' show --file /tmp/none
	refuses 1 'cannot read /tmp: Is a directory' show --file /tmp
}

show_points_to_its_input() {
	works show old
	echo hi > /tmp/file
	attempt lcdctl show < /tmp/file
	expect_failure 0 'blanked the screen; *--file -'
	expect_glass
	echo hi | { attempt lcdctl show; expect_failure 0 '*--file -'; }
	: | { cat; works show; }
}

text_is_only_text() {
	works show "$(printf 'a\033[2Jb\tc\nd\f\b\r')" "$(printf '\033c%%s')"
	expect_glass 'ab c d' '%s'
	printf '\033[32mok\033[0m\n\033]0;title\a{ip} %%n\n' | works show --file -
	expect_glass ok '{ip} %n'
	printf '\033[1;31mred\033[m\n{{%%s\n' | works show --follow
	expect_glass red '{{%s'
	works show -5°C --:--
	expect_picture -5°C --:--
	works show -- --help -d
	expect_glass --help -d
}

ligatures_count_as_their_letters() {
	works show --align right 'Ⅷ ﬁre' 'ⅧⅧⅧⅧⅧ'
	expect_glass '       VIII fire' VIIIVIIIVIIIVIII
	works glyph ﬁ 1 2 3 4 5 6 7 8
	works show --align right ﬁre
	expect_dots 0 13 '01 02 03 04 05 06 07 08'
	works status --once '{mem:bar}ﬁ'
	expect_dots 0 15 '01 02 03 04 05 06 07 08'
}

show_wraps() {
	works show --overflow wrap 'Żółta łódź płynie po rzece' '' last
	expect_picture 'Żółta łódź płynie po' rzece '' last
	works show --overflow wrap --align right 'exactly twenty cells   next' "$LONG$LONG$LONG"
	expect_glass 'exactly twenty cells' '                next' "$LONG" "$LONG"
	works show --overflow wrap "   $LONG" "$LONG   " '  indented'
	expect_glass "$LONG" "$LONG" '  indented'
	yes "a $LONG" | works show --overflow wrap --file -
	expect_glass a "$LONG" a "$LONG"
	works show --overflow wrap 1234567890123456789ガ
	expect_picture 1234567890123456789 ｶﾞ
	refuses 2 "--overflow takes cut, wrap, scroll or page, not 'fold'" show --overflow fold x
}

show_scrolls() {
	works show --overflow scroll 'sixteen cells ok' "padded$(printf '%30s' '')"
	expect_glass 'sixteen cells ok' padded

	lcdctl show --overflow scroll --align center "$LONG" still &
	for _ in 1 2; do
		eventually top_row_is abcdefghijklmnop
		sleep 0.7
		expect_glass abcdefghijklmnop '     still'
		eventually top_row_is bcdefghijklmnopq
		sleep 0.35
		expect_glass cdefghijklmnopqr '     still'
		eventually top_row_is 'nopqrst   abcdef'
	done
	expect_stopped_by TERM $!
	expect_glass abcdefghijklmnop '     still'
}

# FORMAT ROW...: after that has been sent, the glass has those rows.
sending() {
	# shellcheck disable=SC2059 # for \f and \n
	printf "$1" >&3
	shift
	sleep 0.1
	expect_glass "$@"
}

follow_goes_round() {
	works show A B C D
	start_reading show --follow
	sending '1\n2' 1 B C D
	sending '\n3\n4\n5\n' 5 2 3 4
	sending '6\f' 5 6
	sending 'a\r\nb\r\nc\r\nd\r\n\f' a b c d
	sending 'e\n' e b c d
	sending '\f\f'
	printf unended >&3
	exec 3>&-
	wait "$reader" || fail "status $?"
	expect_glass unended
	refuses 2 '--follow *cannot wrap; *' show --follow --overflow wrap
	refuses 2 'give either lines or --follow*' show --follow x
}

follow_scrolls() {
	start_reading show --follow --overflow scroll
	sending "$LONG\n0:01\n" abcdefghijklmnop 0:01
	eventually top_row_is defghijklmnopqrs
	sending "$LONG\n0:02\n" defghijklmnopqrs 0:02
	eventually top_row_is efghijklmnopqrst
	sending "2$LONG\n" 2abcdefghijklmno 0:02
	exec 3>&-
	eventually top_row_is cdefghijklmnopqr
	expect_stopped_by INT "$reader"
	expect_glass 2abcdefghijklmno 0:02
}

peak_memory() {
	sed -n 's/^VmPeak://p' "/proc/$reader/status"
}

follow_takes_a_line_that_never_ends() {
	head -c 65536 /dev/zero | tr '\0' x > /tmp/file
	start_reading show --follow --overflow scroll
	cat /tmp/file >&3
	sleep 0.1
	expect_glass xxxxxxxxxxxxxxxx
	before=$(peak_memory)
	# shellcheck disable=SC2046 # the name, 64 times
	cat $(yes /tmp/file | head -n 64) >&3
	sending '\nnext\n' xxxxxxxxxxxxxxxx next
	expect_equal 'memory after 4 MiB more' "$before" "$(peak_memory)"
	expect_stopped_by TERM "$reader"
}

follow_stops_in_a_flood() {
	yes flood | lcdctl show --follow &
	eventually top_row_is flood
	expect_stopped_by TERM $!
}

marquee_goes_round() {
	works show '' stays
	lcdctl marquee --col 2 --width 6 --count 1 --delay 0.3 abcdefg &
	for step in abcdef bcdefg cdefg defg efg 'fg   a' 'g   ab' '   abc' '  abcd' ' abcde'; do
		eventually top_row_is " $step"
		expect_row 1 stays
	done
	wait $! || fail "status $?"
	expect_glass ' abcdef' stays
	refuses 2 '--delay must be a number of seconds*' marquee --delay -1 x
	refuses 2 '--count must be a whole number*' marquee --count 0 x
}

marquee_counts_rounds() {
	works clear
	lcdctl watch > /tmp/pictures &
	eventually test -s /tmp/pictures
	works marquee --count 3 --delay 0.05 ab
	expect_stopped_by TERM $!
	expect_equal rounds 3 "$(grep -c '^b  *a$' /tmp/pictures)"
}

marquee_stops_on_a_signal() {
	for signal in INT TERM HUP; do
		works show '' stays
		lcdctl marquee 'a title that is too long' &
		eventually top_row_is 'title that is to'
		expect_stopped_by "$signal" $!
		expect_glass 'a title that is' stays
	done
}

marquee_ends_with_its_panel() {
	lcdctl marquee going 2> /tmp/error &
	eventually top_row_is going
	panel_unbind
	wait $!
	status=$?
	expect_failure 1 '/dev/lcd0: no such device; *'
}

alert_covers_the_screen() {
	works show under
	works backlight off
	lcdctl alert 'Someone is at the {door}' &
	eventually top_row_is 'Someone is at'
	works print --row 2 meanwhile
	sleep 4.5
	expect_glass 'Someone is at' 'the {door}'
	expect_status backlight 100
	sleep 0.7
	expect_glass under meanwhile
	expect_status backlight 0
	wait $! || fail "status $?"

	works alert --for 0.1 brief
	expect_glass under meanwhile
	refuses 2 "there is no row 3 for 'open': *" alert Door is open
	refuses 2 '--for must be a number of seconds*' alert --for long x
}

alert_gives_way() {
	works show under
	for signal in INT TERM KILL; do
		lcdctl alert --for 60 first &
		first=$!
		eventually top_row_is first
		lcdctl alert --for 60 --align right second &
		eventually top_row_is '          second'
		expect_stopped_by "$signal" $!
		eventually top_row_is first
		expect_stopped_by "$signal" "$first"
		eventually top_row_is under
	done
}

# A wide, shifted screen that is switched off must not hide the notice, nor lose its modes.
alert_shows_in_any_mode() {
	works shift wide
	works show 'page one        page two'
	works shift to 17
	works display off
	lcdctl alert --for 1 'a notice that needs two rows' &
	sleep 0.5
	expect_picture 'a notice that' 'needs two rows'
	wait $! || fail "status $?"
	expect_picture
	works display on
	expect_glass 'page two'
}

# The simulator's ROMs are the judge of the key that lcdctl prints.
rom_tells_them_apart() {
	works show under
	start_reading rom > /tmp/key
	eventually grep -q 'Press Enter' /tmp/key
	picture=$(glass -p "$PANEL" rows | sed -n '1s/^ROM \([^ ]*\) *$/\1/p')
	expect_equal "the name beside $picture" "${PANEL#rom-}" \
		"$(awk -v picture="$picture" '$1 == picture { print $2 }' /tmp/key)"
	expect_match advice '*assumes a00*/sys/class/lcdterm/lcd0/rom*' "$(cat /tmp/key)"
	echo >&3
	wait "$reader" || fail "status $?"
	expect_glass under
}

idle_light_follows_the_text() {
	works backlight --idle 2
	works show news
	sleep 1.5
	expect_status backlight 100
	sleep 1
	expect_status backlight 0
	works show 'more news'
	expect_status backlight 100
	works backlight --idle 0
	sleep 3
	expect_status backlight 100
	for seconds in -1 0.5 86401; do
		refuses 2 '--idle must be a whole number from 0 to 86400*' backlight --idle "$seconds"
	done
	refuses 2 'backlight needs on|off|flash|N%, --color or --idle; *' backlight
}

# The light comes on for the new text, and goes off although that keeps moving.
idle_light_ignores_motion() {
	works backlight --idle 2
	sleep 3
	for command in "marquee 1$LONG" "show --overflow scroll 2$LONG" "status --page 1 $LONG b c"; do
		# shellcheck disable=SC2086 # several words
		lcdctl $command &
		sleep 1
		expect_status backlight 100
		sleep 3
		expect_status backlight 0
		expect_stopped_by TERM $!
		expect_status backlight 0
	done

	start_reading show --follow --overflow scroll
	for title in 3 4; do
		sending "$title$LONG\n\n" "${title}abcdefghijklmno"
		expect_status backlight 100
		sleep 3
		expect_status backlight 0
	done
	expect_stopped_by TERM "$reader"
}

panel_test show_replaces_the_screen 8x2 16x2 20x4 40x4
for test in show_aligns_and_refuses show_reads_files show_needs_only_the_first_lines \
	show_refuses_files show_points_to_its_input text_is_only_text show_scrolls follow_scrolls \
	follow_takes_a_line_that_never_ends follow_stops_in_a_flood marquee_goes_round \
	marquee_counts_rounds marquee_stops_on_a_signal marquee_ends_with_its_panel \
	ligatures_count_as_their_letters; do
	panel_test "$test" 16x2
done
panel_test show_wraps 20x4
panel_test follow_goes_round 20x4
for test in alert_covers_the_screen alert_gives_way alert_shows_in_any_mode \
	idle_light_follows_the_text idle_light_ignores_motion; do
	panel_test "$test" 16x2
done
panel_test rom_tells_them_apart rom-a00 rom-a02 rom-st7066-0b rom-cyrillic rom-ws0010-west \
	rom-st7032
panel_finish
