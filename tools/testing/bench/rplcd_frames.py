# SPDX-License-Identifier: GPL-2.0
"""Draws each frame of standard input as RPLCD's users do. Prints when it began and ended, in ns."""

import sys
import time

from lcdterm.rplcd import CharLCD

lcd = CharLCD("PCF8574", 0x27)
for frame in sys.stdin:
    rows = frame.split()
    began = time.monotonic_ns()
    for number, text in enumerate(rows):
        lcd.cursor_pos = (number, 0)
        lcd.write_string(text)
    print(began, time.monotonic_ns(), flush=True)
