// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "gatherer.h"

static void give_line(struct gatherer *gatherer, struct reading *reading)
{
	size_t length = gatherer->length;

	/* The byte that is one too many shows whether the cut would split a character. */
	if (length == READING_SIZE) {
		do {
			length--;
		} while ((gatherer->line[length] & 0xc0) == 0x80);
	}
	memcpy(reading->text, gatherer->line, length);
	reading->text[length] = '\0';
	gatherer->length = 0;
}

/* Returns whether a line ended. */
static bool gather(struct gatherer *gatherer, const char *text, const char *end,
		   struct reading *reading)
{
	bool ended = false;

	for (; text < end; text++) {
		if (*text == '\n') {
			give_line(gatherer, reading);
			ended = true;
		} else if (gatherer->length < READING_SIZE) {
			gatherer->line[gatherer->length++] = *text;
		}
	}
	return ended;
}

bool gatherer_feed(struct gatherer *gatherer, const u8 *bytes, size_t size, bool first,
		   struct reading *reading)
{
	char text[DECODER_ROOM(1)];
	bool ended = false;
	size_t at = 0;

	if (!gatherer->decoding) {
		struct encoding encoding = encoding_detect(bytes, size);

		if (encoding.problem)
			return reading_fail(reading, encoding.problem, 0);
		reading->doubt = encoding.doubt;
		gatherer->decoder.kind = encoding.kind;
		gatherer->decoding = true;
		at = encoding.mark;
	}

	for (; at < size && !(first && ended); at++) {
		const char *end = decoder_feed(&gatherer->decoder, bytes + at, 1, text);

		ended |= gather(gatherer, text, end, reading);
	}
	return ended;
}

bool gatherer_finish(struct gatherer *gatherer, struct reading *reading)
{
	char text[DECODER_ROOM(1)];
	bool ended = gather(gatherer, text, decoder_finish(&gatherer->decoder, text), reading);

	if (gatherer->length) {
		give_line(gatherer, reading);
		ended = true;
	}
	*gatherer = (struct gatherer){};
	return ended;
}
