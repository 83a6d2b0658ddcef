// SPDX-License-Identifier: GPL-2.0
/*
 * A light with a chip of its own on the panel's I2C bus. The kernel's LED drivers for
 * some of these are in few distributions, and no backlight device can be made of them.
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/string.h>

#include "../properties.h"
#include "../term/screen.h"
#include "light.h"

#define LCDTERM_MAX_SET_UP	4

/* The PCA9633's oscillator takes so long to wake. The SGM31323's reset needs less. */
#define LCDTERM_SETTLE_US	500

struct lcdterm_light_write {
	u8 address;
	u8 value;
};

/**
 * struct lcdterm_light_model - a kind of chip, set up as its modules' makers do
 * @name: as in light-chip
 * @address: unless light-address gives another
 * @full: the value for full brightness
 * @one_color: its parts are all the same
 * @reset: ends whatever other software had it do, and blinks the light; or zeros
 * @set_up_length: how much of @set_up there is
 * @set_up: can be repeated unseen
 * @parts: the registers for red, green and blue
 * @latch: a register to write to for those to take effect, or 0
 */
struct lcdterm_light_model {
	const char *name;
	u8 address;
	u8 full;
	bool one_color;
	struct lcdterm_light_write reset;
	u8 set_up_length;
	struct lcdterm_light_write set_up[LCDTERM_MAX_SET_UP];
	u8 parts[LCDTERM_NUM_PARTS];
	u8 latch;
};

static const struct lcdterm_light_model lcdterm_light_models[] = {
	{
		.name = "pca9633", .address = 0x62, .full = 0xff,
		.set_up_length = 3, .set_up = { { 0x00, 0x00 }, { 0x08, 0xff }, { 0x01, 0x20 } },
		.parts = { 0x04, 0x03, 0x02 },
	}, {
		.name = "sgm31323", .address = 0x30, .full = 0xc0, .reset = { 0x00, 0x07 },
		.set_up_length = 1, .set_up = { { 0x04, 0x15 } },
		.parts = { 0x06, 0x07, 0x08 },
	}, {
		.name = "dfrobot-v2", .address = 0x2d, .full = 0xff,
		.parts = { 0x01, 0x02, 0x03 },
	}, {
		.name = "sn3193", .address = 0x6b, .full = 0xff, .reset = { 0x2f, 0x00 },
		.one_color = true, .set_up_length = 4,
		.set_up = { { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 }, { 0x03, 0x04 } },
		.parts = { 0x06, 0x05, 0x04 }, .latch = 0x07,
	},
};

/**
 * struct lcdterm_light_chip - one of them
 * @model: its kind
 * @client: which holds its address
 * @started: it has had its reset
 */
struct lcdterm_light_chip {
	const struct lcdterm_light_model *model;
	struct i2c_client *client;
	bool started;
};

static bool lcdterm_chip_is_described(const struct lcdterm_bus *bus)
{
	return device_property_present(bus->dev, "light-chip") ||
	       device_property_present(bus->dev, "light-address");
}

static int lcdterm_chip_find_model(struct lcdterm_light_chip *chip, struct device *dev)
{
	const char *name = "";
	unsigned int i;

	device_property_read_string(dev, "light-chip", &name);
	for (i = 0; i < ARRAY_SIZE(lcdterm_light_models); i++) {
		chip->model = &lcdterm_light_models[i];
		if (!strcmp(name, chip->model->name))
			return 0;
	}

	return lcdterm_refuse(dev, -EINVAL,
			      "light-chip: is \"%s\"; should be pca9633, sgm31323, dfrobot-v2 or sn3193",
			      name);
}

static int lcdterm_chip_claim_address(struct lcdterm_light_chip *chip, struct device *dev)
{
	struct i2c_client *panel = i2c_verify_client(dev);
	u32 address = chip->model->address;
	int ret;

	if (!panel || !i2c_check_functionality(panel->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return lcdterm_refuse(dev, -EINVAL,
				      "light-chip: needs an I2C bus that can write to registers");

	ret = lcdterm_read_optional_number(dev, "light-address", LCDTERM_FIRST_ADDRESS,
					   LCDTERM_LAST_ADDRESS, &address);
	if (ret)
		return ret;

	chip->client = devm_i2c_new_dummy_device(dev, panel->adapter, address);
	if (IS_ERR(chip->client))
		return lcdterm_refuse(dev, PTR_ERR(chip->client),
				      "light-address: cannot have 0x%02x; another device may hold it",
				      address);

	return 0;
}

static int lcdterm_chip_acquire(struct lcdterm_light *light)
{
	struct device *dev = light->bus->dev;
	int ret;

	light->chip = devm_kzalloc(dev, sizeof(*light->chip), GFP_KERNEL);
	if (!light->chip)
		return -ENOMEM;

	ret = lcdterm_chip_find_model(light->chip, dev) ?:
	      lcdterm_chip_claim_address(light->chip, dev);
	light->has_colors = !light->chip->model->one_color;
	return ret;
}

static int lcdterm_chip_write(struct lcdterm_light_chip *chip, struct lcdterm_light_write write)
{
	return i2c_smbus_write_byte_data(chip->client, write.address, write.value);
}

static void lcdterm_chip_settle(void)
{
	usleep_range(LCDTERM_SETTLE_US, 2 * LCDTERM_SETTLE_US);
}

static int lcdterm_chip_set_up(struct lcdterm_light_chip *chip)
{
	const struct lcdterm_light_model *model = chip->model;
	unsigned int i;
	int ret = 0;

	/* The makers' libraries do not count on a chip that resets to acknowledge that. */
	if (!chip->started && (model->reset.address || model->reset.value)) {
		lcdterm_chip_write(chip, model->reset);
		lcdterm_chip_settle();
	}
	chip->started = true;

	for (i = 0; i < model->set_up_length && !ret; i++)
		ret = lcdterm_chip_write(chip, model->set_up[i]);
	lcdterm_chip_settle();

	return ret;
}

/* The chip cannot say that it has lost power, so it is always set up first. */
static int lcdterm_chip_set(struct lcdterm_light *light, unsigned int level, u32 color)
{
	const struct lcdterm_light_model *model = light->chip->model;
	int ret = lcdterm_chip_set_up(light->chip);
	enum lcdterm_part part;

	for (part = 0; part < LCDTERM_NUM_PARTS && !ret; part++) {
		unsigned int share = lcdterm_color_part(color, part) * level;
		u8 value = DIV_ROUND_UP(share * model->full, 0xff * LCDTERM_BACKLIGHT_FULL);

		ret = i2c_smbus_write_byte_data(light->chip->client, model->parts[part], value);
	}

	if (!ret && model->latch)
		ret = i2c_smbus_write_byte_data(light->chip->client, model->latch, 0xff);

	return ret;
}

const struct lcdterm_light_ops lcdterm_light_chip = {
	.property = "light-chip",
	.dims = true,
	.forgets = true,
	.is_described = lcdterm_chip_is_described,
	.acquire = lcdterm_chip_acquire,
	.set = lcdterm_chip_set,
};
