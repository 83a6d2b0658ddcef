#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Boots QEMU's Raspberry Pi 3 with the overlays merged and has it run raspi3b-init.

What the panels show is decoded from the writes to the SoC's registers, without
the simulator. The console comes from the same trace, so it stops the decoding
at the moment that the last "echo" returns.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import dtoverlay
import ktap

BUILT = Path("build", os.environ["KERNEL"])
BUSYBOX = Path("build/guest/busybox.cpio")
OVERLAYS = [
    "lcdterm",
    "lcdterm-pwm",
    "lcdterm-keys,ok=4,down=16",
    "lcdterm,lcd1,display_width=20,display_height=4,pin_rs=17,pin_en=27,pin_d0=22,"
    "pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10,pin_bl=11,bl_active_low",
]
GPIO_FUNCTIONS_10_TO_19, GPIO_SET, GPIO_CLEAR = 0x3F200004, 0x3F20001C, 0x3F200028
GPIO_PULL, GPIO_PULL_CLOCK, PULL_UP = 0x3F200094, 0x3F200098, 2
UART_DATA = 0x3F201000
ALT0 = 4


class Panel:
    """As much of a controller as it takes to find the text. The pins are from DB0 or DB4 up."""

    def __init__(self, rs, enable, data):
        self.rs, self.enable, self.data = rs, enable, data
        self.eight_bits, self.high_nibble = True, None
        self.address, self.ram = 0, {}

    def see(self, before, after):
        if not (before & ~after) >> self.enable & 1:
            return
        bus = sum((before >> pin & 1) << bit
                  for bit, pin in enumerate(self.data, 8 - len(self.data)))
        if self.eight_bits:
            self.execute(before >> self.rs & 1, bus)
        elif self.high_nibble is None:
            self.high_nibble = bus & 0xF0
        else:
            self.execute(before >> self.rs & 1, self.high_nibble | bus >> 4)
            self.high_nibble = None

    def execute(self, is_data, byte):
        if is_data:
            self.ram[self.address] = chr(byte)
            self.address = {0x27: 0x40, 0x67: 0}.get(self.address, self.address + 1)
        elif byte & 0x80:
            self.address = byte & 0x7F
        elif byte & 0x40:
            self.address = 0x100 + byte  # CGRAM, out of the text's way
        elif byte & 0x20:
            self.eight_bits = bool(byte & 0x10)
        elif byte == 1:
            self.address, self.ram = 0, dict.fromkeys(range(0x80), " ")
        elif byte in (2, 3):
            self.address = 0

    def rows(self, width, height):
        return ["".join(self.ram.get(start + i, "?") for i in range(width)).rstrip()
                for start in (0, 0x40, width, 0x40 + width)[:height]]


class Board:
    def __init__(self, panels):
        self.panels, self.pins, self.console, self.registers = panels, 0, "", {}
        self.pulled_up = 0

    def write(self, address, value):
        self.registers[address] = value
        if address == UART_DATA:
            self.console += chr(value & 0xFF)
        elif address == GPIO_PULL_CLOCK and self.registers[GPIO_PULL] == PULL_UP:
            self.pulled_up |= value
        elif address in (GPIO_SET, GPIO_CLEAR):
            before = self.pins
            self.pins = before | value if address == GPIO_SET else before & ~value
            for panel in self.panels:
                panel.see(before, self.pins)


def make_initramfs(folder, kernel):
    shutil.copy(dtoverlay.HERE / "raspi3b-init", folder / "init")
    shutil.copy(BUILT / "modules/drivers/auxdisplay/lcdterm/lcdterm.ko", folder)
    for name in ("pwm-bcm2835", "pwm_bl", "gpio_keys"):
        shutil.copy(next((kernel / "modules/kernel/drivers").rglob(f"{name}.ko*")), folder)
    archive = subprocess.check_output("ls init *.ko* | cpio -o -H newc -R 0:0 --quiet",
                                      shell=True, cwd=folder)
    (folder / "initramfs").write_bytes(BUSYBOX.read_bytes() + archive)


def boot(board, folder):
    kernel = BUILT / "kernel"
    make_initramfs(folder, kernel)
    shutil.copy(kernel / "dtbs/broadcom/bcm2837-rpi-3-b.dtb", folder / "pi.dtb")
    dtoverlay.change_file(folder / "pi.dtb", OVERLAYS)
    command = ["timeout", "600", "qemu-system-aarch64", "-M", "raspi3b", "-display", "none",
               "-serial", "null", "-no-reboot", "-trace", "memory_region_ops_write",
               "-kernel", kernel / "Image", "-initrd", folder / "initramfs",
               "-dtb", folder / "pi.dtb", "-append",
               "earlycon=pl011,0x3f201000 keep_bootcon loglevel=7 printk.devkmsg=on "
               "cryptomgr.notests"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as qemu:
        for line in qemu.stderr:
            if write := re.search(r" addr (\w+) value (\w+)", line):
                board.write(int(write[1], 16), int(write[2], 16))
            else:
                board.console += line
            if board.console.endswith(("end of test", "end Kernel panic")):
                break
        qemu.terminate()
        qemu.stderr.read()


def main():
    first = Panel(rs=20, enable=21, data=(6, 13, 19, 26))
    second = Panel(rs=17, enable=27, data=(22, 23, 24, 25, 7, 8, 9, 10))
    board = Board([first, second])
    with tempfile.TemporaryDirectory() as folder:
        boot(board, Path(folder))

    register = board.registers.get
    results = [
        ("the guest gets to the end", True, board.console.endswith("end of test")),
        ("the kernel does not complain", [], re.findall("WARNING:.*|BUG:.*|Oops.*", board.console)),
        ("echo shows on the default pins", ["Hello, Pi 3!", "from the header"], first.rows(16, 2)),
        ("and on a second panel, with eight wires",
         ["one", "two", "three", "four 20 columns wide"], second.rows(20, 4)),
        ("its active-low backlight is an output, and low", (1, 0),
         (register(GPIO_FUNCTIONS_10_TO_19, 0) >> 3 & 7, board.pins >> 11 & 1)),
        ("GPIO 12 carries PWM at the backlight's level", (ALT0, [("1000000", "250000")]),
         (register(GPIO_FUNCTIONS_10_TO_19, 0) >> 6 & 7,
          re.findall(r"pwm-0 .* enabled period: (\d+) ns duty: (\d+)", board.console))),
        ("the buttons' pins are pulled up", 1 << 4 | 1 << 16, board.pulled_up & 0x0FFFFFFC),
        ("and the first panel takes their keys", ["lcd0"],
         re.findall(r"lcd0-keys has (.*?) *\r?\n", board.console)),
    ]
    print("\n".join(f"# {line}" for line in board.console.splitlines()[-40:]))
    return ktap.report([(name, [] if seen == expected else [f"expected {expected}, got {seen}"])
                        for name, expected, seen in results])


sys.exit(main())
