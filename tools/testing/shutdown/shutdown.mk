# SPDX-License-Identifier: GPL-2.0
HOST_TESTS += tools/testing/shutdown/shutdown_test.sh
tools/testing/shutdown/shutdown_test.sh: | $$(call modules,6.12) $$(call modules,6.1)
