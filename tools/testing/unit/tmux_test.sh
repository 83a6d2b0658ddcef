#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Another terminal shows nothing of the private sequences.

scratch=$(mktemp -d)
trap 'own_tmux kill-server; rm -rf "$scratch"' EXIT

own_tmux()
{
	timeout 60 tmux -S "$scratch/socket" -f /dev/null "$@"
}

printf 'a\033[=1;50zb\033[=2;0zc\033[=3;0;1;2;3;4;5;6;7;8zd\033[=4;0ze.' >"$scratch/input"
own_tmux new-session -d -x 20 -y 4 "cat '$scratch/input' -"

for _ in $(seq 300); do
	picture=$(own_tmux capture-pane -p)
	case $picture in
	*.*) break ;;
	esac
	sleep 0.1
done

echo "KTAP version 1"
echo "1..1"
if [ "$picture" = abcde. ]; then
	echo "ok 1 tmux_ignores_our_private_sequences"
else
	echo "$picture" | sed 's/^/# tmux shows: /'
	echo "not ok 1 tmux_ignores_our_private_sequences"
	exit 1
fi
