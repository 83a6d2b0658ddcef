# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm-panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character panels

maintainers:
  - The lcdterm developers <lcdterm@example.org>

description:
  What a panel with the instruction set of the HD44780 has on any bus. An alias
  lcdN numbers the panel.

select: false

properties:
  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Characters in a row. A controller holds one row of up to 80, two of up to
      40, or three or four of up to 20.
    minimum: 1
    maximum: 80

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Rows. Of two controllers, the first has the upper half, rounded up.
    minimum: 1
    maximum: 8

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many addresses after its first row a controller's third row starts,
      and after its second the fourth. It is at least display-width-chars, the
      default. The two together are at most 40, or 64 on a WS0010.
    minimum: 1
    maximum: 63

  contiguous-row:
    type: boolean
    description:
      A 16x1 panel has addresses 0x00 to 0x0f. Without this property it is
      the usual kind, whose right half starts at 0x40. An ST7032's row is
      always contiguous.

  font-5x11:
    type: boolean
    description: The cells of this panel's one contiguous row are 11 dots high.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The controller's character set. "ascii" stands for one of which only
      the ASCII part is known. The default is "a00", or "st7032" on an ST7032.
      On a WS0010 this chooses the font bank.
    enum: [a00, a02, st7066-0b, cyrillic, ws0010-west, st7032, ascii]

  oscillator-hz:
    description: The lowest frequency at which the controller's clock may run.
    minimum: 10000
    maximum: 1000000
    default: 110000

  backlight-gpios:
    description:
      Lines that switch the backlight. Exactly three are its red, green and
      blue; any other number switch together.
    minItems: 1
    maxItems: 8

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A device that dims the backlight.

  vdd-supply:
    description: The supply of the panel's logic.

required:
  - display-width-chars
  - display-height-chars

allOf:
  - not:
      required: [backlight, backlight-gpios]

  # One controller, or two
  - if:
      properties:
        enable-gpios:
          maxItems: 1
        enable2-pin: false
    then:
      anyOf:
        - properties:
            display-height-chars:
              const: 1
        - properties:
            display-height-chars:
              const: 2
            display-width-chars:
              maximum: 40
        - properties:
            display-height-chars:
              enum: [3, 4]
            display-width-chars:
              maximum: 20
    else:
      anyOf:
        - properties:
            display-height-chars:
              const: 2
        - properties:
            display-height-chars:
              enum: [3, 4]
            display-width-chars:
              maximum: 40
        - properties:
            display-height-chars:
              enum: [5, 6, 7, 8]
            display-width-chars:
              maximum: 20

  - if:
      required: [font-5x11]
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      properties:
        display-width-chars:
          const: 16
      required: [font-5x11]
    then:
      required: [contiguous-row]

additionalProperties: true
