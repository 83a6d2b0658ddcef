// SPDX-License-Identifier: GPL-2.0
/* Bytes to cells, with the C library's converters as the second opinion. */

#include <iconv.h>
#include <linux/kernel.h>
#include <string.h>
#include <uchar.h>

#include "term/text.h"
#include "unit.h"

static void expect_cells(const char *text, const char32_t *expected)
{
	u32 cells[16];
	size_t count = lcdterm_text_to_cells((const u8 *)text, strlen(text), cells,
					     ARRAY_SIZE(cells));

	for (size_t i = 0; i < count; i++)
		if (!EXPECT_MSG(cells[i] == expected[i], "%s: cell %zu is U+%04X, not U+%04X",
				text, i, cells[i], expected[i]))
			return;
	EXPECT_MSG(!expected[count], "%s: only %zu cells", text, count);
}

/* The character that @bytes are, or 0 if they are not exactly one. */
static u32 libc_decode(iconv_t converter, const u8 *bytes, size_t length)
{
	u32 ch = 0;
	char *in = (char *)bytes, *out = (char *)&ch;
	size_t room = sizeof(ch);

	iconv(converter, &in, &length, &out, &room);

	return length ? 0 : ch;
}

/* Likewise for a sequence of several bytes, by the decoder under test. */
static u32 decode(const u8 *bytes, size_t length)
{
	struct lcdterm_utf8 utf8 = { 0 };
	u32 chars[LCDTERM_UTF8_MAX];

	while (--length)
		if (lcdterm_utf8_decode(&utf8, *bytes++, chars))
			return 0;

	return lcdterm_utf8_decode(&utf8, *bytes, chars) == 1 && !utf8.count ? chars[0] : 0;
}

TEST(every_character_is_encoded_and_decoded)
{
	iconv_t utf8 = iconv_open("WCHAR_T", "UTF-8");
	u8 bytes[LCDTERM_UTF8_MAX];

	for (u32 ch = 1; ch <= LCDTERM_UNICODE_MAX; ch = ch == 0xd7ff ? 0xe000 : ch + 1) {
		size_t length = lcdterm_utf8_encode(ch, bytes);

		EXPECT_EQ(ch, libc_decode(utf8, bytes, length));
		EXPECT_EQ(ch, decode(bytes, length));
	}
	iconv_close(utf8);
}

TEST(only_valid_sequences_are_utf8)
{
	iconv_t utf8 = iconv_open("UTF-32LE", "UTF-8");

	for (unsigned int start = 0x8000; start <= 0xffff; start++) {
		u8 bytes[] = { start >> 8, start, 0x80, 0xbf };

		for (size_t length = 2; length <= sizeof(bytes); length++)
			EXPECT_MSG(!libc_decode(utf8, bytes, length) == !decode(bytes, length),
				   "%zu bytes from %04x", length, start);
	}
	iconv_close(utf8);
}

TEST(a_lone_byte_is_windows_1252)
{
	iconv_t windows = iconv_open("WCHAR_T", "WINDOWS-1252");

	for (u8 byte = 0x80; byte; byte++)
		expect_cells((char[]){ byte, 0 }, (char32_t[]){ libc_decode(windows, &byte, 1), 0 });
	iconv_close(windows);
}

TEST(broken_sequences_lose_no_byte)
{
	expect_cells("caf\xe9 21\xb0", U"café 21°");
	expect_cells("\xe2\x82x", U"â‚x");
	expect_cells("\xf0\x9f\x98", U"ðŸ˜");
	expect_cells("\xf0\x9f\x98\xff", U"ðŸ˜ÿ");
	expect_cells("\xe2\xe2\x82\xac", U"â€");
	expect_cells("\xc0\xaf", U"À¯");
	expect_cells("\xed\xa1\x80", U"í¡€");
}

TEST(what_has_no_width_takes_no_cell)
{
	expect_cells("\ufeffa\u200db\u200cc\u2764\ufe0f\U000e0100\u200e", U"abc\u2764");
	expect_cells("a\t\r\n\033\177\xc2\x9bz", U"az");
	expect_cells("\u00ad\u00a0\U0001f600", U"\u00ad\u00a0\U0001f600");
}

TEST(accents_join_the_letter_before)
{
	expect_cells("e\u0301z\u0307", U"éż");
	expect_cells("\u0438\u0306\u03b1\u0301", U"йά");
	expect_cells("e\u0323\u0302", U"ệ");
	expect_cells("=\u0338", U"≠");
	expect_cells("\u0301q\u0301", U"q");
}

TEST(voiced_kana_take_two_cells)
{
	expect_cells("ガパがヴ", U"カ゛ハ゜か゛ウ゛");
	expect_cells("カ\u3099ハ\u309a", U"カ゛ハ゜");
	expect_cells("ｶﾞ", U"ｶﾞ");
}

TEST(cut_text_keeps_its_last_accent_and_is_counted_whole)
{
	static const u8 text[] = "ae\u0301o\u0308ガ";
	u32 cells[2];

	EXPECT_EQ(5, lcdterm_text_to_cells(text, sizeof(text) - 1, cells, ARRAY_SIZE(cells)));
	EXPECT_EQ(U'é', cells[1]);
	EXPECT_EQ(5, lcdterm_text_to_cells(text, sizeof(text) - 1, NULL, 0));
}
