# SPDX-License-Identifier: GPL-2.0
# Every test is a make target under build/results/, so that make builds what
# it needs and runs JOBS at a time. One that could not be built has no result,
# which counts as a failure.

JOBS ?= 2
RUN_TEST := tools/testing/runner/run-test

# Programs for the host that print KTAP. Other fragments add theirs: to
# DEBUG_TESTS if they need the debug kernel, else to HOST_TESTS.
HOST_TESTS += tools/testing/runner/runner_test.sh
DEBUG_TESTS += tools/testing/runner/debug_checks_test.sh

MISBEHAVE := tools/testing/runner/misbehave.built
tools/testing/runner/runner_test.sh: | build/6.12/$(MISBEHAVE)
tools/testing/runner/debug_checks_test.sh: | build/debug/$(MISBEHAVE)

chosen = $(if $(TESTS),$(filter $(TESTS),$1),$1)
test_name = $(patsubst %_test,%,$(basename $(notdir $1)))
test_named = $(foreach test,$(HOST_TESTS) $(DEBUG_TESTS), \
	$(if $(filter $1,$(call test_name,$(test))),$(test)))
host_results = $(addprefix $(RESULTS)/host/,$(call chosen,$(call test_name,$1)))

$(call host_results,$(HOST_TESTS) $(DEBUG_TESTS)): $(RESULTS)/host/%: $$(call test_named,$$*)
	$(if $(word 2,$^),$(error two tests are named $*: $^))
	@$(RUN_TEST) $@ timeout --foreground -k 10 1200 $<

UNKNOWN_TESTS = $(filter-out $(SELFTESTS) $(call test_name,$(HOST_TESTS) $(DEBUG_TESTS)),$(TESTS))

define run_tests
$(if $(UNKNOWN_TESTS),$(error no test is named $(UNKNOWN_TESTS)))
@rm -f $1
+@$(if $(strip $1),$(MAKE) -k -j$(JOBS) $1 || true)
@tools/testing/runner/total $1
endef

## make check: run every test, or those named in TESTS=
## make check-guest: only the kselftests, on KERNELS= (6.12 6.1)
## make check-host: only the other tests
## make check-debug: the kselftests and the stress test, under KASAN, lockdep and kmemleak
.PHONY: check check-guest check-host check-debug
check:
	$(call run_tests,$(call host_results,$(HOST_TESTS)) $(call selftest_results,$(KERNELS)))

check-guest:
	$(call run_tests,$(call selftest_results,$(KERNELS)))

check-host:
	$(call run_tests,$(call host_results,$(HOST_TESTS)))

check-debug: $(call kernel_folder,debug)
	$(call run_tests,$(call selftest_results,debug) $(call host_results,$(DEBUG_TESTS)))
