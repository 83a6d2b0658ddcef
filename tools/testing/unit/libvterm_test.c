// SPDX-License-Identifier: GPL-2.0
/* The terminal against libvterm: the same rows and cursor after every token of every stream. */

#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vterm.h>

#include "differences.h"
#include "term/edit.h"
#include "term/vt.h"
#include "unit.h"

#define STREAMS		12000
#define STREAM_TOKENS	150

static const struct lcdterm_screen_shape shapes[] = {
	{ 1, 16, 80, 8 }, { 2, 8, 40, 8 }, { 2, 16, 40, 8 }, { 2, 40, 40, 8 },
	{ 4, 5, 40, 8 }, { 4, 16, 40, 8 }, { 4, 20, 40, 8 }, { 4, 40, 40, 8 },
};

/**
 * struct pair - the two terminals
 * @vt: our parser
 * @screen: our screen
 * @theirs: libvterm
 */
struct pair {
	struct lcdterm_vt vt;
	struct lcdterm_screen screen;
	VTerm *theirs;
};

static void discard_reply(const char *, size_t, void *)
{
}

static void send_ours(struct pair *pair, const char *bytes, size_t length)
{
	lcdterm_vt_write(&pair->vt, &pair->screen, (const u8 *)bytes, length);
}

static void send_both(struct pair *pair, const char *text)
{
	send_ours(pair, text, strlen(text));
	vterm_input_write(pair->theirs, text, strlen(text));
}

static void pair_init(struct pair *pair, const struct lcdterm_screen_shape *shape)
{
	memset(&pair->vt, 0, sizeof(pair->vt));
	lcdterm_screen_init(&pair->screen, shape);

	pair->theirs = vterm_new(shape->rows, shape->glass_columns);
	vterm_set_utf8(pair->theirs, true);
	vterm_output_set_callback(pair->theirs, discard_reply, NULL);
	vterm_screen_reset(vterm_obtain_screen(pair->theirs), true);

	/* libvterm would hang if it were asked to repeat a character before it had seen one. */
	send_both(pair, " \r\0337\033[20h");
}

static bool pair_agrees(const struct pair *pair)
{
	struct lcdterm_screen ours = pair->screen;
	const u32 *cell = ours.cells;
	VTermScreenCell theirs;
	VTermPos at;

	/* libvterm has already made the scroll that a cursor on the hidden row puts off. */
	if (ours.row == ours.shape.rows) {
		lcdterm_edit_scroll(&ours, ours.top, 1);
		ours.row--;
	}

	for (at.row = 0; at.row < (int)ours.shape.rows; at.row++) {
		for (at.col = 0; at.col < (int)ours.columns; at.col++) {
			vterm_screen_get_cell(vterm_obtain_screen(pair->theirs), at, &theirs);
			if (*cell++ != (theirs.chars[0] ?: ' '))
				return false;
		}
	}
	vterm_state_get_cursorpos(vterm_obtain_state(pair->theirs), &at);

	return at.row == (int)ours.row && at.col == (int)ours.column;
}

/* Returns false if the token had to be left out. */
static bool pair_send(struct pair *pair, const struct token *token,
		      const struct difference *overlooked)
{
	const struct difference *difference = differences;
	struct token theirs;

	while (difference->name &&
	       (difference == overlooked || !difference->applies(&pair->screen, token)))
		difference++;

	if (!difference->name) {
		vterm_input_write(pair->theirs, token->bytes, token->length);
	} else if (difference->translate) {
		theirs.length = 0;
		difference->translate(&pair->screen, token, &theirs);
		vterm_input_write(pair->theirs, theirs.bytes, theirs.length);
	} else {
		return false;
	}
	send_ours(pair, token->bytes, token->length);

	return true;
}

static void quote(FILE *out, const struct token *token)
{
	for (size_t i = 0; i < token->length; i++) {
		u8 byte = token->bytes[i];

		fprintf(out, byte < ' ' || byte > '~' || byte == '\\' ? "\\%03o" : "%c", byte);
	}
}

/* If there is a @log, it gets what was sent. */
static bool stream_agrees(unsigned int seed, const struct difference *overlooked, FILE *log)
{
	unsigned short random[3] = { 0x330e, seed, seed >> 16 };
	struct token token;
	struct pair pair;
	bool agrees = true;

	pair_init(&pair, &shapes[seed % ARRAY_SIZE(shapes)]);
	for (int i = 0; i < STREAM_TOKENS && agrees; i++) {
		token_generate(&token, random);
		if (!pair_send(&pair, &token, overlooked))
			continue;
		if (log)
			quote(log, &token);
		agrees = pair_agrees(&pair);
	}
	vterm_free(pair.theirs);

	return agrees;
}

TEST(seeded_streams_agree)
{
	for (unsigned int seed = 0; seed < STREAMS; seed++) {
		const struct lcdterm_screen_shape *shape = &shapes[seed % ARRAY_SIZE(shapes)];
		char sent[4096] = "";
		FILE *log;

		if (stream_agrees(seed, NULL, NULL))
			continue;

		log = fmemopen(sent, sizeof(sent), "w");
		stream_agrees(seed, NULL, log);
		fclose(log);
		EXPECT_MSG(false, "seed %u, %ux%u: they differ at the end of %s", seed,
			   shape->glass_columns, shape->rows, sent);
	}
}

TEST(no_exclusion_is_needless)
{
	for (const struct difference *difference = differences; difference->name; difference++) {
		unsigned int seed = 0;

		while (seed < STREAMS && stream_agrees(seed, difference, NULL))
			seed++;
		EXPECT_MSG(seed < STREAMS, "\"%s\" makes no difference", difference->name);
	}
}

TEST(libvterm_ignores_our_private_sequences)
{
	struct pair pair;

	pair_init(&pair, &shapes[2]);
	send_both(&pair, "a\033[=1;50zb\033[=2;0zc\033[=3;0;1;2;3;4;5;6;7;8zd\033[=4;0ze");
	EXPECT(pair_agrees(&pair));
	EXPECT_EQ(5, pair.screen.column);
	EXPECT_EQ(50, pair.screen.switches.backlight);
	vterm_free(pair.theirs);
}
