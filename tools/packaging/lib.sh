# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034
# Shared by the scripts in this folder, which run from the top of the source.

. tools/vm/lib.sh

version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
prefix=${PREFIX:-/usr/local}
# The files and folders that "make install" made, each after its parent.
manifest=/var/lib/lcdterm/manifest
# The user edits this one, so no list of files has it.
settings=/etc/lcdterm/status.conf
default_settings=tools/lcdctl/status.conf

# Building outside the source leaves nothing there that belongs to root.
make_work_folder()
{
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	trap 'exit 130' HUP INT TERM
}

# list_tree FOLDER: the paths below it, as they will be once it is the root.
list_tree()
{
	find "$1" -mindepth 1 -printf '/%P\n'
}

# remove_listed ROOT: remove the files on standard input, and the folders that leaves empty.
remove_listed()
{
	tac | while read -r path; do
		if [ -d "$1$path" ]; then
			rmdir --ignore-fail-on-non-empty "$1$path"
		else
			rm -f "$1$path"
		fi
		# What Python has compiled would keep the package's folder there.
		case $path in */lcdterm/__init__.py) rm -rf "$1${path%/*}/__pycache__" ;; esac
	done
}

# add_settings ROOT
add_settings()
{
	[ -e "$1$settings" ] || [ -L "$1$settings" ] ||
		install -D -m 644 $default_settings "$1$settings"
}

# remove_settings ROOT
remove_settings()
{
	if cmp -s $default_settings "$1$settings"; then
		printf '%s\n' "${settings%/*}" $settings | remove_listed "$1"
	elif [ -e "$1$settings" ]; then
		say "Keeping your $1$settings."
	fi
}

# Removes what the manifest lists, whichever version and prefix that has.
remove_installation()
{
	module=lcdterm/$(sed -n 's|^/usr/src/lcdterm-\([^/]*\)/dkms.conf$|\1|p' "$manifest")
	[ ! -d "/var/lib/dkms/$module" ] || [ "$module" = lcdterm/ ] || dkms remove "$module" --all
	boot_overlays=$(grep '/boot-overlays$' "$manifest" || true)
	[ ! -x "$boot_overlays" ] || "$boot_overlays" remove
	remove_listed '' <"$manifest"
	rm "$manifest"
	rmdir "${manifest%/*}"
}

systemd_runs()
{
	[ -d /run/systemd/system ]
}

# copy_source FOLDER
copy_source()
{
	mkdir -p "$1"
	tar -c --exclude=./.git --exclude=./build . | tar -x --no-same-owner -C "$1"
}

need_root()
{
	[ "$(id -u)" = 0 ] || die "this needs root: run \"sudo make ${0##*/}\""
	# dkms and depmod are there, and "su" does not add it.
	PATH=$PATH:/usr/sbin:/sbin
}
