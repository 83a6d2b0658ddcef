#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each linter really runs and can fail: kbuild, for one, goes on without a
# sparse that it finds too old.

# shellcheck source=tools/testing/runner/expect.sh
. tools/testing/runner/expect.sh

# lint_module CODE: lints a module that holds CODE.
lint_module()
{
	printf '%b\n' '// SPDX-License-Identifier: GPL-2.0\n#include <linux/module.h>\n' "$1" \
		'\nMODULE_DESCRIPTION("Sample");\nMODULE_LICENSE("GPL");' >tools/sample/sample.c
	make lint FILES=tools/sample/sample.c
}

lint_script()
{
	printf '#!/bin/sh\n%s\n' "$1" >tools/sample/script
	make lint FILES=tools/sample/script
}

# NAME CODE
lint_python()
{
	printf '%b\n' "$2" >"tools/sample/$1"
	make lint FILES="tools/sample/$1"
}

lint_page()
{
	rm Documentation/*.rst
	printf 'Title\n=====\n\n%s\n' "$1" >Documentation/index.rst
	make lint-docs
}

copy_tree
mkdir tools/sample
echo 'obj-m += sample.o' >tools/sample/Kbuild
declared='int sample(int __user *p);\n\nint sample(int __user *p)'

ktap_set_plan 11
expect "clean code" 0 'lint: clean' lint_module "$declared\n{\n\treturn !p;\n}"
expect "checkpatch, strict" 2 'CHECK:COMPARISON_TO_NULL' \
	lint_module "$declared\n{\n\treturn p == NULL;\n}"
expect "sparse" 2 'dereference of noderef' lint_module "$declared\n{\n\treturn *p;\n}"
expect "W=1" 2 'unused-const-variable' lint_module 'static const int unused = 1;'
expect "shellcheck" 2 'SC2164' lint_script 'cd tools'
untyped='def twice(number):\n    return 2 * number'
expect "flake8" 2 'F401' lint_python sample.py 'import os'
expect "on tests too" 2 'F401' lint_python sample_test.py 'import os'
expect "mypy, strict" 2 'no-untyped-def' lint_python sample.py "$untyped"
expect "but not on tests" 0 'lint: clean' lint_python sample_test.py "$untyped"
expect "Sphinx" 2 'unknown document' lint_page ":doc:\`nonesuch\`"
expect "a file that is not there" 2 'nonesuch' make lint FILES='Makefile nonesuch'
ktap_finished
