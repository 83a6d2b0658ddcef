# SPDX-License-Identifier: GPL-2.0
"""Character LCDs through the Linux driver lcdterm.

    with lcdterm.Panel() as lcd:
        lcd.show("Outside", "12°C")

The modules rplcd and i2c_lcd_driver stand in for the libraries of those names.
"""

from .panel import Key, Panel, Screen

__all__ = ["Key", "Panel", "Screen"]
