# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Starts udev as a booting system would, and never names the module to it.
# Prints who may use the three nodes, the boot message, and the glass of both panels.
set -e

[ ! -e /sys/module/lcdterm ]
ln -sfn /test/modules "/lib/modules/$(uname -r)"
echo video:x:44: >/etc/group
/lib/systemd/systemd-udevd --daemon 2>/dev/null
udevadm trigger --action=add --subsystem-match=platform
# Panels are probed in the background, so udev may be idle before there is one.
udevadm wait --timeout=60 --settle /dev/lcd0 /dev/lcd /dev/ttyLCD0

echo shelf columns=16 rows=2 wiring=adafruit socket=7 >/sys/bus/platform/drivers/lcdterm-sim/new_panel
udevadm wait --timeout=60 --settle /dev/lcd1

echo saved >/dev/lcd1
echo 'installed and' >/dev/lcd0
echo working >/dev/ttyLCD0
echo "$(stat -c '%G %a;' /dev/lcd0 /dev/lcd /dev/ttyLCD0 | xargs)" \
	"$(cat /sys/module/lcdterm/parameters/boot_message);" \
	"$(xargs </sys/kernel/debug/lcdterm-sim/16x2/text);" \
	"$(xargs </sys/kernel/debug/lcdterm-sim/shelf/text)"
