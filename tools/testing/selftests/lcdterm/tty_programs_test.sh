#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Programs that need a terminal, unchanged, on /dev/ttyLCD0. Each is still running
# when the glass is read. They are named by path, or busybox would run its own.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

only_in_our_guest

if [ ! -x /usr/bin/python3 ] || [ ! -x /usr/sbin/LCDd ]; then
	ktap_skip_all "needs python3 and LCDproc"
	exit "$KSFT_SKIP"
fi

TTY=/dev/ttyLCD0
export TERM=lcdterm

# COMMAND...: run it in the background with the tty as its terminal.
start() {
	setsid "$@" <>$TTY >&0 2>/tmp/errors &
	running=$!
}

stop() {
	kill -0 "$running" || fail "the program has ended:" "$(cat /tmp/errors)"
	kill -KILL "-$running"
	wait "$running" 2>/dev/null
	return 0
}

# ROW PATTERN
await_row() {
	for _ in $(seq 200); do
		panel_text | sed -n "$(($1 + 1))p" | grep -q "$2" && return
		sleep 0.1
	done
	fail "row $1 never matched $2:" "$(panel_text)" "$(cat /tmp/errors)"
}

python_prints_at_once() {
	start /usr/bin/python3 -c 'import time; print("up"); time.sleep(60)'
	await_row 0 '^up$'
	stop
}

python_curses() {
	start /usr/bin/python3 -c 'if True:
		import curses
		def draw(screen):
			rows, columns = screen.getmaxyx()
			screen.addstr(0, 0, f"{columns}x{rows}")
			screen.addstr(rows - 1, 14, "last")
			screen.getch()
		curses.wrapper(draw)'
	await_row 3 last
	expect_glass 20x4 "" "" "              last"
	stop
}

# grep prints through the C library's stdio.
stdio_in_a_pipeline() {
	: > /tmp/log
	start sh -c '/usr/bin/tail -f /tmp/log | /bin/grep x'
	printf 'x one\nnot this\n' >> /tmp/log
	await_row 0 '^x one$'
	echo 'x two' >> /tmp/log
	await_row 1 '^x two$'
	stop
}

# The programs before the last write to a pipe, so the manual has them told not to buffer.
longer_pipeline() {
	start sh -c '/usr/bin/python3 -u -c "import time; print(\"x y\"); time.sleep(60)" |
		/usr/bin/stdbuf -oL /bin/grep x | /bin/grep y'
	await_row 0 '^x y$'
	stop
}

watch_redraws() {
	echo first > /tmp/value
	start sh -c 'exec /bin/watch -t -n 0.2 cat /tmp/value 2>&1'
	await_row 0 '^first$'
	echo next > /tmp/value
	await_row 0 '^next$'
	stop
}

stty_and_tput_know_the_size() {
	expect_equal "stty size" "4 20" "$(/bin/stty -F $TTY size)"
	/bin/stty -F $TTY raw || fail "stty raw failed"
	/bin/stty -F $TTY sane || fail "stty sane failed"
	# shellcheck disable=SC2094
	expect_equal "tput cols" 20 "$(/usr/bin/tput cols 2>$TTY <$TTY)"
	{ /usr/bin/tput clear && /usr/bin/tput cup 2 5 && printf here; } > $TTY
	expect_glass "" "" "     here"
}

agetty_greets() {
	printf 'Welcome on \\l\n' > /etc/issue
	hostname pi
	setsid /sbin/agetty ttyLCD0 lcdterm 2>/tmp/errors &
	running=$!
	await_row 2 '^pi login:$'
	expect_row 1 "Welcome on ttyLCD0"
	stop
}

lcdproc_curses_driver() {
	cat > /tmp/LCDd.conf <<-END
		[server]
		DriverPath=$(echo /usr/lib/*/lcdproc/)
		Driver=curses
		Foreground=yes
		ReportLevel=0
		User=root
		Heartbeat=off
		Hello="Hello from"
		Hello="LCDproc"
		[curses]
		Size=20x4
		TopLeftX=0
		TopLeftY=0
		DrawBorder=no
		[menu]
	END
	echo root:x:0:0::/root:/bin/sh > /etc/passwd
	ip link set lo up
	start /usr/sbin/LCDd -c /tmp/LCDd.conf
	await_row 1 '^LCDproc$'
	expect_row 0 "Hello from"
	stop
}

# bash writes each line of a printf by itself.
bash_printf_does_not_flicker() {
	for node in /dev/lcd0 $TTY; do
		printf '\fload 0.17\nup 12:45' > "$node"
		panel_control zero
		/bin/bash -c "printf '\f%s\n%s' 'load 0.17' 'up 12:46'" > "$node"
		expect_glass "load 0.17" "up 12:46"
		expect_status write_data 1
	done
}

for name in python_prints_at_once python_curses stdio_in_a_pipeline longer_pipeline \
	watch_redraws stty_and_tput_know_the_size agetty_greets lcdproc_curses_driver \
	bash_printf_does_not_flicker; do
	panel_test $name 20x4
done
panel_finish
