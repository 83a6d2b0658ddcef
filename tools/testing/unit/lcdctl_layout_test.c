// SPDX-License-Identifier: GPL-2.0
/* lcdctl's wrapping and the lines of "status", on seeded input and under the sanitizers. */

#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "../../lcdctl/status/template.h"
#include "../../lcdctl/text/wrap.h"
#include "unit.h"

#define ROUNDS		20000
#define MAX_WIDTH	40

static size_t word_length(const u32 *cells, size_t count)
{
	size_t length = 0;

	while (length < count && cells[length] != ' ')
		length++;
	return length;
}

/* Returns how many cells the row used up, or 0 if it is wrong. */
static size_t check_row(const u32 *cells, size_t count, unsigned int width)
{
	size_t next, shown = wrap_row(cells, count, width, &next);
	size_t word = word_length(cells + next, count - next);
	bool good = EXPECT(shown <= width && shown <= next && next <= count && next > 0);

	for (size_t i = shown; good && i < next; i++)
		good = EXPECT_EQ(' ', cells[i]);
	if (good && next < count)
		good = EXPECT_MSG(next + word > width, "the next word would have fitted");
	if (good && next < count && next == shown)
		good = EXPECT_MSG(word_length(cells, count) > width, "a short word was broken");
	return good ? next : 0;
}

TEST(wrapping_loses_only_spaces_and_fills_its_rows)
{
	u32 cells[100];

	srandom(1);
	for (int round = 0; round < ROUNDS; round++) {
		unsigned int width = 1 + random() % MAX_WIDTH, rarity = 2 + random() % 20;
		size_t count = random() % ARRAY_SIZE(cells), used;

		for (size_t i = 0; i < count; i++)
			cells[i] = random() % rarity ? 'x' : ' ';
		for (size_t at = 0; at < count; at += used) {
			used = check_row(cells + at, count - at, width);
			if (!used)
				return;
		}
	}
}

TEST(bars_take_exactly_the_room_that_is_left)
{
	static const struct {
		const char *text;
		unsigned int cells;
		unsigned int bars;
	} pieces[] = {
		{ "a", 1, 0 }, { "é", 1, 0 }, { "Ⅷ", 4, 0 }, { "{{", 1, 0 }, { "}}", 1, 0 },
		{ "%n", 2, 0 }, { "\033[1m", 0, 0 }, { "\033]0;{x\a", 0, 0 }, { "{time}", 5, 0 },
		{ "{date}", 10, 0 }, { "{mem:bar}", 0, 1 }, { "{disk:bar}", 0, 1 },
	};

	srandom(1);
	for (int round = 0; round < ROUNDS; round++) {
		unsigned int width = 1 + random() % MAX_WIDTH, cells = 0, bars = 0;
		struct template template;
		char line[256] = "", *end = line;
		size_t count, expected;

		for (int left = random() % 12; left; left--) {
			size_t i = random() % ARRAY_SIZE(pieces);

			end = stpcpy(end, pieces[i].text);
			cells += pieces[i].cells;
			bars += pieces[i].bars;
		}
		expected = bars && cells + bars <= width ? width : cells + 5 * bars;

		template_parse(&template, line, "the test");
		free(template_fill(&template, width, now_ms(), &count));
		template_free(&template);
		if (!EXPECT_MSG(count == expected, "'%s' in %u: %zu cells", line, width, count))
			return;
	}
}

TEST(fills_share_the_room_that_no_bar_wants)
{
	static const char * const cases[][2] = {
		{ "a{fill}b", "a        b" },
		{ "{fill}é", "         é" },
		{ "{fill}mid{fill}", "   mid    " },
		{ "a{fill}b{fill}c{fill}d", "a  b  c  d" },
		{ "12345{fill}67890", "1234567890" },
		{ "123456{fill}789012", "123456789012" },
		{ "a{fill}b{file:/dev/null:bar}{fill}c", "ab--     c" },
		{ "{{fill}}", "{fill}" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct template template;
		char text[64] = "";
		size_t count;
		u32 *cells;

		template_parse(&template, cases[i][0], "the test");
		cells = template_fill(&template, 10, now_ms(), &count);
		cells_to_utf8(cells, count, text);
		EXPECT_STREQ(cases[i][1], text);
		free(cells);
		template_free(&template);
	}
}
