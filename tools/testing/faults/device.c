// SPDX-License-Identifier: GPL-2.0
/* A device's memory and properties, and its GPIO lines and I2C bus, which lead to the simulator. */

#include "../../sim/i2c.h"
#include "host.h"

#define MAX_ALLOCATIONS	64
#define MAX_NUMBERS	8
#define NAME_SIZE	32

struct sim_panel host_sim;

static void *allocations[MAX_ALLOCATIONS];
static unsigned int allocation_count;

static void *keep(void *memory)
{
	assert(memory && allocation_count < MAX_ALLOCATIONS);
	allocations[allocation_count++] = memory;

	return memory;
}

void host_free_devices(void)
{
	while (allocation_count)
		free(allocations[--allocation_count]);
}

void *devm_kzalloc(struct device *dev, size_t size, int flags)
{
	return keep(calloc(1, size));
}

char *devm_kasprintf(struct device *dev, int flags, const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	if (vasprintf(&text, format, args) < 0)
		text = NULL;
	va_end(args);

	return keep(text);
}

int kstrtou32(const char *text, unsigned int base, u32 *number)
{
	char *end;

	*number = strtoul(text, &end, base);

	return end == text || *end ? -EINVAL : 0;
}

/* What follows the property's name, or NULL. */
static const char *property_find(struct device *dev, const char *name)
{
	const char *word = dev->properties;

	for (; *word; word += strcspn(word, " "), word += strspn(word, " "))
		if (strcspn(word, "= ") == strlen(name) && !strncmp(word, name, strlen(name)))
			return word + strlen(name);

	return NULL;
}

static int property_numbers(struct device *dev, const char *name, u32 *numbers)
{
	char *rest = (char *)property_find(dev, name);
	int count = 0;

	while (rest && (*rest == '=' || *rest == ',') && count < MAX_NUMBERS)
		numbers[count++] = strtoul(rest + 1, &rest, 0);

	return count;
}

bool device_property_present(struct device *dev, const char *name)
{
	return property_find(dev, name);
}

int device_property_count_u32(struct device *dev, const char *name)
{
	u32 numbers[MAX_NUMBERS];

	return property_numbers(dev, name, numbers);
}

int device_property_read_u32_array(struct device *dev, const char *name, u32 *values, size_t count)
{
	u32 numbers[MAX_NUMBERS];

	if (property_numbers(dev, name, numbers) < (int)count)
		return -EINVAL;

	memcpy(values, numbers, count * sizeof(*values));
	return 0;
}

int device_property_read_string(struct device *dev, const char *name, const char **value)
{
	const char *rest = property_find(dev, name);

	if (!rest)
		return -EINVAL;

	*value = keep(strndup(rest + 1, strcspn(rest + 1, " ")));
	return 0;
}

int match_string(const char * const *names, size_t count, const char *name)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(names[i], name))
			return i;

	return -EINVAL;
}

static int function_lines(struct device *dev, const char *function, u32 *lines)
{
	char name[NAME_SIZE];

	snprintf(name, sizeof(name), "%s-gpios", function);

	return property_numbers(dev, name, lines);
}

int gpiod_count(struct device *dev, const char *function)
{
	u32 lines[MAX_NUMBERS];

	return function_lines(dev, function, lines);
}

struct gpio_desc *devm_gpiod_get_index(struct device *dev, const char *function, int index,
				       int level)
{
	struct gpio_desc *desc = devm_kzalloc(dev, sizeof(*desc), GFP_KERNEL);
	u32 lines[MAX_NUMBERS];

	if (index >= function_lines(dev, function, lines))
		return ERR_PTR(-ENOENT);

	desc->chip.label = host_sim.glass.label;
	desc->line = lines[index];

	return ERR_PTR(gpiod_direction_output(desc, level)) ?: desc;
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	return sim_port_write(&host_sim, BIT(desc->line), 0, 0);
}

int gpiod_direction_output(struct gpio_desc *desc, int level)
{
	return sim_port_write(&host_sim, BIT(desc->line), !!level << desc->line, BIT(desc->line));
}

int gpiod_get_value(struct gpio_desc *desc)
{
	int levels = sim_port_read(&host_sim, BIT(desc->line));

	return levels < 0 ? levels : !!levels;
}

/* The simulator's lines for those of @descs that have their bit in @chosen. */
static u16 lines_of(int count, struct gpio_desc **descs, unsigned long chosen)
{
	u16 lines = 0;

	for (int i = 0; i < count; i++)
		lines |= test_bit(i, &chosen) << descs[i]->line;

	return lines;
}

int gpiod_set_array_value(int count, struct gpio_desc **descs, void *info, unsigned long *levels)
{
	return sim_port_write(&host_sim, lines_of(count, descs, ~0UL),
			      lines_of(count, descs, *levels), host_sim.port.outputs.driven);
}

int gpiod_get_array_value_cansleep(int count, struct gpio_desc **descs, void *info,
				   unsigned long *levels)
{
	int lines = sim_port_read(&host_sim, lines_of(count, descs, ~0UL));

	for (int i = 0; i < count; i++)
		__assign_bit(i, levels, lines & BIT(descs[i]->line));

	return min(lines, 0);
}

int i2c_master_send(const struct i2c_client *client, const u8 *bytes, int length)
{
	struct i2c_msg msg = { .addr = client->addr, .len = length, .buf = (u8 *)bytes };

	return sim_i2c_transfer(&host_sim, &msg, 1) ?: length;
}

int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 address, u8 value)
{
	const u8 bytes[] = { address, value };
	int length = i2c_master_send(client, bytes, sizeof(bytes));

	return min(length, 0);
}

int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 address)
{
	u8 value;
	struct i2c_msg msgs[] = {
		{ .addr = client->addr, .len = 1, .buf = &address },
		{ .addr = client->addr, .flags = I2C_M_RD, .len = 1, .buf = &value },
	};

	return sim_i2c_transfer(&host_sim, msgs, ARRAY_SIZE(msgs)) ?: value;
}

struct i2c_client *devm_i2c_new_dummy_device(struct device *dev, struct i2c_adapter *adapter,
					     u16 address)
{
	struct i2c_client *client = devm_kzalloc(dev, sizeof(*client), GFP_KERNEL);

	client->addr = address;
	return client;
}
