// SPDX-License-Identifier: GPL-2.0
/* Any bytes give cells that can be shown, and that survive being written out and read again. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "term/text.h"

static size_t encode(const u32 *cells, size_t count, u8 *text)
{
	size_t length = 0;

	for (size_t i = 0; i < count; i++)
		length += lcdterm_utf8_encode(cells[i], text + length);

	return length;
}

/* The buffer is no larger than asked for, so that ASan sees any overrun. */
static void assert_starts_with(const u8 *text, size_t length, size_t total, const u32 *cells,
			       size_t count)
{
	u32 *seen = calloc(count, sizeof(*seen));

	assert(lcdterm_text_to_cells(text, length, seen, count) == total);
	assert(!memcmp(seen, cells, count * sizeof(*seen)));
	free(seen);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	size_t count = lcdterm_text_to_cells(data, size, NULL, 0);
	u32 *cells = calloc(count, sizeof(*cells));
	u8 *text = calloc(count, LCDTERM_UTF8_MAX);

	assert(count <= size);
	assert(lcdterm_text_to_cells(data, size, cells, count) == count);
	for (size_t i = 0; i < count; i++) {
		assert(cells[i] >= ' ' && cells[i] <= LCDTERM_UNICODE_MAX);
		assert(cells[i] < 0x7f || cells[i] > 0x9f);
		assert(cells[i] < 0xd800 || cells[i] > 0xdfff);
	}

	assert_starts_with(data, size, count, cells, count / 2);
	assert_starts_with(text, encode(cells, count, text), count, cells, count);

	free(text);
	free(cells);

	return 0;
}
