# SPDX-License-Identifier: GPL-2.0
# faults_test: the painter, the buses and the simulator, compiled for the host behind kernel.h.
# turns_test takes view/ from the same objects.

KERNEL_STYLE_SOURCES := $(wildcard tools/testing/faults/*.c \
	$(addprefix $(DRIVER)/,bus/*.c panel/*.c panel/models/*.c view/*.c \
		paint/alarm.c paint/painter.c paint/pass.c paint/health.c paint/render.c \
		light/light.c light/lines.c light/bus_pin.c light/chip.c nodes/update.c \
		description.c properties.c) \
	$(addprefix tools/sim/,backpack.c bus.c chips.c commands.c controller.c describe.c \
		i2c.c light.c mcp.c models.c pcf8574.c port.c serial.c snapshot.c st7032.c ws0010.c))
KERNEL_STYLE_OBJECTS := $(KERNEL_STYLE_SOURCES:%.c=build/unit/obj/%.o)
FAULTS_LIB_OBJECTS := $(patsubst %,build/unit/obj/tools/testing/selftests/lcdterm/lib/%.o, \
	expect faults frames)
FAULTS_CFLAGS := -ffunction-sections -isystem build/kernel-source/tools/testing/selftests

build/unit/faults_test: $(KERNEL_STYLE_OBJECTS) $(FAULTS_LIB_OBJECTS)
build/unit/faults_test: UNIT_LDLIBS := -Wl,--gc-sections

TURNS_OBJECT := build/unit/obj/tools/testing/unit/turns_test.o
build/unit/turns_test: $(filter build/unit/obj/$(DRIVER)/view/%,$(KERNEL_STYLE_OBJECTS))

$(FAULTS_LIB_OBJECTS): UNIT_CFLAGS := $(FAULTS_CFLAGS)
$(FAULTS_LIB_OBJECTS): | build/kernel-source

# The kernel is compiled without these warnings too.
$(KERNEL_STYLE_OBJECTS) $(TURNS_OBJECT): UNIT_CFLAGS := $(FAULTS_CFLAGS) -DCONFIG_LCDTERM_I2C \
	-include tools/testing/faults/kernel.h -I build/unit/no-kernel -Wno-unused-parameter \
	-Wno-sign-compare -Wno-missing-field-initializers -Wno-pointer-sign
$(KERNEL_STYLE_OBJECTS) $(TURNS_OBJECT): | build/unit/no-kernel build/kernel-source

# An empty file for each of the kernel's headers, but for those that programs have too.
build/unit/no-kernel: $(DRIVER_SOURCES) $(wildcard tools/sim/*.[ch])
	@grep -hoE '<(linux|trace)/[^>]*>' $^ | tr -d '<>' | sort -u | \
		grep -vE '^linux/(types|errno|ioctl|i2c)\.h' | while read -r header; do \
			[ -e $@/$$header ] || install -D -m 644 /dev/null $@/$$header; \
		done
	@touch $@
