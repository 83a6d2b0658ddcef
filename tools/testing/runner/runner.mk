# SPDX-License-Identifier: GPL-2.0
# Running the tests of tools/testing/guests/table.txt. Each result is a file under build/results/.

## make check: the quick tests, on the host and on KERNELS= (6.12); or TESTS=
## make check-guest: only the kselftests; the kernels are 6.1 6.12 newest amd64 debug
## make check-host: only the tests that the host drives, the slow ones too
## make check-debug: the tests under KASAN, lockdep and kmemleak
## make check-all: lint, and every test on each of its kernels; JOBS= run at once
.PHONY: check check-quick check-guest check-host check-debug check-all
check: check-quick
check-quick check-guest check-host check-debug check-all: check-%: | python
	+@JOBS=$(JOBS) tools/testing/runner/run-tests $*

# All that a test needs has been built.
build/results/%.ready: $$(shell $(RUNS) needs $$*)
	@mkdir -p $(@D) && touch $@

# The tests of installing have no network.
.PHONY: root-files
root-files: build/6.1/kernel build/guest/busybox.cpio released
	@tools/vm/fetch package-udev
