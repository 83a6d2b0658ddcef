#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every command on the manual's pages about lcdctl, taken from those pages and seen on the glass.
# So is the unit that starts a program on the tty.
# systemd, udev, cron and mosquitto are the real ones, the last on the guest's loopback.
# sudo, docker, the menu's reboot, the music player and the 1-Wire sensor are stand-ins.
# shellcheck disable=SC2317 # the tests are called by name

# shellcheck source=tools/testing/selftests/lcdterm/lib/lcdctl.sh
. ./lib/lcdctl.sh

only_in_our_guest

PATH=/tmp/bin:$PATH
mkdir /tmp/bin /tmp/recipes /tmp/units

# A file for each indented block that follows "::".
awk '/^[^ ]/ { file = "" } file { print substr($0, 5) > file }
	/::$/ { file = "/tmp/recipes/" ++count }' \
	lcdctl.rst screens.rst status-screen.rst keys.rst characters.rst

# The lines for config.txt need a boot of their own, which keys_overlay_test.sh gives them.
grep -l '^dtoverlay=' /tmp/recipes/* | xargs rm

# NAME COMMANDS
stand_in() {
	printf '#!/bin/sh\n%s\n' "$2" > "/tmp/bin/$1"
	chmod +x "/tmp/bin/$1"
}

# TEXT: move the one recipe that has this text to /tmp/recipe.
take_recipe() {
	_found=$(grep -lF -e "$1" /tmp/recipes/*)
	[ -f "$_found" ] || fail "not exactly one recipe has '$1'" || return
	mv "$_found" /tmp/recipe
}

# TEXT
recipe() {
	take_recipe "$1" || return
	sh -e /tmp/recipe > /dev/null || fail "the recipe with '$1' failed"
}

# TEXT: run it as a job of its own, which stop_recipe ends as Ctrl-C would.
start_recipe() {
	take_recipe "$1" || return
	# Busybox's shell would take its own sed in place of Debian's.
	setsid sh -ec 'sed() { /bin/sed "$@"; }; . /tmp/recipe' &
	job=$!
}

stop_recipe() {
	kill -TERM "-$job"
	wait "$job" 2> /dev/null
	sleep 0.1
}

showing_text() {
	recipe 'date +%T'
	expect_match clock "$(hostname)?[0-2]?:??:??" "$(panel_text)"
	recipe Kitchen
	expect_picture '      Kitchen' '       21.5°C'
	recipe '--overflow wrap'
	expect_glass 'The washing machine' 'has finished its' work
	recipe Inside
	recipe marquee
	expect_picture 'Inside        21.5°C' 'Outside         -5°C' 'Rain is expected thi'
}

showing_a_player() {
	# shellcheck disable=SC2016 # for the stand-in's shell
	stand_in playerctl 'format=$4
		play() { echo "$format" | sed "s/{{artist}}/$1/; s/{{title}}/$2/"; sleep 3; }
		play Dvorak "Symphony No. 9, From the New World"
		play "100% {Pure}" Short'
	lcdctl show old old old old
	start_recipe '| lcdctl show --follow'
	sleep 0.5
	expect_glass Dvorak 'Symphony No. 9, From'
	eventually grep -q '^phony No. 9, From th' "$SIM_DEBUGFS/$PANEL/text"
	wait "$job" || fail "status $?"
	expect_glass '100% {Pure}' Short
}

a_reading_from_mqtt() {
	ip link set lo up
	printf 'listener 1883 127.0.0.1\nallow_anonymous true\nuser root\n' > /tmp/mosquitto.conf
	mosquitto -c /tmp/mosquitto.conf 2> /dev/null &
	broker=$!
	eventually mosquitto_pub -r -t garden/temperature -m -5°C 2> /dev/null
	lcdctl show Inside Outside
	start_recipe mosquitto_sub
	sleep 2
	expect_picture Inside 'Outside         -5°C'
	mosquitto_pub -t garden/temperature -m "$(printf '\033c{1}%%')"
	sleep 1
	expect_picture Inside 'Outside         {1}%'
	stop_recipe
	kill $broker
}

taking_turns() {
	recipe '-s weather'
	expect_glass 'Bins go out' 'on Tuesday'
	sleep 6
	expect_picture Outside 12°C
	sleep 5
	expect_glass 'Bins go out' 'on Tuesday'
	recipe 'screen show weather'
	expect_picture Outside 12°C
	sleep 36
	expect_picture Outside 12°C
}

a_value_from_cron() {
	take_recipe '* * * * *' || return
	mkdir -p /etc/pam.d /etc/cron.d /var/spool/cron/crontabs /usr/local/bin /var/run
	printf '%s required pam_permit.so\n' auth account session | tee /etc/pam.d/other > /etc/pam.d/cron
	crontab /tmp/recipe
	# Only where "make install" puts it, which is not on cron's own path.
	installed=$(command -v lcdctl)
	mv "$installed" /usr/local/bin/
	cron -f &
	sleep 200
	expect_match rows 'Tasks?[1-9]*' "$(panel_text)"
	crontab -r
	sleep 80
	expect_row 0 Tasks
	sleep 75
	expect_glass
	kill $!
	mv /usr/local/bin/lcdctl "$installed"
}

# ARTIST TITLE PROGRESS: as playerctl prints them; all are empty when the player stops.
play() {
	echo "$1" >&4
	echo "$2" >&5
	echo "$3" >&6
	sleep 0.5
}

expect_a_clock() {
	expect_match clock '       [0-2][0-9]:[0-5][0-9]' "$(panel_text)"
}

a_radio() {
	mkfifo /tmp/artist /tmp/title /tmp/position /tmp/volume
	exec 4<> /tmp/artist 5<> /tmp/title 6<> /tmp/position 7<> /tmp/volume
	# shellcheck disable=SC2016 # for the stand-in's shell
	stand_in playerctl 'exec cat "/tmp/$(echo "$*" | grep -oE "artist|title|position|volume")"'
	start_recipe 'set clock'
	sleep 2
	expect_a_clock

	play Dvorak 'Symphony No. 9, From the New World' 25.000000000000001
	expect_glass Dvorak 'Symphony No. 9, From' '' '\xff\xff\xff\xff\xff'
	eventually grep -q '^phony No. 9, From th' "$SIM_DEBUGFS/$PANEL/text"
	sleep 10
	expect_row 0 Dvorak

	echo 1.000000 >&7
	play '' 'A stream' -399385100.0
	expect_picture 'Volume █████████████'
	sleep 2
	expect_glass '' 'A stream'
	play Dvorak Largo 50
	play '' '' ''
	sleep 1
	expect_a_clock
	stop_recipe
	sleep 6
	expect_glass
}

showing_a_notice() {
	lcdctl show under
	start_recipe 'front door'
	sleep 1
	expect_glass 'Someone is at the' 'front door'
	wait "$job" || fail "status $?"
	expect_glass under
}

drawing() {
	lcdctl big --height 2 --align center 12:45
	digits=$(glass -p "$PANEL" rows | head -n 2)
	lcdctl clear
	recipe 'lcdctl big'
	expect_picture "$digits" 'Load ██████' 'Disk ███████████'
	lcdctl clear
	recipe 'lcdctl spark'
	# shellcheck disable=SC2016 # the manual's quotes
	expect_picture '' "$(sed -n 's/^You will see ``\([^`]*\)``.*/\1/p' lcdctl.rst)"
	recipe 'lcdctl glyph'
	expect_dots 0 0 '04 0e 0e 0e 1f 00 04 00'
	panel_add 16x2
	recipe 'shift wide'
	expect_glass 'Page two'
}

expect_dark_after_a_minute() {
	lcdctl show news
	sleep 59
	expect_status backlight 100
	sleep 2
	expect_status backlight 0
}

saving_the_light() {
	recipe '--idle 60'
	expect_dark_after_a_minute
}

finding_the_rom() {
	recipe Łódź
	expect_picture '21.5°C Łódź ☀ ▂▅'
	lcdctl show under
	{
		eventually top_row_is 'ROM \xb2\xe0\xc6'
		echo
	} | recipe 'lcdctl rom'
	expect_glass under
}

status_of_ones_own() {
	hostname pi
	start_recipe '{cpu:bar}'
	# Without a sleep, so that the CPU is busy.
	until top_row_is pi || ! kill -0 "$job"; do :; done
	until [ "$(panel_text | sed -n '2s/.xff/#/gp')" = 'CPU ################' ]; do
		[ $((tries += 1)) -lt 50 ] || fail 'no full bar:' "$(panel_text)" || break
	done
	stop_recipe
}

colouring_the_light() {
	recipe 'backlight --color'
	expect_status color ff0000
}

# To the driver, a reboot is a panel that is bound anew.
keeping_settings() {
	stand_in sudo 'exec "$@"'
	recipe /etc/udev/rules.d
	keypads=$(grep -o 'ATTR{keypads}=[^`]*' keys.rst)
	rule=$(cat /etc/udev/rules.d/99-lcdterm-settings.rules)
	printf '%s, %s\n' "$rule" "$keypads" > /etc/udev/rules.d/99-lcdterm-settings.rules
	udevadm control --reload
	panel_bind 20x4
	udevadm settle
	expect_equal keypads "lcd0-${NEWLINE}Acme USB" "$(panel_get keypads)"
	lcdctl show é
	expect_glass '\xe9'
	expect_dark_after_a_minute
	rm /etc/udev/rules.d/99-lcdterm-settings.rules
}

# Only the units that the services need.
install_systemd() {
	cp /lib/systemd/system/lcdctl-status.service /lib/systemd/system/systemd-journald.s* \
		/tmp/units
	for target in sysinit basic multi-user; do
		printf '[Unit]\nDefaultDependencies=no\nWants=systemd-journald.service\n' \
			> "/tmp/units/$target.target"
	done
	mount -t cgroup2 none /sys/fs/cgroup
}

# As process 1 of a container.
boot_systemd() {
	container=test SYSTEMD_UNIT_PATH=/etc/systemd/system:/tmp/units \
		SYSTEMD_GENERATOR_PATH=/tmp/none \
		unshare -pf --mount-proc /lib/systemd/systemd --unit=multi-user.target \
		--show-status=no &
	container=$!
	eventually test -S /run/systemd/private
	read -r systemd < "/proc/$container/task/$container/children"
	stand_in sudo "exec nsenter -t $systemd -p -m \"\$@\""
}

cut_the_power() {
	kill -s KILL "$systemd"
	wait "$container" 2> /dev/null
	rm /run/systemd/private
}

expect_the_service() {
	eventually top_row_is pi
	sleep 3
	expect_match rows "pi?$1?CPU*48?xdfC?20??-??-?? ??:??" "$(panel_text)"
}

the_service() {
	mount -t tmpfs none /sys/class/thermal
	mkdir /sys/class/thermal/thermal_zone0
	echo 48312 > /sys/class/thermal/thermal_zone0/temp
	hostname pi
	lcdctl show disabled

	# A machine's first boot enables every service that no preset disables.
	boot_systemd
	sleep 3
	expect_glass disabled
	recipe 'enable --now'
	expect_the_service --
	expect_match privileges 'Uid:?6*CapEff:?0000000000000000' \
		"$(grep -E '^(Uid|CapEff):' "/proc/$(pidof lcdctl)/status")"

	# At the next boot, the panel and the network come late.
	cut_the_power
	panel_unbind
	boot_systemd
	sleep 3
	expect_match journal '*waiting for /dev/lcd0: *' "$(sudo journalctl -u lcdctl-status)"
	panel_bind 20x4
	ip address add 192.0.2.7/24 dev dummy0
	ip link set dummy0 up
	expect_the_service 192.0.2.7

	recipe status.conf
	sleep 1
	expect_match rows 'pi?Memory *%' "$(panel_text)"
	a_container_beside_it
	sudo systemctl disable --quiet --now lcdctl-status
	expect_glass
	cut_the_power
}

# The stand-in's container has its own processes, and no file but lcdctl and the node.
a_container_beside_it() {
	# shellcheck disable=SC2016 # for the stand-in's shell
	stand_in docker 'mkdir -p /tmp/image/dev /tmp/image/bin
		cp -a "$3" /tmp/image/dev && cp "$(command -v lcdctl)" /tmp/image/bin
		export "$5"
		shift 6
		exec unshare -pf chroot /tmp/image "$@"'
	recipe 'docker run'
	expect_glass 'Hello from inside'
	sleep 6
	expect_row 0 pi
	sleep 5
	expect_glass 'Hello from inside'
	lcdctl screen remove app
}

a_nas() {
	mkdir -p /srv
	mount -t tmpfs -o size=8m none /srv
	dd if=/dev/zero of=/srv/film bs=1M count=2 2> /dev/null
	mount -t tmpfs none /sys/bus
	mkdir -p /sys/bus/w1/devices/28-0316a2795aff
	echo 21500 > /sys/bus/w1/devices/28-0316a2795aff/temperature
	take_recipe '{screen:network}' && cp /tmp/recipe /etc/lcdterm/status.conf

	boot_systemd
	sudo systemctl enable --quiet lcdctl-status
	cut_the_power
	boot_systemd
	eventually top_row_is 192.0.2.7
	expect_match rows '192.0.2.7 ?↓0 ↑[0-9]*' "$(glass -p "$PANEL" rows | tr -s ' ')"
	sleep 3
	eventually top_row_is 'Free        6.0M'
	expect_picture 'Free        6.0M' ████
	sleep 5
	expect_picture 'Cabinet   21.5°C'
	sudo systemctl disable --quiet --now lcdctl-status
	sleep 1
	expect_glass
	cut_the_power
	umount /sys/bus /srv
}

shows_uptime() {
	panel_text | grep -q '^ ..:..:.. up '
}

a_program_on_the_tty() {
	# A real Debian has both names.
	[ -e /usr/bin/watch ] || ln -s /bin/watch /usr/bin/
	sed -n '/^    \[Unit\]/,/WantedBy/s/^    //p' terminal.rst \
		> /etc/systemd/system/panel.service
	boot_systemd
	sudo systemctl enable --quiet --now panel
	eventually shows_uptime

	# At the next boot, the panel comes late.
	cut_the_power
	panel_unbind
	boot_systemd
	sleep 3
	panel_bind 20x4
	eventually shows_uptime
	cut_the_power
	rm /etc/systemd/system/panel.service
}

a_usb_keypad() {
	stand_in sudo 'exec "$@"'
	recipe /keypads
	expect_equal keypads "lcd0-${NEWLINE}Acme USB" "$(panel_get keypads)"
}

a_warning() {
	lcdctl show under
	start_recipe --until-key
	sleep 10
	expect_glass 'Disk failed'
	eventually grep -qx 'backlight 0' "$SIM_DEBUGFS/$PANEL/status"
	eventually grep -qx 'color ff0000' "$SIM_DEBUGFS/$PANEL/status"
	press left
	wait "$job" || fail "status $?"
	eventually top_row_is under
	expect_status color ffffff
}

# KEY...: as a person would, who waits for each picture.
press_slowly() {
	for key; do
		sleep 0.3
		press "$key"
	done
	sleep 0.3
}

a_thermostat() {
	lcdctl show under
	take_recipe Thermostat
	setsid sh /tmp/recipe &
	job=$!
	press_slowly ok down ok down down
	expect_picture 'Night     19.0°C' '-███████▊      +'
	press_slowly ok
	expect_picture Thermostat '>Night         ↕'
	press_slowly ok up back down ok up ok ok
	expect_picture Mode '>Off           ↑'
	press_slowly back back
	eventually top_row_is under
	expect_equal settings 'Mode:Off Night:19.0' "$(cd ~/thermostat && grep . -- * | xargs)"
	stop_recipe
}

a_power_menu() {
	take_recipe 'systemctl reboot' && cp /tmp/recipe /usr/local/bin/power-menu
	take_recipe ExecStart && cp /tmp/recipe /etc/systemd/system/power-menu.service
	# shellcheck disable=SC2016 # for the stand-in's shell
	stand_in systemctl 'echo "$1" >> /tmp/asked'
	mv /tmp/bin/systemctl /usr/local/bin/
	boot_systemd
	sudo /bin/systemctl enable --quiet power-menu

	# At the next boot, the panel comes late.
	cut_the_power
	panel_unbind
	boot_systemd
	sleep 3
	panel_bind 16x2
	lcdctl show under
	sleep 6
	press_slowly ok
	expect_picture Power '>Cancel        ↓'
	for keys in ok 'ok down ok' 'ok down back' 'ok up ok'; do
		# shellcheck disable=SC2086 # they are words
		press_slowly $keys
		eventually top_row_is under
	done
	expect_equal 'systemctl was asked for' 'reboot poweroff' "$(xargs < /tmp/asked)"
	cut_the_power
	rm /usr/local/bin/systemctl
}

none_is_left_out() {
	expect_equal 'recipes that no test ran' '' "$(cat /tmp/recipes/* 2> /dev/null)"
}

for test in showing_text showing_a_player showing_a_notice drawing saving_the_light \
	finding_the_rom status_of_ones_own taking_turns a_radio; do
	panel_test "$test" 20x4
done
panel_test colouring_the_light 16x2-colors
panel_test a_warning 16x2-colors
panel_test a_thermostat 16x2
panel_test a_usb_keypad 16x2

mount -t tmpfs none /run
echo root:x:0:0::/root:/bin/sh > /etc/passwd
printf 'root:x:0:\nvideo:x:44:\n' > /etc/group
echo 127.0.0.1 localhost > /etc/hosts
panel_test a_reading_from_mqtt 20x4
panel_test a_value_from_cron 20x4
/lib/systemd/systemd-udevd --daemon 2> /dev/null
panel_test keeping_settings 20x4
install_systemd
panel_test the_service 20x4
panel_test a_nas 16x2
panel_test a_program_on_the_tty 20x4
panel_test a_power_menu 16x2
run_test none_is_left_out none_is_left_out
panel_finish
