#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show a heading across the panel, and a blinking cursor under it."""
import fcntl
import os
import struct

SET_CURSOR = 0x4010BD02
ROW, COLUMN, LOOK = 1, 2, 4
BLINK = 2

with open("/dev/lcd0", "w", encoding="utf-8") as lcd:
    columns, rows = os.get_terminal_size(lcd.fileno())
    print("\f" + " PIN ".center(columns, "="), file=lcd, flush=True)
    cursor = struct.pack("IHHII", ROW | COLUMN | LOOK, rows - 1, 6, BLINK, 0)
    fcntl.ioctl(lcd, SET_CURSOR, cursor)
