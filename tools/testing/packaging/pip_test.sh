#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The Python package in a virtual environment, from a wheel and from a git URL, with no network.
# shellcheck disable=SC2317 # the checks are called by expect

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh
# shellcheck source=tools/packaging/lib.sh
. tools/packaging/lib.sh

export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
pip=$work/venv/bin/pip

# SOURCE: install it, use it where there is no checkout, and remove it.
try_out()
(
	cd / && "$pip" install "$1" && "$work/venv/bin/python" - <<-EOF && "$pip" uninstall -y lcdterm
		import importlib.metadata, importlib.resources
		import lcdterm.i2c_lcd_driver, lcdterm.rplcd
		assert importlib.resources.files("lcdterm").joinpath("py.typed").is_file()
		try:
		    lcdterm.Panel("$work/missing")
		except OSError as error:
		    print(importlib.metadata.version("lcdterm"), lcdterm.__file__, error)
	EOF
)

from_wheel()
{
	"$pip" wheel -w "$work" ./tools/python && try_out "$work/lcdterm-$version-py3-none-any.whl"
}

ktap_set_plan 3
copy_tree
git init -q && git add -A && git -c user.name=nobody -c user.email=nobody@example.org commit -qm start
/usr/bin/python3 -m venv "$work/venv" || exit
works="^$version $work/venv/.*no such device"
expect "from a wheel" 0 "$works" from_wheel
expect "from a git URL" 0 "$works" try_out "git+file://$PWD#subdirectory=tools/python"
expect "nothing is left of either" 0 '^0$' sh -c "find '$work/venv' -name 'lcdterm*' | wc -l"
ktap_finished
