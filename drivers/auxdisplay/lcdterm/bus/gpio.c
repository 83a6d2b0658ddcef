// SPDX-License-Identifier: GPL-2.0
/* A panel on GPIO lines, and the timing of a single transfer on them. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/minmax.h>

#include "../properties.h"
#include "pins.h"

/*
 * The strictest figures of all the controllers' data sheets. The time for
 * which E is high also covers data set-up (195) and read access (360); the
 * rest completes the cycle of 1200. The lines' settling time is added to each.
 */
#define LCDTERM_SETUP_NS	60
#define LCDTERM_HOLD_NS		20
#define LCDTERM_E_HIGH_NS	450
#define LCDTERM_E_REST_NS	750

/* ndelay() counts whole timer ticks, and can be two short: 104 ns on a Pi 3. */
#define LCDTERM_MARGIN_NS	110
/* The clock is coarser still on a Pi 1, which counts microseconds. */
#define LCDTERM_CLOCK_STEP_NS	1000

/* Lines that change in one call do so in this order on chips that take them singly. */
#define LCDTERM_NUM_LINES	(LCDTERM_PIN_E2 + 1)
#define LCDTERM_DATA_LINES	GENMASK(LCDTERM_PIN_DB(7), LCDTERM_PIN_DB(0))
#define LCDTERM_SELECT_LINES	(BIT(LCDTERM_PIN_RS) | BIT(LCDTERM_PIN_RW))
#define LCDTERM_ENABLE_LINES	(BIT(LCDTERM_PIN_E) | BIT(LCDTERM_PIN_E2))

/**
 * struct lcdterm_gpio - the lines of one panel
 * @bus: what every kind of wires has
 * @slow_enable: E is on a chip that sleeps
 * @reads_back: E is on a chip that does not, and that can read its pins
 * @lines: by LCDTERM_PIN_*; NULL where nothing is wired
 * @levels: what each line was last set to
 * @released: some or all of the data lines are inputs
 * @before_fall: E last fell after this time...
 * @after_fall: ...and before this one
 */
struct lcdterm_gpio {
	struct lcdterm_bus bus;
	bool slow_enable;
	bool reads_back;
	struct gpio_desc *lines[LCDTERM_NUM_LINES];
	unsigned long levels;
	bool released;
	ktime_t before_fall;
	ktime_t after_fall;
};

static struct lcdterm_gpio *to_lcdterm_gpio(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_gpio, bus);
}

static unsigned int lcdterm_gpio_first_data_line(const struct lcdterm_gpio *gpio)
{
	return LCDTERM_PIN_RS - gpio->bus.width;
}

static void lcdterm_gpio_delay(unsigned int ns)
{
	ndelay(ns + LCDTERM_MARGIN_NS);
}

/* Time that has certainly passed since E fell need not be waited again. */
static void lcdterm_gpio_rest(struct lcdterm_gpio *gpio, bool whole_cycle)
{
	ktime_t end = ktime_add_ns(gpio->after_fall, LCDTERM_HOLD_NS);
	s64 most = LCDTERM_HOLD_NS + gpio->bus.settle_ns, left;

	if (whole_cycle) {
		end = max(end, ktime_add_ns(gpio->before_fall, LCDTERM_E_REST_NS));
		most = LCDTERM_E_REST_NS + gpio->bus.settle_ns;
	}

	left = ktime_sub(end, lcdterm_bus_now(&gpio->bus)) + gpio->bus.settle_ns +
	       LCDTERM_CLOCK_STEP_NS;
	if (left > 0)
		lcdterm_gpio_delay(min(left, most));
}

/* Bring the lines in @mask to @levels, in one call for those that differ. */
static void lcdterm_gpio_set(struct lcdterm_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask, values = 0;
	struct gpio_desc *lines[LCDTERM_NUM_LINES];
	unsigned int line, count = 0;

	gpio->levels ^= changed;
	for_each_set_bit(line, &changed, LCDTERM_NUM_LINES) {
		if (!gpio->lines[line])
			continue;
		if (levels & BIT(line))
			values |= BIT(count);
		lines[count++] = gpio->lines[line];
	}

	if (!count || gpio->bus.error)
		return;

	lcdterm_bus_check(&gpio->bus, gpio->bus.sleeps ?
			  gpiod_set_array_value_cansleep(count, lines, NULL, &values) :
			  gpiod_set_array_value(count, lines, NULL, &values));
}

static void lcdterm_gpio_drive(struct lcdterm_gpio *gpio, unsigned int line, bool level)
{
	__assign_bit(line, &gpio->levels, level);
	if (gpio->lines[line] && !gpio->bus.error)
		lcdterm_bus_check(&gpio->bus, gpiod_direction_output(gpio->lines[line], level));
}

/*
 * On a Raspberry Pi 5, pin writes are posted over PCIe and can arrive in a
 * burst, whatever delay lay between them. A read does not pass them, so a delay
 * that follows one starts at the pin. Chips that sleep are done on return.
 */
static void lcdterm_gpio_read_back(struct lcdterm_gpio *gpio, unsigned int enable)
{
	if (gpio->reads_back && !gpio->bus.error)
		lcdterm_bus_check(&gpio->bus, gpiod_get_value(gpio->lines[enable]));
}

static void lcdterm_gpio_select(struct lcdterm_gpio *gpio, enum lcdterm_register reg, bool read)
{
	unsigned long levels = reg << LCDTERM_PIN_RS | read << LCDTERM_PIN_RW;

	if ((gpio->levels & LCDTERM_SELECT_LINES) == levels)
		return;

	lcdterm_gpio_rest(gpio, false);

	/* We drive the data lines next, so a failure must be seen, as in lcdterm_gpio_lower(). */
	if (gpio->slow_enable && !read && test_bit(LCDTERM_PIN_RW, &gpio->levels))
		lcdterm_gpio_drive(gpio, LCDTERM_PIN_RW, false);

	lcdterm_gpio_set(gpio, LCDTERM_SELECT_LINES, levels);
	lcdterm_gpio_read_back(gpio, LCDTERM_PIN_E);
	lcdterm_gpio_delay(LCDTERM_SETUP_NS + gpio->bus.settle_ns);
}

/* Data counts only as E falls, so it can share a call with the rise. */
static void lcdterm_gpio_raise(struct lcdterm_gpio *gpio, unsigned int enable,
			       unsigned long data_lines, u8 bits)
{
	lcdterm_gpio_rest(gpio, true);
	lcdterm_gpio_set(gpio, BIT(enable) | data_lines, BIT(enable) | bits);
	lcdterm_gpio_read_back(gpio, enable);
	lcdterm_gpio_delay(LCDTERM_E_HIGH_NS + gpio->bus.settle_ns);
}

static void lcdterm_gpio_note_fall(struct lcdterm_gpio *gpio, unsigned int enable)
{
	lcdterm_gpio_read_back(gpio, enable);
	gpio->after_fall = lcdterm_bus_now(&gpio->bus);
}

static void lcdterm_gpio_lower(struct lcdterm_gpio *gpio, unsigned int enable)
{
	gpio->before_fall = lcdterm_bus_now(&gpio->bus);

	/*
	 * Older kernels do not report that setting a value failed. Setting the
	 * direction does, and is the same single transfer on a PCF8574. On other
	 * chips, the read that follows tells.
	 */
	if (gpio->slow_enable)
		lcdterm_gpio_drive(gpio, enable, false);
	else if (!gpio->bus.error)
		gpiod_set_value(gpio->lines[enable], 0);
	__clear_bit(enable, &gpio->levels);

	lcdterm_gpio_note_fall(gpio, enable);
}

static void lcdterm_gpio_drive_data(struct lcdterm_gpio *gpio, u8 bits)
{
	unsigned int line;

	for (line = lcdterm_gpio_first_data_line(gpio); line < LCDTERM_PIN_RS; line++)
		lcdterm_gpio_drive(gpio, line, bits & BIT(line));
	WRITE_ONCE(gpio->released, false);
}

static u8 lcdterm_gpio_sample(struct lcdterm_gpio *gpio)
{
	unsigned int first = lcdterm_gpio_first_data_line(gpio);
	struct lcdterm_bus *bus = &gpio->bus;
	unsigned long values = 0;

	if (!bus->error)
		lcdterm_bus_check(bus, gpiod_get_array_value_cansleep(bus->width,
								      &gpio->lines[first],
								      NULL, &values));

	return bus->error ? 0 : values << first;
}

static void lcdterm_gpio_write(struct lcdterm_bus *bus, unsigned int controller,
			       enum lcdterm_register reg, u8 bits, u32 busy_ns)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);

	/* RW falls before we drive: it may also turn a level shifter round. */
	lcdterm_gpio_select(gpio, reg, false);
	if (gpio->released)
		lcdterm_gpio_drive_data(gpio, bits);

	if (bus->ready[controller])
		lcdterm_bus_sleep_until(bus, bus->ready[controller]);
	lcdterm_gpio_raise(gpio, LCDTERM_PIN_E + controller, LCDTERM_DATA_LINES, bits);
	lcdterm_gpio_lower(gpio, LCDTERM_PIN_E + controller);

	bus->ready[controller] = busy_ns ?
				 ktime_add_ns(gpio->after_fall, busy_ns + bus->settle_ns) : 0;
}

static void lcdterm_gpio_release(struct lcdterm_bus *bus)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);
	unsigned int line;

	if (gpio->released)
		return;

	WRITE_ONCE(gpio->released, true);
	lcdterm_gpio_rest(gpio, false);
	for (line = lcdterm_gpio_first_data_line(gpio); line < LCDTERM_PIN_RS; line++)
		if (!bus->error)
			lcdterm_bus_check(bus, gpiod_direction_input(gpio->lines[line]));
}

static u8 lcdterm_gpio_read(struct lcdterm_bus *bus, unsigned int controller,
			    enum lcdterm_register reg)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);
	u8 bits;

	/* Reading a 5 V panel can destroy the board. */
	if (WARN_ON_ONCE(!bus->readable))
		return 0;

	lcdterm_gpio_release(bus);
	lcdterm_gpio_select(gpio, reg, true);
	lcdterm_gpio_raise(gpio, LCDTERM_PIN_E + controller, 0, 0);
	/* The answer has the same leads to cross as the question. */
	if (bus->settle_ns)
		lcdterm_gpio_delay(bus->settle_ns);
	bits = lcdterm_gpio_sample(gpio);
	lcdterm_gpio_lower(gpio, LCDTERM_PIN_E + controller);

	return bits;
}

static u8 lcdterm_gpio_sense(struct lcdterm_bus *bus)
{
	lcdterm_gpio_release(bus);
	/* The panel's pull-ups are weak, and have the cable to charge. */
	usleep_range(100, 200);

	return lcdterm_gpio_sample(to_lcdterm_gpio(bus));
}

/* Nothing is ever queued here, but a read may have left RW high. */
static void lcdterm_gpio_flush(struct lcdterm_bus *bus)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);

	if (!gpio->released)
		return;

	lcdterm_gpio_select(gpio, LCDTERM_REGISTER_CONTROL, false);
	lcdterm_gpio_drive_data(gpio, 0);
}

static void lcdterm_gpio_ground(struct lcdterm_bus *bus)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);

	lcdterm_gpio_rest(gpio, false);
	lcdterm_gpio_set(gpio, LCDTERM_DATA_LINES | LCDTERM_SELECT_LINES, 0);
}

/* E may have been high, so what follows keeps its distance as after any pulse. */
static void lcdterm_gpio_end_pulse(struct lcdterm_gpio *gpio)
{
	lcdterm_gpio_note_fall(gpio, LCDTERM_PIN_E);
	gpio->before_fall = gpio->after_fall;
	lcdterm_gpio_rest(gpio, false);
}

static void lcdterm_gpio_recover(struct lcdterm_bus *bus)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);

	lcdterm_gpio_drive(gpio, LCDTERM_PIN_E, false);
	lcdterm_gpio_drive(gpio, LCDTERM_PIN_E2, false);
	lcdterm_gpio_end_pulse(gpio);

	lcdterm_gpio_drive(gpio, LCDTERM_PIN_RW, false);
	lcdterm_gpio_drive(gpio, LCDTERM_PIN_RS, false);
	lcdterm_gpio_delay(LCDTERM_SETUP_NS + bus->settle_ns);
	lcdterm_gpio_drive_data(gpio, 0);
}

/* Setting a direction takes more locks than setting a level, so it is left out where it can be. */
static void lcdterm_gpio_seize(struct lcdterm_bus *bus)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);

	/* The painter may have stopped between noting a level and setting it. */
	gpio->levels = ~0UL;
	lcdterm_gpio_delay(LCDTERM_E_HIGH_NS + bus->settle_ns);
	lcdterm_gpio_set(gpio, LCDTERM_ENABLE_LINES, 0);
	lcdterm_gpio_end_pulse(gpio);

	lcdterm_gpio_select(gpio, LCDTERM_REGISTER_CONTROL, false);
	if (gpio->released)
		lcdterm_gpio_drive_data(gpio, 0);
	else
		lcdterm_gpio_set(gpio, LCDTERM_DATA_LINES, 0);
}

static int lcdterm_gpio_take(struct lcdterm_gpio *gpio, unsigned int pin, unsigned int index)
{
	struct gpio_desc *desc = lcdterm_pins_take(&gpio->bus, pin, index, false);

	if (IS_ERR(desc))
		return PTR_ERR(desc);

	gpio->lines[pin] = desc;
	gpio->bus.sleeps |= gpiod_cansleep(desc);
	return 0;
}

static int lcdterm_gpio_acquire(struct lcdterm_bus *bus)
{
	struct lcdterm_gpio *gpio = to_lcdterm_gpio(bus);
	unsigned int i;
	int ret = 0;

	/* A PCF8574 starts all high, with the panel driving: E first, then RW, then data. */
	for (i = 0; i < bus->controllers && !ret; i++)
		ret = lcdterm_gpio_take(gpio, LCDTERM_PIN_E + i, i);
	if (!ret && lcdterm_pins_present(bus->dev, LCDTERM_PIN_RW))
		ret = lcdterm_gpio_take(gpio, LCDTERM_PIN_RW, 0);
	if (!ret)
		ret = lcdterm_gpio_take(gpio, LCDTERM_PIN_RS, 0);
	for (i = 0; i < bus->width && !ret; i++)
		ret = lcdterm_gpio_take(gpio, lcdterm_gpio_first_data_line(gpio) + i, i);
	if (ret)
		return ret;

	for (i = 0; i < bus->controllers; i++)
		gpio->slow_enable |= gpiod_cansleep(gpio->lines[LCDTERM_PIN_E + i]);
	gpio->reads_back = !gpio->slow_enable && gpiod_get_value(gpio->lines[LCDTERM_PIN_E]) >= 0;
	return 0;
}

static int lcdterm_gpio_count_lines(struct lcdterm_bus *bus, struct device *dev)
{
	bus->width = lcdterm_pins_count(dev, LCDTERM_PIN_DB(0));
	if (bus->width != 4 && bus->width != 8)
		return lcdterm_refuse(dev, -EINVAL,
				      "data-gpios: has %u lines; should have 4 (DB4-DB7) or 8 (DB0-DB7)",
				      bus->width);

	bus->controllers = lcdterm_pins_count(dev, LCDTERM_PIN_E);
	if (!bus->controllers || bus->controllers > LCDTERM_MAX_CONTROLLERS)
		return lcdterm_refuse(dev, -EINVAL,
				      "enable-gpios: has %u lines; should have 1, or 2 for two controllers",
				      bus->controllers);

	bus->readable = device_property_present(dev, "bus-readable");
	if (bus->readable && !lcdterm_pins_count(dev, LCDTERM_PIN_RW))
		return lcdterm_refuse(dev, -EINVAL, "rw-gpios: missing; bus-readable needs RW");

	return 0;
}

static struct lcdterm_bus *lcdterm_gpio_describe(struct device *dev)
{
	struct lcdterm_gpio *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int ret;

	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->bus.ops = &lcdterm_bus_gpio;
	gpio->bus.dev = dev;
	ret = lcdterm_gpio_count_lines(&gpio->bus, dev);

	return ret ? ERR_PTR(ret) : &gpio->bus;
}

const struct lcdterm_bus_ops lcdterm_bus_gpio = {
	.name = "gpio",
	.signals = GENMASK(LCDTERM_PIN_VDD, LCDTERM_PIN_DB(0)),
	.describe = lcdterm_gpio_describe,
	.acquire = lcdterm_gpio_acquire,
	.write = lcdterm_gpio_write,
	.flush = lcdterm_gpio_flush,
	.recover = lcdterm_gpio_recover,
	.ground = lcdterm_gpio_ground,
	.release = lcdterm_gpio_release,
	.read = lcdterm_gpio_read,
	.sense = lcdterm_gpio_sense,
	.seize = lcdterm_gpio_seize,
};
