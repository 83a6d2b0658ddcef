/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every kind of device. kinds.c includes this once for each table that it makes.
 *
 * A row has the device's name, its compatible, its lcdterm_bus_*, its lcdterm_model_*,
 * and the kind and flag that LCDTERM_ATTACH knows it by. A new one on I2C gives
 * LCDTERM_KIND_I2C and 0 there, and is attached by its name.
 */

#ifdef GPIO_KIND
GPIO_KIND("lcdterm-hd44780", "samsung,ks0066", gpio, hd44780, LCDTERM_KIND_GPIO, 0)
GPIO_KIND("lcdterm-ws0010", "winstar,ws0010", gpio, ws0010,
	  LCDTERM_KIND_GPIO, LCDTERM_ATTACH_WS0010)
#endif

#if defined(I2C_KIND) && defined(CONFIG_LCDTERM_I2C)
I2C_KIND("pcf8574-hd44780", "lcdterm,pcf8574-hd44780", pcf8574, hd44780, LCDTERM_KIND_PCF8574, 0)
I2C_KIND("pcf8574-ws0010", "lcdterm,pcf8574-ws0010", pcf8574, ws0010,
	 LCDTERM_KIND_PCF8574, LCDTERM_ATTACH_WS0010)
I2C_KIND("mcp23008-hd44780", "lcdterm,mcp23008-hd44780", mcp23008, hd44780, LCDTERM_KIND_I2C, 0)
I2C_KIND("mcp23008-ws0010", "lcdterm,mcp23008-ws0010", mcp23008, ws0010, LCDTERM_KIND_I2C, 0)
I2C_KIND("mcp23017-plate", "lcdterm,mcp23017-plate", plate, hd44780, LCDTERM_KIND_I2C, 0)
I2C_KIND("aip31068", "wuxi-icore,aip31068", onchip, aip31068, LCDTERM_KIND_AIP31068, 0)
I2C_KIND("st7032", "sitronix,st7032", onchip, st7032, LCDTERM_KIND_ST7032, 0)
#endif

#undef GPIO_KIND
#undef I2C_KIND
