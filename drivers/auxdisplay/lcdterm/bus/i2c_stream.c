// SPDX-License-Identifier: GPL-2.0
/* A stream of bytes to an I2C chip, cut into the transfers that its adapter can make. */

#include <linux/i2c.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "../properties.h"
#include "i2c_stream.h"

/* Eight bits and the acknowledge; a transfer adds the address, a start and a stop. */
#define LCDTERM_BYTE_BITS	9
#define LCDTERM_TRANSFER_BITS	11

/* Sensors share the bus. This leaves a tenth of 5 ms for an adapter that pauses. */
#define LCDTERM_TRANSFER_US	4500

/* An adapter that goes by the clock may make a write of some length only now and then. */
#define LCDTERM_TRIALS		3

static int lcdterm_send_plain(const struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	int ret = i2c_master_send(client, bytes, length);

	return ret < 0 || ret == length ? ret : -EIO;
}

/* To these chips, an SMBus command is a byte like any other. */
static int lcdterm_send_smbus(const struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

/* The longest write that @adapter can make, if it can also make all shorter ones. */
static unsigned int lcdterm_stream_limit(struct i2c_adapter *adapter)
{
	u32 can = i2c_get_functionality(adapter);

	if (can & I2C_FUNC_I2C)
		return LCDTERM_STREAM_BYTES;
	if (!(can & I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;
	if (can & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return 1 + I2C_SMBUS_BLOCK_MAX;

	return can & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2 : 1;
}

/* The rate that @dev's node gives, or 0. */
static u32 lcdterm_node_rate(struct device *dev)
{
	u32 hz;

	if (!dev || device_property_read_u32(dev, "clock-frequency", &hz))
		return 0;

	return hz <= I2C_MAX_HIGH_SPEED_MODE_FREQ ? hz : 0;
}

/* Behind a multiplexer, the adapter furthest up makes the clock. 0 if none has a rate. */
static u32 lcdterm_stream_rate(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 hz = 0;

	for (dev = &adapter->dev; dev; dev = dev->parent)
		if (i2c_verify_adapter(dev))
			hz = lcdterm_node_rate(dev) ?: lcdterm_node_rate(dev->parent) ?: hz;

	return hz;
}

int lcdterm_stream_init(struct lcdterm_stream *stream, struct device *dev,
			const struct lcdterm_bus_ops *ops, unsigned int least)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct i2c_adapter *adapter = client->adapter;
	u32 hz = lcdterm_stream_rate(adapter);
	/* An unknown bus may be fast when we count on its delay, and slow when we hold it. */
	u32 fastest_hz = hz ?: I2C_MAX_FAST_MODE_FREQ;
	int bits = (hz ?: I2C_MAX_STANDARD_MODE_FREQ) / 1000 * LCDTERM_TRANSFER_US / 1000;
	unsigned int limit = lcdterm_stream_limit(adapter);

	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(unsigned int, limit, adapter->quirks->max_write_len);
	if (limit < least)
		return lcdterm_refuse(dev, -EOPNOTSUPP, "i2c-%d cannot write %s to a device",
				      adapter->nr, limit ? "two bytes" : "a single byte");

	limit = clamp_t(int, (bits - LCDTERM_TRANSFER_BITS) / LCDTERM_BYTE_BITS, least, limit);
	stream->least = least;
	stream->allowed = rounddown(limit, least);
	stream->logged = stream->allowed;
	stream->byte_ns = NSEC_PER_SEC / fastest_hz * LCDTERM_BYTE_BITS;
	stream->send = i2c_check_functionality(adapter, I2C_FUNC_I2C) ? lcdterm_send_plain :
									lcdterm_send_smbus;
	stream->client = client;
	stream->bus.ops = ops;
	stream->bus.dev = dev;
	stream->bus.sleeps = true;
	lcdterm_stream_restart(stream);

	return 0;
}

void lcdterm_stream_restart(struct lcdterm_stream *stream)
{
	stream->length = 0;
	stream->most = stream->least;
}

static void lcdterm_stream_send(struct lcdterm_stream *stream)
{
	if (stream->length && !stream->bus.error)
		lcdterm_bus_check(&stream->bus,
				  stream->send(stream->client, stream->bytes, stream->length));
	stream->length = 0;
}

void lcdterm_stream_put(struct lcdterm_stream *stream, u8 byte)
{
	unsigned int i;

	if (stream->length == stream->most)
		lcdterm_stream_send(stream);
	if (!stream->length && stream->address)
		stream->bytes[stream->length++] = stream->address;

	stream->bytes[stream->length++] = byte;
	for (i = 0; i < LCDTERM_MAX_CONTROLLERS; i++)
		stream->owed_ns[i] -= min(stream->owed_ns[i], stream->byte_ns);
}

void lcdterm_stream_flush(struct lcdterm_stream *stream)
{
	unsigned int i;

	lcdterm_stream_send(stream);
	for (i = 0; i < LCDTERM_MAX_CONTROLLERS; i++) {
		if (stream->owed_ns[i])
			lcdterm_bus_hold_off(&stream->bus, i,
					     ktime_add_ns(ktime_get(), stream->owed_ns[i]));
		stream->owed_ns[i] = 0;
	}
}

static bool lcdterm_stream_carries(struct lcdterm_stream *stream, const u8 *filler,
				   unsigned int length, unsigned int trials)
{
	stream->bus.error = 0;
	stream->most = length;
	while (trials-- && !stream->bus.error) {
		while (stream->length < length)
			lcdterm_stream_put(stream, filler[stream->length % stream->least]);
		stream->bus.ops->flush(&stream->bus);
	}

	return !stream->bus.error;
}

/* A length that fails again after a shorter one has worked is beyond the adapter. */
static void lcdterm_stream_shorten(struct lcdterm_stream *stream, const u8 *filler)
{
	unsigned int too_long, length = stream->allowed;
	int error = stream->bus.error;

	do {
		too_long = length;
		length = max(rounddown(too_long / 2, stream->least), stream->least);
	} while (!lcdterm_stream_carries(stream, filler, length, LCDTERM_TRIALS) &&
		 length > stream->least);

	if (stream->bus.error)
		return;

	/* If it works now, the fault was one that passes, and may have cut the panel's power. */
	if (lcdterm_stream_carries(stream, filler, too_long, LCDTERM_TRIALS))
		stream->bus.error = error;
	else
		lcdterm_stream_carries(stream, filler, length, 1);
}

void lcdterm_stream_measure(struct lcdterm_stream *stream, const u8 *filler)
{
	struct lcdterm_bus *bus = &stream->bus;

	bus->ops->flush(bus);
	if (bus->error || stream->allowed == stream->least)
		return;

	if (!lcdterm_stream_carries(stream, filler, stream->allowed, 1))
		lcdterm_stream_shorten(stream, filler);
	if (bus->error || stream->most == stream->logged)
		return;

	if (stream->most < stream->allowed)
		dev_info(bus->dev, "i2c-%d fails long writes; sending %u bytes at a time\n",
			 stream->client->adapter->nr, stream->most);
	stream->logged = stream->most;
}

/* The moment from which @count bytes may start, to end when @controller is ready. */
static ktime_t lcdterm_stream_earliest(const struct lcdterm_stream *stream, unsigned int controller,
				       unsigned int count)
{
	return ktime_sub_ns(stream->bus.ready[controller], (u64)count * stream->byte_ns);
}

bool lcdterm_stream_is_ready(struct lcdterm_stream *stream, unsigned int controller,
			     unsigned int count)
{
	return stream->owed_ns[controller] <= count * stream->byte_ns &&
	       !ktime_before(ktime_get(), lcdterm_stream_earliest(stream, controller, count));
}

void lcdterm_stream_await(struct lcdterm_stream *stream, unsigned int controller,
			  unsigned int count)
{
	lcdterm_stream_flush(stream);
	lcdterm_bus_sleep_until(&stream->bus, lcdterm_stream_earliest(stream, controller, count));
}
