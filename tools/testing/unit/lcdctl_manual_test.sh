#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl builds and installs, and its help, man page and completion agree. The help is printed
# from the parser's own tables, so it is what the other two are held against.
# shellcheck disable=SC2317 # the checks are called by name

set -u

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
lcdctl=$work/root/usr/bin/lcdctl
manual=$work/root/usr/share/man/man1/lcdctl.1
completion=$work/root/usr/share/bash-completion/completions/lcdctl

same() {
	[ "$2" = "$3" ] || { printf '%s: expected\n%s\nbut found\n%s\n' "$1" "$2" "$3"; false; }
}

build() {
	MAKEFLAGS='' make -C tools/lcdctl O="$work" DESTDIR="$work/root" PREFIX=/usr "$@"
}

commands() {
	"$lcdctl" --help | sed -n '/^Options/q; s/^  \([a-z]*\) .*/\1/p' | sort
}

options_in() {
	grep -o -- '--[a-z][a-z-]*' | sort -u
}

# All the options of a command, or with none, of lcdctl itself
options_of() {
	"$lcdctl" "$@" --help | sed -n '/^Options/,/^$/p' | cut -c 1-22 | options_in
}

# The words such as "on" and "off" in a command's usage
choices_of() {
	"$lcdctl" "$1" --help | sed -n '1s/^Usage: lcdctl [a-z]*//p' | grep -o '[a-z][a-z0-9]*' | sort
}

# attach has too many for its usage, but lists them when it is given another.
kinds_of() {
	[ "$1" != attach ] ||
		"$lcdctl" attach x 2>&1 | sed 's/.* takes //; s/, not .*//; s/ or /, /' | tr -s ', ' '\n'
}

heading_of() {
	sed -n "s/\\\\f[BIR]/ /g; s/\\\\-/-/g; s/^\.SS $1\( \|$\)//p" "$manual"
}

# What bash offers for the last of these words
offers() {
	bash -c '. "$0"; COMP_WORDS=(lcdctl "$@"); COMP_CWORD=$#; _lcdctl
		printf "%s\n" "${COMPREPLY[@]}"' "$completion" "$@" | sort
}

# COMMAND...: the host has no panel, so a stand-in lists them.
with_two_screens() {
	printf '#!/bin/sh\nprintf '\''{ "name": "%%s" }\\n'\'' shared clock\n' >"$work/root/lcdctl"
	chmod +x "$work/root/lcdctl"
	PATH=$work/root:$PATH "$@"
	rm "$work/root/lcdctl"
}

installs_with_flags_from_the_environment() {
	CFLAGS='-O1 -Wall -Wextra -Werror' LDFLAGS='-static -Wl,--fatal-warnings' build install &&
		readelf -l "$lcdctl" >"$work/segments" && ! grep INTERP "$work/segments"
}

version_is_that_of_dkms_conf() {
	grep -x "PACKAGE_VERSION=\"$("$lcdctl" --version | sed 's/^lcdctl //')\"" dkms.conf
}

help_lists_every_command() {
	same commands "$(sed -n 's/^\t\.name = "\(.*\)",/\1/p' tools/lcdctl/commands/*.c | sort)" \
		"$(commands)"
}

help_fits_a_terminal() {
	for command in '' $(commands); do
		# shellcheck disable=SC2086 # no word for the overview
		"$lcdctl" $command --help | grep '.\{81\}' && return 1
	done
	true
}

manual_has_every_command_and_option() {
	same commands "$(commands)" "$(sed -n 's/^\.SS \([a-z][a-z]*\).*/\1/p' "$manual" | sort)" &&
		same options "$(options_of)" \
			"$(sed -n 's/\\-/-/g; /^\.SH OPTIONS/,/^\.SS/p' "$manual" | options_in)" ||
		return
	for command in $(commands); do
		same "$command" "$(options_of "$command")" \
			"$({ heading_of "$command"; echo --device --help; } | options_in)" &&
			same "$command" "$(choices_of "$command")" "$(heading_of "$command" |
				sed 's/--[a-z-]*//g' | grep -o '[a-z][a-z0-9]*' | sort)" || return
	done
}

manual_has_every_key_of_info() {
	sed -n 's/.*put_[a-z]*(&\?output, \(device, \)\?"\([a-z_]*\)".*/\2/p' \
		tools/lcdctl/diagnose/facts.c >"$work/keys"
	same keys "$(sort -u "$work/keys")" "$(sed -n '/^\.SS info/,/^\.SS dump/p' "$manual" |
		grep '", "' | grep -o '[a-z_][a-z_]*' | sort)"
}

manual_formats_without_warnings() {
	same warnings '' "$(groff -man -ww -Tutf8 -z "$manual" 2>&1)"
}

completion_has_every_command_and_option() {
	same commands "$({ commands; options_of; } | sort)" "$(offers '')" || return
	for command in $(commands); do
		same "$command" \
			"$({ options_of "$command"; choices_of "$command"; kinds_of "$command"; } | sort)" \
			"$(offers -d 1 "$command" '')" || return
	done
}

completion_offers_values_and_files() {
	same align center "$(offers print --align c)" &&
		same align right "$(offers print --align = r)" &&
		same overflow scroll "$(offers show --overflow s)" &&
		same screens "clock shared" "$(with_two_screens offers -s '' | xargs)" &&
		same screens clock "$(with_two_screens offers screen remove c)" &&
		same height '' "$(offers show --height '')" &&
		same row '' "$(offers print --row '')" &&
		same file dkms.conf "$(offers show --file dkms)" &&
		same glyph dkms.conf "$(offers glyph 0 dkms)"
}

completion_and_help_have_every_parameter() {
	same parameters "$(sed -n 's/^\t{ "\([a-z0-9_]*\)",.*/\1/p' tools/lcdctl/attach/parameters.c |
		sort -u)" "$(PATH=${lcdctl%/*}:$PATH offers attach gpio '' | uniq)" &&
		same value '' "$(offers attach gpio rom =)"
}

uninstall_leaves_no_file() {
	build uninstall && same files '' "$(find "$work/root" -type f)"
}

set -- installs_with_flags_from_the_environment version_is_that_of_dkms_conf \
	help_lists_every_command help_fits_a_terminal manual_has_every_command_and_option \
	manual_has_every_key_of_info manual_formats_without_warnings \
	completion_has_every_command_and_option completion_offers_values_and_files \
	completion_and_help_have_every_parameter uninstall_leaves_no_file

echo "KTAP version 1"
echo "1..$#"
number=0
status=0
for check; do
	number=$((number + 1))
	if "$check" >"$work/log" 2>&1; then
		echo "ok $number $check"
	else
		sed 's/^/# /' "$work/log"
		echo "not ok $number $check"
		status=1
	fi
done
exit $status
