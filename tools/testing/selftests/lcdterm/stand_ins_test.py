#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""lcdterm.rplcd and lcdterm.i2c_lcd_driver: the pictures in cases/, and what they do otherwise."""

import doctest
import os
import re
import subprocess
import sys
import threading
import time
import types
from pathlib import Path

from lib.panel import expect_equal, expect_error, panel_finish, panel_test, shell

from lcdterm import Panel, i2c_lcd_driver
from lcdterm.rplcd import CharLCD


def print_picture(glass):
    status = glass.status()
    print(*(f"|{row}|" for row in glass.rows()), sep="\n")
    if "cursor" in status:
        print("cursor", status["cursor"])
    if status["backlight"] == "0":
        print("dark")


def replay(transcript):
    def test(glass):
        names = {"glass": lambda: glass.settle() or print_picture(glass)}
        calls = doctest.DocTestParser().get_doctest(transcript, names, "calls", None, 0)
        report = []
        runner = doctest.DocTestRunner(optionflags=doctest.FAIL_FAST)
        runner.run(calls, out=report.append)
        assert runner.tries and not report, "".join(report)
    return test


def add_transcripts():
    for path in sorted(Path("cases").glob("*.txt")):
        for name, panel, transcript in re.findall(r"(?ms)^== (\S+) on (\S+)$(.*?)(?=^== |\Z)",
                                                  path.read_text()):
            panel_test(panel, name=f"{path.stem}_{name}")(replay(transcript))


@panel_test("gpio")
def text_is_unicode(glass):
    lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
    lcd.write_string("Łódź \\ ~ é e\u0301 ﬁ ☀\033[2J°" + chr(223) + chr(255))
    glass.expect("Łódź \\ ~ é é fi", "☀ [2J°°█")
    CharLCD(charmap="A00").write_string("ßÿ")
    # The ROM has one picture for ß and β.
    glass.expect("βÿ")
    i2c_lcd_driver.lcd().lcd_display_string("Ł€\xe1\xdf")
    glass.expect("Ł€ä°")


@panel_test("gpio")
def arguments_of_each_module(glass):
    pins = [22, 18, 16, 12]
    for lcd in [CharLCD("MCP23017", 0x20, {"gpio_bank": "A"}, 1, 4, 2),
                CharLCD(10, 37, None, 35, pins, None, "active_low", True, 4, 2),
                CharLCD(object(), 37, None, 35, None, pins, cols=4, rows=2, contrast=0.3),
                CharLCD(numbering_mode=11, pin_rs=4, pin_e=17, pins_data=pins, cols=4, rows=2)]:
        lcd.clear()
        lcd.write_string("abcdef")
        glass.expect("abcd", "ef")
    expect_error(TypeError, "no argument 'columns'", lambda: CharLCD(columns=16))
    expect_error(ValueError, "not 'a00'", lambda: CharLCD(charmap="a00"))
    expect_error(ValueError, "not within 2 rows", lambda: setattr(lcd, "cursor_pos", (2, 0)))
    expect_error(ValueError, "not 'on'", lambda: setattr(lcd, "cursor_mode", "on"))
    expect_error(AssertionError, "location 8", lambda: lcd.create_char(8, [0] * 8))
    glass.expect("abcd", "ef")


@panel_test("gpio")
def programs_keep_what_came_with_the_library(glass):
    modes = []
    sys.modules["RPi.GPIO"] = types.SimpleNamespace(setmode=modes.append)
    CharLCD("PCF8574", 0x27)
    CharLCD(numbering_mode=11, pin_rs=4)
    del sys.modules["RPi.GPIO"]
    expect_equal(modes, [11])

    exec("""if True:
        from lcdterm.i2c_lcd_driver import *
        class Mine(lcd):
            def backlight(self, state):
                self.lcd_display_string(self.later)
        mine = Mine(ADDRESS)
        mine.later = "own light"
        sleep(0.1)
        mine.backlight(1)""", {})
    glass.expect("own light")


@panel_test("40x4")
def two_controllers_act_as_one(glass):
    lcd = CharLCD(cols=40, rows=4)
    lcd.write_string("".join(letter * 40 for letter in "abcd"))
    lcd.cursor_pos, lcd.cursor_mode = (3, 39), "line"
    glass.expect(*(letter * 40 for letter in "abcd"))
    glass.expect_status(cursor="3 39 underline")


@panel_test("tall")
def tall_glyphs_take_two_places(glass):
    lcd = CharLCD(cols=16, rows=1, dotsize=10)
    lcd.create_char(2, range(1, 9))
    lcd.create_char(3, range(9, 17))
    lcd.write_string("\x02")
    glass.expect_status(dots_0_0="01 02 03 04 05 06 07 08 09 0a 0b")


@panel_test("dimmable")
def the_light_keeps_its_level(glass):
    Panel().backlight = 40
    lcd = i2c_lcd_driver.Lcd(addr=0x3F)
    lcd.lcd_backlight("Off")
    lcd.lcd_display_string("in the dark")
    glass.expect_status(backlight=0)
    lcd.backlight(1)
    glass.expect_status(backlight=40)
    CharLCD(None, backlight_pwm=True, backlight_enabled=0.25)
    glass.expect_status(backlight=25)


@panel_test("always-lit")
def no_light_is_no_error(glass):
    CharLCD(backlight_enabled=False).write_string("lit")
    glass.expect("lit")


@panel_test("gpio")
def it_starts_afresh_and_shares_the_screen(glass):
    shell("lcdctl shift wide; lcdctl shift left 3; lcdctl cursor both; lcdctl display off")
    lcd = CharLCD(cols=16, rows=2)
    lcd.write_string("ours")
    Panel().show("gone", "theirs")
    lcd.home()
    lcd.write_string("ours")
    glass.expect("ours", "theirs")
    glass.expect_status(cursor=None)


@panel_test("20x4")
def text_shows_at_once_and_stays(glass):
    os.environ["LCDTERM_SCREEN"] = "mine"
    program = subprocess.Popen([sys.executable, "-Werror", "-c", """if True:
        import atexit
        atexit.register(lambda: lcd.write_string(" stays"))
        from lcdterm.rplcd import CharLCD
        lcd = CharLCD("PCF8574", 0x27)
        lcd.write_string("text")
        lcd.close()
        input()"""], stdin=subprocess.PIPE, stderr=subprocess.PIPE)
    time.sleep(3)
    expect_equal(glass.rows()[0].rstrip(), "text")
    expect_equal(program.communicate(b"\n")[1], b"")
    expect_equal(glass.rows()[0].rstrip(), "text stays")
    expect_equal(Path("/sys/class/lcdterm/lcd0/showing").read_text(), "mine\n")


@panel_test("16x2")
def a_loose_wire_raises_nothing_and_heals(glass):
    first, second = CharLCD(cols=16, rows=2), i2c_lcd_driver.lcd()
    glass.control("unplug")
    first.write_string("written while")
    expect_error(OSError, "the bus failed", Panel().sync)
    second.lcd_display_string("unplugged", 2)
    second.backlight(1)
    first.close()
    glass.control("replug")
    glass.expect("written while", "unplugged")
    glass.control("zero")


@panel_test("gpio")
def a_loop_without_a_pause_is_paced(glass):
    lcd, began = CharLCD(cols=16, rows=2), time.monotonic()
    for _ in range(100):
        lcd.write_string("the same text, again and again. ")
    assert time.monotonic() - began > 1


@panel_test("20x4")
def threads_keep_to_their_lines(glass):
    lcd = i2c_lcd_driver.lcd()

    def count(line):
        for number in range(100):
            lcd.lcd_display_string(f"{line} " * 8 + str(number), line)

    sys.setswitchinterval(1e-4)
    threads = [threading.Thread(target=count, args=[line]) for line in range(1, 5)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    glass.expect(*(f"{line} " * 8 + "99" for line in range(1, 5)))


if __name__ == "__main__":
    add_transcripts()
    panel_finish()
