# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For tests of the project's own tools: gives them $work, ktap_* and expect.

# shellcheck source=tools/vm/lib.sh
. tools/vm/lib.sh
tools/vm/fetch source-6.12 || exit
# shellcheck source=/dev/null
. "$cache/source-6.12/tools/testing/selftests/kselftest/ktap_helpers.sh"

work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT
ktap_print_header

# expect DESCRIPTION STATUS PATTERN COMMAND...
# COMMAND must end with STATUS, having printed a line that matches PATTERN.
expect()
{
	description=$1 expected=$2 pattern=$3
	shift 3
	"$@" >"$work/output" 2>&1
	seen=$?
	if [ "$seen" = "$expected" ] && grep -aEq -e "$pattern" "$work/output"; then
		ktap_test_pass "$description"
	else
		ktap_print_msg "expected status $expected and /$pattern/, got $seen and:"
		tail -n 40 "$work/output" | sed 's/^/#   /'
		ktap_test_fail "$description"
	fi
}

# boot_guest OPTION... COMMAND: with the kernel, board and clock of this test's row in the table.
boot_guest()
{
	tools/vm/boot -k "build/$KERNEL/kernel" -L "build/$KERNEL/modules" \
		${BOARD:+-b "$BOARD"} ${CLOCK:+"$CLOCK"} "$@"
}

# shrink_driver TREE [KERNEL]: for a test of how a module is built or installed, and not of
# what it does. Only the tracepoints stay, since they depend on the folder that it is built
# in. For the release KERNEL of Linux, the driver stays whole.
shrink_driver()
{
	printf '#include <linux/module.h>\nMODULE_DESCRIPTION("Empty");\nMODULE_LICENSE("GPL");\n' \
		>"$1/drivers/auxdisplay/lcdterm/empty.c"
	cat >>"$1/drivers/auxdisplay/lcdterm/Makefile" <<-EOF
		ifneq (\$(KERNELRELEASE),${2-none})
		lcdterm-y := empty.o \$(filter trace.o,\$(lcdterm-y))
		endif
	EOF
}

# copy_tree: go to a copy of the sources, where a test may plant faults.
copy_tree()
{
	mkdir "$work/tree"
	tar -c --exclude=./build --exclude=./.git . | tar -xC "$work/tree"
	cd "$work/tree" || exit
}
