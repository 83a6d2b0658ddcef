# SPDX-License-Identifier: GPL-2.0
# Every test is a make target under build/results/, so that make builds what
# it needs and runs JOBS at a time. One that could not be built has no result,
# which counts as a failure.

JOBS ?= 2
RUN_TEST := tools/testing/runner/run-test

# Programs for the host that print KTAP. Other fragments add theirs.
HOST_TESTS += $(wildcard tools/vm/*_test.sh tools/testing/runner/*_test.sh)

chosen = $(if $(TESTS),$(filter $(TESTS),$1),$1)
host_test_name = $(patsubst %_test,%,$(basename $(notdir $1)))
host_test_named = $(foreach test,$(HOST_TESTS), \
	$(if $(filter $1,$(call host_test_name,$(test))),$(test)))
host_results = $(addprefix $(RESULTS)/host/,$(call chosen,$(call host_test_name,$(HOST_TESTS))))

$(host_results): $(RESULTS)/host/%: $$(call host_test_named,$$*)
	@$(RUN_TEST) $@ timeout -k 10 1200 $<

define run_tests
@rm -f $1
+@$(if $(strip $1),$(MAKE) -k -j$(JOBS) $1 || true)
@tools/testing/runner/total $1
endef

## make check: run every test, or those named in TESTS=
## make check-guest: only the kselftests, on KERNELS= (6.12 6.1)
## make check-host: only the other tests
.PHONY: check check-guest check-host
check:
	$(call run_tests,$(host_results) $(call selftest_results,$(KERNELS)))

check-guest:
	$(call run_tests,$(call selftest_results,$(KERNELS)))

check-host:
	$(call run_tests,$(host_results))
