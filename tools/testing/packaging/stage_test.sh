#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# "make install DESTDIR=" stages files and does nothing else.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
# shellcheck source=tools/packaging/lib.sh
. tools/packaging/lib.sh

stage="$work/staged here"

# Any of these would mean that the system itself is being changed.
forbid_system_tools()
{
	mkdir "$work/bin"
	for tool in apt-get depmod dkms modprobe sudo systemctl udevadm; do
		printf '#!/bin/sh\necho %s >>"%s/called"\n' $tool "$work" >"$work/bin/$tool"
		chmod +x "$work/bin/$tool"
	done
	PATH=$work/bin:$PATH
}

staged_files()
{
	(umask 077 && make install DESTDIR="$stage") || return
	(cd "$stage" && find . -type f ! -path './usr/src/*/drivers/*' -printf '%m %P\n') |
		sed "s|/$(cc -print-multiarch)/|/ARCH/|; s|/[^/]*[.]py$|/*.py|" | LC_ALL=C sort -uk 2 >"$work/files"
	diff - "$work/files" <<-EOF && echo same
		755 etc/kernel/postinst.d/zz-lcdterm
		644 etc/lcdterm/status.conf
		644 usr/lib/ARCH/lcdproc/lcdterm.so
		644 usr/lib/python3/dist-packages/lcdterm/*.py
		644 usr/lib/python3/dist-packages/lcdterm/py.typed
		644 usr/lib/systemd/system-preset/80-lcdctl-status.preset
		644 usr/lib/systemd/system/lcdctl-status.service
		644 usr/lib/udev/rules.d/60-lcdterm.rules
		755 usr/local/bin/lcdctl
		644 usr/local/include/linux/lcdterm.h
		644 usr/local/share/bash-completion/completions/lcdctl
		755 usr/local/share/lcdterm/boot-overlays
		755 usr/local/share/lcdterm/build-modules
		755 usr/local/share/lcdterm/check-signature
		755 usr/local/share/lcdterm/headers-package
		644 usr/local/share/lcdterm/lcdterm-aip31068.dtbo
		644 usr/local/share/lcdterm/lcdterm-i2c.dtbo
		644 usr/local/share/lcdterm/lcdterm-keys.dtbo
		644 usr/local/share/lcdterm/lcdterm-mcp23008.dtbo
		644 usr/local/share/lcdterm/lcdterm-mcp23017.dtbo
		644 usr/local/share/lcdterm/lcdterm-pcf8574.dtbo
		644 usr/local/share/lcdterm/lcdterm-plate.dtbo
		644 usr/local/share/lcdterm/lcdterm-pwm.dtbo
		644 usr/local/share/lcdterm/lcdterm-st7032.dtbo
		644 usr/local/share/lcdterm/lcdterm.dtbo
		644 usr/local/share/man/man1/lcdctl.1
		644 usr/share/terminfo/l/lcdterm
		644 usr/src/lcdterm-$version/Kbuild
		644 usr/src/lcdterm-$version/dkms.conf
	EOF
}

nothing_else_changed()
{
	! cat "$work/called" && ! find . -newer "$work/bin" | grep . && echo unchanged
}

unstaged()
{
	touch "$stage/usr/local/bin/other" && make uninstall DESTDIR="$stage" &&
		find "$stage" -mindepth 1 -printf '%f '
}

own_settings()
{
	mkdir -p "$stage${settings%/*}" && echo mine >"$stage$settings" &&
		make install DESTDIR="$stage" && make uninstall DESTDIR="$stage" &&
		cat "$stage$settings"
}

ktap_set_plan 7
copy_tree
export CFLAGS=-O0
forbid_system_tools
expect "every file is staged, readable whatever the umask" 0 '^same$' staged_files
expect "the service runs the lcdctl of this prefix" 0 \
	'ExecStart=/usr/local/bin/lcdctl status.*ExecStopPost=-/usr/local/bin/lcdctl' \
	paste -s "$stage/usr/lib/systemd/system/lcdctl-status.service"
expect "neither the system nor the source is touched" 0 '^unchanged$' nothing_else_changed
expect "uninstalling removes those files and no others" 0 '^usr local bin other $' unstaged
expect "the user's settings are neither replaced nor removed" 0 '^mine$' own_settings
# At any change, even of a comment, dpkg stops the upgrade to ask each owner who has lines there.
expect "the settings are shipped as they were first released" 0 '^1160638816 493 ' \
	cksum "$default_settings"
expect "the version is written only in dkms.conf" 0 '^\./dkms.conf$' \
	sh -c "grep -rlwF '$version' . | paste -s"
ktap_finished
