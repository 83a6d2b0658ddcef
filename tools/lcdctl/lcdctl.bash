# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl.

_lcdctl_words_for_command()
{
	local field='--row --col --width' keys='up down left right ok back'

	case $1 in
	'') echo --version --screen --quiet show print alert status bar spark big marquee clear \
		screen menu adjust key press glyph cursor backlight display shift entry reset info dump \
		watch test rom doctor setup attach detach ;;
	show) echo --file --follow --overflow --delay --row --height --align ;;
	alert) echo --for --until-key --blink --color --align ;;
	status) echo --once --page --file --wait ;;
	spark) echo "$field" --align --min --max ;;
	print) echo "$field" --align --follow --overflow --delay ;;
	bar) echo "$field" --min --max --label --follow ;;
	big) echo "$field" --align --height ;;
	marquee) echo "$field" --count --delay ;;
	screen) echo --json --for --priority --expire next previous show remove set ;;
	menu) echo --title --start --for ;;
	adjust) echo --title --min --max --step --unit --for ;;
	key) echo --follow --for "$keys" ;;
	press) echo "$keys" ;;
	glyph) echo --name --index --list --show --delete ;;
	cursor) echo --row --col off underline blink both ;;
	backlight) echo --color --idle on off flash ;;
	display) echo on off ;;
	shift) echo left right to home wide narrow ;;
	entry) echo --shift ltr rtl ;;
	info) echo --json ;;
	dump) echo --shown --ram ;;
	watch) echo --shown --count ;;
	doctor) echo --report ;;
	test) echo --delay ;;
	attach) echo --save --saved backpack pcf8574 mcp23008 plate aip31068 st7032 gpio ;;
	detach) echo --forget ;;
	esac
}

_lcdctl_offer()
{
	mapfile -t COMPREPLY < <(compgen "$@" -- "$current")
}

_lcdctl_offer_files()
{
	compopt -o filenames 2>/dev/null
	_lcdctl_offer -f
}

_lcdctl_offer_screens()
{
	_lcdctl_offer -W "$(lcdctl screen --json 2>/dev/null | sed -n 's/.* "name": "\([^"]*\)".*/\1/p')"
}

# Most of them take a value, which must follow without a space.
_lcdctl_offer_parameters()
{
	[[ ${COMP_WORDS[COMP_CWORD]} != = && ${COMP_WORDS[COMP_CWORD-1]} != = ]] || return 0
	compopt -o nospace 2>/dev/null
	_lcdctl_offer -W "bus addr chip $(lcdctl attach --help | sed -n '/^  any/,/^$/p' | cut -c 20-)"
}

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} previous='' command='' operands=0 word

	# Bash makes three words of --option=value.
	[[ $current == = ]] && current=
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ $word == = ]]; then
			continue
		elif [[ $word == -* || $previous =~ ^(-d|--device|-s|--screen|--name|--index)$ ]]; then
			:
		elif [[ $command ]]; then
			operands=$((operands + 1))
		else
			command=$word
		fi
		previous=$word
	done

	COMPREPLY=()
	case $previous in
	-d | --device) _lcdctl_offer -W "$(compgen -G '/dev/lcd[0-9]*' | sed 'p; s|.*/||')" ;;
	--file) _lcdctl_offer_files ;;
	--align) _lcdctl_offer -W 'left center right' ;;
	--overflow) _lcdctl_offer -W "cut scroll $([[ $command == show ]] && echo wrap page)" ;;
	--priority) _lcdctl_offer -W 'low normal high' ;;
	-s | --screen) _lcdctl_offer_screens ;;
	--color) _lcdctl_offer -W 'red green blue yellow cyan magenta white' ;;
	--height) [[ $command != big ]] || _lcdctl_offer -W '2 4' ;;
	--row | --col | --width | --min | --max | --label | --count | --delay | --show | --delete) ;;
	--name | --index | --title | --start | --step | --unit) ;;
	--for | --page | --idle | --expire) ;;
	*)
		if [[ $command == glyph && $operands == 1 && $current != -* ]]; then
			_lcdctl_offer_files
		elif [[ $command == attach && $operands != 0 && $current != -* ]]; then
			_lcdctl_offer_parameters
		elif [[ $command == screen && $previous =~ ^(show|remove|set)$ ]]; then
			_lcdctl_offer_screens
		else
			_lcdctl_offer -W "--device --help $(_lcdctl_words_for_command "$command")"
		fi
		;;
	esac
}

complete -F _lcdctl lcdctl
