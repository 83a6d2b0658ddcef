/* SPDX-License-Identifier: GPL-2.0 */
/* One line of plain text from a file's bytes as they come, in little memory and in any thread. */

#ifndef LCDCTL_GATHERER_H
#define LCDCTL_GATHERER_H

#include "../text/decoder.h"
#include "reading.h"

/**
 * struct gatherer - all zeroes at the start of a file
 * @decoding: the encoding is known
 * @decoder: makes the text
 * @line: the start of a line that has not ended yet
 * @length: its bytes
 */
struct gatherer {
	bool decoding;
	struct decoder decoder;
	char line[READING_SIZE];
	size_t length;
};

/*
 * Make the first or else the last line that ends in @bytes the text of @reading, and return
 * whether any did. Bytes that are not text are dropped, and are the reading's problem.
 */
bool gatherer_feed(struct gatherer *gatherer, const u8 *bytes, size_t size, bool first,
		   struct reading *reading);

/* The same for a last line that has no end. What comes after is a new file. */
bool gatherer_finish(struct gatherer *gatherer, struct reading *reading);

#endif
