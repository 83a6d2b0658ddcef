#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The values of lcdctl status that come from files, disks and interfaces, seen on the glass.
# Its network is a dummy interface, which leads nowhere.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh
only_in_our_guest

# LINE EXPECTED
reads_as() {
	works status --once "$1"
	expect_picture "$2"
}

# LINE PATTERN: it shows as --, and one line says why.
is_unknown() {
	attempt lcdctl status --once "$1" fine
	expect_failure 0 "$2"
	expect_glass -- fine
}

# LINE...: in the background, as $running.
start() {
	lcdctl status "$@" 2> /tmp/log &
	running=$!
}

# PATTERN...: stop it; it has said these lines and no more.
stop() {
	expect_stopped_by TERM "$running"
	slurp /tmp/log
	expect_equal 'lines on standard error' $# "$(wc -l < /tmp/log)"
	for said; do
		expect_match 'standard error' "*lcdctl: $said*" "$text"
	done
}

# PATTERN
top_row_matches() {
	IFS= read -r _line < "$SIM_DEBUGFS/$PANEL/text"
	# shellcheck disable=SC2254 # it is a pattern
	case ${_line%"${_line##*[! ]}"} in
	$1) ;;
	*) false ;;
	esac
}

# FILE TEXT: it is never seen empty.
replace() {
	echo "$2" > /tmp/new
	mv /tmp/new "$1"
}

# Sets $now, in hundredths of a second.
read_clock() {
	read -r now _ < /proc/uptime
	now=$((${now%.*} * 100 + 1${now#*.} - 100))
}

# HUNDREDTHS COMMAND...
takes_under() {
	_limit=$1
	shift
	read_clock
	_start=$now
	"$@"
	read_clock
	[ $((now - _start)) -lt "$_limit" ] || fail "$* took $((now - _start))0 ms"
}

# At /tmp/dead, until descriptor 3 is closed: FUSE with a server that never reads.
mount_dead() {
	mkdir -p /tmp/dead
	exec 3<> /dev/fuse
	mount -t fuse -o fd=3,rootmode=40000,user_id=0,group_id=0 dead /tmp/dead ||
		fail 'cannot mount FUSE'
}

shows_a_file_as_text() {
	printf '\357\273\277{host} %%s\r\nsecond\r\n' > /tmp/a:b
	reads_as '<{file:/tmp/a:b}>' '<{host} %s>'
	printf '\033[2J\033[31mred\033[0m\f é' > /tmp/a:b
	works show a others
	works status --once '{file:/tmp/a:b}{fill}|'
	expect_picture 'red é          |' others

	works clear
	echo 50 > /tmp/a:b
	reads_as 'ab{fill}{file:/tmp/a:b:bar}{file:/tmp/a:b}' 'ab██████      50'
	echo 250 > /tmp/a:bar
	reads_as '{file:/tmp/a:bar:bar}' ████████████████
	echo -1250 > /tmp/cold
	reads_as '{temp:/tmp/cold}' -1.3°C
}

follows_a_file_and_its_matches() {
	mkdir -p /tmp/w1/28-a /tmp/w1/28-b /tmp/w1/28-c
	echo c > /tmp/w1/28-c/value
	start '{file:/tmp/w1/28-*/value}'
	eventually top_row_is c
	for text in b1 b2 b3; do
		replace /tmp/w1/28-b/value $text
		sleep 1.4
		expect_glass $text
	done
	rm /tmp/w1/28-b/value
	eventually top_row_is c
	stop
}

says_why_it_has_no_value() {
	echo 21.5 degrees > /tmp/words
	: > /tmp/empty
	is_unknown '{file:/tmp/none}' '/tmp/none: cannot open it: No such file or directory'
	is_unknown '{temp:/tmp/none*}' '/tmp/none\*: nothing matches it'
	is_unknown '{file:/tmp}' '/tmp: it is a directory; *'
	is_unknown '{file:/tmp/empty}' '/tmp/empty: it is empty'
	is_unknown '{file:/dev/zero}' '/dev/zero: it is binary*'
	is_unknown '{file:/tmp/words:bar}' '/tmp/words: for a bar, its line must be a number *'
	is_unknown '{temp:/tmp/words}' '/tmp/words: * must be thousandths of a degree*'
	is_unknown '{disk:/tmp/none:bar}' '/tmp/none: cannot measure its file system: No such *'
	is_unknown '{disk:/proc}' '/proc: its file system has no size'
	is_unknown '{ip:eth9}' 'eth9: there is no such interface; *'
	is_unknown '{rx:eth9}' 'eth9: there is no such interface; *'
	is_unknown '{ip:dummy0}' 'dummy0: the interface is down, or has no address'
	is_unknown '{tx}' 'tx: no interface has an address'
	is_unknown '{wifi}' 'wifi: */proc/net/wireless*'
}

says_that_permission_is_lacking() {
	echo 'guest:x:1000:1000::/:/bin/sh' >> /etc/passwd
	chmod a+rw /dev/lcd0
	mkdir -m 700 /tmp/private
	echo secret > /tmp/private/file
	for path in file '*'; do
		attempt su guest -c "$(command -v lcdctl) status --once '{file:/tmp/private/$path}'"
		expect_failure 0 '/tmp/private/*: Permission denied'
		expect_glass --
	done
}

says_it_once() {
	start '{file:/tmp/fickle} {file:/tmp/fickle:bar}' '{temp:/tmp/fickle}'
	for _ in 1 2 3; do
		eventually top_row_is '-- --'
		replace /tmp/fickle 0
		eventually top_row_is 0
		rm /tmp/fickle
	done
	stop '/tmp/fickle: cannot open it'
}

keeps_the_last_text_for_ten_seconds() {
	for name in emptied stuck hung; do
		echo $name > /tmp/$name
	done
	mkfifo /tmp/stuck.new
	mount_dead
	start '{file:/tmp/emptied}' '{file:/tmp/stuck}' '{file:/tmp/hung}'
	eventually top_row_is emptied
	: > /tmp/emptied
	mv /tmp/stuck.new /tmp/stuck
	ln -s /tmp/dead/file /tmp/hung.new
	mv /tmp/hung.new /tmp/hung
	sleep 8.5
	expect_glass emptied stuck hung
	expect_equal 'standard error meanwhile' '' "$(cat /tmp/log)"
	sleep 3.5
	expect_glass -- -- --

	echo again > /tmp/emptied
	eventually top_row_is again
	stop '/tmp/emptied: it is empty' '/tmp/stuck: it has not answered for 10 seconds' \
		'/tmp/hung: it has not'
	exec 3<&-
	umount /tmp/dead
}

is_not_held_up() {
	mount_dead
	mkfifo /tmp/silent /tmp/flood
	yes flood > /tmp/flood &
	echo 0 > /tmp/quick
	set -- '{file:/tmp/quick}' '{file:/tmp/dead/a} {temp:/tmp/dead/*/b} {free:/tmp/dead}' \
		'{file:/tmp/silent} {file:/tmp/flood}'

	start "$@"
	takes_under 100 eventually top_row_is 0
	for text in 1 2 3; do
		replace /tmp/quick $text
		sleep 1.4
		expect_glass $text '-- -- --' '-- flood'
	done
	expect_equal 'processes of its own' '' "$(grep -ls "^PPid:.$running$" /proc/[0-9]*/status)"
	size=$(awk '/^VmSize/ { print $2 }' "/proc/$running/status")
	[ "$size" -lt 16384 ] || fail "it takes $size KiB of addresses"
	takes_under 50 stop '/tmp/dead/a: it has not answered yet' '/tmp/dead/\*/b: it has not' \
		'/tmp/dead: it has not' '/tmp/silent: it has not'

	works clear
	takes_under 220 attempt lcdctl status --once "$1" "$2" '{cpu}'
	expect_match 'status and glass' '0 3?-- -- --?*%' "$status $(panel_text)"
	works clear
	start --once "$2"
	sleep 0.3
	takes_under 50 expect_stopped_by TERM "$running"
	exec 3<&-
	umount /tmp/dead
}

once_waits_only_for_what_it_shows() {
	mkfifo /tmp/sensor /tmp/mute
	{ sleep 0.75 && echo 21500 > /tmp/sensor; } &
	reads_as '{temp:/tmp/sensor} {file:/tmp/sensor}' '21.5°C 21500'
	takes_under 100 works status --once '{file:/proc/sys/kernel/ostype}' b '{file:/tmp/mute}'
	expect_glass Linux b
}

shows_the_last_line_of_a_fifo() {
	mkfifo /tmp/pipe
	start '{file:/tmp/pipe}'
	eventually top_row_is --
	echo one > /tmp/pipe
	eventually top_row_is one
	sleep 3
	expect_glass one
	printf 'two\n{three}\033[1m\n' > /tmp/pipe
	eventually top_row_is '{three}'
	stop '/tmp/pipe: it has not answered yet'
}

# Only the leader of a session that has no terminal would be given one.
takes_no_terminal() {
	setsid lcdctl status '{file:/dev/tty5}' 2> /tmp/log &
	running=$!
	eventually top_row_is --
	expect_match 'its files' '*/dev/tty5*' "$(ls -l /proc/$running/fd)"
	expect_equal 'session and terminal' "$running 0" "$(cut -d ' ' -f 6,7 /proc/$running/stat)"
	stop '/dev/tty5: it has not answered yet'
}

# Whatever shows as -- is also told, so silence proves that no picture had it.
has_values_ready_for_each_page() {
	ip link set lo up
	echo first > /tmp/first
	echo old > /tmp/second
	start --page 3 '{file:/tmp/first} {rx:lo}' '' '{file:/tmp/second} {tx:lo}'
	eventually top_row_is 'first 0'
	echo new > /tmp/second
	eventually top_row_matches '[!f]*'
	expect_glass 'new 0'
	stop
}

measures_a_disk() {
	mkdir /tmp/disk:1
	mount -t tmpfs -o size=4m none /tmp/disk:1
	dd if=/dev/zero of=/tmp/disk:1/file bs=4k count=257 2> /dev/null
	reads_as '{disk:/tmp/disk:1} {free:/tmp/disk*/file}' '26% 3.0M'
	reads_as '{disk:/tmp/disk:1:bar}' ████
	umount /tmp/disk:1

	works status --once '{free}' '{free:/}'
	expect_match '{free}' '[1-9]*[MG]' "$(panel_text | head -n 1)"
	expect_equal '{free} and {free:/}' 1 "$(panel_text | uniq | wc -l)"
}

shows_any_address() {
	ip link set lo up
	ip link set dummy0 up
	ip address add 2001:db8::7/64 dev dummy0
	reads_as '{ip:lo}' 127.0.0.1
	reads_as '{ip:dummy0}' 2001:db8::7
	ip address add 192.0.2.7/24 dev dummy0
	reads_as '{ip:dummy0}' 192.0.2.7
	ip link set dummy0 down
	ip address flush dev dummy0
}

add_dummy1() {
	ip link add dummy1 type dummy
	ip address add 198.51.100.9/24 dev dummy1
	ip link set dummy1 up
}

# Twenty frames of 1 KiB a second.
measures_traffic() {
	add_dummy1
	ping -q -i 0.05 -s 982 198.51.100.10 > /dev/null &
	pinger=$!
	start '{rx} {tx} {tx:dummy1} {tx:dummy0}'
	eventually top_row_matches '0 2[01]K 2[01]K 0'
	kill $pinger
	eventually top_row_is '0 0 0 0'
	ip link delete dummy1
	eventually top_row_is '-- -- -- 0'
	add_dummy1
	eventually top_row_is '0 0 0 0'
	stop 'rx: no interface' 'tx: no interface' 'dummy1: there is no such interface'
	ip link delete dummy1
}

# FOLDER INDEX BYTES: the interface "fake" becomes this, all at once.
fake_counter() {
	mkdir -p "/sys/class/net/$1/statistics"
	echo "$2" > "/sys/class/net/$1/ifindex"
	echo "$3" > "/sys/class/net/$1/statistics/rx_bytes"
	ln -s "$1" /sys/class/net/new
	mv -T /sys/class/net/new /sys/class/net/fake
}

# TEXT: all that the top row shows for two seconds.
top_row_stays() {
	for _ in 1 2 3 4 5 6 7 8 9 10; do
		expect_row 0 "$1" || return
		sleep 0.2
	done
}

is_not_fooled_by_counters() {
	mount -t tmpfs none /sys/class/net
	fake_counter a 7 9000000000
	start '{rx:fake}'
	eventually top_row_is 0
	fake_counter reset 7 5000
	top_row_stays 0
	fake_counter replaced 8 7000000000
	top_row_stays 0
	fake_counter grown 8 7001200000
	eventually top_row_matches '1.[1-3]M'
	stop

	# What passed while another page showed is not this second's.
	start --page 4 first '' '{rx:fake}'
	eventually top_row_is first
	fake_counter burst 8 8000000000
	eventually top_row_matches '[!f]*'
	expect_glass 0
	stop
	umount /sys/class/net
}

# ROW...: as the kernel's /proc/net/wireless has them.
pretend_wireless() {
	printf '%s\n' 'Inter-| sta-|   Quality        |   Discarded packets               | Missed | WE' \
		' face | tus | link level noise |  nwid  crypt   frag  retry   misc | beacon | 22' \
		> /proc/net/wireless
	printf '%s       0      0      0      0      0        0\n' "$@" >> /proc/net/wireless
}

shows_the_signal() {
	mount -t tmpfs none /proc
	mkdir /proc/net
	pretend_wireless ' wlan0: 0000    0     0     0 ' 'wlp2s0: 0000   49.  -61.  -256'
	reads_as '{wifi}' -61dBm
	pretend_wireless ' wlan0: 0000   10   -100   -256'
	reads_as '{wifi}' -100dBm
	pretend_wireless ' wlan0: 0000    0   -256   -256' ' wlan1: 0000   70.   70.    0 '
	is_unknown '{wifi}' 'wifi: no interface * is connected *'
	umount /proc
}

formats_the_time() {
	date -s '2026-03-01 07:08:00' > /dev/null
	start '{time:%a %-d %H:%M:%S}' '{time} {time:%y%%}'
	for second in 2 3 4; do
		eventually top_row_is "Sun 1 07:08:0$second"
	done
	expect_row 1 '07:08 26%'
	stop
}

refuses_mistakes() {
	works show kept
	for name in file:value file: temp:~/t disk:home:bar free:.; do
		refuses 2 "line 2: {$name}: the path must be absolute*" status a "{$name}"
	done
	for name in ip: rx:a/b tx:.. 'ip:eth 0' rx:sixteen_letters_; do
		refuses 2 "line 1: {$name}: that is no interface's name; *" status "{$name}"
	done
	for name in temp:/t free free:/ rx ip:lo wifi time:%H; do
		refuses 2 "line 1: {${name%:*}} cannot be a bar; *" status "{$name:bar}"
	done
	for name in wifi:wlan0 fill:2 date:%d; do
		refuses 2 "line 1: there is no {$name}; *{file:PATH}*" status "{$name}"
	done
	refuses 2 'line 1: {file} needs a path*' status '{file}'
	refuses 2 'line 1: {file} needs a path*' status '{file:bar}'
	refuses 2 "line 1: '{file:/a ' has no closing }; *" status '{file:/a {host}'
	refuses 2 'line 1: *: the path is too long' status "{file:/$(printf %05000d 0)}"
	refuses 2 "line 1: {time:%H%Q}: strftime has no '%Q'; *" status '{time:%H%Q}'
	refuses 2 'line 1: {time:}: the format is empty; *' status '{time:}'
	refuses 2 'line 1: {time:%9999Y}: the time would be longer *' status '{time:%9999Y}'
	refuses 2 'line 1: {screen:NAME} must stand alone on its line' status 'a {screen:b}'
}

for test in shows_a_file_as_text follows_a_file_and_its_matches says_why_it_has_no_value \
	says_that_permission_is_lacking says_it_once once_waits_only_for_what_it_shows \
	shows_the_last_line_of_a_fifo takes_no_terminal has_values_ready_for_each_page \
	measures_a_disk shows_any_address measures_traffic is_not_fooled_by_counters \
	shows_the_signal formats_the_time refuses_mistakes; do
	panel_test "$test" 16x2
done
panel_test keeps_the_last_text_for_ten_seconds 20x4
panel_test is_not_held_up 20x4
panel_finish
