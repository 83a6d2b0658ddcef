# SPDX-License-Identifier: GPL-2.0
# The linters. Only C files that have changed are checked again.

LINT_FILES = $(patsubst ./%,%,$(shell find $(or $(FILES),.) -type f \
	! -path './build/*' ! -path './.git/*' ! -name '*.mod.c'))
LINT_C = $(filter %.c %.h,$(LINT_FILES))
LINT_SHELL = $(sort $(filter %.sh %.bash,$(LINT_FILES)) \
	$(shell awk '/^\043!.*sh( |$$)/ { print FILENAME } { nextfile }' $(LINT_FILES) /dev/null))

# The folders whose Kbuild compiles one of the files; "." is the driver.
LINT_MODULES = $(if $(filter drivers/%,$(LINT_C)),.) $(foreach folder, \
	$(patsubst %/Kbuild,%,$(shell find tools -name Kbuild)), \
	$(if $(filter $(folder)/,$(dir $(LINT_C))),$(folder)))

# Python that is older than its checks is left alone. Tests need no types.
LINT_PYTHON = $(filter-out $(shell grep -v '^\043' tools/testing/lint/older-python.txt), \
	$(filter %.py,$(LINT_FILES)))
LINT_TYPED = $(filter-out %_test.py,$(LINT_PYTHON))
# The package must also work on the oldest Python that it promises.
LINT_PACKAGE = $(filter tools/python/%,$(LINT_TYPED))
MYPY := MYPYPATH=tools/python /usr/bin/python3 -m mypy --strict --no-error-summary \
	--cache-dir=build/lint/mypy

## make lint: checkpatch, sparse, W=1, shellcheck, flake8, mypy, dt-schema and the manual; or only FILES=
.PHONY: lint lint-tools lint-checkpatch lint-kbuild lint-shell lint-python lint-dt-schema \
	lint-docs docs
lint: | lint-tools
	$(foreach file,$(FILES),$(if $(wildcard $(file)),,$(error there is no file $(file))))
	+@$(MAKE) -k -j$(JOBS) -Oline lint-checkpatch lint-kbuild lint-shell lint-python \
		$(if $(FILES),,lint-dt-schema lint-docs)
	@echo "lint: clean"

lint-tools:
	@$(NEED) @lint

lint-checkpatch: | lint-tools build/kernel-source
	@echo $(LINT_C) | xargs -r -n 50 -P $(JOBS) tools/testing/lint/checkpatch

lint-kbuild: | lint-tools build/6.12/kernel
	+@status=0; for folder in $(LINT_MODULES); do \
		tools/vm/kbuild build/6.12/kernel/build build/6.12/modules $$folder -s -k \
			ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
			W=1 KCFLAGS=-Werror C=2 CF=-Wsparse-error || status=1; \
	done; exit $$status

lint-shell: | lint-tools
	@$(if $(LINT_SHELL),shellcheck --external-sources --format=gcc $(LINT_SHELL))

lint-python: | lint-tools
	@$(if $(LINT_PYTHON),/usr/bin/python3 -m flake8 --max-line-length=100 $(LINT_PYTHON))
	@$(if $(LINT_TYPED),$(MYPY) $(LINT_TYPED))
	@$(if $(LINT_PACKAGE),$(MYPY) --python-version=3.9 $(LINT_PACKAGE))

lint-dt-schema: | lint-tools build/kernel-source
	@tools/testing/dts/lint.py build/kernel-source/include

## make docs: the manual, as build/docs/index.html
docs lint-docs:
	@$(NEED) python3-sphinx
	@/usr/bin/python3 -m sphinx -q -E -W --keep-going Documentation build/docs
