# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm,mcp23017-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character panel on a plate with an MCP23017 and five keys

maintainers:
  - The lcdterm developers <lcdterm@example.org>

description:
  Adafruit's plate and its clones. RS, RW and E are on pins 15, 14 and 13 of the
  MCP23017, DB4 to DB7 on 12 to 9, and five keys to ground on 0 to 4. The red,
  green and blue of the backlight are on 6 to 8, and a clone's one colour on 5.

properties:
  compatible:
    const: lcdterm,mcp23017-plate

  reg:
    maxItems: 1

  no-keys:
    type: boolean
    description: The keys are not fitted, or not to be used.

  settle-time-ns:
    description: How long a line takes to reach its level at the panel.
    minimum: 0
    maximum: 50000
    default: 1000

  backlight: false

required:
  - compatible
  - reg

allOf:
  - $ref: lcdterm-panel.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@20 {
            compatible = "lcdterm,mcp23017-plate";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
