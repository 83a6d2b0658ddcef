// SPDX-License-Identifier: GPL-2.0
/* A simulated panel's pins, driven through the GPIO character device with no driver. */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "pins.h"

/* Longer than any time in the bus's timing table. */
#define PAUSE_NS	1500

static int chip_open(const char *name)
{
	char path[32];
	int fd;

	snprintf(path, sizeof(path), "/dev/%s",
		 file_find("/sys/bus/platform/devices/sim-%s/gpiochip*", name));
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		test_abort("cannot open %s: %m", path);

	return fd;
}

void pins_open(struct pins *pins, const char *name)
{
	struct gpio_v2_line_request request = { .config.flags = GPIO_V2_LINE_FLAG_OUTPUT };
	struct gpiochip_info info;
	int chip;

	*pins = (struct pins) { .enable = PIN_E };
	panel_power_up(&pins->lcd, name);

	chip = chip_open(name);
	if (ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info))
		test_abort("cannot count the lines of %s: %m", name);
	for (; request.num_lines < info.lines; request.num_lines++)
		request.offsets[request.num_lines] = request.num_lines;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		test_abort("cannot take the lines of %s: %m", name);
	close(chip);

	pins->fd = request.fd;
	pins->lines = (1U << info.lines) - 1;
}

void pins_start(struct pins *pins, const char *name, int bus_width)
{
	pins_open(pins, name);
	pins->enable = PIN_E | PIN_E2;
	pins_instruct(pins, bus_width == 8 ? "\x30\x30\x30" : "\x30\x30\x30\x20");
	pins->nibbles = bus_width == 4;
	pins_instruct(pins, bus_width == 8 ? "\x38\x0c" : "\x28\x0c");
	pins->enable = PIN_E;
	pins_wait(pins);

	if (!panel_is_clean(&pins->lcd))
		test_abort("that was while setting it up");
	panel_control(&pins->lcd, "zero");
}

void pins_close(struct pins *pins)
{
	close(pins->fd);
}

void pins_direct(struct pins *pins, unsigned int inputs)
{
	struct gpio_v2_line_config config = {
		.flags = GPIO_V2_LINE_FLAG_OUTPUT,
		.num_attrs = 1,
		.attrs[0] = {
			.attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS,
			.attr.flags = GPIO_V2_LINE_FLAG_INPUT,
			.mask = inputs,
		},
	};

	if (ioctl(pins->fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config))
		test_abort("cannot turn the lines round: %m");
	pins->inputs = inputs;
}

int pins_try_set(struct pins *pins, unsigned int levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = pins->lines & ~pins->inputs };

	return ioctl(pins->fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ? -errno : 0;
}

void pins_set(struct pins *pins, unsigned int levels)
{
	if (pins_try_set(pins, levels))
		test_abort("cannot set the lines: %m");
}

int pins_get(struct pins *pins)
{
	struct gpio_v2_line_values values = { .mask = pins->lines };

	return ioctl(pins->fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ? -errno : (int)values.bits;
}

int pins_provoke(struct pins *pins, enum sim_counter breach, const unsigned int levels[3],
		 int spacing_ns)
{
	if (breach == SIM_READ_EARLY)
		pins_direct(pins, PIN_DB);
	panel_control(&pins->lcd, "posted %d 1000000", spacing_ns);
	for (int step = 0; step < 3; step++)
		pins_set(pins, levels[step]);
	pins_get(pins);

	return panel_count(&pins->lcd, breach);
}

static void pins_hold(struct pins *pins, unsigned int levels)
{
	pins_set(pins, levels);
	spin_until(monotonic_ns() + PAUSE_NS);
}

int pins_pulse(struct pins *pins, unsigned int levels)
{
	int db;

	pins_hold(pins, levels);
	pins_hold(pins, levels | pins->enable);
	db = pins_get(pins) & PIN_DB;
	pins_hold(pins, levels);

	return db;
}

void pins_wait(struct pins *pins)
{
	const struct sim_state *state = panel_look(&pins->lcd);

	sleep_ms(1 + (state->finished_ns > state->now_ns ?
		      (state->finished_ns - state->now_ns) / 1000000 + 1 : 0));
}

static int pins_transfer(struct pins *pins, unsigned int control, __u8 byte)
{
	int high;

	pins_wait(pins);
	high = pins_pulse(pins, control | byte);
	if (!pins->nibbles)
		return high;

	return (high & 0xf0) | pins_pulse(pins, control | (byte << 4 & PIN_DB)) >> 4;
}

void pins_send(struct pins *pins, unsigned int rs, __u8 byte)
{
	pins_transfer(pins, rs, byte);
}

int pins_receive(struct pins *pins, unsigned int rs)
{
	int byte;

	pins_direct(pins, PIN_DB);
	byte = pins_transfer(pins, rs | PIN_RW, 0);
	pins_direct(pins, 0);

	return byte;
}

void pins_instruct(struct pins *pins, const char *bytes)
{
	while (*bytes)
		pins_send(pins, 0, *bytes++);
}

void pins_print(struct pins *pins, const char *text)
{
	while (*text)
		pins_send(pins, PIN_RS, *text++);
}
