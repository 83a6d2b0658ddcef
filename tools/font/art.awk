# SPDX-License-Identifier: GPL-2.0
# Reads the dot art: strips of a line of characters, then eight rows of their dots.
# Sets drawing[character] to 16 hex digits, a byte a row from the top down.

FILENAME ~ /art\// {
	if (rows_left)
		art_add_row()
	else
		art_start_strip()
	next
}

function art_start_strip(	i)
{
	for (i = 1; i <= NF; i++) {
		strip[i] = char_of($i)
		if (strip[i] in drawing)
			fail($i " is drawn twice")
		drawing[strip[i]] = ""
		written[strip[i]] = $i
	}
	strip_length = NF
	rows_left = 8
}

function art_add_row(	i, column, bits)
{
	if (NF != strip_length)
		fail("expected a row of dots for each of " strip_length " characters")

	rows_left--
	for (i = 1; i <= NF; i++) {
		if ($i !~ /^[.#][.#][.#][.#][.#]$/)
			fail("\"" $i "\" is not five dots, each . or #")

		bits = 0
		for (column = 1; column <= 5; column++)
			bits = bits * 2 + (substr($i, column, 1) == "#")
		drawing[strip[i]] = drawing[strip[i]] sprintf("%02x", bits)
		if (!rows_left)
			art_finish(strip[i])
	}
}

# Two copies of one drawing would take two slots. A line may have the dots of a
# dash, though: it has to meet its corners wherever the ROM puts the dash.
function art_finish(ch,	key)
{
	key = (FILENAME ~ /graphics/) SUBSEP drawing[ch]
	if (key in drawn_for)
		fail(written[ch] " has the dots of " written[drawn_for[key]] \
		     ": redraw it, or list it in lookalikes.txt instead")
	drawn_for[key] = ch
}
