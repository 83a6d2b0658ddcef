// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "encoding.h"
#include "term/text.h"

/* No Western word has so many accented letters in a row; any word of another script has. */
#define FOREIGN_RUN	5

#define CONVERT_FROM(name)	"convert it with 'iconv -f " name " -t UTF-8'"

/**
 * struct byte_survey - a file seen as UTF-8
 * @nuls: its NULs
 * @controls: its other controls, but for those that text and terminals' output have
 * @invalid: bytes that are no part of a character
 * @foreign: there is a word of nothing but such bytes
 */
struct byte_survey {
	size_t nuls;
	size_t controls;
	size_t invalid;
	bool foreign;
};

/**
 * struct unit_survey - a file seen as one kind of UTF-16
 * @likely: code units from the alphabets, kana and box drawing
 * @latin: code units from Latin-1, which have a NUL
 * @line_ends: those of them that end a line
 */
struct unit_survey {
	size_t likely;
	size_t latin;
	size_t line_ends;
};

u32 encoding_utf16_unit(enum encoding_kind kind, const u8 *bytes)
{
	return kind == ENCODING_UTF16_BE ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

static bool is_odd_control(u32 ch)
{
	return ch && ch < ' ' && !strchr("\a\b\t\n\v\f\r\x1a\x1b", ch);
}

/* Bytes in the character that is at the start of @bytes, or 0 if none is. */
static size_t utf8_length(const u8 *bytes, size_t size)
{
	struct lcdterm_utf8 utf8 = {};
	u32 chars[LCDTERM_UTF8_MAX];
	u8 again[LCDTERM_UTF8_MAX];

	if (*bytes < 0x80)
		return 1;

	/* The decoder reads what is invalid as Windows-1252, which encodes to other bytes. */
	for (size_t i = 0; i < size; i++) {
		if (lcdterm_utf8_decode(&utf8, bytes[i], chars))
			return lcdterm_utf8_encode(chars[0], again) == i + 1 &&
			       !memcmp(again, bytes, i + 1) ? i + 1 : 0;
	}
	return 0;
}

static struct byte_survey survey_bytes(const u8 *bytes, size_t size)
{
	struct byte_survey survey = {};
	size_t run = 0;

	for (size_t i = 0; i < size;) {
		size_t length = utf8_length(bytes + i, size - i);

		survey.nuls += !bytes[i];
		survey.controls += is_odd_control(bytes[i]);
		survey.invalid += !length;

		/* One byte over and over is a rule under a heading, not a word. */
		run = length ? 0 : run + (!run || bytes[i] != bytes[i - 1]);
		survey.foreign |= run >= FOREIGN_RUN;
		i += length ?: 1;
	}
	return survey;
}

static bool is_likely_unit(u32 unit)
{
	u32 page = unit >> 8;

	if (!page)
		return unit && !is_odd_control(unit);
	return page <= 0x06 || page == 0x0e || page == 0x1e || page == 0x1f ||
	       (unit >= 0x2580 && unit <= 0x25ff) || (unit >= 0x3041 && unit <= 0x30ff);
}

static struct unit_survey survey_units(enum encoding_kind kind, const u8 *bytes, size_t size)
{
	struct unit_survey survey = {};

	for (size_t i = 0; i + 2 <= size; i += 2) {
		u32 unit = encoding_utf16_unit(kind, bytes + i);

		survey.likely += is_likely_unit(unit);
		survey.latin += unit <= 0xff && is_likely_unit(unit);
		survey.line_ends += unit == '\n';
	}
	return survey;
}

/* In UTF-32 the top byte of each character is NUL, and the next is its plane. */
static bool is_utf32(const u8 *bytes, size_t size, bool big_endian)
{
	size_t top = big_endian ? 0 : 3, plane = big_endian ? 1 : 2;

	for (size_t i = 0; i + 4 <= size; i += 4) {
		if (bytes[i + top] || bytes[i + plane] > 2 || !memcmp(bytes + i, "\0\0\0", 4))
			return false;
	}
	return size >= 4;
}

static bool find_mark(struct encoding *encoding, const u8 *bytes, size_t size)
{
	static const char * const marks[] = {
		[ENCODING_UTF8] = "\xef\xbb\xbf",
		[ENCODING_UTF16_LE] = "\xff\xfe",
		[ENCODING_UTF16_BE] = "\xfe\xff",
	};

	for (enum encoding_kind kind = ENCODING_UTF8; kind <= ENCODING_UTF16_BE; kind++) {
		size_t length = strlen(marks[kind]);

		if (size >= length && !memcmp(bytes, marks[kind], length)) {
			encoding->kind = kind;
			encoding->mark = length;
			return true;
		}
	}
	return false;
}

/*
 * A NUL or two do not make UTF-16: the strings in /proc/device-tree end in one.
 * Most units must be likely ones, or else, as with Chinese, the bytes must make
 * no sense as they are while a line feed has its NUL.
 */
static void judge_unmarked(struct encoding *encoding, const u8 *bytes, size_t size,
			   struct byte_survey survey)
{
	struct unit_survey little = survey_units(ENCODING_UTF16_LE, bytes, size);
	struct unit_survey big = survey_units(ENCODING_UTF16_BE, bytes, size);
	bool big_endian = big.likely + big.line_ends > little.likely + little.line_ends;
	const struct unit_survey *units = big_endian ? &big : &little;
	size_t senseless = survey.controls + survey.invalid;
	bool mostly_likely = 2 * units->likely > (size + 1) / 2;

	if ((mostly_likely && units->latin) ||
	    (units->line_ends && senseless > size / 8 && units->line_ends > survey.nuls / 4))
		encoding->kind = big_endian ? ENCODING_UTF16_BE : ENCODING_UTF16_LE;
	else if (mostly_likely && survey.controls > 1 && survey.controls > size / 3)
		encoding->problem = big_endian ?
			"it looks like UTF-16 with no byte-order mark; " CONVERT_FROM("UTF-16BE") :
			"it looks like UTF-16 with no byte-order mark; " CONVERT_FROM("UTF-16LE");
	else if ((survey.nuls > 1 && survey.nuls > size / 3) ||
		 (survey.controls > 1 && survey.controls > size / 16 && survey.invalid > size / 8))
		encoding->problem = "it is binary, or its encoding cannot be told; if you know it, "
				    CONVERT_FROM("ENCODING");
	else if (survey.foreign)
		encoding->doubt = "it is not UTF-8 and is read as Windows-1252; if that is wrong, "
				  CONVERT_FROM("ENCODING");
}

/* Clean UTF-8 needs no more thought, which counts for a file that is read each second. */
static void detect_unmarked(struct encoding *encoding, const u8 *bytes, size_t size)
{
	struct byte_survey survey = survey_bytes(bytes, size);

	if (survey.nuls || survey.controls || survey.invalid)
		judge_unmarked(encoding, bytes, size, survey);
}

struct encoding encoding_detect(const u8 *bytes, size_t size)
{
	struct encoding encoding = { .kind = ENCODING_UTF8 };

	/* The mark of UTF-32LE begins with that of UTF-16LE. */
	if ((size < 4 || memcmp(bytes, "\xff\xfe\0\0", 4)) && find_mark(&encoding, bytes, size))
		return encoding;

	if (is_utf32(bytes, size, false))
		encoding.problem = "it is UTF-32; " CONVERT_FROM("UTF-32LE");
	else if (is_utf32(bytes, size, true))
		encoding.problem = "it is UTF-32; " CONVERT_FROM("UTF-32BE");
	else if (!find_mark(&encoding, bytes, size))
		detect_unmarked(&encoding, bytes, size);
	return encoding;
}
