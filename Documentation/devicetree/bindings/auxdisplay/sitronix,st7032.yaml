# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD controllers with an I2C interface

maintainers:
  - The lcdterm developers <lcdterm@example.org>

description:
  The ST7032 and the AiP31068 take the instructions of the HD44780 over I2C,
  each after a control byte. They cannot be read.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - wuxi-icore,aip31068

  reg:
    maxItems: 1

  contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The level of the voltage that the ST7032 makes for the glass.
    maximum: 63
    default: 32

  supply-mv:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The supply that the ST7032 makes that voltage from, in millivolts. At 3300
      it doubles it, which on a supply of 5 V can exceed its absolute maximum.
    enum: [3300, 5000]
    default: 3300

  glyph-slots:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many character codes show glyph RAM, as the ST7032's pins OPR1 and
      OPR2 are strapped on the glass.
    enum: [0, 6, 8]
    default: 8

  light-chip:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The chip on the same bus that drives the module's backlight. That of
      DFRobot's RGB module V2.0 has no known name.
    enum: [dfrobot-v2, pca9633, sgm31323, sn3193]

  light-address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      That chip's address. The default is 0x2d, 0x62, 0x30 or 0x6b, in the order
      of the chips above.
    minimum: 0x08
    maximum: 0x77

required:
  - compatible
  - reg

dependencies:
  light-address: [light-chip]

allOf:
  - $ref: lcdterm-panel.yaml#
  - not:
      required: [light-chip, backlight]
  - not:
      required: [light-chip, backlight-gpios]

  - if:
      properties:
        compatible:
          contains:
            const: wuxi-icore,aip31068
    then:
      properties:
        contrast: false
        glyph-slots: false
        supply-mv: false
    else:
      properties:
        font-5x11: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            supply-mv = <5000>;
            contrast = <40>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
