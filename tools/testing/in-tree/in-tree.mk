# SPDX-License-Identifier: GPL-2.0

DEBUG_TESTS += tools/testing/in-tree/in_tree_test.sh
tools/testing/in-tree/in_tree_test.sh: | build/debug/tools/sim.built $(GUEST_BIN)/glass
