// SPDX-License-Identifier: GPL-2.0
/*
 * The chips that light the modules with an AiP31068. Each is dark until it is set up. The
 * SGM31323 and DFRobot's are modelled on what their modules' libraries send, and cannot be read.
 */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "i2c.h"

#define PCA9633_MODE1		0x00
#define PCA9633_SLEEP		0x10
#define PCA9633_PWM0		0x02
#define PCA9633_LEDOUT		0x08
#define PCA9633_WAKE_NS		(500 * NSEC_PER_USEC)

#define SGM31323_RESET		0x07
#define SGM31323_CHANNELS	0x04
#define SGM31323_CURRENT	0x06
#define SGM31323_RESET_NS	(200 * NSEC_PER_USEC)

#define SN3193_SHUTDOWN		0x00
#define SN3193_RUNNING		0x20
#define SN3193_PWM		0x04
#define SN3193_UPDATE		0x07
#define SN3193_RESET		0x2f

enum sim_part { RED, GREEN, BLUE, PARTS };

/**
 * struct sim_light_model - a kind of chip
 * @name: as in the property "light"
 * @address: unless the node gives another
 * @full: the level at which it is as bright as its module allows
 * @first_register: what register 0 holds after a reset; the others hold 0
 * @readable: it acknowledges a read
 * @written: optional: acts on a write, before the register takes it
 * @level: of one colour
 */
struct sim_light_model {
	const char *name;
	u8 address;
	u8 full;
	u8 first_register;
	bool readable;
	void (*written)(struct sim_panel *panel, u8 address, u8 byte, u64 now);
	u8 (*level)(const struct sim_light *light, enum sim_part part);
};

void sim_light_reset(struct sim_panel *panel)
{
	const struct sim_light_model *model = panel->light.model;

	if (model)
		panel->light = (struct sim_light) { model, { model->first_register } };
}

static void sim_light_obey_reset(struct sim_panel *panel)
{
	panel->count[SIM_LIGHT_RESETS]++;
	sim_light_reset(panel);
}

static void sim_pca9633_written(struct sim_panel *panel, u8 address, u8 byte, u64 now)
{
	struct sim_light *light = &panel->light;

	if (address == PCA9633_MODE1 && light->registers[address] & ~byte & PCA9633_SLEEP)
		light->ready = now + PCA9633_WAKE_NS;
	else if (address >= PCA9633_PWM0 && address < PCA9633_LEDOUT && now < light->ready)
		panel->count[SIM_INIT_WAIT]++;
}

/* An output is off, fully on, or dimmed, which needs the oscillator. */
static u8 sim_pca9633_level(const struct sim_light *light, enum sim_part part)
{
	unsigned int output = BLUE - part;
	u8 state = light->registers[PCA9633_LEDOUT] >> (2 * output) & 3;

	if (state < 2)
		return state ? 0xff : 0;

	return light->registers[PCA9633_MODE1] & PCA9633_SLEEP ?
	       0 : light->registers[PCA9633_PWM0 + output];
}

static void sim_sgm31323_written(struct sim_panel *panel, u8 address, u8 byte, u64 now)
{
	if (now < panel->light.ready)
		panel->count[SIM_INIT_WAIT]++;
	if (!address && byte == SGM31323_RESET) {
		sim_light_obey_reset(panel);
		panel->light.ready = now + SGM31323_RESET_NS;
	}
}

static u8 sim_sgm31323_level(const struct sim_light *light, enum sim_part part)
{
	bool on = (light->registers[SGM31323_CHANNELS] >> (2 * part) & 3) == 1;

	return on ? light->registers[SGM31323_CURRENT + part] : 0;
}

static void sim_sn3193_written(struct sim_panel *panel, u8 address, u8 byte, u64 now)
{
	if (address == SN3193_RESET)
		sim_light_obey_reset(panel);
	if (address == SN3193_UPDATE)
		memcpy(panel->light.latched, &panel->light.registers[SN3193_PWM], PARTS);
}

/* The light has one colour, and the libraries do not say on which of the outputs. */
static u8 sim_sn3193_level(const struct sim_light *light, enum sim_part part)
{
	u8 least = min(light->latched[RED], light->latched[GREEN]);

	return light->registers[SN3193_SHUTDOWN] == SN3193_RUNNING ?
	       min(least, light->latched[BLUE]) : 0;
}

static u8 sim_dfrobot_level(const struct sim_light *light, enum sim_part part)
{
	return light->registers[1 + part];
}

static const struct sim_light_model sim_light_models[] = {
	{ "pca9633", 0x62, 0xff, 0x11, true, sim_pca9633_written, sim_pca9633_level },
	{ "sgm31323", 0x30, 0xc0, 0x00, false, sim_sgm31323_written, sim_sgm31323_level },
	{ "sn3193", 0x6b, 0xff, 0x01, false, sim_sn3193_written, sim_sn3193_level },
	{ "dfrobot-v2", 0x2d, 0xff, 0x00, false, NULL, sim_dfrobot_level },
};

u32 sim_light_color(const struct sim_panel *panel)
{
	const struct sim_light *light = &panel->light;
	enum sim_part part;
	u32 color = 0;

	for (part = RED; part < PARTS; part++)
		color = color << 8 | light->model->level(light, part);

	return color;
}

u8 sim_light_brightness(const struct sim_panel *panel)
{
	const struct sim_light *light = &panel->light;
	enum sim_part part;
	u8 strongest = 0;

	for (part = RED; part < PARTS; part++)
		strongest = max(strongest, light->model->level(light, part));

	return (100 * strongest + light->model->full / 2) / light->model->full;
}

/* The pointer stays where it is put. */
static void sim_light_write(struct sim_panel *panel, u8 byte, u64 now)
{
	struct sim_light *light = &panel->light;
	u8 address = light->pointer;

	if (sim_i2c_is_first_byte(panel)) {
		light->pointer = byte;
		return;
	}

	if (light->model->written)
		light->model->written(panel, address, byte, now);
	if (address < SIM_LIGHT_REGISTERS)
		light->registers[address] = byte;
}

static u8 sim_light_read(struct sim_panel *panel, u64 now)
{
	return panel->light.registers[panel->light.pointer % SIM_LIGHT_REGISTERS];
}

static const struct sim_i2c_chip sim_light_chip = {
	.reset = sim_light_reset,
	.write = sim_light_write,
	.read = sim_light_read,
};

static const struct sim_i2c_chip sim_write_only_light_chip = {
	.reset = sim_light_reset,
	.write = sim_light_write,
};

int sim_light_describe(struct device *dev, struct sim_panel *panel, struct sim_i2c_device *chip)
{
	const struct sim_light_model *model = sim_light_models;
	const char *name;

	if (device_property_read_string(dev, "light", &name))
		return 0;

	while (strcmp(name, model->name))
		if (++model == sim_light_models + ARRAY_SIZE(sim_light_models))
			return dev_err_probe(dev, -EINVAL, "there is no light \"%s\"\n", name);

	panel->light.model = model;
	chip->chip = model->readable ? &sim_light_chip : &sim_write_only_light_chip;
	chip->address = sim_property(dev, "light-address", model->address);
	return 0;
}
