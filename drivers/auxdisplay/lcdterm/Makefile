# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_LCDTERM) += lcdterm.o

# define_trace.h includes trace.h again, from the kernel's own folder.
CFLAGS_trace.o := -I$(src)

lcdterm-y := module.o platform.o core.o report.o properties.o description.o power.o trace.o
lcdterm-y += view/shown.o view/screens.o view/edit.o view/lighting.o
lcdterm-y += paint/alarm.o paint/painter.o paint/pass.o paint/health.o paint/render.o paint/panic.o
lcdterm-y += light/light.o light/dimmer.o light/lines.o light/bus_pin.o
lcdterm-y += nodes/update.o nodes/file.o nodes/control.o
lcdterm-y += nodes/ioctl.o nodes/ioctl_screen.o nodes/ioctl_panel.o nodes/ioctl_view.o
lcdterm-y += nodes/sysfs.o nodes/sysfs_pins.o
lcdterm-y += attach/attach.o attach/request.o attach/gpio.o
lcdterm-y += term/text.o term/spell.o term/glyphs.o term/screen.o term/edit.o
lcdterm-y += term/sequences.o term/vt.o term/charlcd.o
lcdterm-y += font/charset.o font/font.o
lcdterm-y += panel/hd44780.o panel/panel.o panel/heal.o panel/inspect.o panel/kinds.o
lcdterm-y += panel/models/hd44780.o panel/models/ws0010.o
lcdterm-y += bus/bus.o bus/pacer.o bus/pins.o bus/gpio.o

lcdterm-$(CONFIG_LCDTERM_I2C) += i2c.o attach/i2c.o bus/i2c_stream.o bus/onchip_i2c.o
lcdterm-$(CONFIG_LCDTERM_I2C) += bus/expander.o bus/pcf8574.o light/chip.o
lcdterm-$(CONFIG_LCDTERM_I2C) += bus/mcp.o bus/mcp23008.o bus/plate.o
lcdterm-$(CONFIG_LCDTERM_I2C) += panel/models/aip31068.o panel/models/st7032.o
lcdterm-$(CONFIG_LCDTERM_KEYS) += view/keys.o nodes/ioctl_keys.o nodes/keypads.o nodes/buttons.o
lcdterm-$(CONFIG_LCDTERM_TTY) += nodes/tty.o nodes/console.o
lcdterm-$(CONFIG_LCDTERM_LEGACY) += nodes/legacy.o
