# SPDX-License-Identifier: GPL-2.0
# Reads UnicodeData.txt, lookalikes.txt and fallbacks.txt, and answers which
# shape a character borrows and what it falls back to.

FILENAME ~ /UnicodeData/ {
	split($0, field, ";")
	ch = hex(field[1])
	if (is_worth_listing(ch)) {
		name[ch] = field[2]
		named[field[2]] = ch
		category[ch] = field[3]
		decomposition[ch] = field[6]
	}
	next
}

FILENAME ~ /lookalikes/ {
	for (i = 2; i <= NF; i++) {
		if (char_of($i) in drawing || char_of($i) in lookalike)
			fail($i " has a shape already")
		lookalike[char_of($i)] = char_of($1)
	}
	next
}

FILENAME ~ /fallbacks/ {
	for (i = 2; i <= NF; i++)
		fallback[char_of($i)] = char_of($1)
	next
}

# Phonetic, medieval and mathematical letters would double the table of shapes.
function is_worth_listing(ch)
{
	return ch <= hex("052F") ||				# Latin, Greek, Cyrillic
	       (ch >= hex("1E00") && ch <= hex("23FF")) ||	# more accents, punctuation, signs
	       (ch >= hex("3000") && ch <= hex("30FF")) ||	# kana
	       (ch >= hex("FB00") && ch <= hex("FB06")) ||	# Latin ligatures
	       (ch >= hex("FF00") && ch <= hex("FFEF"))		# full-width and half-width forms
}

# The first of several parts can stand for a letter, but "=" cannot for "not equal to".
function base_by_decomposition(ch,	text, part)
{
	text = decomposition[ch]
	sub(/^<.*> /, "", text)
	if (split(text, part, " ") == 1 || (text != "" && category[ch] ~ /^L[ulo]/))
		return hex(part[1])
	return 0
}

# Strokes, hooks and the like are not decomposed, but the name gives them away.
function base_by_name(ch,	text)
{
	text = name[ch]
	if (text ~ /^(LATIN|GREEK|CYRILLIC) .*LETTER .* WITH /)
		sub(/ WITH .*/, "", text)
	else if (!sub(/^HIRAGANA LETTER/, "KATAKANA LETTER", text))
		return 0
	return text in named ? named[text] : 0
}

function base_of(ch)
{
	if (ch in fallback)
		return fallback[ch]
	if (!(ch in name))
		return 0
	return base_by_decomposition(ch) ? base_by_decomposition(ch) : base_by_name(ch)
}

# A letter that has no glyph loses all its accents: keeping some would misspell it.
function shape_of(ch)
{
	if (ch in drawing)
		return ch
	if (ch in lookalike)
		return shape_of(lookalike[ch])
	if (!base_of(ch))
		return ch
	if (ch in fallback || decomposition[ch] ~ /^(<.*> )?[0-9A-F]+$/)
		return shape_of(base_of(ch))
	return shape_of(bare_letter(ch))
}

function bare_letter(ch)
{
	return base_of(ch) ? bare_letter(base_of(ch)) : ch
}

function fallback_of(shape)
{
	return base_of(shape) ? shape_of(base_of(shape)) : 0
}
