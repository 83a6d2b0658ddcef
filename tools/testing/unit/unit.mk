# SPDX-License-Identifier: GPL-2.0
# Tests in C for the host. Each NAME_test.c here becomes build/unit/NAME_test, linked with
# term/ and font/ under the sanitizers. One that needs more objects names them below.

unit_objects = $(patsubst %.c,build/unit/obj/%.o,$1)
UNIT_PROGRAMS := $(patsubst tools/testing/%.c,build/%,$(wildcard tools/testing/unit/*_test.c))

.PHONY: unit-tools
unit-tools:
	@$(NEED) @host

build/unit/obj/%.o: %.c | unit-tools
	@echo "  HOSTCC  $<"
	@mkdir -p $(@D)
	@gcc $(SANITIZED_CFLAGS) $(UNIT_CFLAGS) -c -o $@ $<

$(UNIT_PROGRAMS): build/unit/%: $(call unit_objects,tools/testing/unit/%.c)
$(UNIT_PROGRAMS) build/unit/faults_test: \
		$(call unit_objects,tools/testing/unit/unit.c $(PORTABLE_SOURCES))
	@gcc $(SANITIZED_CFLAGS) -o $@ $^ $(UNIT_LDLIBS)

build/unit/libvterm_test: $(call unit_objects,$(addprefix tools/testing/unit/,tokens.c differences.c))
build/unit/libvterm_test: UNIT_LDLIBS := -lvterm

build/unit/textfile_test: $(call unit_objects,$(TEXTFILE_SOURCES))
build/unit/glyphfile_test: $(call unit_objects,$(GLYPHFILE_SOURCES))
build/unit/parameters_test: $(call unit_objects,$(addprefix tools/lcdctl/, \
	attach/parameters.c attach/wirings.c attach/words.c cli/args.c cli/fail.c cli/help.c))
build/unit/lcdctl_scale_test: $(call unit_objects,$(addprefix tools/lcdctl/, \
	dialog/scale.c cli/args.c cli/fail.c cli/help.c))
build/unit/obj/tools/lcdctl/cli/args.o: UNIT_CFLAGS := -DVERSION='""'
build/unit/lcdctl_layout_test build/unit/lcdctl_values_test: $(call unit_objects,$(TEXTFILE_SOURCES) \
	$(filter-out %/board.c %/sheet.c,$(wildcard tools/lcdctl/status/*.c)) \
	$(addprefix tools/lcdctl/,cli/args.c cli/help.c cli/stop.c device/screens.c \
	text/gauge.c text/wrap.c))

-include $(shell find build/unit -name '*.d' 2>/dev/null)
