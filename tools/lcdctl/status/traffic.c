// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>

#include "../cli/stop.h"
#include "address.h"
#include "amounts.h"
#include "clock.h"
#include "kernelfile.h"
#include "traffic.h"

/* A rate is a difference, so the first reading takes this long. */
#define SHORTEST_SAMPLE_MS	250

#define NO_NETWORK	"no interface has an address"

/**
 * struct sample - a counter at one moment
 * @index: the interface's number, which is new if it has been away; 0 for no sample
 * @bytes: its count
 * @time: when that was
 */
struct sample {
	unsigned long long index;
	unsigned long long bytes;
	long long time;
};

static bool read_number(const char *interface, const char *file, unsigned long long *number)
{
	char path[64], text[32];

	snprintf(path, sizeof(path), "/sys/class/net/%.15s/%s", interface, file);
	if (!kernelfile_read(path, text, sizeof(text)))
		return false;
	*number = strtoull(text, NULL, 10);
	return true;
}

/* Replace *@last, and return whether it is a later count of the same counter. */
static bool count_on(struct sample *last, const char *interface, const char *counter)
{
	struct sample before = *last;

	if (!read_number(interface, "ifindex", &last->index) ||
	    !read_number(interface, counter, &last->bytes))
		last->index = 0;
	last->time = now_ms();
	return last->index && last->index == before.index && last->bytes >= before.bytes;
}

static bool read_rate(struct reading *reading, const char *counter)
{
	struct sample *last = reading->memory;
	const char *interface = reading->subject;
	char chosen[IF_NAMESIZE];

	if (!*interface) {
		if (!address_find_interface(chosen)) {
			last->index = 0;
			return reading_fail(reading, NO_NETWORK, 0);
		}
		interface = chosen;
	}

	/* If the counter is a new one, the first try only gives a start for the second. */
	for (int tries = 2; tries; tries--) {
		struct sample before = *last;

		if (before.index)
			clock_sleep_until(before.time + SHORTEST_SAMPLE_MS);
		if (count_on(last, interface, counter))
			return amount_of_bytes(reading, (last->bytes - before.bytes) * 1000 /
							(last->time - before.time));
		if (!last->index)
			return reading_fail(reading, NO_INTERFACE, 0);
	}
	return reading_miss(reading, NULL, 0);
}

static bool read_received(struct reading *reading)
{
	return read_rate(reading, "statistics/rx_bytes");
}

static bool read_sent(struct reading *reading)
{
	return read_rate(reading, "statistics/tx_bytes");
}

const struct source traffic_received_source = { read_received, sizeof(struct sample) };
const struct source traffic_sent_source = { read_sent, sizeof(struct sample) };
