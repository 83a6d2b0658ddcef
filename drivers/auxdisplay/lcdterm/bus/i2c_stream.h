/* SPDX-License-Identifier: GPL-2.0 */
/* A stream of bytes to an I2C chip, cut into transfers. Every call may sleep. */

#ifndef _LCDTERM_I2C_STREAM_H
#define _LCDTERM_I2C_STREAM_H

#include "bus.h"

/* What a bus of 400 kHz carries in the time that we allow ourselves. */
#define LCDTERM_STREAM_BYTES	200

/**
 * struct lcdterm_stream - an I2C chip that is written to
 * @bus: what every kind of wires has
 * @client: the chip
 * @send: the best kind of transfer that its adapter has
 * @address: of the register that takes the bytes, which starts each transfer; or 0 for none
 * @byte_ns: a byte takes at least this long, which makes the stream a clock
 * @least: bytes that must go in one transfer
 * @allowed: bytes that may, by the adapter's word and the time that we allow ourselves
 * @most: bytes that do
 * @logged: @most as the log last had it
 * @owed_ns: how long each controller will still be busy after the last of @bytes
 * @length: how many of @bytes are waiting
 * @bytes: the next transfer
 */
struct lcdterm_stream {
	struct lcdterm_bus bus;
	struct i2c_client *client;
	int (*send)(const struct i2c_client *client, const u8 *bytes, unsigned int length);
	u8 address;
	u32 byte_ns;
	unsigned int least;
	unsigned int allowed;
	unsigned int most;
	unsigned int logged;
	u32 owed_ns[LCDTERM_MAX_CONTROLLERS];
	unsigned int length;
	u8 bytes[LCDTERM_STREAM_BYTES];
};

static inline struct lcdterm_stream *to_lcdterm_stream(struct lcdterm_bus *bus)
{
	return container_of(bus, struct lcdterm_stream, bus);
}

/* Fails, and logs why, if the adapter of @dev cannot send @least bytes in one transfer. */
int lcdterm_stream_init(struct lcdterm_stream *stream, struct device *dev,
			const struct lcdterm_bus_ops *ops, unsigned int least);

/* Drop what is waiting, and keep to the shortest transfers until they are measured. */
void lcdterm_stream_restart(struct lcdterm_stream *stream);

/*
 * Flush, and find how long a transfer can really be, by sending @filler over and over.
 * That has &lcdterm_stream.least bytes, and must do no harm wherever it is cut off.
 */
void lcdterm_stream_measure(struct lcdterm_stream *stream, const u8 *filler);

/* Add a byte to the stream. If the transfer is full, that is sent first. */
void lcdterm_stream_put(struct lcdterm_stream *stream, u8 byte);

/* Send what is waiting. What is owed then becomes a time in &lcdterm_bus.ready. */
void lcdterm_stream_flush(struct lcdterm_stream *stream);

/* Whether @controller will be ready by the time that @count more bytes have passed. */
bool lcdterm_stream_is_ready(struct lcdterm_stream *stream, unsigned int controller,
			     unsigned int count);

/* Flush, and sleep until that is so. */
void lcdterm_stream_await(struct lcdterm_stream *stream, unsigned int controller,
			  unsigned int count);

#endif
