# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,pcf8574-hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panel behind a PCF8574 or MCP23008 backpack

maintainers:
  - The lcdterm developers <lcdterm@example.org>

description:
  A PCF8574, PCF8574A or MCP23008 whose eight pins all belong to one character
  panel on four data lines. The pins 0 to 7 are given by number, and none may be
  named twice. On an MCP23008, one that is not named stays an input.

properties:
  compatible:
    enum:
      - lcdterm,mcp23008-hd44780
      - lcdterm,mcp23008-ws0010
      - lcdterm,pcf8574-hd44780
      - lcdterm,pcf8574-ws0010

  reg:
    maxItems: 1

  data-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: DB4 to DB7.
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  rs-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: RS, the register select.
    maximum: 7

  enable-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: E of the only controller, or of that for the upper rows.
    maximum: 7

  enable2-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: E of the controller for the lower rows.
    maximum: 7

  rw-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: RW, which is held low, unless it is tied to ground.
    maximum: 7

  backlight-pin:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The pin that switches the backlight.
    maximum: 7

  backlight-active-low:
    type: boolean
    description: A low level on backlight-pin lights the backlight.

  settle-time-ns:
    description:
      How long a line takes to reach its level at the panel, through leads and
      level shifters.
    minimum: 0
    maximum: 50000
    default: 1000

required:
  - compatible
  - reg
  - data-pins
  - rs-pin
  - enable-pin

dependencies:
  backlight-active-low: [backlight-pin]

allOf:
  - $ref: lcdterm-panel.yaml#
  - not:
      required: [backlight, backlight-pin]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@27 {
            compatible = "lcdterm,pcf8574-hd44780";
            reg = <0x27>;
            rs-pin = <0>;
            rw-pin = <1>;
            enable-pin = <2>;
            backlight-pin = <3>;
            data-pins = <4 5 6 7>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
