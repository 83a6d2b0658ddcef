# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Running lcdctl as a user would, and checking its status, its message and the glass.

# shellcheck source=tools/testing/selftests/lcdterm/lib/panel.sh
. ./lib/panel.sh

NEWLINE='
'

# FILE: sets $text. Starting a process is what takes time in an emulator, so no cat.
slurp() {
	text=
	while IFS= read -r _line; do
		text=${text:+$text$NEWLINE}$_line
	done < "$1"
}

# COMMAND...: sets $status and $output, and keeps standard error in /tmp/error.
attempt() {
	# shellcheck disable=SC2034 # for the tests
	output=$("$@" 2> /tmp/error)
	status=$?
}

# ARGUMENT...: lcdctl succeeds, with nothing on standard error.
works() {
	attempt lcdctl "$@"
	slurp /tmp/error
	expect_equal "lcdctl $*" "status 0" "status $status$text"
}

# WHAT PATTERN TEXT
expect_match() {
	# shellcheck disable=SC2254 # it is a pattern
	case $3 in
	$2) ;;
	*) fail "$1: expected" "$2" "but got" "$3" ;;
	esac
}

# STATUS PATTERN: the last attempt failed so, with one line.
expect_failure() {
	slurp /tmp/error
	expect_equal "the message's first line" "$text" "${text%%"$NEWLINE"*}" &&
		expect_match "status and message" "$1 lcdctl: $2" "$status $text"
}

# STATUS PATTERN ARGUMENT...: lcdctl fails so, and the glass stays as it was.
refuses() {
	_status=$1
	_pattern=$2
	shift 2
	slurp "$SIM_DEBUGFS/$PANEL/text"
	_before=$text
	attempt lcdctl "$@"
	expect_failure "$_status" "$_pattern"
	slurp "$SIM_DEBUGFS/$PANEL/text"
	expect_equal "the glass after lcdctl $*" "$_before" "$text"
}

# PATTERN [OPTION...]: the doctor fails, and has this among its problems.
expect_finding() {
	_pattern=$1
	shift
	attempt lcdctl "$@" doctor
	expect_failure 1 '*'
	expect_match findings "*PROBLEM  $_pattern*" "$output"
}

# ARGUMENT...: lcdctl, as $reader, reads what is written to descriptor 3.
start_reading() {
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	lcdctl "$@" < /tmp/pipe &
	# shellcheck disable=SC2034 # for the tests
	reader=$!
	exec 3> /tmp/pipe
}

# TEXT...: as expect_glass, but in UTF-8, with glyphs named by their dots.
expect_picture() {
	expect_equal "the panel $PANEL" "$(printf '%s\n' "$@" | sed 's/ *$//')" \
		"$(glass -p "$PANEL" rows | sed 's/ *$//')"
}

# COMMAND...: wait until it succeeds.
eventually() {
	_tries=50
	until "$@"; do
		[ $((_tries -= 1)) -gt 0 ] || fail "never true: $*" || return
		sleep 0.1
	done
}

# TEXT, as panel_text prints it
top_row_is() {
	IFS= read -r _line < "$SIM_DEBUGFS/$PANEL/text"
	[ "${_line%"${_line##*[! ]}"}" = "$1" ]
}

# SIGNAL PID: the process ends by that signal.
expect_stopped_by() {
	kill -s "$1" "$2"
	wait "$2" 2> /dev/null
	expect_equal "the signal that ended it" "$1" "$(kill -l $?)"
}

# ARGUMENT...: lcdctl, as $asker, has had time to start waiting for keys.
start_asking() {
	lcdctl "$@" > /tmp/answer 2> /tmp/error &
	asker=$!
	sleep 0.3
}

# KEY...: and whoever gets them has had time to draw.
press() {
	lcdctl press "$@" || fail "cannot press $*"
	sleep 0.1
}

# STATUS [LINE...]: $asker ends so, having printed just that.
expect_answer() {
	wait "$asker"
	_seen="$? $(cat /tmp/answer /tmp/error; echo .)"
	_status=$1
	shift
	expect_equal 'status and answer' "$_status $([ $# = 0 ] || printf '%s\n' "$@"; echo .)" "$_seen"
}
