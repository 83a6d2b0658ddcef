#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
import lcdterm

with lcdterm.Panel() as lcd:
    lcd.show("Visitors")
    count = 0
    while True:
        lcd.put(1, 0, count, align="right")
        key = lcd.key()
        if key == "back":
            break
        count += 1 if key == "up" else -1
    lcd.show("Closed for today")
