# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,ks0066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung KS0066 character LCD controller and its clones

maintainers:
  - The lcdterm developers <lcdterm@example.org>

description:
  A character panel with one or two controllers that have the instruction set
  of the HD44780, its parallel bus wired to GPIO lines. The lines may be those
  of an expander, as on an I2C backpack. An alias lcdN numbers the panel.

properties:
  compatible:
    oneOf:
      - const: samsung,ks0066
      - items:
          - enum:
              - samsung,s6a0069
              - sitronix,st7066u
              - sunplus,splc780d
          - const: samsung,ks0066

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: RS, the register select.
    maxItems: 1

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of that for the upper rows
      - description: E of the controller for the lower rows

  rw-gpios:
    description: RW, unless it is tied to ground.
    maxItems: 1

  bus-readable:
    type: boolean
    description:
      The lines of data-gpios can take the panel's output voltage, because the
      panel runs on theirs or there is a two-way level shifter. Without this
      property RW must stay low.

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
      default, and at most 40 less that.
    minimum: 1
    maximum: 39

  contiguous-row:
    type: boolean
    description:
      A 16x1 panel has addresses 0x00 to 0x0f. Without this property it is
      the usual kind, whose right half starts at 0x40.

  font-5x11:
    type: boolean
    description: The cells of this panel's one contiguous row are 11 dots high.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The controller's character set. "ascii" stands for one of which only
      the ASCII part is known.
    enum: [a00, a02, st7066-0b, cyrillic, ascii]
    default: a00

  oscillator-hz:
    description: The lowest frequency at which the controller's clock may run.
    minimum: 10000
    maximum: 1000000
    default: 190000

  backlight-gpios:
    description: A line that switches the backlight.
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A device that dims the backlight.

  vdd-supply:
    description: The supply of the panel's logic.

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - display-width-chars
  - display-height-chars

dependencies:
  bus-readable: [rw-gpios]

allOf:
  - not:
      required: [backlight, backlight-gpios]

  - if:
      properties:
        enable-gpios:
          maxItems: 1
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

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* 40x4, on 3.3 V, so that it can be read */
    auxdisplay {
        compatible = "samsung,s6a0069", "samsung,ks0066";
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 16 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        bus-readable;
        display-width-chars = <40>;
        display-height-chars = <4>;
        character-rom = "a02";
        backlight = <&dimmer>;
        vdd-supply = <&reg_3v3>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    /* 16x1 with tall cells and a slow clock, behind an expander */
    auxdisplay {
        compatible = "samsung,ks0066";
        rs-gpios = <&expander 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&expander 2 GPIO_ACTIVE_HIGH>;
        data-gpios = <&expander 3 GPIO_ACTIVE_HIGH>, <&expander 4 GPIO_ACTIVE_HIGH>,
                     <&expander 5 GPIO_ACTIVE_HIGH>, <&expander 6 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&expander 7 GPIO_ACTIVE_LOW>;
        display-width-chars = <16>;
        display-height-chars = <1>;
        contiguous-row;
        font-5x11;
        oscillator-hz = <125000>;
    };
