# SPDX-License-Identifier: GPL-2.0
# Shared by the font's scripts, which run with LC_ALL=C and so see bytes.
#
# In the data files a character stands for itself, or is written U+XXXX.
# Lines that start with // are comments.

BEGIN {
	for (i = 1; i < 256; i++)
		byte_value[sprintf("%c", i)] = i
	# The tables hold 17 bits of a character.
	LAST_CHAR = hex("1FFFF")
}

/^\/\// || !NF { next }

function fail(message)
{
	print FILENAME ":" FNR ": " message >"/dev/stderr"
	failed = 1
	exit 1
}

END {
	if (failed)
		exit 1
}

function hex(digits,	i, value)
{
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return value
}

function char_of(word,	lead, size, value, i)
{
	if (word ~ /^U\+[0-9A-F]+$/)
		return hex(substr(word, 3))

	lead = byte_value[substr(word, 1, 1)]
	size = lead < 128 ? 1 : lead < 224 ? 2 : lead < 240 ? 3 : 4
	if (length(word) != size)
		fail("\"" word "\" is not one character")

	value = size == 1 ? lead : lead % 2 ^ (7 - size)
	for (i = 2; i <= size; i++)
		value = value * 64 + byte_value[substr(word, i, 1)] % 64
	return value
}
