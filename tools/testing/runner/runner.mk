# SPDX-License-Identifier: GPL-2.0
# Running the tests of tools/testing/guests/table.txt. Each result is a file under build/results/.

## make check: the quick tests, on the host and on KERNELS= (6.12); or TESTS=
## make check-guest: only the kselftests; the kernels are 6.1 6.12 newest amd64 debug
## make check-host: only the tests that the host drives, the slow ones too
## make check-debug: the tests under KASAN, lockdep and kmemleak
## make check-all: lint, and every test on each of its kernels
.PHONY: check check-quick check-guest check-host check-debug check-all
check: check-quick
check-quick check-guest check-host check-debug check-all: check-%: | python
	+@JOBS=$(JOBS) tools/testing/runner/run-tests $*

build/results/%: $$(shell $(RUNS) needs $$*)
	@tools/testing/runner/run-test $@ $(RUNS) test $* $@.dmesg '$(ARGS)'

# The first line is for root.sh; the second is what the packages of its archive depend on.
.PHONY: root-tools root-files cross-tools
root-tools:
	@$(NEED) git mount util-linux dpkg-dev dosfstools fusefat systemd \
		build-essential kmod lsb-release patch ncurses-bin

# Those tests have no network.
root-files: build/6.1/kernel build/guest/busybox.cpio released
	@tools/vm/fetch package-udev

cross-tools:
	@$(NEED) gcc-arm-linux-gnueabihf libc6-dev-armhf-cross gcc-x86-64-linux-gnu \
		build-essential libelf1 musl-tools ncurses-bin rsync
