/* SPDX-License-Identifier: GPL-2.0 */

#define I2C_SMBUS_WRITE	0
#define I2C_SMBUS_READ	1

#define I2C_SMBUS_BYTE		1
#define I2C_SMBUS_BYTE_DATA	2

union i2c_smbus_data {
	unsigned char byte;
	unsigned short word;
	unsigned char block[34];
};
