#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""lcdterm.Panel, and the first program on the manual's page about Python."""

import os
import select
import subprocess
import sys
import threading
import time
from pathlib import Path

from lib.panel import expect_equal, expect_error, panel_finish, panel_test, shell

from lcdterm import Panel, Screen

HEART = [0, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100]


def lcdctl(*words):
    return subprocess.check_output(["lcdctl", *words], text=True).strip()


@panel_test("20x4")
def show_and_put(glass):
    with Panel() as lcd:
        expect_equal((lcd.rows, lcd.columns), (4, 20))
        lcd.show("Łódź", 21.5, b"caf\xe9 \xe2\x82\xac", "A line that is too long for it")
        glass.expect("Łódź", "21.5", "café €", "A line that is too l")
        lcd.show("a", "bb", align="center")
        lcd.put(2, 2, "rest of the row, and more")
        lcd.put(2, 4, "7", width=4, align="right")
        lcd.put(3, 0, "end", align="right")
        expect_equal(lcd.read()[3], " " * 17 + "end")
    expect_equal([row.strip() for row in glass.rows()], ["a", "bb", "re   7f the row, a", "end"])


@panel_test("gpio")
def show_treats_text_as_lcdctl_does(glass):
    lcd = Panel()
    lcd.set_glyph("ﬂ", HEART)
    lcd.write("\033[4h\033(0\033[?7l")
    for line in ["\033[1;31mred\033[0m", "a\tb\nc\rd\be\x01f", "\033]0;title\ax\033Pq\033\\y",
                 "\033[3\nnext", "\033é\033[é", "\033[1\t\x7fmx\033\x08(Bz", "ends \033",
                 "\033]cut\rshort", "e\u0301\u0323x\u200b\ufe0f\U000e0041y", "\u0301first",
                 "ガギぱ\u3099", "ﬁ ﬂ Ⅷ", "123456789012345ガ", "12345678901234Ⅷ",
                 "1234567890123456\u0301", "a" + "\u0301" * 3000, "\udcb0C \udc81\udc80",
                 "{ip} %s \uf0df\uf001", "\u2028\xad\x85."]:
        for align in "left", "right":
            lcdctl("show", "--align", align, "--", line, line)
            expected = lcd.read()
            lcd.clear()
            lcd.show(line, line, align=align)
            expect_equal((line, lcd.read()), (line, expected))


@panel_test("40x4")
def no_character_moves_the_next_row(glass):
    lcd = Panel(screen="hidden")
    with Panel().cover():
        for first in [*range(0, 0x10000, 10), *range(0x1F300, 0x1F400, 10), 0xE0000, 0xE0FFA]:
            lcd.show("".join(map(chr, range(first, first + 10))), "|")
            expect_equal((first, lcd.read()[1][0]), (first, "|"))


@panel_test("gpio")
def terminal_cursor_and_glyphs(glass):
    lcd = Panel()
    print("I", lcd.set_glyph(1, HEART), "Linux", file=lcd, flush=True)
    lcd.write(b"\033[5Gx")
    expect_equal((lcd.cursor, lcd.cursor_look), ((1, 5), "off"))
    lcd.cursor, lcd.cursor_look = (0, 9), "both"
    glass.expect_status(cursor="0 9 underline blink", dots_0_2="00 0a 1f 1f 0e 04 00 00")
    expect_equal(lcd.cursor_look, "both")

    lcd.show(lcd.set_glyph("A", [31]))
    glass.expect_status(dots_0_0="1f 00 00 00 00 00 00 00")
    lcd.delete_glyph("A")
    glass.expect("A")
    lcd.display = False
    glass.expect_status(display_on=0)
    expect_equal(lcd.display, False)


@panel_test("colors")
def light_and_colour(glass):
    lcd = Panel()
    expect_equal((lcd.has_backlight, lcd.has_color), (True, True))
    for color, seen in [("Red", "ff0000"), ("#00ffff", "00ffff"), ((0, 255, 0), "00ff00"),
                        (0xFF, "0000ff")]:
        lcd.color = color
        glass.expect_status(color=seen)
        expect_equal(lcd.color, int(seen, 16))
    lcd.backlight = False
    glass.expect_status(backlight=0)
    lcd.backlight = True
    expect_equal(lcd.backlight, 100)

    lcd.color, lcd.backlight_idle, lcd.quiet = "white", 1, True
    time.sleep(2)
    lcd.show("quietly")
    glass.expect_status(backlight=0)
    lcd.quiet = False
    lcd.show("aloud")
    glass.expect_status(backlight=100)
    expect_equal(lcd.backlight_idle, 1)


@panel_test("gpio")
def screens_and_covers(glass):
    shared, news = Panel(), Panel(screen="news")
    shared.show("shared")
    news.set_screen(turn=60, expire=2.5)
    news.show("news")
    glass.expect("news")
    with shared.cover():
        shared.show("cover")
        glass.expect("cover")
        expect_equal(shared.screens(), [Screen("shared", "normal", 5, 0, False, False),
                                        Screen("news", "normal", 60, 2.5, False, True)])
    for turn, seen in [(shared.next_screen, "shared"), (shared.previous_screen, "news"),
                       (lambda: news.show_screen("shared"), "shared")]:
        turn()
        glass.expect(seen)
    news.set_screen(priority="low")
    time.sleep(3)
    expect_equal(shared.screens()[1], Screen("news", "low", 60, 2.5, True, False))
    shared.remove_screen("news")
    expect_equal(len(shared.screens()), 1)


@panel_test("gpio")
def keys(glass):
    lcd = Panel()
    expect_equal(lcd.key(0.2), None)
    threading.Timer(2.5, lcdctl, ["press", "left"]).start()
    key = lcd.key()
    expect_equal((key, key.from_knob, key.repeated), ("left", False, False))

    lcd.ask_keys("ok", "back", "ok")
    lcd.press("up")
    expect_equal(select.select([lcd], [], [], 0)[0], [])
    lcd.press("ok")
    expect_equal(select.select([lcd], [], [], 0)[0], [lcd])
    with lcd.cover():
        expect_equal(lcd.key(0), None)
        lcd.ask_keys()
        lcd.press("back")
    lcd.press("down")
    expect_equal(lcd.key(0), None)

    lcd.release_keys()
    lcd.show("shared")
    Panel(screen="other").show("other")
    lcd.press("ok")
    glass.expect("shared")


@panel_test("gpio")
def environment_chooses(glass):
    shell("panel_add 20x4")
    os.environ.update(LCDTERM_DEVICE="lcd1", LCDTERM_SCREEN="mine")
    Panel().show("there")
    expect_equal(lcdctl("dump"), "there")
    for device, rows in [(0, 2), ("0", 2), ("lcd0", 2), (Path("/dev/lcd0"), 2), (None, 4)]:
        expect_equal(Panel(device).rows, rows)

    os.environ.update(LCDTERM_DEVICE="", LCDTERM_SCREEN="")
    Panel().show("here")
    expect_equal(lcdctl("-s", "shared", "dump"), "here")
    os.environ["LCDTERM_SCREEN"] = "no good"
    expect_error(ValueError, "LCDTERM_SCREEN must be 1 to 31 letters", Panel)


@panel_test("always-lit")
def wrong_calls_say_why_and_change_nothing(glass):
    lcd = Panel()
    lcd.show("kept")
    for kind, words, call in [
        (ValueError, "no row for 'c': the panel has 2", lambda: lcd.show("a", "b", "c")),
        (ValueError, "'center', 'right', not 'middle'", lambda: lcd.show("a", align="middle")),
        (ValueError, "the row must be from 0 to 1, not 2", lambda: lcd.put(2, 0, "a")),
        (ValueError, "the width must be from 1 to 6, not 7", lambda: lcd.put(0, 10, "a", 7)),
        (TypeError, "the column must be a whole number", lambda: lcd.put(0, 1.5, "a")),
        (ValueError, "from 0 to 31, not 32", lambda: lcd.set_glyph(0, [32])),
        (ValueError, "rows must be from 1 to 8, not 9", lambda: lcd.set_glyph(0, [1] * 9)),
        (ValueError, "for one character", lambda: lcd.set_glyph("ab", [1])),
        (OSError, "cannot have a glyph", lambda: lcd.set_glyph("\n", [1])),
        (OSError, "'x' has no glyph", lambda: lcd.delete_glyph("x")),
        (OSError, "no backlight", lambda: setattr(lcd, "backlight", 1)),
        (OSError, "no colours", lambda: lcd.color),
        (ValueError, "not 'pink'", lambda: setattr(lcd, "color", "pink")),
        (ValueError, "from 0.1 to 86400 seconds, not 0", lambda: lcd.set_screen(turn=0)),
        (OSError, "there is no screen x", lambda: lcd.show_screen("x")),
        (OSError, "cannot be removed", lambda: lcd.remove_screen("shared")),
        (ValueError, "not 'enter'", lambda: lcd.press("enter")),
    ]:
        expect_error(kind, words, call)
    glass.expect("kept")
    lcd.close()
    lcd.close()
    expect_error(ValueError, "/dev/lcd0 has been closed", lcd.clear)


@panel_test("16x2")
def failures_come_with_a_cure(glass):
    Path("/tmp/file").write_text("mine")
    expect_error(FileNotFoundError, "/dev/lcd7: no such device; 'lcdctl doctor'", lambda: Panel(7))
    for path in "/tmp/file", "/dev/null", "/tmp":
        expect_error(OSError, f"{path}: not an lcdterm panel", lambda: Panel(path))
    expect_equal(Path("/tmp/file").read_text(), "mine")

    Path("/etc/group").write_text("video:x:44:\n")
    for group, cure in (0, "use sudo"), (44, "sudo usermod -aG video $USER"):
        os.chown("/dev/lcd0", 0, group)
        os.chmod("/dev/lcd0", 0o660)
        os.setegid(1)
        os.seteuid(1)
        try:
            expect_error(PermissionError, cure, Panel)
        finally:
            os.seteuid(0)
            os.setegid(0)

    panels = [Panel(screen=f"s{number}") for number in range(32)]
    expect_error(OSError, "all 32 screens are in use", lambda: Panel(screen="more"))
    glass.control("unplug")
    panels[0].show("lost for now")
    expect_error(OSError, "the bus failed; check the wiring", panels[0].sync)

    def interrupted():
        with panels[1]:
            panels[1].show("lost as well")
            raise EOFError("the program's own")

    expect_error(EOFError, "own", interrupted)
    glass.control("replug")
    shell("panel_unbind_all")
    expect_error(OSError, "detached; open it again", panels[0].clear)
    glass.control("zero")


@panel_test("40x4")
def threads_share_one(glass):
    lcd, ends = Panel(), []

    def count(row):
        for number in range(300):
            lcd.put(row, 0, f"{row} " * 10 + str(number))

    def wait():
        try:
            lcd.key()
        except ValueError as error:
            ends.append(str(error))

    sys.setswitchinterval(1e-4)
    waiter = threading.Thread(target=wait, daemon=True)
    counters = [threading.Thread(target=count, args=[row]) for row in range(4)]
    for thread in waiter, *counters:
        thread.start()
    for thread in counters:
        thread.join()
    lcd.close()
    waiter.join(5)
    glass.expect(*(f"{row} " * 10 + "299" for row in range(4)))
    expect_equal(ends, ["/dev/lcd0 has been closed"])


@panel_test("gpio")
def first_program(glass):
    program = subprocess.Popen(["./counter.py"])
    time.sleep(3)
    glass.expect("Visitors", "               0")
    lcdctl("press", "up", "up", "up", "down")
    time.sleep(0.5)
    glass.expect("Visitors", "               2")
    lcdctl("press", "back")
    expect_equal(program.wait(), 0)
    glass.expect("Closed for today")


panel_finish()
