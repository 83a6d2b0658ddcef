/* SPDX-License-Identifier: GPL-2.0 */
/* Cases for /dev/lcd, above all where it departs from the in-tree driver. */

#include "case.h"

#define BOTH_LOOKS	(LCDTERM_LOOK_UNDERLINE | LCDTERM_LOOK_BLINK)

static const struct text_case charlcd_cases[] = {
	CASE("no wrap", "8x2", "123456789", "12345678|", 0, 7),
	CASE("LF blanks the rest and goes round", "8x2", "abc\rx\ndef\ng", "g|def", 0, 1),
	CASE("tab is a space, BS erases", "8x2", "a\tbc\b", "a b|", 0, 3),
	CASE("FF and CSI 2 J go home", "8x2", "a\nb\fc\e[LL\e[2Jd", "d|", 0, 1),
	CASE("CSI H keeps the shift", "8x2", "ab\e[LR\e[Hc", "cb|", 0, 1, .shift = 39,
	     .glass = " cb|"),
	CASE("ROM codes", "8x2", "A\\~\xdf\x10", "A\uf05c\uf07e\uf0df\uf010|", 0, 5,
	     .glass = "A¥→°|"),
	CASE("8 to 15 are glyphs too", "8x2", "\0\a\v\017", "\uf000\uf007\uf003\uf007|", 0, 4,
	     .glass = "|"),
	CASE("moving", "20x4", "\e[Ly2x3;a\e[Lx1;b\e[Ly0;\e[Lr\e[Lr\e[Llc", "   c|| b a|", 0, 4),
	CASE("bad moves", "8x2", "a\e[Lx;\e[Lxy1;\e[Lx1z;b", "ab|", 0, 2),
	CASE("text beyond the row is dropped", "8x2", "\e[Lx9;a\e[Ll\e[Llb", "       b|", 0, 7),
	CASE("erasing the rest", "8x2", "abcd\e[Lx2;\e[Lk", "ab|", 0, 2),
	CASE("cursor", "8x2", "\e[LC\e[LB\e[Lc", "|", 0, 0, .look = LCDTERM_LOOK_BLINK),
	CASE("display and backlight", "8x2", "\e[Ld\e[L-", "|", 0, 0,
	     .display_off = true, .dimmed_by = 100),
	CASE("a glyph changed in part", "8x2", "\e[LG00102030405060708;\e[LG0FF1e;\e[LG8ff;\0",
	     "\uf000|", 0, 1, .glyph_0 = "\x1f\x1e\3\4\5\6\7\x08", .glass = "▯|"),
	CASE("initialising", "8x2", "\e[LG01f01020304050607;a\nb\e[Ld\e[LL\e[LI\0", "\uf000|", 0, 1,
	     .look = BOTH_LOOKS, .dimmed_by = 100, .glyph_0 = "\x1f\1\2\3\4\5\6\7",
	     .glass = "▯|"),
	CASE("lines and font stay", "8x2", "\e[Ln\e[LFa\nb\e[LN\e[Lf", "a|b", 1, 1),
	CASE("unknown escapes lose no text", "8x2", "\e[1;31ma\e[Lzb\e(Bc\e7d\e[0;0He",
	     "abcde|", 0, 5),
	CASE("a control cancels an escape", "8x2", "ab\e[Lx1\rc\e[L\e[Lrd\e[\ne", "cbd|e", 1, 1),
	CASE("an endless escape ends", "8x2", "\e[Lx123456789012345678901ok", "ok|", 0, 2),
	CASE("BS in a full row", "8x2", "12345678\b", "1234567|", 0, 7),
	CASE("left in a full row", "8x2", "12345678\e[Llx", "1234567x|", 0, 7),
	CASE("text in a missing row is dropped", "8x2", "\e[Ly3;abc\e[Lk\nd", "d|", 0, 1),
	CASE("spaces in a glyph", "8x2", "\e[LG0 01 02 03 04 05 06;\0", "\uf000|", 0, 1,
	     .glyph_0 = "\1\2\3\4\5\6\0", .glass = "▯|"),
};
