# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_LCDTERM) += lcdterm.o

lcdterm-y := core.o properties.o power.o backlight.o
lcdterm-y += file.o ioctl.o legacy.o sysfs.o
lcdterm-y += update.o render.o painter.o
lcdterm-y += term/text.o term/glyphs.o term/screen.o term/edit.o
lcdterm-y += term/sequences.o term/vt.o term/charlcd.o
lcdterm-y += font/charset.o font/font.o
lcdterm-y += panel/bus.o panel/link.o panel/hd44780.o panel/panel.o panel/heal.o
