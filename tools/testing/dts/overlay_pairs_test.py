#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0
"""Any one or two parameters of an overlay, in either order, give the tree that they ask for.

The tree is read back into the parameters' own terms. What an overlay gives with no
parameter is taken as it is; overlays.txt pins that down.
"""

import functools
import itertools
import sys

import cases
import dtoverlay
import ktap

# No value is a default, or that of another parameter.
VALUES = {
    "pin_rs": "31", "pin_rw": "32", "pin_en": "33", "pin_en2": "34", "pin_bl": "35",
    "pin_vdd": "36", **{f"pin_d{bit}": f"4{bit}" for bit in range(8)},
    "addr": "33", "i2c-path": "i2c3", "controller": "ws0010", "rom": "a02", "contrast": "50",
    "display_width": "20", "display_height": "4", "buffer_width": "19",
    "oscillator_hz": "150000", "settle_time_ns": "2500", "supply_mv": "5000", "glyph_slots": "6",
    "pin": "19", "channel": "3", "panel": "lcd1", "light": "sn3193", "light_addr": "96",
    "up": "4", "down": "5", "left": "7", "right": "8", "ok": "9", "back": "10",
    "knob_a": "14", "knob_b": "15", "knob_steps": "2",
}
# RS, RW, E, DB4 to DB7, and the light with its polarity
WIRINGS = {
    "lcdterm-pcf8574": {"usual": "0 1 2 4 5 6 7 3 off", "robot": "0 1 2 4 5 6 7 3 on",
                        "mjkdz": "6 5 4 0 1 2 3 7 on", "lcdxio": "4 5 6 0 1 2 3 7 on"},
    "lcdterm-mcp23008": {"adafruit": "1 - 2 3 4 5 6 7 off", "widehk": "4 5 7 0 1 2 3 6 off",
                         "jeelabs": "4 - 6 0 1 2 3 7 off", "elecfreaks": "7 - 6 5 4 3 2 1 off",
                         "mlt": "1 - 3 4 5 6 7 0 off"},
}
WIRED = "pin_rs pin_rw pin_en pin_d4 pin_d5 pin_d6 pin_d7 pin_bl bl_active_low".split()
PROPERTIES = {
    "display_width": "display-width-chars", "display_height": "display-height-chars",
    "buffer_width": "internal-buffer-width", "rom": "character-rom", "contrast": "contrast",
    "oscillator_hz": "oscillator-hz", "settle_time_ns": "settle-time-ns",
    "supply_mv": "supply-mv", "glyph_slots": "glyph-slots",
    "light": "light-chip", "light_addr": "light-address", "no_keys": "no-keys",
    "contiguous_row": "contiguous-row", "font_5x11": "font-5x11", "bus_readable": "bus-readable",
}
SIGNALS = {"rs": "rs", "rw": "rw", "enable": "en en2", "enable2": "en2", "backlight": "bl bl2 bl3",
           "data": "d0 d1 d2 d3 d4 d5 d6 d7"}
NUMBERS = {"lcd1": 1, "lcd2": 2, "lcd3": 3}
BEFORE_PWM = ["lcdterm", "lcdterm-pcf8574,lcd1,no_bl"]


def read_pins(panel):
    for function, signals in SIGNALS.items():
        pins = (panel.get(f"{function}-gpios", [])[1::3] + panel.get(f"{function}-pin", []) +
                panel.get(f"{function}-pins", []))
        skipped = 4 if function == "data" and len(pins) == 4 else 0
        yield from zip([f"pin_{name}" for name in signals.split()[skipped:]], pins)
    if "backlight-active-low" in panel or panel.get("backlight-gpios", [])[2:3] == ["1"]:
        yield "bl_active_low", ""


def read_bus(tree, panel):
    for key, value in tree.items():
        if key.endswith("/reg"):
            _, bus, name, _ = key.split("/")
            yield "addr", value[0]
            yield "i2c-path", bus.replace("-", "")
            yield "enabled", [key for key in tree if tree[key] == ["okay"]] == [f"/{bus}/status"]
            yield "named by address", name.split("@")[1:] in ([], [f"{int(value[0]):x}"])
            yield "chip", "" if "reg" in panel else tree[f"/{bus}/{name}/compatible"][0]
    chips = {word for key in panel if key.endswith("-gpios") for word in panel[key][::3]}
    yield "lines on one chip", len(chips) <= 1 and "&NOTHING" not in chips


def read_panel(tree):
    (alias, (path,)), = [item for item in tree.items() if item[0].startswith("/aliases/lcd")]
    panel = {key[len(path) + 1:]: tree[key] for key in tree if key.startswith(path + "/")}
    number = alias[-1]
    found = {name: "".join(panel[key]) for name, key in PROPERTIES.items() if key in panel}
    found |= dict(read_pins(panel)) | dict(read_bus(tree, panel))
    found["number"] = int(number)
    found["named by number"] = path.endswith(f"/auxdisplay-{number}".removesuffix("-0"))
    found["controller"] = "ws0010" if "ws0010" in panel["compatible"][0] else "other"
    found["devices"] = sum(key.endswith("/compatible") and "regulator" not in key for key in tree)
    if panel.get("vdd-supply") == [f"&regulator-lcd{number}"]:
        found["pin_vdd"] = tree[f"/regulator-lcd{number}/gpio"][1]
    return found


def read_dimmer(tree):
    _, channel, _, inverted = tree["/lcd-backlight/pwms"]
    dimmed, = [f"lcd{n}" for n in "01" if tree[f"/aliases/lcd{n}"][0] + "/backlight" in tree]
    return {"pin": tree["/gpio/lcd-backlight-pins/brcm,pins"][0], "channel": channel,
            "panel": dimmed} | ({"bl_active_low": ""} if inverted == "1" else {})


def read_keys(tree):
    found = {}
    for key, value in tree.items():
        node, name = key.split("/")[1], key.split("/")[-1]
        if not node.startswith("lcd"):
            continue
        found["panel"] = node[:4] if found.get("panel", node[:4]) == node[:4] else "two panels"
        if name == "gpios" and node.endswith("-keys"):
            found[key.split("/")[2].removeprefix("key-")] = value[1]
        elif name == "gpios":
            found |= {pin: n for pin, n in zip(["knob_a", "knob_b"], value[1::3]) if n != "255"}
        elif name.endswith("steps-per-period"):
            found["knob_steps"] = value[0]
        elif name == "label" and value != [node]:
            found["label"] = value[0]
    return found


@functools.cache
def read(overlay, *parameters):
    line = ",".join([overlay, *parameters])
    if overlay == "lcdterm-pwm":
        return read_dimmer(cases.flatten(dtoverlay.build([*BEFORE_PWM, line])))
    if overlay == "lcdterm-keys":
        return read_keys(cases.flatten(dtoverlay.build([line])))
    return read_panel(cases.flatten(dtoverlay.build([line])))


def spell_out(overlay, parameters):
    for parameter in parameters:
        if parameter.startswith("wiring="):
            yield from map("=".join, zip(WIRED, WIRINGS[overlay][parameter[7:]].split()))
        else:
            yield parameter


def meaning(parameters):
    """Of parameters that are about the same thing, the last counts."""
    settings = {}
    for name, _, value in (parameter.partition("=") for parameter in parameters):
        on = name in VALUES or value not in dtoverlay.OFF
        if name in NUMBERS:
            settings["number"] = NUMBERS[name] * on
        elif on:
            settings[name] = value if name in VALUES else ""
            settings.pop(name.replace("pin_", "no_") if name.startswith("pin_") else None, None)
        else:
            settings.pop(name, None)
    return settings


def expect_keys(settings):
    """Without a pin there is no node."""
    if not settings.keys() & {"knob_a", "knob_b"}:
        settings.pop("knob_steps", None)
    return {"panel": "lcd0"} | settings if settings.keys() - {"panel"} else {}


def expect(overlay, parameters):
    settings = meaning(spell_out(overlay, parameters))
    if overlay == "lcdterm-keys":
        return expect_keys(settings)
    expected = dict(read(overlay, *["mcp23008"] * (settings.pop("mcp23008", None) is not None)))
    if settings.keys() & {"pin_d0", "pin_d1", "pin_d2", "pin_d3"}:
        expected |= {f"pin_d{bit}": str(22 + bit) for bit in range(4)}
    if "pin" in settings:
        expected["channel"] = "1"
    expected |= settings
    if expected.pop("no_rw", None) is not None or expected.get("pin_rw") == "-":
        expected.pop("pin_rw", None)
    if expected.pop("no_bl", None) is not None or not {"pin_bl", "pin"} & expected.keys():
        for name in ("pin_bl", "pin_bl2", "pin_bl3", "bl_active_low"):
            expected.pop(name, None)
    return expected


def check(overlay, lines):
    for parameters in lines:
        expected, got = expect(overlay, parameters), read(overlay, *parameters)
        for key in expected | got:
            if expected.get(key) != got.get(key) or got[key] is False:
                yield f"{','.join(parameters)}: {key} is {got.get(key)}, not {expected.get(key)}"


def tests(overlay):
    names = dtoverlay.parameters_of(overlay)
    switches = [name for name in names if name not in VALUES and name != "wiring"]
    words = ([f"{name}={VALUES[name]}" for name in names if name in VALUES] +
             [f"wiring={name}" for name in WIRINGS.get(overlay, [])] +
             switches + [f"{name}=off" for name in switches])
    spellings = [f"{name}={word}" for name in switches for word in dtoverlay.ON + dtoverlay.OFF]
    yield "each parameter, and each word for on and off", [[word] for word in words + spellings]
    yield "every pair, in both orders", itertools.permutations(words, 2)
    if "mcp23008" in names:
        lines = [word for word in words if word.startswith(("pin_", "no_", "bl_"))]
        yield "every pair about lines, before mcp23008", [
            [*pair, "mcp23008"] for pair in itertools.permutations(lines, 2)]


sys.exit(ktap.report([(f"{overlay}: {name}", list(check(overlay, lines)))
                      for overlay in dtoverlay.names() for name, lines in tests(overlay)]))
