// SPDX-License-Identifier: GPL-2.0
/* Binding the driver to a simulated panel on the host, and what a test then does with it. */

#include "../../sim/i2c.h"
#include "host.h"
#include "nodes/nodes.h"
#include "report.h"
#include "term/vt.h"

static struct lcdterm *driver;

static void __noreturn abort_with(const char *format, va_list args)
{
	printf("# ");
	vprintf(format, args);
	printf("\n");
	exit(EXIT_FAILURE);
}

void test_abort(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	abort_with(format, args);
}

int lcdterm_refuse(struct device *dev, int error, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	abort_with(format, args);
}

static bool never(const struct lcdterm_bus *bus)
{
	return false;
}

/* The host has no backlight devices. */
const struct lcdterm_light_ops lcdterm_light_dimmer = { .is_described = never };

static void plug_in_simulator(struct device *dev)
{
	struct sim_i2c *i2c = &host_sim.i2c;

	host_sim = (struct sim_panel){ };
	sim_describe(dev, &host_sim);

	i2c->hz = sim_property(dev, "clock-frequency", 0);
	if (i2c->hz)
		sim_chips_describe(dev, &host_sim);

	sim_port_power_up(&host_sim);
}

/* The steps of the real probe, less the supply and the nodes. Whatever fails ends the test. */
static void probe(struct device *dev, const struct lcdterm_kind *kind)
{
	struct lcdterm_bus *bus = kind->bus->describe(dev);
	struct lcdterm_screen_shape shape;

	driver = devm_kzalloc(dev, sizeof(*driver), GFP_KERNEL);
	driver->panel.bus = bus;
	driver->panel.model = kind->model;
	lcdterm_read_description(driver, dev);
	if (bus->ops->acquire)
		bus->ops->acquire(bus);
	lcdterm_light_acquire(&driver->light, bus);

	shape = lcdterm_render_shape(&driver->panel.layout);
	lcdterm_alarm_init(&driver->alarm);
	lcdterm_painter_init(driver);
	lcdterm_render_init(driver);
	lcdterm_views_init(&driver->views, &shape);
}

static void describe(struct device *dev, const struct host_board *board, const char *more)
{
	dev->name = board->kind;
	dev->properties = devm_kasprintf(dev, GFP_KERNEL, "%s %s", board->both, more);
}

void host_bind(struct panel *lcd, const struct host_board *board, int heal_interval_ms)
{
	static struct i2c_adapter adapter;
	static struct i2c_client client = { .adapter = &adapter };

	*lcd = (struct panel){ .name = board->kind };
	describe(&adapter.dev, board, board->sim);
	plug_in_simulator(&adapter.dev);

	client.addr = host_sim.i2c.devices[0].address;
	describe(&client.dev, board, board->lcd);
	client.dev.properties = devm_kasprintf(&client.dev, GFP_KERNEL,
					       "%s display-width-chars=%u display-height-chars=%u",
					       client.dev.properties, host_sim.glass.columns,
					       host_sim.glass.rows);
	probe(&client.dev, lcdterm_kind_named(board->kind));
	driver->painter.heal_interval_ms = heal_interval_ms;
	lcdterm_painter_start(driver);
}

void host_unbind(void)
{
	lcdterm_painter_stop(driver, false);
	host_free_devices();
}

int panel_flush(struct panel *lcd)
{
	return lcdterm_painter_sync(driver);
}

void panel_sync(struct panel *lcd)
{
	if (panel_flush(lcd))
		test_abort("the panel %s could not be painted", lcd->name);
}

void panel_send(struct panel *lcd, const void *bytes, size_t length)
{
	struct lcdterm_view *shared = &driver->views.shared;
	struct lcdterm_vt vt = { };

	guard(mutex)(&driver->lock);
	lcdterm_feed(&vt, lcdterm_view_edit(&driver->views, shared), bytes, length);
	lcdterm_commit(driver, shared, false);
}

void panel_restart(struct panel *lcd, int shift)
{
	scoped_guard(mutex, &driver->lock) {
		driver->views.shared.screen.shift = shift;
		lcdterm_commit(driver, &driver->views.shared, false);
	}
	panel_sync(lcd);

	scoped_guard(mutex, &driver->lock)
		lcdterm_painter_request(driver, LCDTERM_JOB_START);
	panel_sync(lcd);
}

void panel_control(struct panel *lcd, const char *format, ...)
{
	char command[64];
	va_list args;

	va_start(args, format);
	vsnprintf(command, sizeof(command), format, args);
	va_end(args);

	if (sim_command_submit(&host_sim, command))
		test_abort("the panel %s refuses \"%s\"", lcd->name, format);
}

const struct sim_state *panel_look(struct panel *lcd)
{
	sim_snapshot(&host_sim, &lcd->state);

	return &lcd->state;
}

unsigned long long panel_count(struct panel *lcd, enum sim_counter counter)
{
	return panel_look(lcd)->count[counter];
}
